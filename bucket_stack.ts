import { BucketChain } from "./internal/chain/bucket_chain.ts";
import { DownIterator, UpIterator } from "./internal/chain/iterators.ts";
import {
  checkArrayLength,
  checkFunction,
  checkIterable,
  checkOpen,
} from "./internal/checks.ts";
import { emptyError, noPairError } from "./internal/errors.ts";
import { defineInspect } from "./internal/inspect.ts";
import { DrainIterator } from "./internal/iterators.ts";
import { checkOptions, checkSizeOption } from "./internal/options.ts";
import { printLines } from "./internal/print.ts";
import { newResult } from "./internal/slots.ts";
import type { Collection } from "./collection.ts";

/** Chosen from the sweep in docs/performance.md. */
const DEFAULT_BUCKET_SIZE = 1024;
const MAX_BUCKET_SIZE = 2 ** 24;

/** The options of a {@linkcode BucketStack}. */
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

  /** Makes an empty stack, which holds no bucket yet. */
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

  /** The number of elements. */
  get size(): number {
    return this.chain.size;
  }

  /** The number of elements in a full bucket. */
  get bucketSize(): number {
    return this.chain.bucketSize;
  }

  /** The number of buckets that hold elements. */
  get bucketCount(): number {
    return Math.ceil(this.size / this.bucketSize);
  }

  /** The number of slots held, those of the spare bucket included. */
  get capacity(): number {
    return this.chain.capacity;
  }

  /** Whether there are no elements. */
  isEmpty(): boolean {
    return this.chain.isEmpty();
  }

  /** Adds an element on top. */
  push(value: T): void {
    this.chain.push(value);
  }

  /** Pushes each item in turn, so the last is the top. */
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
   * @throws {RangeError} If the stack is empty.
   */
  pop(): T {
    return this.chain.pop();
  }

  /**
   * Removes and returns the top element, or returns `undefined` when empty.
   */
  tryPop(): T | undefined {
    const { chain } = this;
    return chain.isEmpty() ? undefined : chain.pop();
  }

  /**
   * Returns the top element.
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
   * @throws {RangeError} If there are fewer than two elements.
   */
  swap(): void {
    if (this.size < 2) throw noPairError("swap", "stack", this.size);
    this.chain.swap();
  }

  /**
   * Iterates from top to bottom. The iterator throws a `TypeError` once the
   * stack has had a push, a pop or a swap.
   */
  values(): IteratorObject<T, undefined> {
    return new DownIterator(this.chain);
  }

  /** The same as `values()`. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.values();
  }

  /** Iterates from bottom to top. */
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

  /** Calls `callback` with each element and its depth, from top to bottom. */
  forEach(callback: (value: T, index: number) => void): void {
    checkFunction("forEach", "callback", callback);
    let index = 0;
    for (const value of this) callback(value, index++);
  }

  /**
   * Copies the elements to an array, from top to bottom.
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
   */
  toJSON(): T[] {
    return this.toArray();
  }

  /**
   * Writes `stack is:` to standard output, then each element on its own line
   * behind a tab, from top to bottom.
   */
  print(): void {
    printLines("stack is:", BucketStack.from(this));
  }

  /** Makes a shallow copy with the same bucket size. */
  clone(): BucketStack<T> {
    const copy = new BucketStack<T>({ bucketSize: this.bucketSize });
    for (const value of this.reversed()) copy.chain.push(value);
    return copy;
  }

  /** Removes every element and lets go of every bucket. */
  clear(): void {
    this.chain.clear();
  }

  /** Clears for good: the stack reads as empty, and pushing throws. */
  destroy(): void {
    this.chain.close();
  }
}
