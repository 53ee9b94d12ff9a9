/* The tables of the manual, as Markdown, by the names of their markers. */

import { NPM_DEQUES } from "../contenders.ts";
import { KINDS } from "../elements.ts";
import {
  BOUNDARY_ROWS,
  OTHER_SQUEUE_ROWS,
  type Row,
  SQUEUE_ROWS,
  STACK_ROWS,
  SWEEP_ROWS,
} from "../rows.ts";
import { HEADLINE_KINDS, HEADLINE_ROWS, WEIGHED } from "./jobs.ts";
import { geometricMean } from "./statistics.ts";
import type { Summary } from "./summary.ts";

const ABSENT = "–";

function table(header: string[], rows: string[][]): string {
  const rule = header.map((_, column) => column === 0 ? "---" : "--:");
  return [header, rule, ...rows].map((r) => `| ${r.join(" | ")} |`).join("\n");
}

function number(value: number | undefined, digits: number): string {
  return value?.toLocaleString("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }) ?? ABSENT;
}

const ratio = (value: number): string => number(value, 2);

function amount(bytes: number): string {
  return bytes < 2 ** 20
    ? `${number(Math.max(bytes, 0) / 2 ** 10, 0)} KB`
    : `${number(bytes / 2 ** 20, 0)} MB`;
}

function speeds(summary: Summary, rows: Row[], kinds = KINDS): string {
  return table(
    ["Workload", ...kinds],
    rows.map((row) => [
      row.name,
      ...kinds.map((kind) => ratio(summary.speed(row, kind))),
    ]),
  );
}

function means(summary: Summary): string {
  return table(
    ["Against", ...KINDS],
    NPM_DEQUES.map((rival) => {
      const rows = SQUEUE_ROWS.filter((row) => row.contenders.includes(rival));
      const mean = KINDS.map((kind) =>
        geometricMean(rows.map((row) => summary.against(rival.name, row, kind)))
      );
      return [rival.name, ...mean.map(ratio)];
    }),
  );
}

function times(summary: Summary): string {
  const names = SQUEUE_ROWS[0].contenders.slice(0, -1).map(({ name }) => name);
  return table(
    ["Workload", "ours", ...names],
    [...SQUEUE_ROWS, ...OTHER_SQUEUE_ROWS, ...STACK_ROWS].map((row) => {
      const present = row.contenders.map(({ name }) => name);
      const time = (name: string): string =>
        present.includes(name)
          ? number(summary.figure([row.name, "integers"], name), 1)
          : ABSENT;
      return [row.name, time(present.at(-1)!), ...names.map(time)];
    }),
  );
}

function runtimes(summary: Summary): string {
  const columns = (["Node", "Bun"] as const)
    .flatMap((on) => HEADLINE_KINDS.map((kind) => ({ on, kind })));
  return table(
    ["Workload", ...columns.map(({ on, kind }) => `${on}, ${kind}`)],
    HEADLINE_ROWS.map((row) => [
      row.name,
      ...columns.map(({ on, kind }) => ratio(summary.speed(row, kind, on))),
    ]),
  );
}

function memory(summary: Summary, contenders = WEIGHED): string {
  return table(
    [
      "Collection",
      "10M integers, bytes each",
      "10M doubles, bytes each",
      "Drained to 10",
      "One element, bytes",
      "Longest stall, ms",
    ],
    contenders.map(({ name }) => [
      name,
      number(summary.figure(["integers", name], "bytes"), 2),
      number(summary.figure(["doubles", name], "bytes"), 2),
      amount(summary.figure(["integers", name], "left")),
      number(summary.figure(["single", name], "bytes"), 0),
      number(summary.figure(["integers", name], "stall"), 1),
    ]),
  );
}

function sweep(summary: Summary, row: Row): string {
  return table(
    ["bucketSize", "ns", "Bytes each", "Model", "Unused slots", "Stall, ms"],
    summary.sweep(row).map((point) => [
      point.bucketSize ? number(point.bucketSize, 0) : point.name,
      number(point.time, 1),
      number(point.bytes, 2),
      number(point.model, 2),
      number(point.unused, 0),
      number(point.stall, 1),
    ]),
  );
}

export function tables(summary: Summary): Record<string, string> {
  const best = ["Squeue", "BucketStack", "array", "denque"];
  return {
    "squeue": speeds(summary, [...SQUEUE_ROWS, ...OTHER_SQUEUE_ROWS]),
    "means": means(summary),
    "stack": speeds(summary, STACK_ROWS),
    "boundary": speeds(summary, BOUNDARY_ROWS),
    "times": times(summary),
    "runtimes": runtimes(summary),
    "memory": memory(summary),
    "small-sweep": sweep(summary, SWEEP_ROWS[0]),
    "large-sweep": sweep(summary, SWEEP_ROWS[1]),
    "headline-speed": speeds(summary, HEADLINE_ROWS, HEADLINE_KINDS),
    "headline-memory": memory(
      summary,
      WEIGHED.filter(({ name }) => best.includes(name)),
    ),
  };
}
