/*
 * Squeue's storage: buckets of one length, found through a ring of pointers.
 *
 *   directory   [  C  |  -  |  A  |  B  ]          spare  [ . . . . ]
 *
 *               A, the front      B                C, the back
 *               [ . . a b ]       [ c d e f ]      [ g . . . ]
 *                     ^ head = 10                      ^ tail = 17
 *
 * Each element has a position, which counts on past the end of a bucket and may
 * be negative. Position p is slot `p & mask` of the bucket at directory entry
 * `(p >> shift) & (directory.length - 1)`.
 *
 * Invariants:
 *  1. The elements stand at positions head to tail - 1. Empty is head === tail.
 *  2. Every bucket has mask + 1 slots. That and the directory's length are
 *     powers of two.
 *  3. A directory of one entry is a plain ring buffer: positions wrap round
 *     inside its bucket, which has at most 2 ** shift slots. There is no spare.
 *  4. A longer directory holds the buckets of positions head to tail inclusive,
 *     so at least one, and nothing else. Each has 2 ** shift slots. Past two
 *     entries, the directory is over a quarter full.
 *  5. `front` is the bucket of position head, and `back` that of position tail.
 *  6. A slot without an element is a hole or 0, in the spare too.
 *  7. `room` is the least of `limit`, MAX_ELEMENTS and the slots of a lone
 *     bucket. It is 0 once the ring is closed.
 *  8. `version` rises with every add, removal and reordering, and only then.
 *
 * An end moves after its slot is filled and before it is vacated, and reads use
 * only the ends and the directory. So an observer that a Proxy runs on every
 * write sees real elements.
 *
 * `| 0` spares V8 an overflow check, and the pops leave early for their rare
 * case so that the common one has no join (benchmark "steady").
 */

import { MAX_ELEMENTS, newSlots } from "./_slots.ts";

/**
 * Buckets of 1,024 slots. Their headers then cost under 1% and a spare holds
 * 8 KB. From 16,384 slots V8 gives each bucket its own pages, which is slow.
 */
const BUCKET_SHIFT = 10;

/** A lone bucket starts with 4 slots and quadruples, to copy little. */
const FIRST_LENGTH = 4;
const GROWTH = 4;

/** How far a counter may drift before `rebase` brings it back. */
const MAX_DRIFT = 1 << 28;

/** A deque. Callers check indexes and emptiness, and reserve before a push. */
export class BucketRing<T> {
  private head = 0;
  private tail = 0;
  /** Twice the number of changes that did not advance head or tail. */
  private turns = 0;
  /** What `rebase` took off the three counters above. */
  private carry = 0;
  private mask = 0;
  private room = 0;
  private spare: T[] | undefined = undefined;
  // `declare` keeps these from starting as undefined, after which V8 would
  // check their type on every read (benchmark "steady").
  declare private front: T[];
  declare private back: T[];
  declare private directory: (T[] | undefined)[];
  declare private readonly shift: number;
  declare readonly limit: number;

  /** Only tests choose a `shift`, to meet bucket boundaries early. */
  constructor(limit: number, shift: number = BUCKET_SHIFT) {
    this.limit = limit;
    this.shift = shift;
    this.restart();
  }

  get size(): number {
    return (this.tail - this.head) | 0;
  }

  /** Derived, so that a queue's add and remove pay nothing for it. */
  get version(): number {
    return this.head + this.tail + this.turns + this.carry;
  }

  isEmpty(): boolean {
    return this.head === this.tail;
  }

  /** If false, one push is allowed and needs no `reserve`. */
  isFull(): boolean {
    return this.size >= this.room;
  }

  isClosed(): boolean {
    return this.room === 0;
  }

  get(index: number): T {
    const position = (this.head + index) | 0;
    const bucket = this.bucketAt(position);
    return bucket[position & (bucket.length - 1)];
  }

  set(index: number, value: T): void {
    const position = (this.head + index) | 0;
    this.bucketAt(position)[position & this.mask] = value;
  }

  pushFront(value: T): void {
    const position = (this.head - 1) | 0;
    const slot = position & this.mask;
    if (slot === this.mask) this.front = this.attach(position);
    this.front[slot] = value;
    this.head = position;
    this.turn();
  }

  pushBack(value: T): void {
    const { tail, mask } = this;
    const slot = tail & mask;
    this.back[slot] = value;
    if (slot === mask) this.back = this.attach(tail + 1);
    this.tail = (tail + 1) | 0;
  }

  popFront(): T {
    const { head, mask, front } = this;
    const slot = head & mask;
    if (slot === mask) return this.popFrontAcross();
    const value = front[slot];
    this.head = (head + 1) | 0;
    front[slot] = 0 as T;
    return value;
  }

  popBack(): T {
    const { tail, mask, back } = this;
    const slot = (tail - 1) & mask;
    if (slot === mask) return this.popBackAcross();
    const value = back[slot];
    this.tail = (tail - 1) | 0;
    back[slot] = 0 as T;
    this.turn();
    return value;
  }

  /** Removes the element that iteration gives first. */
  pop(): T {
    return this.popFront();
  }

  /** Raises the version. Whoever reorders elements with `set` calls this. */
  turn(): void {
    if ((this.turns += 2) > MAX_DRIFT) this.rebase();
  }

  /**
   * Prepares for `count` pushes. This is the one place that copies elements:
   * from a lone bucket to a longer one, or at last to a directory of two.
   */
  reserve(count: number): void {
    const needed = this.size + count;
    if (this.directory.length > 1 || needed <= this.mask + 1) return;
    const { head, tail, mask, shift, front: old } = this;
    let length = mask + 1;
    while (length < needed) length *= GROWTH;
    length = Math.min(length, 1 << shift);
    const isLone = needed <= length;
    const isSplit = !isLone && this.bucketCount() === 2;
    this.front = newSlots<T>(length);
    this.back = isSplit ? newSlots<T>(length) : this.front;
    for (let position = head; position < tail; position++) {
      const to = position >> shift === head >> shift ? this.front : this.back;
      to[position & (length - 1)] = old[position & mask];
    }
    this.publish(isLone ? 1 : 2);
  }

  /** The first index from `start` on that holds `value` by `===`, or -1. */
  indexOf(value: T, start: number): number {
    for (let position = this.head + start; position < this.tail;) {
      const bucket = this.bucketAt(position);
      const slot = position & (bucket.length - 1);
      const found = bucket.indexOf(value, slot);
      if (found !== -1) {
        position += found - slot;
        return position < this.tail ? position - this.head : -1;
      }
      position += bucket.length - slot;
    }
    return -1;
  }

  clone(): BucketRing<T> {
    const copy = new BucketRing<T>(this.limit, this.shift);
    const { size } = this;
    copy.reserve(size);
    for (let index = 0; index < size; index++) copy.pushBack(this.get(index));
    return copy;
  }

  clear(): void {
    if (this.isClosed()) return;
    this.head = this.tail;
    this.restart();
    if (this.head > MAX_DRIFT) this.rebase();
  }

  /** Clears, and stays full from then on. */
  close(): void {
    this.clear();
    this.room = 0;
  }

  private entryOf(position: number): number {
    return (position >> this.shift) & (this.directory.length - 1);
  }

  private bucketAt(position: number): T[] {
    return this.directory[this.entryOf(position)]!;
  }

  private bucketCount(): number {
    return (this.tail >> this.shift) - (this.head >> this.shift) + 1;
  }

  private restart(): void {
    this.spare = undefined;
    this.front = newSlots<T>(Math.min(FIRST_LENGTH, 1 << this.shift));
    this.back = this.front;
    this.publish(1);
  }

  /** Starts a directory of one or two entries from new end buckets. */
  private publish(entries: number): void {
    const { front, back, shift } = this;
    const directory = new Array<T[] | undefined>(entries);
    directory[(this.head >> shift) & (entries - 1)] = front;
    directory[(this.tail >> shift) & (entries - 1)] = back;
    this.directory = directory;
    this.mask = front.length - 1;
    const slots = entries === 1 ? front.length : MAX_ELEMENTS;
    this.room = Math.min(slots, this.limit) | 0;
  }

  private popFrontAcross(): T {
    const { head, mask, front } = this;
    const value = front[mask];
    this.head = head + 1;
    front[mask] = 0 as T;
    this.front = this.detach(head, head + 1);
    if (this.head > MAX_DRIFT) this.rebase();
    return value;
  }

  private popBackAcross(): T {
    const { tail, mask } = this;
    this.tail = tail - 1;
    const back = this.back = this.detach(tail, tail - 1);
    const value = back[mask];
    back[mask] = 0 as T;
    this.turn();
    return value;
  }

  /** Returns a bucket for `position`, which an end is about to move to. */
  private attach(position: number): T[] {
    const { length } = this.directory;
    if (length === 1) return this.front;
    if (this.bucketCount() === length) this.resizeDirectory(length * 2);
    const bucket = this.spare ?? newSlots<T>(this.mask + 1);
    this.spare = undefined;
    return this.directory[this.entryOf(position)] = bucket;
  }

  /** An end has moved: releases its old bucket and returns its new one. */
  private detach(from: number, to: number): T[] {
    const { length } = this.directory;
    if (length === 1) return this.front;
    this.spare = this.bucketAt(from);
    this.directory[this.entryOf(from)] = undefined;
    if (this.bucketCount() * 4 <= length) this.resizeDirectory(length >> 1);
    return this.bucketAt(to);
  }

  private resizeDirectory(length: number): void {
    const directory = new Array<T[] | undefined>(length);
    for (let n = this.head >> this.shift; n <= this.tail >> this.shift; n++) {
      directory[n & (length - 1)] = this.bucketAt(n << this.shift);
    }
    this.directory = directory;
  }

  /**
   * Brings the counters back near zero, by whole laps of the directory, before
   * they outgrow 32 bits (`deno task scale`, "2^31 elements").
   */
  private rebase(): void {
    const laps = this.head & -(this.directory.length << this.shift);
    this.carry += 2 * laps + this.turns;
    this.turns = 0;
    this.head -= laps;
    this.tail -= laps;
  }
}
