import { BucketChain } from "./_bucket_chain.ts";
import { DownIterator, UpIterator } from "./_chain_iterators.ts";
import {
  checkArrayLength,
  checkFunction,
  checkIterable,
  checkOpen,
} from "./_checks.ts";
import { emptyError, noPairError } from "./_errors.ts";
import { defineInspect } from "./_inspect.ts";
import { DrainIterator } from "./_iterators.ts";
import { checkOptions, checkSizeOption } from "./_options.ts";
import { printLines } from "./_print.ts";
import { newResult } from "./_slots.ts";
import type { Collection } from "./collection.ts";

/** Chosen from the sweep in docs/performance.md. */
const DEFAULT_BUCKET_SIZE = 1024;
const MAX_BUCKET_SIZE = 2 ** 24;

/**
 * The options of a {@linkcode BucketStack}.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { BucketStack, type BucketStackOptions } from "@squeue/squeue";
 * const options: BucketStackOptions = { bucketSize: 64 };
 * assert.equal(new BucketStack(options).bucketSize, 64);
 * ```
 */
export interface BucketStackOptions {
  /** The elements in a bucket, from 1 to 16,777,216. The default is 1,024. */
  bucketSize?: number | undefined;
}

/** Reads all of `items` first: they may fail halfway, or be the stack itself. */
function stage<T>(action: string, items: Iterable<T>): BucketChain<T> {
  checkIterable(action, items);
  const staged = new BucketChain<T>(DEFAULT_BUCKET_SIZE);
  for (const item of items) staged.push(item);
  return staged;
}

/**
 * A stack kept as a chain of fixed-size arrays. A bucket size of 1 gives a
 * linked list, and a huge one gives an array.
 *
 * | Calls | Cost |
 * | --- | --- |
 * | `push`, `pop`, `tryPop`, `top`, `swap` | O(1) |
 * | `pushAll` | O(items) |
 * | `clear`, starting `reversed` | O(buckets) |
 * | `clone`, `toArray`, `print` | O(n) |
 *
 * Any value is an element, and a call that throws changes nothing.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { BucketStack } from "@squeue/squeue";
 * const stack = new BucketStack<string>({ bucketSize: 2 });
 * stack.pushAll(["a", "b", "c"]);
 * assert.equal(stack.bucketCount, 2);
 * assert.equal(stack.pop(), "c");
 * ```
 *
 * @typeParam T The type of the elements.
 */
export class BucketStack<T> implements Collection<T> {
  // `declare` keeps this from starting as undefined, after which V8 would check
  // its type on every read (benchmark "sawtooth").
  declare private readonly chain: BucketChain<T>;

  static {
    defineInspect(this.prototype, "BucketStack");
  }

  /**
   * Makes an empty stack, which holds no bucket yet.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(new BucketStack<number>({ bucketSize: 64 }).capacity, 0);
   * ```
   */
  constructor(options?: BucketStackOptions) {
    if (options === undefined) {
      this.chain = new BucketChain<T>(DEFAULT_BUCKET_SIZE);
      return;
    }
    checkOptions("BucketStack", options, ["bucketSize"], "bucketSize");
    const { bucketSize = DEFAULT_BUCKET_SIZE } = options;
    checkSizeOption("BucketStack", "bucketSize", bucketSize, MAX_BUCKET_SIZE);
    this.chain = new BucketChain<T>(bucketSize);
  }

  /**
   * Makes a stack that iterates as `items` does, so the first item is the top.
   * To push items one by one, use `pushAll`.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(BucketStack.from([1, 2, 3]).top(), 1);
   * ```
   */
  static from<T>(
    items: Iterable<T>,
    options?: BucketStackOptions,
  ): BucketStack<T> {
    const stack = new BucketStack<T>(options);
    const staged = stage("create a BucketStack", items);
    while (!staged.isEmpty()) stack.chain.push(staged.pop());
    return stack;
  }

  /**
   * The number of elements.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(BucketStack.from("abc").size, 3);
   * ```
   */
  get size(): number {
    return this.chain.size;
  }

  /**
   * The number of elements in a full bucket.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(new BucketStack({ bucketSize: 5 }).bucketSize, 5);
   * ```
   */
  get bucketSize(): number {
    return this.chain.bucketSize;
  }

  /**
   * The number of buckets that hold elements.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(BucketStack.from("abc", { bucketSize: 2 }).bucketCount, 2);
   * ```
   */
  get bucketCount(): number {
    return Math.ceil(this.size / this.bucketSize);
  }

  /**
   * The number of slots held, those of the spare bucket included.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(BucketStack.from("abc", { bucketSize: 2 }).capacity, 4);
   * ```
   */
  get capacity(): number {
    return this.chain.capacity;
  }

  /**
   * Whether there are no elements.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(BucketStack.from([undefined]).isEmpty(), false);
   * ```
   */
  isEmpty(): boolean {
    return this.chain.isEmpty();
  }

  /**
   * Adds an element on top.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * const stack = new BucketStack<number>();
   * stack.push(1);
   * assert.equal(stack.top(), 1);
   * ```
   */
  push(value: T): void {
    this.chain.push(value);
  }

  /**
   * Pushes each item in turn, so the last is the top.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * const stack = new BucketStack<number>();
   * stack.pushAll([1, 2, 3]);
   * assert.equal(stack.top(), 3);
   * ```
   */
  pushAll(items: Iterable<T>): void {
    const { chain } = this;
    checkOpen("pushAll", "stack", chain);
    const staged = stage("pushAll", items);
    checkOpen("pushAll", "stack", chain);
    for (const item of new UpIterator(staged)) chain.push(item);
  }

  /**
   * Removes and returns the top element.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(BucketStack.from([1, 2]).pop(), 1);
   * ```
   *
   * @throws {RangeError} If the stack is empty.
   */
  pop(): T {
    return this.chain.pop();
  }

  /**
   * Removes and returns the top element, or returns `undefined` when empty.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(new BucketStack().tryPop(), undefined);
   * ```
   */
  tryPop(): T | undefined {
    const { chain } = this;
    return chain.isEmpty() ? undefined : chain.pop();
  }

  /**
   * Returns the top element.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(BucketStack.from([1, 2]).top(), 1);
   * ```
   *
   * @throws {RangeError} If the stack is empty.
   */
  top(): T {
    const { chain } = this;
    if (chain.isEmpty()) throw emptyError("read the top", "stack");
    return chain.top();
  }

  /**
   * Exchanges the top two elements.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * const stack = BucketStack.from([1, 2, 3]);
   * stack.swap();
   * assert.deepEqual([...stack], [2, 1, 3]);
   * ```
   *
   * @throws {RangeError} If there are fewer than two elements.
   */
  swap(): void {
    if (this.size < 2) throw noPairError("swap", "stack", this.size);
    this.chain.swap();
  }

  /**
   * Iterates from top to bottom. The iterator throws a `TypeError` once the
   * stack has had a push, a pop or a swap.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(BucketStack.from([1, 2]).values().next().value, 1);
   * ```
   */
  values(): IteratorObject<T, undefined> {
    return new DownIterator(this.chain);
  }

  /**
   * The same as `values()`.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.deepEqual([...BucketStack.from([1, 2])], [1, 2]);
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.values();
  }

  /**
   * Iterates from bottom to top.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.deepEqual([...BucketStack.from([1, 2]).reversed()], [2, 1]);
   * ```
   */
  reversed(): IteratorObject<T, undefined> {
    return new UpIterator(this.chain);
  }

  /**
   * Pops an element at each step, until the stack is empty. The loop may push,
   * and after a `break` the rest is still there.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * const work = BucketStack.from([2, 9]);
   * const seen: number[] = [];
   * for (const n of work.drain()) {
   *   seen.push(n);
   *   if (n === 2) work.push(1);
   * }
   * assert.deepEqual(seen, [2, 1, 9]);
   * ```
   */
  drain(): IteratorObject<T, undefined> {
    return new DrainIterator(this.chain);
  }

  /**
   * Calls `callback` with each element and its depth, from top to bottom.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * let text = "";
   * BucketStack.from("ab").forEach((value, index) => text += index + value);
   * assert.equal(text, "0a1b");
   * ```
   */
  forEach(callback: (value: T, index: number) => void): void {
    checkFunction("forEach", "callback", callback);
    let index = 0;
    for (const value of this) callback(value, index++);
  }

  /**
   * Copies the elements to an array, from top to bottom.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.deepEqual(BucketStack.from("ab").toArray(), ["a", "b"]);
   * ```
   *
   * @throws {RangeError} If there are over 100,000,000 elements.
   */
  toArray(): T[] {
    checkArrayLength("make an array", this.size);
    const result = newResult<T>(this.size);
    let index = 0;
    for (const value of this) result[index++] = value;
    return result;
  }

  /**
   * The array that `JSON.stringify` stores and `from` reads back, top first.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * assert.equal(JSON.stringify(BucketStack.from([1, 2])), "[1,2]");
   * ```
   */
  toJSON(): T[] {
    return this.toArray();
  }

  /**
   * Writes `stack is:` to standard output, then each element on its own line
   * behind a tab, from top to bottom.
   *
   * @example
   * ```ts
   * import { BucketStack } from "@squeue/squeue";
   * BucketStack.from("ab").print(); // "stack is:", "\ta", "\tb"
   * ```
   */
  print(): void {
    printLines("stack is:", BucketStack.from(this));
  }

  /**
   * Makes a shallow copy with the same bucket size.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * const stack = BucketStack.from([1, 2]);
   * stack.clone().clear();
   * assert.equal(stack.size, 2);
   * ```
   */
  clone(): BucketStack<T> {
    const copy = new BucketStack<T>({ bucketSize: this.bucketSize });
    for (const value of this.reversed()) copy.chain.push(value);
    return copy;
  }

  /**
   * Removes every element and lets go of every bucket.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * const stack = BucketStack.from([1, 2]);
   * stack.clear();
   * assert.equal(stack.capacity, 0);
   * ```
   */
  clear(): void {
    this.chain.clear();
  }

  /**
   * Clears for good: the stack reads as empty, and pushing throws.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { BucketStack } from "@squeue/squeue";
   * const stack = BucketStack.from([1]);
   * stack.destroy();
   * assert.throws(() => stack.push(2), TypeError);
   * ```
   */
  destroy(): void {
    this.chain.close();
  }
}
