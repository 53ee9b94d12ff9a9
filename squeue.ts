import type { Collection, Merge, ReadonlyCollection } from "./collection.ts";
import {
  checkArrayLength,
  checkFunction,
  checkNoArguments,
  checkNoPromise,
  MAX_ARRAY_LENGTH,
  notOneArgument,
  notTwoArguments,
} from "./internal/checks.ts";
import { defineInspect } from "./internal/inspect.ts";
import { equals } from "./internal/iterators.ts";
import {
  type Accepted,
  checkLast,
  checkOptions,
  checkSizeOption,
} from "./internal/options.ts";
import { acceptDirection, printLines } from "./internal/print.ts";
import { addAllBack, addAllFront, fill } from "./internal/ring/adding.ts";
import { clone, copyOut } from "./internal/ring/copying.ts";
import * as edits from "./internal/ring/edits.ts";
import {
  checkIndex,
  checkInteger,
  clampIndex,
  resolveIndex,
  shorterWay,
  toInteger,
} from "./internal/indexes.ts";
import { RingDrain, RingIterator } from "./internal/ring/iterator.ts";
import { checkFits, limitTo } from "./internal/ring/limits.ts";
import { checkCallbacks, noPair } from "./internal/ring/merging.ts";
import { OwnedRing } from "./internal/ring/owned_ring.ts";
import {
  overflow,
  popBehindProxy,
  rollBack,
} from "./internal/ring/putting_back.ts";
import * as search from "./internal/ring/search.ts";
import { OWNED } from "./internal/storage.ts";
import { takeNotice } from "./internal/watched.ts";

/** `"f"` is forward, from front to back, and `"r"` is the reverse. */
export type Direction = "f" | "r";

/** The options of a {@linkcode Squeue}. */
export interface SqueueOptions<T> {
  /** How to merge when a call names no function. By default, strings join. */
  merge?: Merge<T> | undefined;
  /** The size from which an add drops an element at the other end. */
  maxSize?: number | undefined;
  /**
   * Called for each element that `maxSize` pushes out or leaves no place for,
   * outermost first, once the call has made its whole change. If it throws, the
   * change stays, and the call throws the first error after the last drop.
   */
  onDrop?: ((value: T) => void) | undefined;
}

const ACCEPTED: Accepted = {
  action: "create a Squeue",
  known: ["merge", "maxSize", "onDrop"],
  size: "maxSize",
  forItems: "For items, use Squeue.from(items), with any options second",
};

/** Apart, so that the constructor stays small to inline (program "rate limiter"). */
function configure<T>(
  ring: OwnedRing<T>,
  options: SqueueOptions<T>,
  given: number,
): void {
  checkLast(options, given, 1, ACCEPTED);
  checkOptions(options, ACCEPTED);
  ring.configure(ACCEPTED.action, options);
}

/** Every call of a {@linkcode Squeue} that only reads. */
export interface ReadonlySqueue<T> extends
  ReadonlyCollection<T>,
  Readonly<
    Pick<
      Squeue<T>,
      | "maxSize"
      | "peekFront"
      | "peekBack"
      | "tryPeekFront"
      | "tryPeekBack"
      | "at"
      | "slice"
      | "includes"
      | "indexOf"
      | "find"
      | "findIndex"
      | "findLast"
      | "findLastIndex"
      | "equals"
      | "clone"
    >
  > {
  /** Writes a header, then each element behind a tab, in either direction. */
  print(direction?: Direction): void;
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
 * Any value is an element. A call that throws changes nothing, except that the
 * finished merges of a `merge…While` stay, and so does a change if `onDrop` or an
 * observer throws. A predicate that returns a promise gets a `TypeError`.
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
  // The only field, so that a subclass may use any other name. `declare` keeps
  // it from starting as undefined, after which V8 would check its type on every
  // read (benchmark "steady").
  declare private ring: OwnedRing<T>;

  /**
   * Makes an empty squeue.
   *
   * @throws {TypeError} If an option is unknown or of the wrong type.
   * @throws {RangeError} If `maxSize` is below 1, or a fraction or `NaN`.
   */
  constructor(options?: SqueueOptions<T>) {
    this.ring = new OwnedRing<T>(OWNED);
    const given = arguments.length;
    if (options !== undefined || given > 1) {
      configure(this.ring, options!, given);
    }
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
   *
   * @throws {TypeError} If `items` is not iterable, and as the constructor
   * does.
   */
  static from<T>(items: Iterable<T>, options?: SqueueOptions<T>): Squeue<T> {
    checkLast(options, arguments.length, 2, ACCEPTED);
    const squeue = new Squeue<T>(options);
    fill(ACCEPTED.action, squeue.ring, items).report();
    return squeue;
  }

  /** The way to the storage for a call that reads. `watched.ts` says why. */
  private get watchedStorage(): OwnedRing<T> {
    return this.ring;
  }

  private set watchedStorage(notice: unknown) {
    takeNotice(notice);
  }

  /** The number of elements. */
  get size(): number {
    return this.watchedStorage.size;
  }

  /** The size from which an add drops an element at the other end. */
  get maxSize(): number {
    return this.watchedStorage.limit;
  }

  /**
   * Lowering it drops elements at the front.
   *
   * @throws {RangeError} If it is neither an integer from 1 up nor `Infinity`.
   * @throws {TypeError} If it is no number.
   */
  set maxSize(maxSize: number) {
    checkSizeOption("set maxSize", "maxSize", maxSize, Infinity);
    this.ring.ownAccessor(this, "maxSize");
    this.ring.edit(this).apply(limitTo<T>, maxSize).report();
  }

  /** Whether there are no elements. */
  isEmpty(): boolean {
    return this.watchedStorage.isEmpty();
  }

  /**
   * Adds an element at the front. At `maxSize`, the back one is dropped.
   *
   * @throws {TypeError} Unless it gets one argument, or if the squeue was destroyed.
   */
  addFront(value: T): void {
    const ring = this.ring;
    const given = arguments.length;
    if (ring.size >= ring.room || !ring.isPlain() || given !== 1) {
      if (given !== 1) notOneArgument("addFront", given);
      ring.addFront("addFront", this, value);
    } else ring.pushFront(value);
  }

  /**
   * Adds an element at the back. At `maxSize`, the front one is dropped.
   *
   * @throws {TypeError} Unless it gets one argument, or if the squeue was destroyed.
   */
  addBack(value: T): void {
    const ring = this.ring;
    const given = arguments.length;
    if (ring.size >= ring.room || !ring.isPlain() || given !== 1) {
      if (given !== 1) notOneArgument("addBack", given);
      ring.addBack("addBack", this, value);
    } else ring.pushBack(value);
  }

  /**
   * Adds `items` at the front, in their order. Past `maxSize`, elements are
   * dropped at the back.
   *
   * @throws {TypeError} If `items` is a string, is not iterable or is not the only
   * argument, or the squeue was destroyed.
   */
  addAllFront(items: Iterable<T> & object): void {
    if (arguments.length !== 1) notOneArgument("addAllFront", arguments.length);
    addAllFront(this, this.ring, items);
  }

  /**
   * Adds `items` at the back, in their order. Past `maxSize`, elements are
   * dropped at the front.
   *
   * @throws {TypeError} If `items` is a string, is not iterable or is not the only
   * argument, or the squeue was destroyed.
   */
  addAllBack(items: Iterable<T> & object): void {
    if (arguments.length !== 1) notOneArgument("addAllBack", arguments.length);
    addAllBack(this, this.ring, items);
  }

  /**
   * Removes and returns the front element.
   *
   * @throws {RangeError} If the squeue is empty.
   */
  leaveFront(): T {
    const ring = this.ring;
    if (ring.isEmpty()) ring.refuseEmpty("leaveFront");
    return ring.insist(this).popFront();
  }

  /**
   * Removes and returns the back element.
   *
   * @throws {RangeError} If the squeue is empty.
   */
  leaveBack(): T {
    const ring = this.ring;
    if (ring.isEmpty()) ring.refuseEmpty("leaveBack");
    return ring.insist(this).popBack();
  }

  /**
   * Removes and returns the front element, or returns `undefined` when empty.
   */
  tryLeaveFront(): T | undefined {
    const ring = this.ring;
    return ring.isEmpty() ? undefined : ring.insist(this).popFront();
  }

  /**
   * Removes and returns the back element, or returns `undefined` when empty.
   */
  tryLeaveBack(): T | undefined {
    const ring = this.ring;
    return ring.isEmpty() ? undefined : ring.insist(this).popBack();
  }

  /**
   * Removes from the front while `predicate` holds, and returns the elements in
   * the order of removal. Each leaves before `predicate` is asked about the next.
   * If `predicate` throws, they are put back. Behind a reactive store, after over ten
   * such failures in a row, it may be asked twice, or the call may be refused.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  leaveFrontWhile(predicate: (value: T) => unknown): T[] {
    checkFunction("leaveFrontWhile", "predicate", predicate);
    const ring = this.watchedStorage;
    let left: T[] | undefined;
    while (!ring.isEmpty()) {
      try {
        if (!ring.asks("leaveFrontWhile", predicate, ring.first())) break;
      } catch (error) {
        rollBack(ring, this, left, "front", error);
      }
      // V8 prunes a method call that never ran, but no function call, for which it
      // would have to allocate the predicate (program "rate limiter").
      const value = ring.isPlain()
        ? ring.popFront()
        : ring.apply(popBehindProxy<T>, this, left, "front", predicate);
      if (left === undefined) left = [value];
      else if (left.push(value) > MAX_ARRAY_LENGTH) {
        overflow(ring, this, left, "front");
      }
    }
    return left ?? [];
  }

  /**
   * Does at the back what `leaveFrontWhile` does at the front.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  leaveBackWhile(predicate: (value: T) => unknown): T[] {
    checkFunction("leaveBackWhile", "predicate", predicate);
    const ring = this.watchedStorage;
    let left: T[] | undefined;
    while (!ring.isEmpty()) {
      try {
        if (!ring.asks("leaveBackWhile", predicate, ring.fromBack(0))) break;
      } catch (error) {
        rollBack(ring, this, left, "back", error);
      }
      const value = ring.isPlain()
        ? ring.popBack()
        : ring.apply(popBehindProxy<T>, this, left, "back", predicate);
      if (left === undefined) left = [value];
      else if (left.push(value) > MAX_ARRAY_LENGTH) {
        overflow(ring, this, left, "back");
      }
    }
    return left ?? [];
  }

  /**
   * Returns the front element.
   *
   * @throws {RangeError} If the squeue is empty.
   */
  peekFront(): T {
    const ring = this.watchedStorage;
    if (ring.isEmpty()) ring.refuseEmpty("peekFront");
    return ring.get(0);
  }

  /**
   * Returns the back element.
   *
   * @throws {RangeError} If the squeue is empty.
   */
  peekBack(): T {
    const ring = this.watchedStorage;
    if (ring.isEmpty()) ring.refuseEmpty("peekBack");
    return ring.fromBack(0);
  }

  /** Returns the front element, or `undefined` when empty. */
  tryPeekFront(): T | undefined {
    const ring = this.watchedStorage;
    return ring.isEmpty() ? undefined : ring.get(0);
  }

  /** Returns the back element, or `undefined` when empty. */
  tryPeekBack(): T | undefined {
    const ring = this.watchedStorage;
    return ring.isEmpty() ? undefined : ring.fromBack(0);
  }

  /**
   * Replaces the first two elements, `a` and `b`, by `merge(a, b)`.
   *
   * @throws {RangeError} If there are fewer than two elements.
   * @throws {TypeError} If `merge` changes the squeue, or an argument follows it.
   */
  mergeFront(merge: Merge<T>): void;
  /**
   * Replaces the first two elements, `a` and `b`, by `merge(a, b)`, or by
   * `merge(b, a)` in direction `"r"`. An illegal direction is reported on
   * standard error and changes nothing.
   *
   * @throws {RangeError} If there are fewer than two elements.
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  mergeFront(direction?: Direction, merge?: Merge<T>): void;
  mergeFront(first: Direction | Merge<T> = "f", merge?: Merge<T>): void {
    const ring = this.ring;
    if (first !== "f") {
      if (!ring.acceptFirst("mergeFront", first, merge)) return;
      if (typeof first === "function") merge = first;
    }
    if (merge === undefined) merge = ring.merge;
    checkFunction("mergeFront", "merge", merge);
    const { size, version } = ring;
    if (size < 2) noPair("mergeFront", size);
    const a = ring.get(0);
    const b = ring.get(1);
    const merged = first === "r" ? merge(b, a) : merge(a, b);
    ring.expect(version, "mergeFront");
    ring.insist(this).fuseFront(merged);
  }

  /**
   * Replaces the last two elements, `a` and `b`, by `merge(a, b)`.
   *
   * @throws {RangeError} If there are fewer than two elements.
   * @throws {TypeError} If `merge` changes the squeue, or an argument follows it.
   */
  mergeBack(merge: Merge<T>): void;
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
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  mergeBack(direction?: Direction, merge?: Merge<T>): void;
  mergeBack(first: Direction | Merge<T> = "f", merge?: Merge<T>): void {
    const ring = this.ring;
    if (first !== "f") {
      if (!ring.acceptFirst("mergeBack", first, merge)) return;
      if (typeof first === "function") merge = first;
    }
    if (merge === undefined) merge = ring.merge;
    checkFunction("mergeBack", "merge", merge);
    const { size, version } = ring;
    if (size < 2) noPair("mergeBack", size);
    const a = ring.fromBack(1);
    const b = ring.fromBack(0);
    const merged = first === "r" ? merge(b, a) : merge(a, b);
    ring.expect(version, "mergeBack");
    ring.insist(this).fuseBack(merged);
  }

  /**
   * Merges the first two elements, forward, while `predicate` holds for them.
   * Returns the number of merges. If a callback throws, finished merges stay.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  mergeFrontWhile(
    predicate: (left: T, right: T) => unknown,
    merge: Merge<T> = this.ring.merge,
  ): number {
    const action = "mergeFrontWhile";
    checkCallbacks(action, predicate, merge);
    const ring = this.watchedStorage;
    let merges = 0;
    for (; ring.size >= 2; merges++) {
      const { version } = ring;
      const answer = predicate(ring.get(0), ring.get(1));
      ring.expect(version, action);
      if (!answer) break;
      if (answer !== true) checkNoPromise(action, answer);
      const merged = merge(ring.get(0), ring.get(1));
      ring.expect(version, action);
      ring.insist(this).fuseFront(merged);
    }
    return merges;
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
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  mergeBackWhile(
    predicate: (left: T, right: T) => unknown,
    merge: Merge<T> = this.ring.merge,
  ): number {
    const action = "mergeBackWhile";
    checkCallbacks(action, predicate, merge);
    const ring = this.watchedStorage;
    let merges = 0;
    for (; ring.size >= 2; merges++) {
      const { version } = ring;
      const answer = predicate(ring.fromBack(1), ring.fromBack(0));
      ring.expect(version, action);
      if (!answer) break;
      if (answer !== true) checkNoPromise(action, answer);
      const merged = merge(ring.fromBack(1), ring.fromBack(0));
      ring.expect(version, action);
      ring.insist(this).fuseBack(merged);
    }
    return merges;
  }

  /**
   * Does at the front what `coalesceBack` does at the back. `left` is still the
   * one nearer the front, so here it is `value`.
   *
   * @throws {TypeError} If a callback is no function or changes the squeue, or
   * the squeue was destroyed.
   */
  coalesceFront(
    value: T,
    predicate: (left: T, right: T) => unknown,
    merge: Merge<T> = this.ring.merge,
  ): number {
    const action = "coalesceFront";
    checkCallbacks(action, predicate, merge);
    const ring = this.ring;
    const { size, version } = ring;
    let merges = 0;
    for (; merges < size; merges++) {
      const neighbour = ring.get(merges);
      const answer = predicate(value, neighbour);
      if (answer) {
        if (answer !== true) checkNoPromise(action, answer);
        value = merge(value, neighbour);
      }
      ring.expect(version, action);
      if (!answer) break;
    }
    if (size - merges < ring.room) {
      ring.insistIfAny(this, merges).replaceFront(merges, value);
    } else ring.addFront(action, this, value);
    return merges;
  }

  /**
   * Adds `value` at the back, first merging it with its neighbour for as long as
   * `predicate` holds, and returns the number of merges. It is one change: if a
   * callback throws, nothing has happened, and `maxSize` applies afterwards.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Squeue } from "@squeue/squeue";
   * const squeue = Squeue.from("abc", { maxSize: 3 });
   * squeue.coalesceBack("d", (left) => left === "c");
   * assert.deepEqual([...squeue], ["a", "b", "cd"]);
   * ```
   *
   * @throws {TypeError} If a callback is no function or changes the squeue, or
   * the squeue was destroyed.
   */
  coalesceBack(
    value: T,
    predicate: (left: T, right: T) => unknown,
    merge: Merge<T> = this.ring.merge,
  ): number {
    const action = "coalesceBack";
    checkCallbacks(action, predicate, merge);
    const ring = this.ring;
    const { size, version } = ring;
    let merges = 0;
    for (; merges < size; merges++) {
      const neighbour = ring.fromBack(merges);
      const answer = predicate(neighbour, value);
      if (answer) {
        if (answer !== true) checkNoPromise(action, answer);
        value = merge(neighbour, value);
      }
      ring.expect(version, action);
      if (!answer) break;
    }
    if (size - merges < ring.room) {
      ring.insistIfAny(this, merges).replaceBack(merges, value);
    } else ring.addBack(action, this, value);
    return merges;
  }

  /**
   * Returns the element at `index`, or `undefined` if there is none. A negative
   * index counts from the back.
   */
  at(index: number): T | undefined {
    const ring = this.watchedStorage;
    // The common case stays on integers (benchmark "scattered at").
    if (typeof index === "number" && (index | 0) === index) {
      if (index >= 0 && index < ring.size) return ring.get(index);
    }
    const resolved = resolveIndex(toInteger(index), ring.size);
    return resolved === -1 ? undefined : ring.get(resolved);
  }

  /**
   * Replaces the element at `index`. A negative index counts from the back.
   * Iterators carry on, and see the new value.
   *
   * @throws {RangeError} If `index` is out of range or not an integer.
   * @throws {TypeError} Unless it gets two arguments.
   */
  set(index: number, value: T): void {
    if (arguments.length !== 2) notTwoArguments("set", arguments.length);
    const ring = this.ring;
    const { size } = ring;
    ring.edit(this).set(checkIndex("set", index, size, size - 1), value);
  }

  /**
   * Inserts an element before `index`. A negative index counts from the back,
   * and `size` appends.
   *
   * @throws {RangeError} If `index` is out of range or not an integer, or the
   * squeue is at its `maxSize`.
   * @throws {TypeError} Unless it gets two arguments, or if the squeue was destroyed.
   */
  insertAt(index: number, value: T): void {
    if (arguments.length !== 2) notTwoArguments("insertAt", arguments.length);
    const ring = this.ring;
    checkFits("insertAt", ring, 1);
    const resolved = checkIndex("insertAt", index, ring.size, ring.size);
    ring.edit(this).apply(edits.replace, resolved, 0, [value]);
  }

  /**
   * Removes and returns the element at `index`. A negative index counts from
   * the back.
   *
   * @throws {RangeError} If `index` is out of range or not an integer.
   * @throws {TypeError} Unless it gets one argument.
   */
  removeAt(index: number): T {
    if (arguments.length !== 1) notOneArgument("removeAt", arguments.length);
    const ring = this.ring;
    const resolved = checkIndex("removeAt", index, ring.size, ring.size - 1);
    return ring.insist(this).apply(edits.removeAt, resolved);
  }

  /**
   * Removes the first `value`, as `includes` compares. Returns whether it did.
   *
   * @throws {TypeError} Unless it gets one argument.
   */
  remove(value: T): boolean {
    if (arguments.length !== 1) notOneArgument("remove", arguments.length);
    const ring = this.watchedStorage;
    const index = search.locate(ring, value, 0);
    if (index !== -1) ring.insist(this).apply(edits.removeAt, index);
    return index !== -1;
  }

  /**
   * Removes and returns the first element that passes a type guard, if any.
   *
   * @throws {TypeError} Unless it gets one function, or if that changes the squeue.
   */
  removeFirst<S extends T>(
    predicate: (value: T, index: number) => value is S,
  ): S | undefined;
  /**
   * Removes and returns the first element for which `predicate` holds, if any.
   *
   * @throws {TypeError} Unless it gets one function, or if that changes the squeue.
   */
  removeFirst(predicate: (value: T, index: number) => unknown): T | undefined;
  removeFirst(predicate: (value: T, index: number) => unknown): T | undefined {
    if (arguments.length !== 1) notOneArgument("removeFirst", arguments.length);
    const ring = this.watchedStorage;
    const index = search.find("removeFirst", ring, predicate, "index");
    if (index === undefined) return undefined;
    return ring.insist(this).apply(edits.removeAt, index);
  }

  /**
   * Removes elements, puts `items` in their place and returns the removed ones,
   * as an array's `splice` does.
   *
   * @throws {RangeError} If the squeue would exceed its `maxSize`.
   * @throws {TypeError} If there are `items` and the squeue was destroyed.
   */
  splice(start: number, deleteCount?: number, ...items: T[]): T[] {
    const ring = this.ring;
    const offset = toInteger(start);
    // As for an array, an omitted count means "the rest", and `undefined` 0.
    const asked = arguments.length === 1 ? Infinity : toInteger(deleteCount!);
    const from = clampIndex(offset, ring.size);
    const count = Math.min(Math.max(asked, 0), ring.size - from);
    checkArrayLength("splice", count);
    if (items.length > 0) {
      checkFits("splice", ring, items.length - count);
    }
    const removed = copyOut(ring, from, count);
    ring.insistIfAny(this, count).apply(edits.replace, from, count, items);
    return removed;
  }

  /**
   * Copies a range of elements to an array, as an array's `slice` does.
   *
   * @throws {RangeError} If the range holds over 100,000,000 elements.
   */
  slice(start: number = 0, end: number = Infinity): T[] {
    const first = toInteger(start);
    const last = toInteger(end);
    const from = clampIndex(first, this.size);
    const count = Math.max(clampIndex(last, this.size) - from, 0);
    checkArrayLength("slice", count);
    return copyOut(this.watchedStorage, from, count);
  }

  /** Reverses the elements in place. */
  reverse(): void {
    this.ring.edit(this).apply(edits.reverse);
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
    const ring = this.ring;
    ring.edit(this).rotate(shorterWay(steps, ring.size));
  }

  /**
   * Keeps only the elements for which `predicate` holds. Nothing is removed
   * until `predicate` has seen them all.
   *
   * @throws {TypeError} Unless it gets one function, or if that changes the squeue.
   */
  retain(predicate: (value: T, index: number) => unknown): void {
    if (arguments.length !== 1) notOneArgument("retain", arguments.length);
    const keep = search.sift(this.watchedStorage, predicate);
    if (keep.includes(0)) this.ring.edit(this).apply(edits.compact, keep);
  }

  /** Whether `value` is an element, from `fromIndex` on. It finds `NaN`. */
  includes(value: T, fromIndex: number = 0): boolean {
    const start = clampIndex(toInteger(fromIndex), this.size);
    return search.locate(this.watchedStorage, value, start) !== -1;
  }

  /** The first index of `value` by `===`, from `fromIndex` on, or -1. */
  indexOf(value: T, fromIndex: number = 0): number {
    const start = clampIndex(toInteger(fromIndex), this.size);
    return search.indexOf(this.watchedStorage, value, start);
  }

  /**
   * The first element that passes a type guard, or `undefined`.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  find<S extends T>(
    predicate: (value: T, index: number) => value is S,
  ): S | undefined;
  /**
   * The first element for which `predicate` holds, or `undefined`.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  find(predicate: (value: T, index: number) => unknown): T | undefined;
  find(predicate: (value: T, index: number) => unknown): T | undefined {
    return search.find("find", this.watchedStorage, predicate, "value");
  }

  /**
   * The first index for which `predicate` holds, or -1.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  findIndex(predicate: (value: T, index: number) => unknown): number {
    return search.find("findIndex", this.watchedStorage, predicate, "index") ??
      -1;
  }

  /**
   * The last element that passes a type guard, or `undefined`.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  findLast<S extends T>(
    predicate: (value: T, index: number) => value is S,
  ): S | undefined;
  /**
   * The last element for which `predicate` holds, or `undefined`.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  findLast(predicate: (value: T, index: number) => unknown): T | undefined;
  findLast(predicate: (value: T, index: number) => unknown): T | undefined {
    return search.findFromBack("findLast", this.watchedStorage, predicate)
      ?.value;
  }

  /**
   * The last index for which `predicate` holds, or -1.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  findLastIndex(predicate: (value: T, index: number) => unknown): number {
    const found = search.findFromBack(
      "findLastIndex",
      this.watchedStorage,
      predicate,
    );
    return found?.index ?? -1;
  }

  /**
   * Whether `other` gives the same elements in the same order.
   *
   * @throws {TypeError} If `other` is not iterable, or the squeue changes
   * meanwhile.
   */
  equals(
    other: Iterable<T>,
    same: (own: T, other: T) => unknown = Object.is,
  ): boolean {
    return equals(new RingIterator(this.watchedStorage, 1), other, same);
  }

  /**
   * Iterates from front to back. The iterator throws a `TypeError` once the
   * squeue has had an add, a removal or a reordering.
   * To remove some elements use `retain`, and to take out all, `drain()`.
   */
  values(): IteratorObject<T, undefined> {
    const ring = this.watchedStorage;
    return new RingIterator(ring.follow(this, ring), 1);
  }

  /** The same as `values()`. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.values();
  }

  /** Iterates from back to front. */
  reversed(): IteratorObject<T, undefined> {
    const ring = this.watchedStorage;
    return new RingIterator(ring.follow(this, ring), -1);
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
    checkNoArguments("drain", arguments.length);
    return new RingDrain(this, this.watchedStorage);
  }

  /**
   * Calls `callback` with each element and its index, from front to back.
   *
   * @throws {TypeError} If a callback is no function, or changes the squeue.
   */
  forEach(callback: (value: T, index: number) => void): void {
    search.forEach(this.watchedStorage, callback);
  }

  /**
   * Copies the elements to an array, from front to back.
   *
   * @throws {RangeError} If there are over 100,000,000 elements.
   */
  toArray(): T[] {
    checkArrayLength("make an array", this.size);
    return copyOut(this.watchedStorage, 0, this.size);
  }

  /**
   * The array that `JSON.stringify` stores and `from` reads back.
   *
   * @throws {RangeError} As `toArray` does.
   */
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
    printLines(
      "squeue is:",
      new RingIterator(clone(this.watchedStorage), stride),
    );
  }

  /** Makes a shallow copy with the same options. */
  clone(): Squeue<T> {
    const copy = new Squeue<T>();
    copy.ring = clone(this.watchedStorage);
    return copy;
  }

  /** Removes every element, and keeps 64 slots at most. `onDrop` is not called. */
  clear(): void {
    this.ring.edit(this).clear();
  }

  /** Another name for `clear()`. */
  nuke(): void {
    this.clear();
  }

  /** Clears for good: the squeue reads as empty, and adding throws. */
  destroy(): void {
    this.ring.edit(this).close();
  }
}

defineInspect(Squeue.prototype, "Squeue", "ring");
