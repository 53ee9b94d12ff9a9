/* The tables of the manual, as Markdown, by the names of their markers. */

import type { Kind } from "../rows/elements.ts";
import { NPM_QUEUES } from "../contenders/rivals.ts";
import { QUEUE_PROGRAMS, STACK_PROGRAMS } from "../programs/programs.ts";
import {
  BOUNDARY_ROWS,
  MAIN_ROWS,
  type Race,
  rivalsIn,
  type Row,
  SQUEUE_ROWS,
  STACK_ROWS,
  WINDOW_ROWS,
  WINDOWS,
} from "../rows/rows.ts";
import { cellsOf, type Sweep } from "../sweep/sweep.ts";
import { USUAL_KINDS, WEIGHED } from "./jobs.ts";
import { formatNumber as number } from "./output.ts";
import { type Runtime, RUNTIMES } from "./runtimes.ts";
import { geometricMean } from "./statistics.ts";
import type { Summary } from "./summary.ts";

function table(header: string[], rows: string[][]): string {
  const rule = header.map((_, column) => column === 0 ? "---" : "--:");
  return [header, rule, ...rows].map((r) => `| ${r.join(" | ")} |`).join("\n");
}

const ratio = (value: number): string => number(value, 2);

function amount(bytes: number): string {
  return bytes < 2 ** 20
    ? `${number(Math.max(bytes, 0) / 2 ** 10, 0)} KB`
    : `${number(bytes / 2 ** 20, 0)} MB`;
}

type Column = [Runtime, Kind];

const onDeno = (kinds: Kind[]) => kinds.map((kind): Column => ["Deno", kind]);
const onEach = (kinds: Kind[]) =>
  RUNTIMES.flatMap((on) => kinds.map((kind): Column => [on, kind]));
const headings = (columns: Column[]) => columns.map((c) => c.join(", "));
const namesIn = (row: Row) => row.contenders.map(({ name }) => name);

function speeds(summary: Summary, rows: Row[], columns: Column[]): string {
  return table(
    ["Workload", ...headings(columns)],
    rows.map((row) => [
      row.name,
      ...columns.map(([on, kind]) => ratio(summary.speed(row, kind, on))),
    ]),
  );
}

/** The geometric mean against each rival, and against the fastest in each row. */
function means(summary: Summary, rivals: string[]): string {
  const columns = onEach(USUAL_KINDS);
  const line = (
    name: string,
    rows: Row[],
    of: (row: Row, ...c: Column) => number,
  ) => [
    name,
    `${rows.length}`,
    ...columns.map((c) =>
      ratio(geometricMean(rows.map((row) => of(row, ...c))))
    ),
  ];
  return table(["Squeue against", "Workloads", ...headings(columns)], [
    ...rivals.map((rival) =>
      line(
        rival,
        SQUEUE_ROWS.filter((row) => namesIn(row).includes(rival)),
        (row, on, kind) => summary.against(rival, row, kind, on),
      )
    ),
    line(
      "the fastest in each workload",
      SQUEUE_ROWS,
      (row, on, kind) => summary.speed(row, kind, on),
    ),
  ]);
}

/** The rows of each class in which we do best and worst, on Deno. */
function extremes(summary: Summary): string {
  const score = (row: Row) =>
    geometricMean(USUAL_KINDS.map((kind) => summary.speed(row, kind)));
  const [squeue, stack] = [SQUEUE_ROWS, STACK_ROWS]
    .map((rows) => rows.toSorted((a, b) => score(b) - score(a)));
  const rows = [
    ...squeue.slice(0, 4),
    stack[0],
    ...squeue.slice(-3),
    ...stack.slice(-2),
  ];
  return speeds(summary, rows, onDeno(USUAL_KINDS));
}

function times(summary: Summary, rows: Row[]): string {
  const names = [...new Set(rows.flatMap((row) => namesIn(row).slice(0, -1)))];
  return table(
    ["Workload", "ours", ...names],
    rows.map((row) => {
      const present = namesIn(row);
      const time = (name: string): string =>
        number(
          present.includes(name)
            ? summary.figure([row.name, "integers"], name)
            : undefined,
          1,
        );
      return [row.name, time(present.at(-1)!), ...names.map(time)];
    }),
  );
}

const stalls = (summary: Summary, name: string): string =>
  summary.stalls(name).map((ms) => number(ms, 0)).join(" to ");

function memory(summary: Summary, names: string[]): string {
  return table(
    [
      "Collection",
      "10M integers, bytes each",
      "10M doubles, bytes each",
      "Drained to 10",
      "One element, bytes",
      "Longest stall, ms",
    ],
    names.map((name) => [
      name,
      number(summary.figure(["integers", name], "bytes"), 2),
      number(summary.figure(["doubles", name], "bytes"), 2),
      amount(summary.figure(["integers", name], "left")),
      number(summary.figure(["single", name], "bytes"), 0),
      name === "MergeWindow" ? "below" : stalls(summary, name),
    ]),
  );
}

function windows(summary: Summary): string {
  return table(
    [
      "Method",
      ...WINDOW_ROWS.map(({ name }) => `${name}, ns`),
      "Longest stall, ms",
    ],
    WINDOWS.toReversed().map(({ name }) => [
      name,
      ...WINDOW_ROWS.map((row) =>
        number(summary.figure([row.name, "integers"], name), 0)
      ),
      stalls(summary, name),
    ]),
  );
}

/** A column for each runtime and each choice of rivals. */
function programs(
  summary: Summary,
  races: Race[],
  choices: Record<string, (race: Race) => string[]>,
): string {
  const columns = Object.entries(choices).flatMap(([label, rivals]) =>
    RUNTIMES.map((on) => ({
      heading: `${on}${label}`,
      ratios: races.map((race) => summary.inProgram(rivals(race), race, on)),
    }))
  );
  const means = columns.map(({ ratios }) =>
    `**${ratio(geometricMean(ratios))}**`
  );
  return table(["Program", ...columns.map(({ heading }) => heading)], [
    ...races.map((
      { name },
      row,
    ) => [name, ...columns.map(({ ratios }) => ratio(ratios[row]))]),
    ["**geometric mean**", ...means],
  ]);
}

function sweep(swept: Sweep): string {
  const [header, ...rows] = cellsOf(swept);
  return table(header, rows);
}

export function tables(
  summary: Summary,
  [large, small]: Sweep[],
): Record<string, string> {
  const [rivals, weighed] = [NPM_QUEUES, WEIGHED].map((list) =>
    list.map(({ name }) => name)
  );
  const denque = () => ["denque"];
  const integers = onEach(["integers"]);
  return {
    "means": means(summary, rivals),
    "memory": memory(summary, [...weighed, "MergeWindow"]),
    "windows": windows(summary),
    "squeue": speeds(summary, SQUEUE_ROWS, onEach(USUAL_KINDS)),
    "stack": speeds(summary, STACK_ROWS, [...onDeno(["objects"]), ...integers]),
    "window": speeds(summary, WINDOW_ROWS, integers),
    "kinds": speeds(summary, MAIN_ROWS, onDeno(["doubles", "mixed"])),
    "boundary": speeds(summary, BOUNDARY_ROWS, onDeno(USUAL_KINDS)),
    "times": times(summary, [...SQUEUE_ROWS, ...STACK_ROWS]),
    "small-sweep": sweep(small),
    "large-sweep": sweep(large),
    "extremes": extremes(summary),
    "programs": programs(summary, QUEUE_PROGRAMS, {
      ", denque": denque,
      ", fastest": rivalsIn,
    }),
    "stack-programs": programs(summary, STACK_PROGRAMS, { "": rivalsIn }),
    "headline-programs": programs(summary, QUEUE_PROGRAMS, { "": denque }),
    "headline-memory": memory(summary, [
      "Squeue",
      "BucketStack",
      "array",
      "denque",
    ]),
  };
}
