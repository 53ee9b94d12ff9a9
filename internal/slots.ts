/* What both storages need to know about how engines keep arrays and numbers. */

/**
 * Makes a bucket's slots. V8 learns from each `new Array` in the source which
 * kind of element to expect, so all buckets come from this one.
 *
 * A slot whose element has left is set to 0. Unlike `undefined`, that lets V8
 * keep an array of numbers unboxed (measurement "10M doubles").
 */
export function newSlots<T>(length: number): T[] {
  return new Array<T>(length);
}

/**
 * Makes an array that the caller fills from index 0 up to `length`. V8 would
 * make a slow hash table if asked for over 2 ** 25 slots at once.
 */
export function newResult<T>(length: number): T[] {
  return new Array<T>(Math.min(length, 2 ** 25));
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
