/* Reads the heap. The process must run with the collector exposed. */

import process from "node:process";

declare const gc: () => void;

export function collectGarbage(): void {
  gc();
}

/** The bytes in use, garbage included. */
export function heapUsed(): number {
  return process.memoryUsage().heapUsed;
}

/** The bytes that are still reachable. */
export function liveBytes(): number {
  gc();
  gc();
  return heapUsed();
}
