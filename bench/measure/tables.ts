/* The tables of the manual, as Markdown, by the names of their markers. */

import type { Kind } from "../rows/elements.ts";
import { GROUPS } from "../programs/programs.ts";
import {
  BOUNDARY_ROWS,
  type Race,
  rivalsIn,
  type Row,
  SAMPLE_ROWS,
  SQUEUE_ROWS,
  STACK_ROWS,
  WINDOW_ROWS,
  WINDOWS,
} from "../rows/rows.ts";
import { cellsByElements, cellsBySize } from "../sweep/cells.ts";
import type { Study } from "../sweep/stack_sweep.ts";
import { WEIGHED } from "./jobs.ts";
import { formatNumber as number } from "./output.ts";
import { type Runtime, RUNTIMES } from "./runtimes.ts";
import type { Element } from "./stalls.ts";
import { geometricMean } from "./statistics.ts";
import type { Summary } from "./summary.ts";

function table([header, ...rows]: string[][]): string {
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

function speeds(summary: Summary, rows: Row[], columns: Column[]): string {
  return table([
    ["Workload", ...columns.map((column) => column.join(", "))],
    ...rows.map((row) => [
      row.name,
      ...columns.map(([on, kind]) => ratio(summary.speed(row, kind, on))),
    ]),
  ]);
}

const stalls = (summary: Summary, name: string, element: Element): string =>
  summary.stalls(name, element).map((ms) => number(ms, 0)).join(" to ");

function memory(summary: Summary, names: string[]): string {
  const stall = (name: string, element: Element): string =>
    name === "MergeWindow" ? "–" : stalls(summary, name, element);
  return table([
    [
      "Collection",
      "10M integers, bytes each",
      "10M doubles, bytes each",
      "Drained to 10",
      "One element, bytes",
      "Stall with integers, ms",
      "Stall with new objects, ms",
    ],
    ...names.map((name) => [
      name,
      number(summary.figure(["integers", name], "bytes"), 2),
      number(summary.figure(["doubles", name], "bytes"), 2),
      amount(summary.figure(["integers", name], "left")),
      number(summary.figure(["single", name], "bytes"), 0),
      stall(name, "integers"),
      stall(name, "new objects"),
    ]),
  ]);
}

function windows(summary: Summary): string {
  return table([
    ["Method", ...WINDOW_ROWS.map(({ name }) => `${name}, ns`), "Stall, ms"],
    ...WINDOWS.toReversed().map(({ name }) => [
      name,
      ...WINDOW_ROWS.map((row) =>
        number(summary.figure([row.name, "integers"], name), 0)
      ),
      stalls(summary, name, "integers"),
    ]),
  ]);
}

/** Whom to set against whom in a program: the fastest of `rivals`, and `ours`. */
type Match = (race: Race) => { rivals: string[]; ours: string };

const against = (rivals: (race: Race) => string[]): Match => (race) => ({
  rivals: rivals(race),
  ours: race.contenders.at(-1)!.name,
});

const DENQUE = against(() => ["denque"]);
const FASTEST = against(rivalsIn);
const LIMIT: Match = () => ({ rivals: ["denque"], ours: "bare ring" });

/** For each runtime, the speed in each program of a group. */
function ratios(summary: Summary, group: string, match: Match): number[][] {
  return RUNTIMES.map((on) =>
    GROUPS[group].map((race) => {
      const { rivals, ours } = match(race);
      const time = (who: string) => summary.time(on, group, race.name, who);
      return Math.min(...rivals.map(time)) / time(ours);
    })
  );
}

/** The geometric means of groups of programs. */
function means(summary: Summary, lines: [string, string, Match][]): string {
  return table([
    ["Programs", ...RUNTIMES],
    ...lines.map(([label, group, match]) => [
      label,
      ...ratios(summary, group, match).map(geometricMean).map(ratio),
    ]),
  ]);
}

/** Each program of some groups, with a column for each match and runtime. */
function programs(
  summary: Summary,
  groups: string[],
  matches: Record<string, Match>,
): string {
  const headings = Object.keys(matches)
    .flatMap((label) => RUNTIMES.map((on) => on + label));
  const rows = groups.flatMap((group) => {
    const columns = Object.values(matches)
      .flatMap((match) => ratios(summary, group, match));
    return GROUPS[group].map((
      { name },
      row,
    ) => [name, ...columns.map((column) => ratio(column[row]))]);
  });
  return table([["Program", ...headings], ...rows]);
}

const MEANS: [string, string, Match][] = [
  ["8 with a `Squeue`, against denque", "queues", DENQUE],
  ["The same, against the fastest npm queue in each", "queues", FASTEST],
  ["5 with many short queues, against denque", "short queues", DENQUE],
  ["The same, against the fastest npm queue in each", "short queues", FASTEST],
  ["4 with a `BucketStack`, against an array", "stacks", FASTEST],
  ["3 with a `MergeWindow`, against two stacks by hand", "windows", FASTEST],
];

export function tables(
  summary: Summary,
  { byElements, bySize: [large, small] }: Study,
): Record<string, string> {
  const weighed = WEIGHED.map(({ name }) => name);
  const usual: Column[] = [
    ["Deno", "objects"],
    ...RUNTIMES.map((on): Column => [on, "integers"]),
  ];
  const kinds: Column[] = [["Deno", "doubles"], ["Deno", "mixed"]];
  return {
    "means": means(summary, MEANS),
    "limit": means(summary, [
      ["The 8 with a queue", "queues", LIMIT],
      ["The 5 with many short queues", "short queues", LIMIT],
    ]),
    "queue-programs": programs(summary, ["queues", "short queues"], {
      ", denque": DENQUE,
      ", fastest": FASTEST,
    }),
    "other-programs": programs(summary, ["stacks", "windows"], { "": FASTEST }),
    "memory": memory(summary, [...weighed, "MergeWindow"]),
    "headline-memory": memory(summary, [...weighed.slice(0, 3), "denque"]),
    "windows": windows(summary),
    "squeue": speeds(summary, SQUEUE_ROWS, usual),
    "stack": speeds(summary, STACK_ROWS, usual),
    "kinds": speeds(summary, SAMPLE_ROWS, kinds),
    "boundary": speeds(summary, BOUNDARY_ROWS, [["Deno", "integers"]]),
    "by-elements": table(cellsByElements(byElements)),
    "large-sweep": table(cellsBySize(large)),
    "small-sweep": table(cellsBySize(small)),
  };
}
