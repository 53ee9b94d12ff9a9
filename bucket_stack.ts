import type { Collection } from "./collection.ts";
import { BucketChain } from "./internal/chain/bucket_chain.ts";
import {
  ChainDrain,
  DownIterator,
  UpIterator,
} from "./internal/chain/iterator.ts";
import * as passes from "./internal/chain/passes.ts";
import {
  checkFunction,
  checkNoArguments,
  checkNoString,
  checkOpen,
  notOneArgument,
} from "./internal/checks.ts";
import { noPairError } from "./internal/errors.ts";
import { resolveIndex, toInteger } from "./internal/indexes.ts";
import { defineInspect } from "./internal/inspect.ts";
import { equals } from "./internal/iterators.ts";
import {
  type Accepted,
  checkLast,
  checkOptions,
  checkSizeOption,
} from "./internal/options.ts";
import { printLines } from "./internal/print.ts";
import { copyOf, isPlainArray } from "./internal/slots.ts";
import { takeNotice } from "./internal/watched.ts";

/** Chosen as docs/performance.md explains. */
const DEFAULT_BUCKET_SIZE = 1024;
const MAX_BUCKET_SIZE = 2 ** 24;

/** The options of a {@linkcode BucketStack}. */
export interface BucketStackOptions {
  /** The elements in a bucket, from 1 to 16,777,216. The default is 1,024. */
  bucketSize?: number | undefined;
}

const ACCEPTED: Accepted = {
  action: "create a BucketStack",
  known: ["bucketSize"],
  size: "bucketSize",
  forItems: "On a new stack, pushAll(items) puts the last item on top, as in " +
    "an array. BucketStack.from(items) puts the first on top",
};

/** Apart, so that the constructor stays small to inline (program "postfix evaluator"). */
function bucketSizeIn(options: BucketStackOptions, given: number): number {
  checkLast(options, given, 1, ACCEPTED);
  checkOptions(options, ACCEPTED);
  const { bucketSize = DEFAULT_BUCKET_SIZE } = options;
  checkSizeOption(ACCEPTED.action, "bucketSize", bucketSize, MAX_BUCKET_SIZE);
  return bucketSize;
}

/**
 * A stack kept as a chain of fixed-size arrays. A bucket size of 1 gives a
 * linked list, and a huge one gives an array.
 *
 * | Calls | Cost |
 * | --- | --- |
 * | `push`, `pop`, `tryPop`, `top`, `swap` | O(1) |
 * | `pushAll` | O(items) |
 * | `at` | O(buckets passed) |
 * | `clear`, `destroy`, starting `reversed` | O(buckets) |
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
  declare private chain: BucketChain<T>;

  /**
   * Makes an empty stack, which holds no bucket yet.
   *
   * @throws {TypeError} If an option is unknown or of the wrong type.
   * @throws {RangeError} If `bucketSize` is out of range.
   */
  constructor(options?: BucketStackOptions) {
    const given = arguments.length;
    const isDefault = options === undefined && given < 2;
    this.chain = new BucketChain<T>(
      isDefault ? DEFAULT_BUCKET_SIZE : bucketSizeIn(options!, given),
    );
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
   *
   * @throws {TypeError} If `items` is not iterable, and as the constructor
   * does.
   */
  static from<T>(
    items: Iterable<T>,
    options?: BucketStackOptions,
  ): BucketStack<T> {
    checkLast(options, arguments.length, 2, ACCEPTED);
    const stack = new BucketStack<T>(options);
    if (isPlainArray(items)) {
      stack.chain.pushRun(items, items.length, -1);
      return stack;
    }
    const runs = passes.read(ACCEPTED.action, items);
    while (runs.length > 0) {
      const run = runs.pop()!;
      stack.chain.pushRun(run, run.length, -1);
    }
    return stack;
  }

  /** The way to the storage for a call that reads. `watched.ts` says why. */
  private get watchedStorage(): BucketChain<T> {
    return this.chain;
  }

  private set watchedStorage(notice: unknown) {
    takeNotice(notice);
  }

  /** The number of elements. */
  get size(): number {
    return this.watchedStorage.size;
  }

  /** The number of elements in a full bucket. */
  get bucketSize(): number {
    return this.watchedStorage.bucketSize;
  }

  /** The number of buckets that hold elements. */
  get bucketCount(): number {
    return Math.ceil(this.size / this.bucketSize);
  }

  /** The number of slots held, those of the spare bucket included. */
  get capacity(): number {
    return this.watchedStorage.capacity;
  }

  /** Whether there are no elements. */
  isEmpty(): boolean {
    return this.watchedStorage.isEmpty();
  }

  /**
   * Adds an element on top.
   *
   * @throws {TypeError} Unless it gets one argument, or if the stack was destroyed.
   */
  push(value: T): void {
    const chain = this.chain;
    // One branch serves both rare cases (program "postfix evaluator").
    if (arguments.length === 1 && chain.isPlain()) chain.push(value);
    else chain.checkAndPush(this, value, arguments.length);
  }

  /**
   * Pushes each item in turn, so the last is the top.
   *
   * @throws {TypeError} If `items` is a string, is not iterable or is not the only
   * argument, or the stack was destroyed.
   */
  pushAll(items: Iterable<T> & object): void {
    if (arguments.length !== 1) notOneArgument("pushAll", arguments.length);
    const chain = this.chain;
    if (isPlainArray(items)) {
      const copy = copyOf(items);
      checkOpen("pushAll", chain);
      return chain.edit(this).pushRun(copy, copy.length, 1);
    }
    checkNoString("pushAll", items);
    checkOpen("pushAll", chain);
    const runs = passes.read("pushAll", items);
    checkOpen("pushAll", chain);
    chain.edit(this).pushRuns(runs);
  }

  /**
   * Removes and returns the top element.
   *
   * @throws {RangeError} If the stack is empty.
   */
  pop(): T {
    return this.chain.insist(this).pop();
  }

  /**
   * Removes and returns the top element, or returns `undefined` when empty.
   */
  tryPop(): T | undefined {
    return this.chain.isEmpty() ? undefined : this.chain.insist(this).pop();
  }

  /**
   * Returns the top element.
   *
   * @throws {RangeError} If the stack is empty.
   */
  top(): T {
    return this.watchedStorage.top();
  }

  /** Returns the top element, or `undefined` when empty. */
  tryTop(): T | undefined {
    const chain = this.watchedStorage;
    return chain.isEmpty() ? undefined : chain.top();
  }

  /**
   * Returns the element that has `index` others above it, or `undefined` if there
   * is none. So 0 is the top, and a negative index counts from the bottom.
   */
  at(index: number): T | undefined {
    const depth = resolveIndex(toInteger(index), this.watchedStorage.size);
    return depth === -1 ? undefined : this.watchedStorage.get(depth);
  }

  /**
   * Exchanges the top two elements.
   *
   * @throws {RangeError} If there are fewer than two elements.
   */
  swap(): void {
    const chain = this.chain;
    if (chain.size < 2) throw noPairError("swap", "stack", chain.size);
    chain.edit(this).swap();
  }

  /**
   * Whether `other` gives the same elements in the same order, top first.
   *
   * @throws {TypeError} If `other` is not iterable, or the stack changes
   * meanwhile.
   */
  equals(
    other: Iterable<T>,
    same: (own: T, other: T) => unknown = Object.is,
  ): boolean {
    return equals(new DownIterator(this.watchedStorage), other, same);
  }

  /**
   * Iterates from top to bottom. The iterator throws a `TypeError` once the
   * stack has had a push, a pop or a swap.
   * To take out all, loop over `drain()`, and to visit a copy, over `clone()`.
   */
  values(): IteratorObject<T, undefined> {
    const chain = this.watchedStorage;
    return new DownIterator(chain.follow(this, chain));
  }

  /** The same as `values()`. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.values();
  }

  /** Iterates from bottom to top. */
  reversed(): IteratorObject<T, undefined> {
    const chain = this.watchedStorage;
    return new UpIterator(chain.follow(this, chain));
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
    checkNoArguments("drain", arguments.length);
    return new ChainDrain(this, this.watchedStorage);
  }

  /**
   * Calls `callback` with each element and its depth, from top to bottom.
   *
   * @throws {TypeError} If a callback is no function, or changes the stack.
   */
  forEach(callback: (value: T, index: number) => void): void {
    checkFunction("forEach", "callback", callback);
    passes.forEach(this.watchedStorage, callback);
  }

  /**
   * Copies the elements to an array, from top to bottom.
   *
   * @throws {RangeError} If there are over 100,000,000 elements.
   */
  toArray(): T[] {
    return passes.toArray(this.watchedStorage);
  }

  /**
   * The array that `JSON.stringify` stores and `from` reads back, top first.
   *
   * @throws {RangeError} As `toArray` does.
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
    const copy = new BucketStack<T>();
    copy.chain = passes.clone(this.watchedStorage);
    return copy;
  }

  /** Removes every element and lets go of every bucket. */
  clear(): void {
    this.chain.edit(this).clear();
  }

  /** Clears for good: the stack reads as empty, and pushing throws. */
  destroy(): void {
    this.chain.edit(this).close();
  }
}

defineInspect(BucketStack.prototype, "BucketStack", "chain");
