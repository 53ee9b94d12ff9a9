/*
 * MergeWindow's storage: the elements in one ring, partial merges in a second.
 *
 * The method is DABA Lite, from Tangwongsan, Hirzel and Schneider, "In-Order
 * Sliding-Window Aggregation in Worst-Case Constant Time" (VLDB Journal, 2021).
 * With letters for elements, halfway through a repair:
 *
 *              front part                                    back part
 *   ring       a         b     c    d  |  e    f     g    h  |  i  j
 *   partials   abcdefgh  b..h  cd   d  |  e    fgh   gh   h  |  i  j
 *                              ^ next  |                     |
 *                                         former = efgh         back = ij
 *
 * The answer is the first slot merged with `back`. When the back part is as long
 * as the front part, it joins that, and its running value becomes `former`. From
 * then on each add and removal takes one step of the repair: it extends the slot
 * at `next` by `former`, and makes a suffix merge of the last plain element.
 *
 * Invariants:
 *  1. The last `backSize` slots hold plain elements, and `back` is their merge.
 *     There are no more of them than of other slots, or else just one.
 *  2. A slot of the front part holds the merge from there to the part's end,
 *     except while `todo` is above 0. Then the `todo` slots from `next` on still
 *     lack `former`, and the `todo` - 1 after those are plain elements.
 *  3. Each call steps before it adds or removes. So the repair stays ahead of the
 *     removals, and the first slot lacks `former` only while `backSize` is 0.
 *  4. `former` and `back` are 0 when not in use, to keep nothing alive.
 *  5. A merge that threw is FAILED, and so is any merge of that. Such a value
 *     covers the cause, and is therefore gone when the cause has left.
 *  6. `partials` lacks slots for the first `lag` elements. That is above 0 only
 *     during a call, or after one whose `merge` changed the window.
 *
 * Every call of `merge` comes before `ring` changes, and finds all this true.
 */

import { DrainIterator } from "../iterators.ts";
import { clone } from "../ring/copying.ts";
import type { Drops } from "../ring/drops.ts";
import { limitTo } from "../ring/limits.ts";
import { OwnedRing } from "../ring/owned_ring.ts";
import { newSlots } from "../slots.ts";
import { inheritStorage, OWNED, type Storage } from "../storage.ts";

const FAILED = Symbol("failed");

type Merged<T> = T | typeof FAILED;

/** The indexes of the two running merges. */
const FORMER = 0;
const BACK = 1;

export interface MergeRing<T> extends Storage {}

/** Callers check for emptiness and the limit. */
export class MergeRing<T> {
  declare private next: number;
  declare private todo: number;
  declare private backSize: number;
  /** In a field, a Vue ref would stand for its value. */
  declare private readonly running: Merged<T>[];
  /** It also holds the window's options. */
  declare readonly ring: OwnedRing<T>;
  declare private readonly partials: OwnedRing<Merged<T>>;

  constructor(
    ring: OwnedRing<T> = new OwnedRing(),
    partials: OwnedRing<Merged<T>> = new OwnedRing(),
  ) {
    this.mark = OWNED;
    this.next = this.todo = this.backSize = 0;
    this.running = newSlots<T>(2).fill(0 as T);
    this.ring = ring;
    this.partials = partials;
  }

  /** The hottest calls compare the sizes instead: V8 may not inline this there. */
  private get lag(): number {
    return (this.ring.size - this.partials.size) | 0;
  }

  get field(): string {
    return "storage";
  }

  relink(): void {
    this.ring.relink();
    this.partials.relink();
  }

  merged(): T {
    const { ring, partials, backSize } = this;
    if (ring.size !== partials.size) return this.reduce();
    const first = partials.get(0);
    const lacksFormer = this.todo > 0 && this.next === 0;
    const rest = this.running[lacksFormer ? FORMER : BACK];
    if (first === FAILED || rest === FAILED) return this.reduce();
    if (!lacksFormer && (backSize === 0 || backSize === ring.size)) {
      return first;
    }
    const { merge, version } = ring;
    const merged = merge(first, rest);
    ring.expect(version, "merge");
    return merged;
  }

  push(value: T): void {
    const { ring } = this;
    const { size } = ring;
    if (size >= ring.room) ring.checkGrowth("addBack", size + 1);
    this.enter(value, ring.limit);
    ring.growAndPushBack(value);
  }

  /** Adds to a full window, and returns what falls off the front. */
  slide(value: T): T {
    const { ring } = this;
    const { limit } = ring;
    if (ring.size === this.partials.size) this.retire();
    this.enter(value, limit);
    return ring.slideBack(value);
  }

  pop(): T {
    if (this.lag === 0) this.retire();
    return this.ring.popFront();
  }

  take(count: number): T[] {
    while (this.lag < count) this.retire();
    return this.ring.popAllFront(count);
  }

  /** Sets the limit, and returns the drops to report. */
  limitTo(limit: number): Drops<T> {
    while (this.partials.size > limit) this.retire();
    return limitTo(this.ring, limit);
  }

  /** Gives slots to the elements of a new window, whose ring has been filled. */
  enterAll(): void {
    const { ring } = this;
    for (let index = 0; index < ring.size; index++) {
      this.enter(ring.get(index), ring.limit);
    }
  }

  clone(): MergeRing<T> {
    const copy = new MergeRing(clone(this.ring), clone(this.partials));
    const { next, todo, backSize } = this;
    const running = this.running.slice();
    return Object.assign(copy, { next, todo, backSize, running });
  }

  clear(): void {
    this.ring.clear();
    this.partials.clear();
    this.next = this.todo = this.backSize = 0;
    this.running[FORMER] = this.running[BACK] = 0 as T;
  }

  /** Clears, and refuses every later push. */
  close(): void {
    this.clear();
    this.ring.close();
  }

  /** Gives `value` a slot at the back. The caller has gone by `limit`. */
  private enter(value: T, limit: number): void {
    const { ring, partials } = this;
    this.step();
    const back = this.backSize === 0
      ? value
      : this.combine(this.running[BACK], value);
    if (ring.limit !== limit) ring.refuse("merge");
    this.running[BACK] = back;
    this.backSize++;
    partials.growAndPushBack(value);
  }

  /** Takes the first slot away. */
  private retire(): void {
    this.step();
    this.partials.popFront();
    if (this.todo > 0) this.next--;
  }

  private step(): void {
    if (this.todo === 0) {
      if (this.backSize * 2 < this.partials.size) return;
      this.join();
    }
    if (this.todo > 0) this.repair();
  }

  /** Makes the back part a piece of the front part. */
  private join(): void {
    this.todo = this.partials.size - this.backSize;
    if (this.todo > 0) this.running[FORMER] = this.running[BACK];
    this.running[BACK] = 0 as T;
    this.backSize = this.next = 0;
  }

  private repair(): void {
    const { partials, next, todo } = this;
    const bucket = partials.bucketOf(next);
    const slot = partials.slotOf(next);
    const extended = this.combine(bucket[slot], this.running[FORMER]);
    if (todo > 1) {
      const last = (next + todo + todo - 2) | 0;
      const plain = partials.bucketOf(last);
      const at = partials.slotOf(last);
      plain[at] = this.combine(plain[at], partials.get((last + 1) | 0));
    } else this.running[FORMER] = 0 as T;
    bucket[slot] = extended;
    this.next = (next + 1) | 0;
    this.todo = (todo - 1) | 0;
  }

  private combine(
    left: Merged<T>,
    right: Merged<T>,
  ): Merged<T> {
    if (left === FAILED || right === FAILED) return FAILED;
    const { ring } = this;
    const { merge, version } = ring;
    let merged: Merged<T> = FAILED;
    try {
      merged = merge(left, right);
    } catch {
      // `merged()` will meet the error itself, when it reduces.
    }
    ring.expect(version, "merge");
    return merged;
  }

  /** The answer the long way, for when a partial merge is missing. */
  private reduce(): T {
    const { ring } = this;
    const { merge, size, version } = ring;
    let merged = ring.get(0);
    for (let index = 1; index < size; index++) {
      merged = merge(merged, ring.get(index));
      ring.expect(version, "merge");
    }
    return merged;
  }
}

inheritStorage(MergeRing);

export class WindowDrain<T> extends DrainIterator<T, MergeRing<T>> {
  protected isEmpty(storage: MergeRing<T>): boolean {
    return storage.ring.isEmpty();
  }

  protected remove(owner: object, storage: MergeRing<T>): T {
    return storage.insist(owner).pop();
  }
}
