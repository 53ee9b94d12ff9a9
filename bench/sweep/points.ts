/* The figures that the trade-off gathers, and the processes that give them. */

import { join } from "node:path";
import { run } from "../../scripts/shell.ts";
import { median } from "../support/statistics.ts";

export interface Point {
  name: string;
  /** Only a `BucketStack` has this, and `unused`. */
  bucketSize?: number;
  /** Nanoseconds for an add and its removal: the median, and the quartiles. */
  time: number;
  spread: [number, number];
  bytes: number;
  stall?: number;
  unused?: number;
}

/** The contenders at one number of elements. The array comes first. */
export interface Sweep {
  title: string;
  elements: number;
  points: Point[];
}

export function timeOf(times: number[]): Pick<Point, "time" | "spread"> {
  const sorted = times.toSorted((a, b) => a - b);
  const quarter = sorted.length >> 2;
  return {
    time: median(sorted),
    spread: [sorted[quarter], sorted.at(-1 - quarter)!],
  };
}

/** Runs a worker of this folder, and returns what it prints. */
export async function work<T>(worker: string, args: string[]): Promise<T> {
  return JSON.parse(
    await run([
      ...["deno", "run", "--allow-sys", "--allow-env", "--allow-read"],
      "--v8-flags=--expose-gc,--max-old-space-size=8192",
      join(import.meta.dirname!, worker),
      ...args,
    ]),
  );
}
