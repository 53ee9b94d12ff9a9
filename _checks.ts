/* Checks of arguments and limits. Each throws before anything has changed. */

import { changedError, count, describe, type Noun } from "./_errors.ts";
import { MAX_ELEMENTS } from "./_slots.ts";

/** Engines abort, rather than throw, on arrays not much longer than this. */
const MAX_ARRAY_LENGTH = 100_000_000;

export function isIterable(value: unknown): boolean {
  const iterable = value as Partial<Iterable<unknown>> | null | undefined;
  return typeof iterable?.[Symbol.iterator] === "function";
}

export function checkIterable(action: string, items: unknown): void {
  if (isIterable(items)) return;
  throw new TypeError(
    `Cannot ${action}: items must be iterable, got ${describe(items)}`,
  );
}

export function checkFunction(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value === "function") return;
  throw new TypeError(
    `Cannot ${action}: ${name} must be a function, got ${describe(value)}`,
  );
}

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

export function checkArrayLength(action: string, length: number): void {
  if (length <= MAX_ARRAY_LENGTH) return;
  throw new RangeError(
    `Cannot ${action}: an array is safe up to ${count(MAX_ARRAY_LENGTH)}, ` +
      `and this one would hold ${count(length)}. Iterate instead`,
  );
}

export function checkOpen(
  action: string,
  noun: Noun,
  storage: { isClosed(): boolean },
): void {
  if (!storage.isClosed()) return;
  throw new TypeError(`Cannot ${action}: the ${noun} was destroyed`);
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
