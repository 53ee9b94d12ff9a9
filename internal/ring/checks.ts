/* Checks of a squeue's indexes and limits. Each throws before any change. */

import { checkOpen } from "../checks.ts";
import { changedError, count, describe } from "../errors.ts";

/**
 * The most elements that a squeue holds. Up to here every position
 * fits in 32 bits, which keeps the arithmetic on integers.
 */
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

/** Checks that a squeue's storage may come to hold `size` elements. */
export function checkGrowth(
  action: string,
  storage: { isClosed(): boolean },
  size: number,
): void {
  checkOpen(action, "squeue", storage);
  if (size <= MAX_ELEMENTS) return;
  throw new RangeError(
    `Cannot ${action}: a squeue holds at most ${count(MAX_ELEMENTS)}`,
  );
}

/** Checks that a callback left a squeue's storage at `version`. */
export function checkUnchanged(
  action: string,
  storage: { version: number },
  version: number,
): void {
  if (storage.version !== version) throw changedError(action, "squeue");
}
