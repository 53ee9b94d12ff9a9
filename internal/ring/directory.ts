/*
 * The buckets of a ring that has outgrown one, found through a ring of pointers.
 *
 *   buckets   [  4  |  -  |  2  |  3  ]      first = 2, last = 4
 *   spares    [ . . . . ], none
 *
 * Bucket n serves the positions whose `>> shift` is n, and is entry `n & mask`.
 *
 * Invariants:
 *  1. `buckets` has mask + 1 entries, a power of two. It holds the buckets from
 *     `first` to `last` and nothing else, and is at least a quarter full.
 *  2. Each end has at most one spare, so both can hover at a boundary without
 *     making a bucket. A spare holds no element.
 */

import { newSlots } from "../slots.ts";
import type { Key, Nesting } from "../transaction/parts.ts";

const FIRST_ENTRIES = 4;

const FRONT = 0;
const BACK = 1;

export class Directory<T> implements Nesting {
  declare private readonly shift: number;
  declare private readonly bucketLength: number;
  declare private mask: number;
  declare private buckets: (T[] | undefined)[];
  declare private first: number;
  declare private last: number;
  declare private readonly spares: (T[] | undefined)[];

  /** `bucket` is the one for `position`. New ones get `length` slots. */
  constructor(bucket: T[], position: number, shift: number, length: number) {
    this.shift = shift;
    this.bucketLength = length;
    this.mask = FIRST_ENTRIES - 1;
    this.first = this.last = position >> shift;
    this.buckets = new Array(FIRST_ENTRIES);
    this.buckets[this.first & this.mask] = bucket;
    this.spares = [undefined, undefined];
  }

  /** Tells a transaction that these arrays hold buckets, and not elements. */
  nests(name: Key): boolean {
    return name === "buckets" || name === "spares";
  }

  bucketAt(position: number): T[] {
    return this.buckets[(position >> this.shift) & this.mask]!;
  }

  /** Attaches and releases buckets, to serve just the positions `from` to `to`. */
  cover(from: number, to: number): void {
    const first = from >> this.shift;
    const last = to >> this.shift;
    for (; this.first < first; this.first++) this.release(this.first, FRONT);
    for (; this.last > last; this.last--) this.release(this.last, BACK);
    const count = last - first + 1;
    if (count > this.mask + 1 || count * 4 <= this.mask) this.resize(count);
    for (; this.first > first; this.first--) this.attach(this.first - 1, FRONT);
    for (; this.last < last; this.last++) this.attach(this.last + 1, BACK);
  }

  hasSpare(): boolean {
    return (this.spares[FRONT] ?? this.spares[BACK]) !== undefined;
  }

  /** Puts `bucket` in place of the last one, which is empty and becomes a spare. */
  replaceLast(bucket: T[]): void {
    this.release(this.last, BACK);
    this.buckets[this.last & this.mask] = bucket;
  }

  /** Takes whole laps off the buckets' numbers, and returns that in positions. */
  rebase(): number {
    const laps = this.first & ~this.mask;
    this.first -= laps;
    this.last -= laps;
    return laps << this.shift;
  }

  private release(number: number, end: number): void {
    this.spares[end] = this.buckets[number & this.mask];
    this.buckets[number & this.mask] = undefined;
  }

  /** An end takes its own spare, or else the other end's. */
  private attach(number: number, end: number): void {
    const { spares } = this;
    const source = spares[end] === undefined ? BACK - end : end;
    const bucket = spares[source] ?? newSlots<T>(this.bucketLength);
    this.buckets[number & this.mask] = bucket;
    spares[source] = undefined;
  }

  /** Moves the buckets to the fewest entries that are more than `count`. */
  private resize(count: number): void {
    const length = Math.max(1 << (32 - Math.clz32(count)), FIRST_ENTRIES);
    const buckets = new Array<T[] | undefined>(length);
    for (let number = this.first; number <= this.last; number++) {
      buckets[number & (length - 1)] = this.buckets[number & this.mask];
    }
    this.buckets = buckets;
    this.mask = length - 1;
  }
}
