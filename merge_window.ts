import type { Collection, Merge } from "./collection.ts";
import {
  checkArrayLength,
  checkFunction,
  checkNoArguments,
  MAX_ARRAY_LENGTH,
  notOneArgument,
  tooLongError,
} from "./internal/checks.ts";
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
import { fill } from "./internal/ring/adding.ts";
import { clone, copyOut } from "./internal/ring/copying.ts";
import { RingIterator } from "./internal/ring/iterator.ts";
import { lookAhead } from "./internal/ring/putting_back.ts";
import { forEach } from "./internal/ring/search.ts";
import { MergeRing, WindowDrain } from "./internal/window/merge_ring.ts";
import { takeNotice } from "./internal/watched.ts";

/** The options of a {@linkcode MergeWindow}. */
export interface MergeWindowOptions<T> {
  /** It must be associative, and must not change its arguments. */
  merge: Merge<T>;
  /** The size from which an add drops the front element. */
  maxSize?: number | undefined;
  /** Called for each element that `maxSize` pushes out, as a `Squeue`'s does. */
  onDrop?: ((value: T) => void) | undefined;
}

const ACCEPTED: Accepted = {
  action: "create a MergeWindow",
  known: ["merge", "maxSize", "onDrop"],
  size: "maxSize",
  forItems: "For items, use MergeWindow.from(items, { merge }), with any " +
    "other options beside merge",
};

/**
 * A first-in, first-out window that always knows the merge of all that it holds:
 * a rolling maximum, sum, mean or union.
 *
 * | Calls | Calls of `merge`, at worst |
 * | --- | --- |
 * | `merged`, `tryMerged` | 1 |
 * | `addBack` | 3, and 2 more for a drop |
 * | any removal | 2 an element |
 *
 * The bounds hold for every call that succeeds. `merge` needs no inverse and no
 * identity, and need not be commutative. If it throws, adding and leaving still
 * work, and `merged` throws for as long as a reduction would.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { MergeWindow } from "@squeue/squeue";
 * const highest = new MergeWindow<number>({ merge: Math.max, maxSize: 3 });
 * for (const reading of [9, 2, 5, 4]) highest.addBack(reading);
 * assert.equal(highest.merged(), 5);
 * ```
 *
 * @typeParam T The type of the elements, and of their merges.
 */
export class MergeWindow<T> implements Collection<T> {
  // The only field, so that a subclass may use any other name.
  declare private storage: MergeRing<T>;

  /**
   * Makes an empty window.
   *
   * @throws {TypeError} If `merge` is missing, or an option is unknown or of the
   * wrong type.
   * @throws {RangeError} If `maxSize` is below 1, or a fraction or `NaN`.
   */
  constructor(options: MergeWindowOptions<T>) {
    checkLast(options, arguments.length, 1, ACCEPTED);
    checkOptions(options, ACCEPTED);
    this.storage = new MergeRing<T>();
    this.storage.configure(options);
  }

  /**
   * Makes a window of `items`, the first at the front. With a `maxSize`, it keeps
   * the last ones.
   *
   * @throws {TypeError} If `items` is not iterable, and as the constructor
   * does.
   */
  static from<T>(
    items: Iterable<T>,
    options: MergeWindowOptions<T>,
  ): MergeWindow<T> {
    checkLast(options, arguments.length, 2, ACCEPTED);
    const window = new MergeWindow<T>(options);
    fill(ACCEPTED.action, window.storage.ring, items);
    window.storage.enterAll();
    return window;
  }

  /** The way to the storage for a call that reads. `watched.ts` says why. */
  private get watchedStorage(): MergeRing<T> {
    return this.storage;
  }

  private set watchedStorage(notice: unknown) {
    takeNotice(notice);
  }

  /** The number of elements. */
  get size(): number {
    return this.watchedStorage.ring.size;
  }

  /** The size from which an add drops the front element. */
  get maxSize(): number {
    return this.watchedStorage.ring.limit;
  }

  /**
   * Lowering it drops elements at the front.
   *
   * @throws {RangeError} If it is neither an integer from 1 up nor `Infinity`.
   * @throws {TypeError} If it is no number.
   */
  set maxSize(maxSize: number) {
    checkSizeOption("set maxSize", "maxSize", maxSize, Infinity);
    this.storage.ownAccessor(this, "maxSize");
    this.storage.edit(this).limitTo(maxSize).report();
  }

  /** Whether there are no elements. */
  isEmpty(): boolean {
    return this.watchedStorage.ring.isEmpty();
  }

  /**
   * Returns what `toArray().reduce((a, b) => merge(a, b))` would: `merge` gets two
   * arguments only. The result may be an element or one of the window's own partial
   * merges, so leave it unchanged.
   *
   * @throws {RangeError} If the window is empty.
   * @throws {TypeError} If `merge` changes the window.
   */
  merged(): T {
    const storage = this.watchedStorage;
    if (storage.ring.isEmpty()) storage.ring.refuseEmpty("read the merge");
    return storage.merged();
  }

  /** Returns what `merged` does, to be left unchanged, or `undefined` when empty. */
  tryMerged(): T | undefined {
    const storage = this.watchedStorage;
    return storage.ring.isEmpty() ? undefined : storage.merged();
  }

  /**
   * Adds an element at the back. At `maxSize`, the front one is dropped. Leave the
   * element unchanged while the window holds it, or `merged` goes stale.
   *
   * @throws {TypeError} Unless it gets one argument, or if the window was destroyed
   * or `merge` changes it.
   */
  addBack(value: T): void {
    if (arguments.length !== 1) notOneArgument("addBack", arguments.length);
    const { storage } = this;
    const { ring } = storage;
    if (ring.size !== ring.limit) storage.edit(this).push(value);
    else ring.drop(storage.insist(this).slide(value));
  }

  /**
   * Removes and returns the front element, as it was added.
   *
   * @throws {RangeError} If the window is empty.
   */
  leaveFront(): T {
    const { storage } = this;
    if (storage.ring.isEmpty()) storage.ring.refuseEmpty("leaveFront");
    return storage.insist(this).pop();
  }

  /** Removes and returns the front element, or returns `undefined` when empty. */
  tryLeaveFront(): T | undefined {
    const { storage } = this;
    if (storage.ring.isEmpty()) return undefined;
    return storage.insist(this).pop();
  }

  /**
   * Removes from the front while `predicate` holds, and returns the elements in
   * the order of removal. Each leaves before `predicate` is asked about the next,
   * so `leaveFrontWhile(() => window.merged() > 10)` caps a sum. If `predicate`
   * throws, they are put back.
   *
   * @throws {TypeError} If a callback is no function, or changes the window.
   */
  leaveFrontWhile(predicate: (value: T) => unknown): T[] {
    const action = "leaveFrontWhile";
    checkFunction(action, "predicate", predicate);
    const storage = this.watchedStorage;
    const { ring } = storage;
    let left: T[] | undefined;
    for (let count = 0; !ring.isEmpty();) {
      try {
        if (!ring.asks(action, predicate, ring.first())) break;
        if (!storage.isPlain()) lookAhead(ring, "front", predicate);
        // Inside the `try`, since it calls `merge`, which may change the window.
        count = storage.insist(this).popInto(left ??= []);
      } catch (error) {
        // If the element has left, this is an observer's error, and the removals stay.
        if (count === 0 || count < left!.length) throw error;
        storage.rollBack(this, left!, error);
      }
      if (count <= MAX_ARRAY_LENGTH) continue;
      storage.rollBack(this, left!, tooLongError(action, count));
    }
    return left ?? [];
  }

  /**
   * Returns the front element, which is the oldest.
   *
   * @throws {RangeError} If the window is empty.
   */
  peekFront(): T {
    const { ring } = this.watchedStorage;
    if (ring.isEmpty()) ring.refuseEmpty("peekFront");
    return ring.get(0);
  }

  /**
   * Returns the back element, which is the newest.
   *
   * @throws {RangeError} If the window is empty.
   */
  peekBack(): T {
    const { ring } = this.watchedStorage;
    if (ring.isEmpty()) ring.refuseEmpty("peekBack");
    return ring.fromBack(0);
  }

  /** Returns the front element, or `undefined` when empty. */
  tryPeekFront(): T | undefined {
    const { ring } = this.watchedStorage;
    return ring.isEmpty() ? undefined : ring.get(0);
  }

  /** Returns the back element, or `undefined` when empty. */
  tryPeekBack(): T | undefined {
    const { ring } = this.watchedStorage;
    return ring.isEmpty() ? undefined : ring.fromBack(0);
  }

  /**
   * Returns the element at `index`, or `undefined` if there is none. So 0 is the
   * oldest, and a negative index counts from the newest.
   */
  at(index: number): T | undefined {
    const { ring } = this.watchedStorage;
    const resolved = resolveIndex(toInteger(index), ring.size);
    return resolved === -1 ? undefined : ring.get(resolved);
  }

  /**
   * Whether `other` gives the same elements in the same order.
   *
   * @throws {TypeError} If `other` is not iterable, or the window changes
   * meanwhile.
   */
  equals(
    other: Iterable<T>,
    same: (own: T, other: T) => unknown = Object.is,
  ): boolean {
    return equals(new RingIterator(this.watchedStorage.ring, 1), other, same);
  }

  /**
   * Iterates from the oldest element to the newest, and fails fast.
   * To take out all, loop over `drain()`, and to visit a copy, over `clone()`.
   */
  values(): IteratorObject<T, undefined> {
    const storage = this.watchedStorage;
    return new RingIterator(storage.follow(this, storage.ring), 1);
  }

  /** The same as `values()`. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.values();
  }

  /** Iterates from the newest element to the oldest. */
  reversed(): IteratorObject<T, undefined> {
    const storage = this.watchedStorage;
    return new RingIterator(storage.follow(this, storage.ring), -1);
  }

  /** Removes the front element at each step, until the window is empty. */
  drain(): IteratorObject<T, undefined> {
    checkNoArguments("drain", arguments.length);
    return new WindowDrain(this, this.watchedStorage);
  }

  /**
   * Calls `callback` with each element and its index, from front to back.
   *
   * @throws {TypeError} If a callback is no function, or changes the window.
   */
  forEach(callback: (value: T, index: number) => void): void {
    forEach(this.watchedStorage.ring, callback);
  }

  /**
   * Copies the elements to an array, from front to back.
   *
   * @throws {RangeError} If there are over 100,000,000 elements.
   */
  toArray(): T[] {
    const { ring } = this.watchedStorage;
    checkArrayLength("make an array", ring.size);
    return copyOut(ring, 0, ring.size);
  }

  /**
   * The array that `JSON.stringify` stores and `from` reads back.
   *
   * @throws {RangeError} As `toArray` does.
   */
  toJSON(): T[] {
    return this.toArray();
  }

  /** Writes `window is:` to standard output, then each element behind a tab. */
  print(): void {
    printLines(
      "window is:",
      new RingIterator(clone(this.watchedStorage.ring), 1),
    );
  }

  /** Makes a shallow copy with the same options. It merges nothing. */
  clone(): MergeWindow<T> {
    const copy = new MergeWindow<T>({ merge: this.watchedStorage.ring.merge });
    copy.storage = this.watchedStorage.clone();
    return copy;
  }

  /** Removes every element, and keeps room for 64 at most. `onDrop` is not called. */
  clear(): void {
    this.storage.edit(this).clear();
  }

  /** Clears for good: the window reads as empty, and adding throws. */
  destroy(): void {
    this.storage.edit(this).close();
  }
}

defineInspect(MergeWindow.prototype, "MergeWindow", "storage");
