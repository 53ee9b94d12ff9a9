/* The tables of the manual, as Markdown, by the names of their markers. */

import type { Kind } from "../support/elements.ts";
import {
  BOUNDARY_ROWS,
  type Row,
  SAMPLE_ROWS,
  SQUEUE_ROWS,
  STACK_ROWS,
  WINDOW_ROWS,
  WINDOWS,
} from "../rows/rows.ts";
import { cellsByElements, cellsBySize } from "../sweep/cells.ts";
import { DEFAULT_SIZE, USUAL_PLAN } from "../sweep/plan.ts";
import type { Sweep } from "../sweep/points.ts";
import type { Study } from "../sweep/stack_sweep.ts";
import { STALLED, STEADY_KINDS, WEIGHED, WEIGHED_WINDOWS } from "./jobs.ts";
import { ratio, table } from "./markdown.ts";
import {
  formatBytes,
  formatNumber as number,
  formatRatio,
} from "../support/output.ts";
import { programTables } from "./program_tables.ts";
import { type Runtime, RUNTIMES } from "../support/runtimes.ts";
import { type Element, type Form, FORMS } from "./stalls.ts";
import type { Summary } from "./summary.ts";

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

function byLength(summary: Summary): string {
  const columns = STEADY_KINDS.flatMap((kind) =>
    RUNTIMES.map((on): Column => [on, kind])
  );
  return table([
    ["Length", ...columns.map((column) => column.join(", "))],
    ...USUAL_PLAN.lengths.map((length) => [
      number(length, 0),
      ...columns.map(([on, kind]) =>
        formatRatio(summary.steady(on, length, kind))
      ),
    ]),
  ]);
}

const stall = (
  summary: Summary,
  name: string,
  element: Element,
  forms: readonly Form[] = FORMS,
): string =>
  summary.stalls(name, element, forms).map((ms) => number(ms, 0)).join(" to ");

function stalls(summary: Summary): string {
  return table([
    ["Stall, ms", "Integers", ...FORMS.map((form) => `New objects, ${form}`)],
    ...STALLED.map((name) => [
      name,
      stall(summary, name, "integers"),
      ...FORMS.map((form) => stall(summary, name, "new objects", [form])),
    ]),
  ]);
}

function memory(summary: Summary): string {
  const names = [...WEIGHED, ...WEIGHED_WINDOWS].map(({ name }) => name);
  const bytes = (job: string, name: string, digits: number): string =>
    number(summary.figure([job, name], "bytes"), digits);
  return table([
    [
      "Bytes",
      "Integer",
      "Double",
      "Double, after objects",
      "Drained to 10",
      "A collection of 1",
    ],
    ...names.map((name) => [
      name,
      bytes("integers", name, 1),
      bytes("doubles", name, 1),
      name.startsWith("MergeWindow") ? "–" : bytes("mixed doubles", name, 1),
      formatBytes(summary.figure(["integers", name], "left")),
      bytes("single", name, 0),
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
      stall(summary, name, "integers"),
    ]),
  ]);
}

const HEADLINE_SIZES = [1, 4, 16, 64, DEFAULT_SIZE];

export function bucketHeadline({ points }: Sweep): string {
  const shown = points.filter(({ bucketSize }) =>
    bucketSize === undefined || HEADLINE_SIZES.includes(bucketSize)
  );
  return table([
    ["bucketSize", ...shown.map(({ name }) => name)],
    ["Push and pop, ns", ...shown.map(({ time }) => number(time, 1))],
    ["Bytes", ...shown.map(({ bytes }) => number(bytes, 2))],
  ]);
}

export function tables(
  summary: Summary,
  { byElements, bySize: [large, small] }: Study,
): Record<string, string> {
  const usual: Column[] = [
    ["Deno", "objects"],
    ...RUNTIMES.map((on): Column => [on, "integers"]),
  ];
  const kinds: Column[] = [["Deno", "doubles"], ["Deno", "mixed"]];
  return {
    ...programTables(summary),
    "by-length": byLength(summary),
    "stalls": stalls(summary),
    "memory": memory(summary),
    "windows": windows(summary),
    "squeue": speeds(summary, SQUEUE_ROWS, usual),
    "stack": speeds(summary, STACK_ROWS, usual),
    "kinds": speeds(summary, SAMPLE_ROWS, kinds),
    "boundary": speeds(summary, BOUNDARY_ROWS, [["Deno", "integers"]]),
    "by-elements": table(cellsByElements(byElements)),
    "headline-buckets": bucketHeadline(large),
    "large-sweep": table(cellsBySize(large)),
    "small-sweep": table(cellsBySize(small)),
  };
}
