/* What both storages need to know about how engines keep arrays and numbers. */

import { checkArrayLength } from "./checks.ts";

/** V8 makes a slow hash table if asked for more slots than this at once. */
const MAX_AT_ONCE = 2 ** 25;

/** A loop copies this many sooner than a call of `slice` (row "addAllBack of 3"). */
const FEW_ITEMS = 16;

/**
 * Makes a bucket's slots. With `new`, V8 would learn which kind of element to
 * expect here. After doubles and then objects it would go on expecting doubles,
 * and convert every new bucket (program "shortest paths").
 *
 * A slot whose element has left is set to 0. With `undefined`, the V8 of Node 20
 * would box the bucket's doubles. "Memory" in docs/performance.md has what a boxed
 * double costs.
 */
export function newSlots<T>(length: number): T[] {
  return Array<T>(length);
}

/** Makes an array that the caller fills from index 0 up to `length`. */
export function newResult<T>(action: string, length: number): T[] {
  if (length <= MAX_AT_ONCE) return new Array<T>(length);
  checkArrayLength(action, length);
  return new Array<T>(MAX_AT_ONCE);
}

/**
 * Whether reading `items` by index, or its `slice`, gives what its iterator would.
 * Reading may still run a getter or a Proxy, which may throw or change the
 * collection, so a bulk add works from a copy.
 */
export function isPlainArray<T>(items: Iterable<T>): items is T[] {
  return Array.isArray(items) && items.constructor === Array &&
    items[Symbol.iterator] === Array.prototype.values;
}

/** How many items an array or a typed one will give by its stock iterator, or 0. */
export function knownLength(items: Iterable<unknown>): number {
  const values = items[Symbol.iterator];
  if (values === [].values && Array.isArray(items)) return items.length;
  const typed = Int8Array.prototype;
  return values === typed.values ? Reflect.get(typed, "length", items) : 0;
}

export function copyOf<T>(items: readonly T[]): T[] {
  const length = items.length;
  if (length > FEW_ITEMS) return items.slice();
  const copy = new Array<T>(length);
  for (let n = 0; n < length; n++) copy[n] = items[n]!;
  return copy;
}
