/*
 * BucketStack's storage: a singly linked chain of buckets, newest first.
 *
 *   newest                                                   spare
 *   [ g . . ]  -->  [ d e f ]  -->  [ a b c ]  -->  none     [ . . . ]
 *   used = 1        used = 3        used = 3
 *   start = 6       start = 3       start = 0
 *
 * Elements are indexed from the bottom, and index i is slot `i - start` of its
 * bucket.
 *
 * Invariants:
 *  1. A bucket's first `used` slots hold elements, and the buckets below it hold
 *     `start` elements. Every bucket but the newest is full.
 *  2. The newest may be empty, so that a top which hovers at a boundary never
 *     changes bucket. It then counts as the spare, and there is no other.
 *  3. A bucket has `bucketSize` slots. Only a chain's sole bucket may have
 *     fewer: it grows to that size before it gets a neighbour.
 *  4. A new, cleared or closed chain has no spare, and its bucket has no slots.
 *  5. `floor` is the `used` at which a pop has more to do: 1 while there is a
 *     spare to drop, else 0.
 *  6. A slot without an element is a hole or 0, in the spare too. The spare
 *     links to nothing.
 *  7. `version` rises with every add, removal and reordering, and only then.
 *
 * `used` changes after a slot is filled and before it is vacated, and one write
 * changes the newest bucket. So an observer that a Proxy runs on every write
 * sees real elements.
 *
 * `| 0` spares V8 an overflow check, and `push` and `pop` send all their rare
 * cases, the empty stack too, down one branch (benchmark "sawtooth").
 */

import { checkOpen } from "../checks.ts";
import { emptyError } from "../errors.ts";
import { newSlots } from "../slots.ts";

/** The first bucket starts with 8 slots and quadruples, to copy little. */
const FIRST_LENGTH = 8;
const GROWTH = 4;

/** As a double, `turns` would slow every pop (`deno task scale`, "2^31"). */
const MAX_TURNS = 1 << 28;

export interface Bucket<T> {
  slots: T[];
  used: number;
  start: number;
  next: Bucket<T> | undefined;
}

function newBucket<T>(length: number): Bucket<T> {
  return { slots: newSlots<T>(length), used: 0, start: 0, next: undefined };
}

/** The element at `index`, which lies in `bucket`. */
export function read<T>(bucket: Bucket<T>, index: number): T {
  return bucket.slots[index - bucket.start];
}

/** The bucket of `index`, which lies in `bucket` or the one below it. */
export function descend<T>(bucket: Bucket<T>, index: number): Bucket<T> {
  return index < bucket.start ? bucket.next! : bucket;
}

/** A stack. Callers of `top` and `swap` check that it holds enough. */
export class BucketChain<T> {
  private closed = false;
  private floor = 0;
  /** These two add up to twice the number of removals and swaps. */
  private turns = 0;
  private carry = 0;
  private spare: Bucket<T> | undefined = undefined;
  // `declare` keeps these from starting as undefined, after which V8 would
  // check their type on every read (benchmark "sawtooth").
  declare newest: Bucket<T>;
  declare readonly bucketSize: number;

  constructor(bucketSize: number) {
    this.bucketSize = bucketSize;
    this.newest = newBucket<T>(0);
  }

  get size(): number {
    return this.newest.start + this.newest.used;
  }

  /** Derived, so that a push pays nothing for it. */
  get version(): number {
    return this.size + this.turns + this.carry;
  }

  get capacity(): number {
    const { start, slots } = this.newest;
    return start + slots.length + (this.spare?.slots.length ?? 0);
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  isClosed(): boolean {
    return this.closed;
  }

  top(): T {
    const index = this.size - 1;
    return read(descend(this.newest, index), index);
  }

  push(value: T): void {
    const { newest } = this;
    const { slots, used } = newest;
    if (used >= slots.length) return this.growAndPush(value);
    slots[used] = value;
    newest.used = (used + 1) | 0;
  }

  pop(): T {
    if (this.newest.used === this.floor) this.lower();
    const { newest } = this;
    const { slots } = newest;
    const slot = (newest.used - 1) | 0;
    const value = slots[slot];
    newest.used = slot;
    slots[slot] = 0 as T;
    this.turn();
    return value;
  }

  swap(): void {
    const index = this.size - 1;
    const upper = descend(this.newest, index);
    const lower = descend(upper, index - 1);
    const top = read(upper, index);
    upper.slots[index - upper.start] = read(lower, index - 1);
    lower.slots[index - 1 - lower.start] = top;
    this.turn();
  }

  clear(): void {
    let bucket: Bucket<T> | undefined = this.newest;
    this.carry += 2 * this.size;
    this.newest = newBucket<T>(0);
    this.keep(undefined);
    // An abandoned iterator holds on to a bucket, but must not keep elements.
    for (; bucket; bucket = bucket.next) bucket.slots = this.newest.slots;
  }

  /** Clears, and refuses every later push. */
  close(): void {
    this.clear();
    this.closed = true;
  }

  private turn(): void {
    if ((this.turns += 2) <= MAX_TURNS) return;
    this.carry += this.turns;
    this.turns = 0;
  }

  private keep(spare: Bucket<T> | undefined): void {
    this.spare = spare;
    this.floor = spare === undefined ? 0 : 1;
  }

  private growAndPush(value: T): void {
    if (this.newest.used < this.bucketSize) this.lengthen();
    else this.link();
    const { newest } = this;
    newest.slots[newest.used] = value;
    newest.used++;
  }

  /** The one place that copies elements. */
  private lengthen(): void {
    checkOpen("push", "stack", this);
    const { slots: old, used } = this.newest;
    const length = Math.max(used * GROWTH, FIRST_LENGTH);
    const slots = newSlots<T>(Math.min(length, this.bucketSize));
    for (let slot = 0; slot < used; slot++) slots[slot] = old[slot];
    this.newest.slots = slots;
  }

  private link(): void {
    const bucket = this.spare ?? newBucket<T>(this.bucketSize);
    this.keep(undefined);
    bucket.start = this.size;
    bucket.next = this.newest;
    this.newest = bucket;
  }

  /** Prepares a pop from the floor. */
  private lower(): void {
    const bucket = this.newest;
    if (bucket.used === 0) {
      if (bucket.next === undefined) throw emptyError("pop", "stack");
      this.newest = bucket.next;
      bucket.next = undefined;
    }
    // A bucket that this pop will empty takes over as the spare.
    this.keep(this.newest.used === 1 ? undefined : bucket);
  }
}
