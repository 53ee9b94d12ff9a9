/**
 * What can be read from a `Squeue` or a `BucketStack`.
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
  /**
   * The number of elements.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { type ReadonlyCollection, Squeue } from "@squeue/squeue";
   * const items: ReadonlyCollection<number> = Squeue.from([1, 2]);
   * assert.equal(items.size, 2);
   * ```
   */
  readonly size: number;
  /**
   * Whether there are no elements.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { type ReadonlyCollection, Squeue } from "@squeue/squeue";
   * const items: ReadonlyCollection<number> = Squeue.from([1, 2]);
   * assert.equal(items.isEmpty(), false);
   * ```
   */
  isEmpty(): boolean;
  /**
   * Iterates in removal order.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { type ReadonlyCollection, Squeue } from "@squeue/squeue";
   * const items: ReadonlyCollection<number> = Squeue.from([1, 2]);
   * assert.equal(items.values().next().value, 1);
   * ```
   */
  values(): IteratorObject<T, undefined>;
  /**
   * The same as `values()`.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { type ReadonlyCollection, Squeue } from "@squeue/squeue";
   * const items: ReadonlyCollection<number> = Squeue.from([1, 2]);
   * assert.deepEqual([...items], [1, 2]);
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined>;
  /**
   * Iterates against removal order.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { type ReadonlyCollection, Squeue } from "@squeue/squeue";
   * const items: ReadonlyCollection<number> = Squeue.from([1, 2]);
   * assert.deepEqual([...items.reversed()], [2, 1]);
   * ```
   */
  reversed(): IteratorObject<T, undefined>;
  /**
   * Calls `callback` with each element and its index, in removal order.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { type ReadonlyCollection, Squeue } from "@squeue/squeue";
   * const items: ReadonlyCollection<number> = Squeue.from([1, 2]);
   * items.forEach((value, index) => assert.equal(value, index + 1));
   * ```
   */
  forEach(callback: (value: T, index: number) => void): void;
  /**
   * Copies the elements to an array, in removal order.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { type ReadonlyCollection, Squeue } from "@squeue/squeue";
   * const items: ReadonlyCollection<number> = Squeue.from([1, 2]);
   * assert.deepEqual(items.toArray(), [1, 2]);
   * ```
   */
  toArray(): T[];
  /**
   * The array that `JSON.stringify` stores and `from` reads back.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { type ReadonlyCollection, Squeue } from "@squeue/squeue";
   * const items: ReadonlyCollection<number> = Squeue.from([1, 2]);
   * assert.equal(JSON.stringify(items), "[1,2]");
   * ```
   */
  toJSON(): T[];
  /**
   * Writes a header, then each element behind a tab, to standard output.
   *
   * @example
   * ```ts
   * import { type ReadonlyCollection, Squeue } from "@squeue/squeue";
   * const items: ReadonlyCollection<number> = Squeue.from([1, 2]);
   * items.print(); // "squeue is:", "\t1", "\t2"
   * ```
   */
  print(): void;
}

/**
 * What a `Squeue` and a `BucketStack` have in common.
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
  /**
   * Removes an element a step, and also yields those added meanwhile.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack, type Collection } from "@squeue/squeue";
   * const items: Collection<number> = BucketStack.from([1, 2]);
   * items.drain().next();
   * assert.equal(items.size, 1);
   * ```
   */
  drain(): IteratorObject<T, undefined>;
  /**
   * Makes a shallow copy with the same options.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack, type Collection } from "@squeue/squeue";
   * const items: Collection<number> = BucketStack.from([1, 2]);
   * assert.deepEqual([...items.clone()], [1, 2]);
   * ```
   */
  clone(): Collection<T>;
  /**
   * Removes every element and lets go of every bucket.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack, type Collection } from "@squeue/squeue";
   * const items: Collection<number> = BucketStack.from([1, 2]);
   * items.clear();
   * assert.equal(items.size, 0);
   * ```
   */
  clear(): void;
  /**
   * Clears for good: adding then throws a `TypeError`.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack, type Collection } from "@squeue/squeue";
   * const items: Collection<number> = BucketStack.from([1, 2]);
   * items.destroy();
   * assert.equal(items.size, 0);
   * ```
   */
  destroy(): void;
}
