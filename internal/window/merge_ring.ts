/*
 * MergeWindow's storage: a ring with a partial merge beside each element.
 *
 * The method is DABA Lite, from Tangwongsan, Hirzel and Schneider, "In-Order
 * Sliding-Window Aggregation in Worst-Case Constant Time" (VLDB Journal, 2021).
 * With letters for elements, halfway through a repair:
 *
 *              front part                                    back part
 *   elements   a         b     c    d  |  e    f     g    h  |  i  j
 *   partials   abcdefgh  b..h  cd   d  |  -    fgh   gh   h  |  -  -
 *                              ^ next  |                     |
 *                                         former = efgh         back = ij
 *
 * The answer is the first partial merged with `back`. When the back part is as long
 * as the front part, it joins that, and its running value becomes `former`. From
 * then on each add and removal takes one step of the repair: it extends the partial
 * at `next` by `former`, and makes one for the last element that has none.
 *
 * What is merged is an element's summary. With the option `summarize`, that is made
 * once, and stands in a third lane for as long as the element is in the ring. Without,
 * an element is its own summary, and the ring has two lanes.
 *
 * Invariants:
 *  1. `back` is the merge of the last `backSize` elements, which have no partials.
 *     There are at most `frontSize` of them, or else just one.
 *  2. A partial is the merge from its element to the front part's end, except while
 *     `todo` is above 0. Then the `todo` partials from `next` on still lack
 *     `former`, and the `todo` - 1 elements after those have none. Else `next` is 0.
 *  3. Each call steps before it adds or removes. So the repair stays ahead of the
 *     removals, and the first partial lacks `former` only while `backSize` is 0.
 *  4. `former`, `back` and a slot with neither a partial nor a summary are 0 or a
 *     hole, to keep nothing alive.
 *  5. A merge that threw is FAILED, as is any merge of that. Such a value covers the
 *     cause, and is therefore gone when the cause has left.
 *  6. The first `lag` elements are in neither part, since they are about to leave or
 *     have just been put back. That is above 0 only during a call, or after one whose
 *     `merge` changed the window. `next` counts from there.
 *
 * Every call of `merge` finds all this true. It comes before `ring` changes, except
 * in `regain`, where the elements must be safe whatever `merge` does.
 */

import { checkFunction } from "../checks.ts";
import { DrainIterator } from "../iterators.ts";
import { clone } from "../ring/copying.ts";
import type { Drops } from "../ring/drops.ts";
import { putBack } from "../ring/putting_back.ts";
import { limitTo } from "../ring/limits.ts";
import { type Options, OwnedRing } from "../ring/owned_ring.ts";
import { newSlots } from "../slots.ts";
import { inheritStorage, OWNED, type Storage } from "../storage.ts";

const FAILED = Symbol("failed");

type Merged<S> = S | typeof FAILED;

/** Typed as methods, these leave a MergeWindow<string> a MergeWindow<unknown>. */
export interface WindowOptions<T, S> extends Omit<Options<T>, "merge"> {
  merge(left: S, right: S): S;
  summarize?(value: T): S;
}

/** The indexes of the two running merges. */
const FORMER = 0;
const BACK = 1;

/** The ring's lanes after the elements'. */
const PARTIALS = 1;
const SUMMARIES = 2;

export interface MergeRing<T, S> extends Storage {}

/** Callers check for emptiness and the limit. */
export class MergeRing<T, S> {
  declare private frontSize: number;
  declare private backSize: number;
  declare private next: number;
  declare private todo: number;
  declare private lag: number;
  /** The ring's, in one read (program "slowest request"). */
  declare version: number;
  declare private merge: WindowOptions<T, S>["merge"] | undefined;
  declare private summarize: WindowOptions<T, S>["summarize"];
  /** In a field, a Vue ref would stand for its value. */
  declare private readonly running: Merged<S>[];
  /** It also holds `maxSize` and `onDrop`. */
  declare readonly ring: OwnedRing<T>;

  constructor(ring: OwnedRing<T> = new OwnedRing()) {
    this.mark = OWNED;
    this.frontSize = 0;
    this.backSize = 0;
    this.next = 0;
    this.todo = 0;
    this.lag = 0;
    this.version = ring.version;
    this.merge = undefined;
    this.summarize = undefined;
    this.running = newSlots<S>(2).fill(0 as S);
    this.ring = ring;
  }

  get field(): string {
    return "storage";
  }

  /** Without `version`, a call whose `merge` refills the window could seem idle. */
  outline(): unknown[] {
    return [this.version, ...this.ring.outline()];
  }

  configure(action: string, options: WindowOptions<T, S>): void {
    const { merge, summarize, maxSize, onDrop } = options;
    checkFunction(action, "merge", merge);
    if (summarize !== undefined) checkFunction(action, "summarize", summarize);
    const lanes = summarize === undefined ? 2 : 3;
    this.ring.configure(action, { maxSize, onDrop }, { noun: "window", lanes });
    this.merge = merge;
    this.summarize = summarize;
  }

  relink(): void {
    this.ring.relink();
  }

  merged(): S {
    if (this.lag > 0) return this.reduce();
    if (this.frontSize === 0) return this.summaryAt(0);
    const first = this.partialAt(0);
    const lacksFormer = this.todo > 0 && this.next === 0;
    const rest = this.running[lacksFormer ? FORMER : BACK]!;
    if (first === FAILED || rest === FAILED) return this.reduce();
    if (!lacksFormer && this.backSize === 0) return first;
    const { merge, version } = this;
    const merged = merge!(first, rest);
    if (this.version !== version) this.ring.refuse("merge");
    return merged;
  }

  /** Makes the summary of an element. It changes nothing, and nor may `summarize`. */
  summaryOf(value: T): S {
    return this.summarize === undefined ? value as T & S : this.ask(value);
  }

  push(value: T, summary: S): void {
    const { ring } = this;
    const { size } = ring;
    if (size >= ring.room) ring.checkGrowth("addBack", size + 1);
    this.enter(summary, ring.limit);
    ring.growAndPushBack(value);
    if (this.summarize !== undefined) this.setSummary(size, summary);
    this.noteChange(0);
  }

  /** Adds to a full window, and returns what falls off the front. */
  slide(value: T, summary: S): T {
    const { ring } = this;
    const { limit } = ring;
    if (this.lag === 0) this.retire();
    this.enter(summary, limit);
    if (this.summarize !== undefined) this.setSummary(0, 0 as S);
    const dropped = ring.slideBack(value);
    if (this.summarize !== undefined) this.setSummary(ring.size - 1, summary);
    this.noteChange(1);
    return dropped;
  }

  pop(): T {
    if (this.lag === 0) this.retire();
    if (this.summarize !== undefined) this.setSummary(0, 0 as S);
    const value = this.ring.popFront();
    this.noteChange(1);
    return value;
  }

  /** Adds the front's summary to those that `leaveFrontWhile` may have to put back. */
  holdSummary(held: S[] | undefined): S[] | undefined {
    if (this.summarize === undefined) return undefined;
    // A push on an empty array makes room for 17 (program "payments of a minute").
    if (held === undefined) return [this.summaryAt(0)];
    held.push(this.summaryAt(0));
    return held;
  }

  /** A step of `leaveFrontWhile`. Returns how many have left. */
  popInto(left: T[]): number {
    return left.push(this.pop());
  }

  /** Undoes those steps in O(n). One that failed has held a summary too many. */
  rollBack(owner: object, left: T[], held: S[] | undefined): void {
    putBack(this, this.ring, left, "front", (step) => {
      this.insist(owner).regain(step, held?.slice(0, left.length));
    });
  }

  /** Sets the limit, and returns the drops to report. */
  limitTo(limit: number): Drops<T> {
    const excess = this.ring.size - limit;
    while (this.lag < excess) this.retire();
    for (let n = 0; this.summarize && n < excess; n++) {
      this.setSummary(n, 0 as S);
    }
    const drops = limitTo(this.ring, limit);
    if (excess > 0) this.noteChange(excess | 0);
    return drops;
  }

  /** Takes in the elements of a new window, whose ring has been filled. */
  enterAll(): void {
    const { ring } = this;
    this.noteChange(0);
    for (let index = 0; index < ring.size; index++) {
      const summary = this.summaryOf(ring.get(index));
      this.enter(summary, ring.limit);
      if (this.summarize !== undefined) this.setSummary(index, summary);
    }
  }

  clone(): MergeRing<T, S> {
    const { frontSize, backSize, next, todo, lag, merge, summarize } = this;
    const copy = new MergeRing<T, S>(clone(this.ring));
    for (let index = 0; index < copy.ring.size; index++) {
      const partial = this.partialAt(index);
      // A hole reads the same, and `undefined` would box a bucket's doubles.
      if (partial !== undefined) copy.setPartial(index, partial);
      if (summarize) copy.setSummary(index, this.summaryAt(index));
    }
    const running = this.running.slice();
    const state = { frontSize, backSize, next, todo, lag, running };
    return Object.assign(copy, state, { merge, summarize });
  }

  clear(): void {
    const { ring } = this;
    if (ring.isClosed()) return;
    const toVacate = ring.keepsBucket() ? ring.size : 0;
    for (let n = 0; n < toVacate; n++) {
      this.setPartial(n, 0 as S);
      if (this.summarize !== undefined) this.setSummary(n, 0 as S);
    }
    ring.clear();
    this.noteChange(this.lag);
    this.frontSize = 0;
    this.backSize = 0;
    this.next = 0;
    this.todo = 0;
    this.running[FORMER] = this.running[BACK] = 0 as S;
  }

  /** Clears, and refuses every later push. */
  close(): void {
    this.clear();
    this.ring.close();
  }

  /** Notes a change of the ring, in which `left` retired elements leave, or return. */
  private noteChange(left: number): void {
    this.lag = (this.lag - left) | 0;
    this.version = this.ring.version;
  }

  /** Apart, so that a plain window inlines none of it (program "slowest request"). */
  private ask(value: T): S {
    const { summarize, version, ring } = this;
    const { limit } = ring;
    const summary = summarize!(value);
    if (this.version === version && ring.limit === limit) return summary;
    return ring.refuse("summarize");
  }

  private partialAt(index: number): Merged<S> {
    const { ring } = this;
    return ring.bucketOf(index)[ring.slotBeside(index, PARTIALS)] as T & S;
  }

  private setPartial(index: number, partial: Merged<S>): void {
    const { ring } = this;
    ring.bucketOf(index)[ring.slotBeside(index, PARTIALS)] = partial as T & S;
  }

  private summaryAt(index: number): S {
    const { ring } = this;
    if (this.summarize === undefined) return ring.get(index) as T & S;
    return ring.bucketOf(index)[ring.slotBeside(index, SUMMARIES)] as T & S;
  }

  /** Only for a window with `summarize`. */
  private setSummary(index: number, summary: S): void {
    const { ring } = this;
    ring.bucketOf(index)[ring.slotBeside(index, SUMMARIES)] = summary as T & S;
  }

  /** Makes `summary` the last of the back part. The caller has gone by `limit`. */
  private enter(summary: S, limit: number): void {
    const { ring } = this;
    this.step();
    const back = this.backSize === 0
      ? summary
      : this.combine(this.running[BACK]!, summary);
    if (ring.limit !== limit) ring.refuse("merge");
    this.running[BACK] = back;
    this.backSize++;
  }

  /** Takes the first element out of the front part. */
  private retire(): void {
    this.step();
    this.setPartial(this.lag++, 0 as S);
    this.frontSize--;
    if (this.todo > 0) this.next--;
  }

  /** Takes in the elements that `step` returns to the ring's front. */
  private regain(step: (ring: OwnedRing<T>) => void, summaries?: S[]): void {
    const { ring } = this;
    const { size } = ring;
    step(ring);
    this.noteChange(size - ring.size);
    // From the last, since the first were dropped if not all had room.
    for (let index = ring.size - size - 1; summaries && index >= 0; index--) {
      this.setSummary(index, summaries.pop()!);
    }
    while (this.todo > 0) this.repair();
    while (this.lag > 0) this.readmit();
  }

  /** The reverse of `retire`, for when no repair is under way. */
  private readmit(): void {
    let partial: Merged<S> = this.summaryAt(this.lag - 1);
    if (this.frontSize > 0) {
      partial = this.combine(partial, this.partialAt(this.lag));
    }
    this.setPartial(--this.lag, partial);
    this.frontSize++;
  }

  private step(): void {
    if (this.todo === 0 && this.backSize >= this.frontSize) this.join();
    if (this.todo > 0) this.repair();
  }

  /** Makes the back part a piece of the front part. */
  private join(): void {
    if (this.backSize === 0) return;
    this.todo = this.frontSize;
    if (this.todo > 0) this.running[FORMER] = this.running[BACK]!;
    this.running[BACK] = 0 as S;
    this.frontSize += this.backSize;
    this.backSize = 0;
    const last = this.lag + this.frontSize - 1;
    this.setPartial(last, this.summaryAt(last));
  }

  private repair(): void {
    const { ring, todo } = this;
    const index = (this.lag + this.next) | 0;
    const bucket: Merged<S>[] = ring.bucketOf(index) as (T & S)[];
    const slot = ring.slotBeside(index, PARTIALS);
    const extended = this.combine(bucket[slot]!, this.running[FORMER]!);
    if (todo > 1) {
      const last = (index + todo + todo - 2) | 0;
      const rest = this.partialAt((last + 1) | 0);
      this.setPartial(last, this.combine(this.summaryAt(last), rest));
    } else this.running[FORMER] = 0 as S;
    bucket[slot] = extended;
    this.next = todo > 1 ? (this.next + 1) | 0 : 0;
    this.todo = (todo - 1) | 0;
  }

  private combine(left: Merged<S>, right: Merged<S>): Merged<S> {
    if (left === FAILED || right === FAILED) return FAILED;
    const { merge, version } = this;
    let merged: Merged<S> = FAILED;
    try {
      merged = merge!(left, right);
    } catch {
      // `merged()` will meet the error itself, when it reduces.
    }
    if (this.version !== version) this.ring.refuse("merge");
    return merged;
  }

  /** The answer the long way, for when a partial merge is missing. */
  private reduce(): S {
    const { ring, merge } = this;
    const { size, version } = ring;
    let merged = this.summaryAt(0);
    for (let index = 1; index < size; index++) {
      merged = merge!(merged, this.summaryAt(index));
      ring.expect(version, "merge");
    }
    return merged;
  }
}

inheritStorage(MergeRing);

export class WindowDrain<T, S> extends DrainIterator<T, MergeRing<T, S>> {
  protected isEmpty(owner: object, storage: MergeRing<T, S>): boolean {
    storage.subscribe(owner);
    return storage.ring.isEmpty();
  }

  protected remove(owner: object, storage: MergeRing<T, S>): T {
    return storage.insist(owner).pop();
  }
}
