/* Checks of a squeue's indexes and limits. Each throws before any change. */

import { checkOpen } from "../checks.ts";
import { count, describe, type Noun } from "../errors.ts";

/** The most elements that a ring holds. Up to here positions fit in 32 bits. */
export const MAX_ELEMENTS = 1_000_000_000;

export function checkInteger(
  action: string,
  name: string,
  value: number,
): void {
  if (Number.isInteger(value)) return;
  throw new RangeError(
    `Cannot ${action}: ${name} must be an integer, got ${describe(value)}`,
  );
}

/** Returns `index` counted from the front, which must be at most `last`. */
export function checkIndex(
  action: string,
  index: number,
  size: number,
  last: number,
): number {
  checkInteger(action, "index", index);
  const resolved = index < 0 ? index + size : index;
  if (resolved >= 0 && resolved <= last) return resolved;
  throw new RangeError(
    `Cannot ${action}: index ${index} is out of range for ${count(size)}`,
  );
}

/** Converts an index as array methods do. It may run the caller's `valueOf`. */
export function toInteger(index: number): number {
  return Math.trunc(index) || 0;
}

/** Resolves the bound of a range as array methods do. */
export function clampIndex(index: number, size: number): number {
  return index < 0 ? Math.max(index + size, 0) : Math.min(index, size);
}

/** Checks that a ring may come to hold `size` elements. */
export function checkGrowth(
  action: string,
  noun: Noun,
  storage: { isClosed(): boolean },
  size: number,
): void {
  checkOpen(action, noun, storage);
  if (size <= MAX_ELEMENTS) return;
  throw new RangeError(
    `Cannot ${action}: a ${noun} holds at most ${count(MAX_ELEMENTS)}`,
  );
}

/** The rotation that equals one by `steps` and moves the fewest elements. */
export function shorterWay(steps: number, size: number): number {
  const half = size >> 1;
  // A short step spares the division (benchmark "rotate").
  if (Math.abs(steps) <= half) return steps;
  if (size === 0) return 0;
  const forward = (steps % size + size) % size;
  return forward <= half ? forward : forward - size;
}
