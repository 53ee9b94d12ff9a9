/**
 * What can be read from a `Squeue`, a `BucketStack` or a `MergeWindow`.
 *
 * Iteration runs in removal order: front to back, or top to bottom. After an
 * add, a removal or a reordering, the next step of an unfinished iterator
 * throws a `TypeError`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { BucketStack, type ReadonlyCollection, Squeue } from "@squeue/squeue";
 * const first = (items: ReadonlyCollection<number>) => [...items][0];
 * assert.equal(first(Squeue.from([1, 2])), 1);
 * assert.equal(first(BucketStack.from([1, 2])), 1);
 * ```
 */
export interface ReadonlyCollection<T> extends Iterable<T> {
  /** The number of elements. */
  readonly size: number;
  /** Whether there are no elements. */
  isEmpty(): boolean;
  /** Iterates in removal order. */
  values(): IteratorObject<T, undefined>;
  /** The same as `values()`. */
  [Symbol.iterator](): IteratorObject<T, undefined>;
  /** Iterates against removal order. */
  reversed(): IteratorObject<T, undefined>;
  /** Calls `callback` with each element and its index, in removal order. */
  forEach(callback: (value: T, index: number) => void): void;
  /** Copies the elements to an array, in removal order. */
  toArray(): T[];
  /** The array that `JSON.stringify` stores and `from` reads back. */
  toJSON(): T[];
  /** Writes a header, then each element behind a tab, to standard output. */
  print(): void;
}

/**
 * What the three classes have in common.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { BucketStack, type Collection } from "@squeue/squeue";
 * const work: Collection<number> = BucketStack.from([1, 2]);
 * assert.deepEqual([...work.drain()], [1, 2]);
 * ```
 */
export interface Collection<T> extends ReadonlyCollection<T> {
  /** Removes an element a step, and also yields those added meanwhile. */
  drain(): IteratorObject<T, undefined>;
  /** Makes a shallow copy with the same options. */
  clone(): Collection<T>;
  /** Removes every element, and gives back all memory but a few slots. */
  clear(): void;
  /** Clears for good: adding then throws a `TypeError`. */
  destroy(): void;
}

/** Makes one element of two neighbours. */
export type Merge<T> = (left: T, right: T) => T;
