/*
 * Squeue's storage: buckets of one length, found through a ring of pointers.
 *
 *   directory   [  C  |  -  |  A  |  B  ]          spare  [ . . . . ]
 *
 *               A, the front      B                C, the back
 *               [ . . a b ]       [ c d e f ]      [ g . . . ]
 *                 |   ^ head = 10                    | ^ tail = 17
 *                 frontStart = 8                     backStart = 16
 *
 * Each element has a position, which counts on past the end of a bucket and may
 * be negative. With buckets of length n, position p is slot `p & (n - 1)` of the
 * bucket at directory entry `(p >> shift) & (directory.length - 1)`.
 *
 * Invariants:
 *  1. The elements stand at positions head to tail - 1. Empty is head === tail.
 *  2. All buckets have one length, n. That and the directory's length are powers
 *     of two.
 *  3. `front` is the bucket that starts at position frontStart, a multiple of n,
 *     and head - frontStart is from 0 to n inclusive. So it is with `back`,
 *     backStart and tail. An end thus changes bucket only when it must, and one
 *     that hovers at a boundary never does. frontStart is at most backStart.
 *  4. A directory of one entry is a plain ring buffer: positions wrap round
 *     inside its bucket, which has at most 2 ** shift slots. There is no spare.
 *  5. A longer directory holds the buckets from front to back and nothing else,
 *     and is over a quarter full. Each has 2 ** shift slots.
 *  6. A slot without an element is a hole or 0, in the spare too.
 *  7. `room` is the least of `limit`, MAX_ELEMENTS and the slots of a lone
 *     bucket. It is 0 once the ring is closed.
 *  8. `version` rises with every add, removal and reordering, and only then.
 *
 * An end moves after its slot is filled and before it is vacated, and reads use
 * only the ends and the directory. So an observer that a Proxy runs on every
 * write sees real elements.
 *
 * `| 0` spares V8 an overflow check, and each push and pop sends all its rare
 * cases down one branch, which the common case never joins (benchmark "steady").
 */

import { newSlots } from "../slots.ts";
import { checkGrowth, MAX_ELEMENTS } from "./checks.ts";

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

/**
 * A deque that drops at the other end once it holds `limit` elements. Callers
 * check indexes and emptiness.
 */
export class BucketRing<T> {
  private room = 0;
  private head = 0;
  private tail = 0;
  private turns = 0;
  /** What `rebase` took off the three counters above. */
  private carry = 0;
  private frontStart = 0;
  private backStart = 0;
  private spare: T[] | undefined = undefined;
  /** Starts as undefined, so that V8 does not box an Infinity for each ring. */
  readonly limit: number;
  // `declare` keeps these from starting as undefined, after which V8 would
  // check their type on every read (benchmark "steady").
  declare private front: T[];
  declare private back: T[];
  declare private directory: (T[] | undefined)[];
  declare private readonly shift: number;

  /** Only tests choose a `shift`, to meet bucket boundaries early. */
  constructor(limit: number, shift: number = BUCKET_SHIFT) {
    this.limit = limit;
    this.shift = shift;
    this.restart();
  }

  get size(): number {
    return (this.tail - this.head) | 0;
  }

  /**
   * A queue's add and remove advance an end, and so pay nothing for this. Every
   * other change adds 2 to `turns`, which outweighs an end's step back.
   */
  get version(): number {
    return this.head + this.tail + this.turns + this.carry;
  }

  isEmpty(): boolean {
    return this.head === this.tail;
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
    const bucket = this.bucketAt(position);
    bucket[position & (bucket.length - 1)] = value;
  }

  pushFront(value: T): void {
    const { head, front } = this;
    const slot = (head - 1 - this.frontStart) | 0;
    if (slot < 0 || this.size >= this.room) {
      return this.prepareAndPushFront(value);
    }
    front[slot] = value;
    this.head = (head - 1) | 0;
    this.turn();
  }

  pushBack(value: T): void {
    const { tail, back } = this;
    const slot = (tail - this.backStart) | 0;
    if (slot >= back.length || this.size >= this.room) {
      return this.prepareAndPushBack(value);
    }
    back[slot] = value;
    this.tail = (tail + 1) | 0;
  }

  popFront(): T {
    const { head, front } = this;
    const slot = (head - this.frontStart) | 0;
    if (slot >= front.length) return this.crossAndPopFront();
    const value = front[slot];
    this.head = (head + 1) | 0;
    front[slot] = 0 as T;
    return value;
  }

  popBack(): T {
    const { tail, back } = this;
    const slot = (tail - 1 - this.backStart) | 0;
    if (slot < 0) return this.crossAndPopBack();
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
    for (let index = 0; index < size; index++) copy.pushBack(this.get(index));
    return copy;
  }

  clear(): void {
    if (this.isClosed()) return;
    this.head = this.tail;
    this.restart();
    if (this.head > MAX_DRIFT) this.rebase();
  }

  /** Clears, and refuses every later push. */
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
    return ((this.backStart - this.frontStart) >> this.shift) + 1;
  }

  private prepareAndPushFront(value: T): void {
    if (this.size === this.limit) this.popBack();
    else if (this.size === this.room) this.grow("addFront");
    if (this.head === this.frontStart) {
      const start = this.frontStart - this.front.length;
      this.front = this.attach(start);
      this.frontStart = start;
    }
    this.front[this.head - 1 - this.frontStart] = value;
    this.head--;
    this.turn();
  }

  private prepareAndPushBack(value: T): void {
    if (this.size === this.limit) this.popFront();
    else if (this.size === this.room) this.grow("addBack");
    if (this.tail === this.backStart + this.back.length) {
      this.back = this.attach(this.tail);
      this.backStart = this.tail;
    }
    this.back[this.tail - this.backStart] = value;
    this.tail++;
  }

  private crossAndPopFront(): T {
    const { frontStart: old, head } = this;
    this.frontStart = head;
    const front = this.front = this.detach(old, head);
    const value = front[0];
    this.head = head + 1;
    front[0] = 0 as T;
    if (head > MAX_DRIFT) this.rebase();
    return value;
  }

  private crossAndPopBack(): T {
    const { tail } = this;
    const slot = this.back.length - 1;
    this.backStart = tail - 1 - slot;
    const back = this.back = this.detach(tail, tail - 1);
    const value = back[slot];
    this.tail = tail - 1;
    back[slot] = 0 as T;
    this.turn();
    return value;
  }

  /** Returns a bucket for `position`, which an end is about to move to. */
  private attach(position: number): T[] {
    const { length } = this.directory;
    if (length === 1) return this.front;
    if (this.bucketCount() === length) this.resizeDirectory(length * 2);
    const bucket = this.spare ?? newSlots<T>(this.front.length);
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
    const { frontStart, backStart, shift } = this;
    const directory = new Array<T[] | undefined>(length);
    for (let n = frontStart >> shift; n <= backStart >> shift; n++) {
      directory[n & (length - 1)] = this.bucketAt(n << shift);
    }
    this.directory = directory;
  }

  private restart(): void {
    this.spare = undefined;
    this.front = newSlots<T>(Math.min(FIRST_LENGTH, 1 << this.shift));
    this.back = this.front;
    this.publish();
  }

  /**
   * The one place that copies elements: from a full lone bucket to a longer one,
   * or at last to two.
   */
  private grow(action: string): void {
    checkGrowth(action, this, this.size + 1);
    const { head, tail, shift, front: old } = this;
    const length = Math.min(old.length * GROWTH, 1 << shift);
    this.front = newSlots<T>(length);
    this.back = length > old.length ? this.front : newSlots<T>(length);
    for (let position = head; position < tail; position++) {
      const to = position >> shift === head >> shift ? this.front : this.back;
      to[position & (length - 1)] = old[position & (old.length - 1)];
    }
    this.publish();
  }

  /** Starts a directory from new end buckets, which may be one and the same. */
  private publish(): void {
    const { head, tail, front, back, shift } = this;
    const isLone = front === back;
    const directory = new Array<T[] | undefined>(isLone ? 1 : 2);
    directory[(head >> shift) & (directory.length - 1)] = front;
    directory[(tail >> shift) & (directory.length - 1)] = back;
    this.directory = directory;
    this.frontStart = head & -front.length;
    this.backStart = tail & -back.length;
    this.room = Math.min(isLone ? front.length : MAX_ELEMENTS, this.limit) | 0;
  }

  /**
   * Brings the counters back near zero, the positions by whole laps of the
   * directory. They must not outgrow 32 bits, and as doubles they would slow
   * every call (`deno task scale`, "2^31 elements").
   */
  private rebase(): void {
    const laps = this.frontStart & -(this.directory.length << this.shift);
    this.carry += 2 * laps + this.turns;
    this.turns = 0;
    this.head -= laps;
    this.tail -= laps;
    this.frontStart -= laps;
    this.backStart -= laps;
  }
}
