/* Indexes and steps as callers give them. Each check throws before any change. */

import { count, describe, rangeError } from "./errors.ts";

export function checkInteger(
  action: string,
  name: string,
  value: number,
): void {
  if (Number.isInteger(value)) return;
  const why = `${name} must be an integer, got ${describe(value)}`;
  throw rangeError(action, why);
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
  throw rangeError(action, `index ${index} is out of range for ${count(size)}`);
}

/** Converts an index as array methods do. It may run the caller's `valueOf`. */
export function toInteger(index: number): number {
  return Math.trunc(index) || 0;
}

/** Counts an integer index from the front, as `at` does. Out of range it is -1. */
export function resolveIndex(index: number, size: number): number {
  const resolved = index < 0 ? index + size : index;
  return resolved >= 0 && resolved < size ? resolved | 0 : -1;
}

/** Resolves the bound of a range as array methods do. */
export function clampIndex(index: number, size: number): number {
  return index < 0 ? Math.max(index + size, 0) : Math.min(index, size);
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
