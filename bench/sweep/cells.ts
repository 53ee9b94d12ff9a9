/* The trade-off's figures as the cells of tables, each with its header first. */

import { formatNumber as number, formatRatio } from "../support/output.ts";
import { LARGE_SIZE, STALLS_FROM } from "./plan.ts";
import type { Sweep } from "./points.ts";

export function cellsBySize({ elements, points }: Sweep): string[][] {
  const stacks = Math.ceil(STALLS_FROM / elements);
  return [
    [
      "bucketSize",
      "ns",
      "Quartiles",
      "Bytes each",
      "Unused slots",
      stacks > 1
        ? `Stall filling ${number(stacks, 0)} stacks, ms`
        : "Stall, ms",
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

/** Above 1, the default stack is the faster or the leaner one. */
export function cellsByElements(sweeps: Sweep[]): string[][] {
  const hasStalls = sweeps.some(({ points }) => points[0].stall !== undefined);
  const stalls = ["Stall, ms", "Array's stall", `Stall at ${LARGE_SIZE}`];
  return [
    [
      "Elements",
      "Array's time / ours",
      `The same at ${LARGE_SIZE}`,
      "Array's memory / ours",
      ...hasStalls ? stalls : [],
    ],
    ...sweeps.map(({ elements, points: [array, ours, large] }) => [
      number(elements, 0),
      number(array.time / ours.time, 2),
      number(large && array.time / large.time, 2),
      number(array.bytes / ours.bytes, 2),
      ...(hasStalls ? [ours, array, large] : []).map((point) =>
        number(point?.stall, 1)
      ),
    ]),
  ];
}

export function cellsByLength(sweeps: Sweep[]): string[][] {
  const figures = (unit: string) => [`Squeue, ${unit}`, "Array", "List"];
  return [
    ["Length", "Array's time / ours", ...figures("ns"), ...figures("bytes")],
    ...sweeps.map(({ elements, points: [array, ours, list] }) => [
      number(elements, 0),
      formatRatio(array.time / ours.time),
      ...[ours, array, list].map(({ time }) => number(time, 1)),
      ...[ours, array, list].map(({ bytes }) => number(bytes, 1)),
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
