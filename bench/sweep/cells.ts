/* The trade-off's figures as the cells of tables, each with its header first. */

import { formatNumber as number } from "../measure/output.ts";
import { LARGE_SIZE } from "./plan.ts";
import type { Sweep } from "./sweep.ts";

export function cellsBySize({ points }: Sweep): string[][] {
  return [
    [
      "bucketSize",
      "ns",
      "Quartiles",
      "Bytes each",
      "Unused slots",
      "Stall, ms",
    ],
    ...points.map((point) => [
      point.name,
      number(point.time, 1),
      point.spread.map((time) => number(time, 1)).join(" to "),
      number(point.bytes, 2),
      number(point.unused, 0),
      number(point.stall, 1),
    ]),
  ];
}

/** Time and memory are the default stack's, divided by the array's. */
export function cellsByElements(sweeps: Sweep[]): string[][] {
  const stalls = ["Stall, ms", "Array's stall", `Stall at ${LARGE_SIZE}`];
  return [
    ["Elements", "Time / array's", "Memory / array's", ...stalls],
    ...sweeps.map(({ elements, points: [array, ours, large] }) => [
      number(elements, 0),
      number(ours.time / array.time, 2),
      number(ours.bytes / array.bytes, 2),
      ...[ours, array, large].map((point) => number(point?.stall, 1)),
    ]),
  ];
}

/** Lines of text, with each column as wide as its widest cell. */
export function alignCells(rows: string[][]): string[] {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column].length));
  return rows.map((row) =>
    row.map((cell, column) =>
      column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))
    ).join("   ")
  );
}
