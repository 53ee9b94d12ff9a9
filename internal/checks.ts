/* Checks of arguments and limits. Each throws before anything has changed. */

import { count, describe, type Noun } from "./errors.ts";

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
