/*
 * BucketStack's storage: a singly linked chain of buckets, newest first.
 *
 *   newest                                                   spare
 *   [ g . . ]  -->  [ d e f ]  -->  [ a b c ]  -->  none     [ . . . ]
 *   start = 6       start = 3       start = 0
 *
 * Elements are indexed from the bottom, and index i is slot `i - start` of its
 * bucket.
 *
 * Invariants:
 *  1. The chain holds `pushes - pops` elements.
 *  2. Every bucket but the newest is full. The newest holds an element, unless
 *     the chain is empty: then it stands in for the spare, and there is no other.
 *  3. A bucket has `bucketSize` slots. Only a chain's sole bucket may have
 *     fewer: it grows to that size before it gets a neighbour.
 *  4. A new or cleared chain has no spare, and its one bucket has no slots.
 *  5. `slots` and `start` are the newest bucket's. `room` is the size that fills
 *     that bucket, or MAX_ELEMENTS if that is less.
 *  6. A slot without an element is a hole or 0, in the spare too. The spare
 *     links to nothing.
 *  7. `version` rises with every add, removal and reordering, and only then.
 *
 * The size changes after a slot is filled and before it is vacated, and reads
 * use only the size and the links. So an observer that a Proxy runs on every
 * write sees real elements.
 *
 * `| 0` spares V8 an overflow check, and `pop` leaves early for its rare cases
 * so that the common one has no join (benchmark "sawtooth").
 */

import { MAX_ELEMENTS, newSlots } from "./_slots.ts";

/** The first bucket starts with 8 slots and quadruples, to copy little. */
const FIRST_LENGTH = 8;
const GROWTH = 4;

/** How many pops may pass before the counters are brought back. */
const MAX_DRIFT = 1 << 26;

export interface Bucket<T> {
  slots: T[];
  start: number;
  next: Bucket<T> | undefined;
}

function newBucket<T>(length: number): Bucket<T> {
  return { slots: newSlots<T>(length), start: 0, next: undefined };
}

/** The element at `index`, which lies in `bucket`. */
export function read<T>(bucket: Bucket<T>, index: number): T {
  return bucket.slots[index - bucket.start];
}

/** The bucket of `index`, which lies in `bucket` or the one below it. */
export function descend<T>(bucket: Bucket<T>, index: number): Bucket<T> {
  return index < bucket.start ? bucket.next! : bucket;
}

/** A stack. Callers check emptiness, and grow it when it is full. */
export class BucketChain<T> {
  private pushes = 0;
  private pops = 0;
  /** The part of the version that the two counters above do not hold. */
  private carry = 0;
  private start = 0;
  private room = 0;
  private closed = false;
  private spare: Bucket<T> | undefined = undefined;
  // `declare` keeps these from starting as undefined, after which V8 would
  // check their type on every read (benchmark "sawtooth").
  declare private slots: T[];
  declare newest: Bucket<T>;
  declare readonly bucketSize: number;

  constructor(bucketSize: number) {
    this.bucketSize = bucketSize;
    this.moveTo(newBucket<T>(0));
  }

  get size(): number {
    return (this.pushes - this.pops) | 0;
  }

  /** Derived, so that a push or a pop writes one counter and no more. */
  get version(): number {
    return this.pushes + this.pops + this.carry;
  }

  get capacity(): number {
    return this.start + this.slots.length + (this.spare?.slots.length ?? 0);
  }

  isEmpty(): boolean {
    return this.pushes === this.pops;
  }

  /** If true, the next push needs `grow` first. A closed chain stays full. */
  isFull(): boolean {
    return this.size === this.room;
  }

  isClosed(): boolean {
    return this.closed;
  }

  top(): T {
    const index = this.size - 1;
    return read(descend(this.newest, index), index);
  }

  push(value: T): void {
    this.slots[(this.size - this.start) | 0] = value;
    this.pushes = (this.pushes + 1) | 0;
  }

  pop(): T {
    const { pops, slots } = this;
    const slot = (this.size - 1 - this.start) | 0;
    if (slot === 0 || pops > MAX_DRIFT) return this.popAndTidy(slot);
    const value = slots[slot];
    this.pops = (pops + 1) | 0;
    slots[slot] = 0 as T;
    return value;
  }

  swap(): void {
    const upper = this.newest;
    const index = this.size - 1;
    const lower = descend(upper, index - 1);
    const top = read(upper, index);
    upper.slots[index - upper.start] = read(lower, index - 1);
    lower.slots[index - 1 - lower.start] = top;
    this.carry++;
  }

  /** Makes room in a full chain: a longer first bucket, or one more bucket. */
  grow(): void {
    if (this.slots.length < this.bucketSize) return this.lengthen();
    const bucket = this.spare ?? newBucket<T>(this.bucketSize);
    this.spare = undefined;
    bucket.start = this.size;
    bucket.next = this.newest;
    this.moveTo(bucket);
  }

  /** A push for callers that are in no hurry. */
  growAndPush(value: T): void {
    if (this.isFull()) this.grow();
    this.push(value);
  }

  clear(): void {
    let bucket: Bucket<T> | undefined = this.newest;
    const { size } = this;
    this.pushes = this.pops;
    this.carry += 2 * size;
    this.spare = undefined;
    this.moveTo(newBucket<T>(0));
    // An abandoned iterator holds on to a bucket, but must not keep elements.
    for (; bucket; bucket = bucket.next) bucket.slots = this.slots;
  }

  close(): void {
    this.clear();
    this.closed = true;
  }

  private moveTo(bucket: Bucket<T>): void {
    const { slots, start } = bucket;
    this.newest = bucket;
    this.slots = slots;
    this.start = start;
    this.room = Math.min(start + slots.length, MAX_ELEMENTS);
  }

  /** The one place that copies elements. */
  private lengthen(): void {
    const { slots: old, size } = this;
    const length = Math.max(size * GROWTH, FIRST_LENGTH);
    this.slots = newSlots<T>(Math.min(length, this.bucketSize));
    for (let slot = 0; slot < size; slot++) this.slots[slot] = old[slot];
    this.newest.slots = this.slots;
    this.moveTo(this.newest);
  }

  private popAndTidy(slot: number): T {
    const value = this.slots[slot];
    this.pops++;
    this.slots[slot] = 0 as T;
    if (slot === 0) this.retireNewest();
    if (this.pops > MAX_DRIFT) this.rebase();
    return value;
  }

  private retireNewest(): void {
    const bucket = this.newest;
    if (bucket.next === undefined) {
      this.spare = undefined;
    } else {
      this.moveTo(bucket.next);
      bucket.next = undefined;
      this.spare = bucket;
    }
  }

  /** Brings the counters back before they outgrow 32 bits. */
  private rebase(): void {
    this.carry += 2 * this.pops;
    this.pushes -= this.pops;
    this.pops = 0;
  }
}
