import type { Collection, Merge } from "./collection.ts";
import {
  checkArrayLength,
  checkFunction,
  checkNoArguments,
  notOneArgument,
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
import {
  MergeRing,
  WindowDrain,
  type WindowOptions,
} from "./internal/window/merge_ring.ts";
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

/** The options of a {@linkcode MergeWindow} that merges a summary of each element. */
export interface SummarizingWindowOptions<T, S>
  extends Omit<MergeWindowOptions<T>, "merge"> {
  /**
   * Called once for each element, as it is added. The window keeps the summary until
   * the element leaves. Give the window both type arguments or neither. If this
   * returns literals, name their type: `(ok: boolean): number => ok ? 0 : 1`.
   */
  summarize: (value: T) => S;
  /** Merges two summaries. It must be associative, and must not change them. */
  merge: Merge<S>;
}

const ACCEPTED: Accepted = {
  action: "create a MergeWindow",
  known: ["merge", "summarize", "maxSize", "onDrop"],
  size: "maxSize",
  forItems: "For items, use MergeWindow.from(items, { merge }), with any " +
    "other options beside merge",
};

/**
 * A first-in, first-out window that always knows the merge of all that it holds:
 * a rolling maximum, sum, mean or union. With the option `summarize`, it merges a
 * summary of each element, such as its length.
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
 * @typeParam T The type of the elements.
 * @typeParam S The type of the merges, which is that of the summaries if it has any.
 */
export class MergeWindow<T, S = T> implements Collection<T> {
  // The only field, so that a subclass may use any other name.
  declare private storage: MergeRing<T, S>;

  /**
   * Makes an empty window that merges a summary of each element.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { MergeWindow } from "@squeue/squeue";
   * const recent = new MergeWindow({
   *   summarize: (line: string) => line.length,
   *   merge: (a, b) => a + b,
   * });
   * for (const line of ["one", "three"]) recent.addBack(line);
   * assert.deepEqual([recent.merged(), recent.peekFront()], [8, "one"]);
   * ```
   *
   * @throws {TypeError | RangeError} As it does without `summarize`.
   */
  constructor(options: SummarizingWindowOptions<T, S>);
  /**
   * Makes an empty window that merges its elements.
   *
   * @throws {TypeError} If `merge` is missing, or an option is unknown or of the
   * wrong type.
   * @throws {RangeError} If `maxSize` is below 1, or a fraction or `NaN`.
   */
  constructor(
    options:
      & MergeWindowOptions<T>
      & { summarize?: undefined }
      // Its merges are elements, so an `S` that is given must allow for those.
      & ([T] extends [S] ? unknown : { merge: Merge<NoInfer<S>> }),
  );
  constructor(options: SummarizingWindowOptions<T, S> | MergeWindowOptions<T>) {
    checkLast(options, arguments.length, 1, ACCEPTED);
    checkOptions(options, ACCEPTED);
    this.storage = new MergeRing<T, S>();
    this.storage.configure(ACCEPTED.action, options as WindowOptions<T, S>);
  }

  /**
   * Makes a window of `items` that merges a summary of each. With a `maxSize`, it
   * keeps the last ones, and summarizes only those.
   *
   * @throws {TypeError} If `items` is not iterable, and as the constructor does.
   */
  static from<T, S = T>(
    items: Iterable<T>,
    options: SummarizingWindowOptions<T, S>,
  ): MergeWindow<T, S>;
  /**
   * Makes a window of `items`, the first at the front. With a `maxSize`, it keeps
   * the last ones.
   *
   * @throws {TypeError} If `items` is not iterable, and as the constructor does.
   */
  static from<T>(
    items: Iterable<T>,
    options: MergeWindowOptions<T> & { summarize?: undefined },
  ): MergeWindow<T>;
  static from<T, S = T>(
    items: Iterable<T>,
    options: SummarizingWindowOptions<T, S> | MergeWindowOptions<T>,
  ): MergeWindow<T, S> {
    checkLast(options, arguments.length, 2, ACCEPTED);
    const window = new MergeWindow(options as SummarizingWindowOptions<T, S>);
    const drops = fill(ACCEPTED.action, window.storage.ring, items);
    window.storage.enterAll();
    drops.report();
    return window;
  }

  /** The way to the storage for a call that reads. `watched.ts` says why. */
  private get watchedStorage(): MergeRing<T, S> {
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
   * Returns what `toArray().reduce((a, b) => merge(a, b))` would, or the same of
   * the summaries: `merge` gets two arguments only. The result may be an element, a
   * summary or one of the window's own partial merges, so leave it unchanged.
   *
   * @throws {RangeError} If the window is empty.
   * @throws {TypeError} If `merge` changes the window.
   */
  merged(): S {
    const storage = this.watchedStorage;
    if (storage.ring.isEmpty()) storage.ring.refuseEmpty("read the merge");
    return storage.merged();
  }

  /** Returns what `merged` does, to be left unchanged, or `undefined` when empty. */
  tryMerged(): S | undefined {
    const storage = this.watchedStorage;
    return storage.ring.isEmpty() ? undefined : storage.merged();
  }

  /**
   * Adds an element at the back. At `maxSize`, the front one is dropped. Without
   * `summarize`, leave the element unchanged while it is held, or `merged` goes stale.
   * With it, a later change to the element does not reach `merged`.
   *
   * @throws {TypeError} Unless it gets one argument, or if the window was destroyed
   * or `summarize` or `merge` changes it.
   */
  addBack(value: T): void {
    if (arguments.length !== 1) notOneArgument("addBack", arguments.length);
    const { storage } = this;
    const { ring } = storage;
    const summary = storage.summaryOf(value);
    if (ring.size !== ring.limit) storage.edit(this).push(value, summary);
    else ring.drop(storage.insist(this).slide(value, summary));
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
   * throws, they are put back with their summaries. A retry works as a `Squeue`'s does.
   *
   * @throws {TypeError} If a callback is no function, or changes the window.
   */
  leaveFrontWhile(predicate: (value: T) => unknown): T[] {
    const action = "leaveFrontWhile";
    checkFunction(action, "predicate", predicate);
    const storage = this.watchedStorage;
    const { ring } = storage;
    let left: T[] | undefined;
    let summaries: S[] | undefined;
    for (let count = 0; !ring.isEmpty();) {
      try {
        if (!ring.asks(action, predicate, ring.first())) break;
        if (!storage.isPlain()) lookAhead(ring, "front", predicate);
        summaries = storage.holdSummary(summaries);
        // Inside the `try`, since it calls `merge`, which may change the window.
        count = storage.insist(this).popInto(left ??= []);
        checkArrayLength(action, count);
      } catch (error) {
        // If an element has left uncounted, an observer threw, and the removals stay.
        if (count > 0 && count >= left!.length) {
          storage.rollBack(this, left!, summaries);
        }
        throw error;
      }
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

  /** Makes a shallow copy with the same options. It calls none of them. */
  clone(): MergeWindow<T, S> {
    // The storage brings the options, so this `merge` is never called.
    const copy = new MergeWindow<T, S>({ merge: <Value>(left: Value) => left });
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
