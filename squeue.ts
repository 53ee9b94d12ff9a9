import { addAll, checkFits } from "./internal/ring/adding.ts";
import { BucketRing } from "./internal/ring/bucket_ring.ts";
import {
  checkArrayLength,
  checkFunction,
  checkIterable,
} from "./internal/checks.ts";
import {
  checkIndex,
  checkInteger,
  checkUnchanged,
  clampIndex,
  toInteger,
} from "./internal/ring/checks.ts";
import * as edits from "./internal/ring/edits.ts";
import { emptyError } from "./internal/errors.ts";
import { defineInspect } from "./internal/inspect.ts";
import { DrainIterator } from "./internal/iterators.ts";
import { concatenate, mergePair, mergeWhile } from "./internal/ring/merging.ts";
import { checkOptions, checkSizeOption } from "./internal/options.ts";
import { acceptDirection, printLines } from "./internal/print.ts";
import { RingIterator } from "./internal/ring/iterator.ts";
import * as search from "./internal/ring/search.ts";
import type { Collection } from "./collection.ts";

/** `"f"` is forward, from front to back, and `"r"` is the reverse. */
export type Direction = "f" | "r";

/** Makes one element of two neighbours. */
export type Merge<T> = (left: T, right: T) => T;

/** The options of a {@linkcode Squeue}. */
export interface SqueueOptions<T> {
  /** How to merge when a call names no function. By default, strings join. */
  merge?: Merge<T> | undefined;
  /** The size from which an add drops an element at the other end. */
  maxSize?: number | undefined;
}

/**
 * A deque that can merge neighbours at either end.
 *
 * | Calls | Cost |
 * | --- | --- |
 * | add, leave, peek and merge at an end; `at`, `set`, `clear` | O(1) |
 * | `addAllFront`, `addAllBack`, `slice` | O(items) |
 * | `insertAt`, `removeAt`, `splice` | O(items + distance to the nearer end) |
 * | `rotate` | O(the shorter way round) |
 * | `reverse`, `retain`, searches, copies | O(n) |
 *
 * Any value is an element, and a call that throws changes nothing.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Squeue } from "@squeue/squeue";
 * const squeue = new Squeue<string>();
 * squeue.addBack("b");
 * squeue.addFront("a");
 * squeue.mergeFront();
 * assert.equal(squeue.leaveBack(), "ab");
 * ```
 *
 * @typeParam T The type of the elements.
 */
export class Squeue<T> implements Collection<T> {
  // `declare` keeps these from starting as undefined, after which V8 would
  // check their type on every read (benchmark "steady").
  declare private ring: BucketRing<T>;
  declare private merge: Merge<T>;

  static {
    defineInspect(this.prototype, "Squeue");
  }

  /** Makes an empty squeue. */
  constructor(options?: SqueueOptions<T>) {
    if (options === undefined) {
      this.ring = new BucketRing<T>(Infinity);
      this.merge = concatenate;
      return;
    }
    checkOptions("Squeue", options, ["merge", "maxSize"], "maxSize");
    const { merge = concatenate, maxSize = Infinity } = options;
    checkFunction("create a Squeue", "merge", merge);
    checkSizeOption("Squeue", "maxSize", maxSize, Infinity);
    this.ring = new BucketRing<T>(maxSize);
    this.merge = merge;
  }

  /**
   * Makes a squeue of `items`, the first at the front. With a `maxSize`, it
   * keeps the last ones.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Squeue } from "@squeue/squeue";
   * assert.deepEqual([...Squeue.from("abc", { maxSize: 2 })], ["b", "c"]);
   * ```
   */
  static from<T>(items: Iterable<T>, options?: SqueueOptions<T>): Squeue<T> {
    const squeue = new Squeue<T>(options);
    checkIterable("create a Squeue", items);
    for (const item of items) squeue.ring.pushBack(item);
    return squeue;
  }

  /** The number of elements. */
  get size(): number {
    return this.ring.size;
  }

  /** The size from which an add drops an element at the other end. */
  get maxSize(): number {
    return this.ring.limit;
  }

  /** Whether there are no elements. */
  isEmpty(): boolean {
    return this.ring.isEmpty();
  }

  /** Adds an element at the front. At `maxSize`, the back one is dropped. */
  addFront(value: T): void {
    this.ring.pushFront(value);
  }

  /** Adds an element at the back. At `maxSize`, the front one is dropped. */
  addBack(value: T): void {
    this.ring.pushBack(value);
  }

  /**
   * Adds `items` at the front, in their order. Past `maxSize`, elements are
   * dropped at the back.
   */
  addAllFront(items: Iterable<T>): void {
    addAll("addAllFront", this.ring, "front", items);
  }

  /**
   * Adds `items` at the back, in their order. Past `maxSize`, elements are
   * dropped at the front.
   */
  addAllBack(items: Iterable<T>): void {
    addAll("addAllBack", this.ring, "back", items);
  }

  /**
   * Removes and returns the front element.
   *
   * @throws {RangeError} If the squeue is empty.
   */
  leaveFront(): T {
    const { ring } = this;
    if (ring.isEmpty()) throw emptyError("leaveFront", "squeue");
    return ring.popFront();
  }

  /**
   * Removes and returns the back element.
   *
   * @throws {RangeError} If the squeue is empty.
   */
  leaveBack(): T {
    const { ring } = this;
    if (ring.isEmpty()) throw emptyError("leaveBack", "squeue");
    return ring.popBack();
  }

  /**
   * Removes and returns the front element, or returns `undefined` when empty.
   */
  tryLeaveFront(): T | undefined {
    const { ring } = this;
    return ring.isEmpty() ? undefined : ring.popFront();
  }

  /**
   * Removes and returns the back element, or returns `undefined` when empty.
   */
  tryLeaveBack(): T | undefined {
    const { ring } = this;
    return ring.isEmpty() ? undefined : ring.popBack();
  }

  /**
   * Returns the front element.
   *
   * @throws {RangeError} If the squeue is empty. `at(0)` does not throw.
   */
  peekFront(): T {
    const { ring } = this;
    if (ring.isEmpty()) throw emptyError("peekFront", "squeue");
    return ring.get(0);
  }

  /**
   * Returns the back element.
   *
   * @throws {RangeError} If the squeue is empty. `at(-1)` does not throw.
   */
  peekBack(): T {
    const { ring } = this;
    if (ring.isEmpty()) throw emptyError("peekBack", "squeue");
    return ring.get(ring.size - 1);
  }

  /**
   * Replaces the first two elements, `a` and `b`, by `merge(a, b)`, or by
   * `merge(b, a)` in direction `"r"`. An illegal direction is reported on
   * standard error and changes nothing.
   *
   * @throws {RangeError} If there are fewer than two elements.
   */
  mergeFront(direction: Direction = "f", merge: Merge<T> = this.merge): void {
    if (!acceptDirection(direction)) return;
    mergePair("mergeFront", this.ring, "front", direction === "f", merge);
  }

  /**
   * Does for the last two elements what `mergeFront` does for the first two.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Squeue } from "@squeue/squeue";
   * const squeue = Squeue.from("abc");
   * squeue.mergeBack("r");
   * assert.deepEqual([...squeue], ["a", "cb"]);
   * ```
   *
   * @throws {RangeError} If there are fewer than two elements.
   */
  mergeBack(direction: Direction = "f", merge: Merge<T> = this.merge): void {
    if (!acceptDirection(direction)) return;
    mergePair("mergeBack", this.ring, "back", direction === "f", merge);
  }

  /**
   * Merges the first two elements, forward, while `predicate` holds for them.
   * Returns the number of merges. If a callback throws, finished merges stay.
   */
  mergeFrontWhile(
    predicate: (left: T, right: T) => unknown,
    merge: Merge<T> = this.merge,
  ): number {
    return mergeWhile("mergeFrontWhile", this.ring, "front", predicate, merge);
  }

  /**
   * Does at the back what `mergeFrontWhile` does at the front.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Squeue } from "@squeue/squeue";
   * const tiles = Squeue.from([8, 2, 1, 1], { merge: (a, b) => a + b });
   * tiles.mergeBackWhile((left, right) => left === right);
   * assert.deepEqual([...tiles], [8, 4]);
   * ```
   */
  mergeBackWhile(
    predicate: (left: T, right: T) => unknown,
    merge: Merge<T> = this.merge,
  ): number {
    return mergeWhile("mergeBackWhile", this.ring, "back", predicate, merge);
  }

  /**
   * Returns the element at `index`, or `undefined` if there is none. A negative
   * index counts from the back.
   */
  at(index: number): T | undefined {
    const { ring } = this;
    // The common case stays on integers (benchmark "scattered at").
    const isIndex = typeof index === "number" && index >>> 0 === index;
    if (isIndex && index < ring.size) return ring.get(index);
    const offset = toInteger(index);
    const { size } = ring;
    const resolved = offset < 0 ? offset + size : offset;
    return resolved >= 0 && resolved < size ? ring.get(resolved) : undefined;
  }

  /**
   * Replaces the element at `index`. A negative index counts from the back.
   * Iterators carry on, and see the new value.
   *
   * @throws {RangeError} If `index` is out of range or not an integer.
   */
  set(index: number, value: T): void {
    const { ring, size } = this;
    ring.set(checkIndex("set", index, size, size - 1), value);
  }

  /**
   * Inserts an element before `index`. A negative index counts from the back,
   * and `size` appends.
   *
   * @throws {RangeError} If `index` is out of range or not an integer, or the
   * squeue is at its `maxSize`.
   */
  insertAt(index: number, value: T): void {
    const { ring, size } = this;
    checkFits("insertAt", ring, 1);
    edits.replace(ring, checkIndex("insertAt", index, size, size), 0, [value]);
  }

  /**
   * Removes and returns the element at `index`. A negative index counts from
   * the back.
   *
   * @throws {RangeError} If `index` is out of range or not an integer.
   */
  removeAt(index: number): T {
    const { ring, size } = this;
    const resolved = checkIndex("removeAt", index, size, size - 1);
    const value = ring.get(resolved);
    edits.replace(ring, resolved, 1, []);
    return value;
  }

  /**
   * Removes elements, puts `items` in their place and returns the removed ones,
   * as an array's `splice` does.
   *
   * @throws {RangeError} If the squeue would exceed its `maxSize`.
   */
  splice(start: number, deleteCount?: number, ...items: T[]): T[] {
    const { ring } = this;
    const offset = toInteger(start);
    // As for an array, an omitted count means "the rest", and `undefined` 0.
    const asked = arguments.length === 1 ? Infinity : toInteger(deleteCount!);
    const from = clampIndex(offset, ring.size);
    const count = Math.min(Math.max(asked, 0), ring.size - from);
    checkArrayLength("splice", count);
    if (items.length > 0) {
      checkFits("splice", ring, items.length - count);
    }
    const removed = edits.copyOut(ring, from, count);
    edits.replace(ring, from, count, items);
    return removed;
  }

  /** Copies a range of elements to an array, as an array's `slice` does. */
  slice(start: number = 0, end: number = Infinity): T[] {
    const first = toInteger(start);
    const last = toInteger(end);
    const from = clampIndex(first, this.size);
    const count = Math.max(clampIndex(last, this.size) - from, 0);
    checkArrayLength("slice", count);
    return edits.copyOut(this.ring, from, count);
  }

  /** Reverses the elements in place. */
  reverse(): void {
    edits.reverse(this.ring);
  }

  /**
   * Moves `steps` elements from the back to the front, or the other way if
   * `steps` is negative.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Squeue } from "@squeue/squeue";
   * const squeue = Squeue.from([1, 2, 3]);
   * squeue.rotate();
   * assert.deepEqual([...squeue], [3, 1, 2]);
   * ```
   *
   * @throws {RangeError} If `steps` is not an integer.
   */
  rotate(steps: number = 1): void {
    checkInteger("rotate", "steps", steps);
    edits.rotate(this.ring, steps);
  }

  /**
   * Keeps only the elements for which `predicate` holds. Nothing is removed
   * until `predicate` has seen them all.
   */
  retain(predicate: (value: T, index: number) => unknown): void {
    checkFunction("retain", "predicate", predicate);
    const keep = new Uint8Array(this.size);
    search.findIndex("retain", this.ring, (value, index) => {
      if (predicate(value, index)) keep[index] = 1;
    });
    edits.compact(this.ring, keep);
  }

  /** Whether `value` is an element, from `fromIndex` on. It finds `NaN`. */
  includes(value: T, fromIndex: number = 0): boolean {
    const start = clampIndex(toInteger(fromIndex), this.size);
    return search.includes(this.ring, value, start);
  }

  /** The first index of `value` by `===`, from `fromIndex` on, or -1. */
  indexOf(value: T, fromIndex: number = 0): number {
    const start = clampIndex(toInteger(fromIndex), this.size);
    return this.ring.indexOf(value, start);
  }

  /** The first element that passes a type guard, or `undefined`. */
  find<S extends T>(
    predicate: (value: T, index: number) => value is S,
  ): S | undefined;
  /** The first element for which `predicate` holds, or `undefined`. */
  find(predicate: (value: T, index: number) => unknown): T | undefined;
  find(predicate: (value: T, index: number) => unknown): T | undefined {
    checkFunction("find", "predicate", predicate);
    // The predicate may `set` this very index, and the value it saw is the answer.
    let seen: T | undefined;
    const found = search.findIndex(
      "find",
      this.ring,
      (value, index) => predicate(seen = value, index),
    );
    return found === -1 ? undefined : seen;
  }

  /** The first index for which `predicate` holds, or -1. */
  findIndex(predicate: (value: T, index: number) => unknown): number {
    return search.findIndex("findIndex", this.ring, predicate);
  }

  /**
   * Iterates from front to back. The iterator throws a `TypeError` once the
   * squeue has had an add, a removal or a reordering.
   */
  values(): IteratorObject<T, undefined> {
    return new RingIterator(this.ring, 1);
  }

  /** The same as `values()`. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.values();
  }

  /** Iterates from back to front. */
  reversed(): IteratorObject<T, undefined> {
    return new RingIterator(this.ring, -1);
  }

  /**
   * Removes the front element at each step, until the squeue is empty. The loop
   * may add elements, and after a `break` the rest is still there.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Squeue } from "@squeue/squeue";
   * const work = Squeue.from([3]);
   * const seen: number[] = [];
   * for (const n of work.drain()) {
   *   seen.push(n);
   *   if (n > 1) work.addBack(n - 1);
   * }
   * assert.deepEqual(seen, [3, 2, 1]);
   * ```
   */
  drain(): IteratorObject<T, undefined> {
    return new DrainIterator(this.ring);
  }

  /** Calls `callback` with each element and its index, from front to back. */
  forEach(callback: (value: T, index: number) => void): void {
    checkFunction("forEach", "callback", callback);
    const { ring } = this;
    const { size, version } = ring;
    for (let index = 0; index < size; index++) {
      callback(ring.get(index), index);
      checkUnchanged("forEach", ring, version);
    }
  }

  /**
   * Copies the elements to an array, from front to back.
   *
   * @throws {RangeError} If there are over 100,000,000 elements.
   */
  toArray(): T[] {
    checkArrayLength("make an array", this.size);
    return edits.copyOut(this.ring, 0, this.size);
  }

  /** The array that `JSON.stringify` stores and `from` reads back. */
  toJSON(): T[] {
    return this.toArray();
  }

  /**
   * Writes `squeue is:` to standard output, then each element on its own line
   * behind a tab. An illegal direction is reported on standard error instead.
   */
  print(direction: Direction = "f"): void {
    if (!acceptDirection(direction)) return;
    const stride = direction === "f" ? 1 : -1;
    printLines("squeue is:", new RingIterator(this.ring.clone(), stride));
  }

  /** Makes a shallow copy with the same options. */
  clone(): Squeue<T> {
    const copy = new Squeue<T>();
    copy.ring = this.ring.clone();
    copy.merge = this.merge;
    return copy;
  }

  /** Removes every element and lets go of every bucket. The options stay. */
  clear(): void {
    this.ring.clear();
  }

  /** Another name for `clear()`. */
  nuke(): void {
    this.clear();
  }

  /** Clears for good: the squeue reads as empty, and adding throws. */
  destroy(): void {
    this.ring.close();
  }
}
