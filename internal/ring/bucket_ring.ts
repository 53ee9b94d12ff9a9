/*
 * Squeue's storage: buckets of one length, found through a ring of pointers.
 *
 *   directory   [  C  |  -  |  A  |  B  ]          spare  [ . . . . ]
 *
 *               A, the front      B                C, the back
 *               [ . . a b ]       [ c d e f ]      [ g . . . ]
 *                 |   ^ head = 10                    | ^ tail = 17
 *                 frontStart = 8                     backStart = 16
 *                 frontEnd = 12                      backEnd = 20
 *
 * Each element has a position, which counts on past the end of a bucket and may
 * be negative. Position p is slot `p & mask` of the bucket at directory entry
 * `(p >> shift) & entryMask`. A run is a stretch of one bucket.
 *
 * Invariants:
 *  1. The elements stand at positions head to tail - 1. Empty is head === tail.
 *  2. All buckets have mask + 1 slots, and the directory entryMask + 1
 *     entries. Both are powers of two. Reads use the masks and never a `length`,
 *     since Valtio's snapshots cut an array's trailing holes.
 *  3. `front` serves the positions frontStart to frontEnd - 1, and head is from
 *     frontStart to frontEnd inclusive. So it is with `back` and tail. An end
 *     thus changes bucket only when it must, and one that hovers at a boundary
 *     never does. frontStart is at most backStart.
 *  4. While entryMask is 0 there is no directory and no spare. A lone bucket
 *     of at most 2 ** shift slots is both `front` and `back`, and serves all
 *     positions within MAX_DRIFT of zero by wrapping round.
 *  5. A directory holds the buckets from front to back and nothing else, and is
 *     over a quarter full. Each has 2 ** shift slots.
 *  6. A slot without an element is a hole or 0, in the spare too. A slot with an
 *     element is never a hole.
 *  7. `room` is the least of `limit`, MAX_ELEMENTS and the slots of a lone
 *     bucket. It is 0 once the ring is closed.
 *  8. `version` changes with every add, removal and reordering, and only then.
 *
 * `| 0` spares V8 an overflow check. Hot methods are a few lines and do not
 * destructure, since engines inline by the size of the bytecode, and they nest
 * little, since Bun inlines only five deep (`deno task compare programs`).
 */

import { newSlots } from "../slots.ts";
import { Storage } from "../storage.ts";

/** The most elements that a ring holds. Up to here positions fit in 32 bits. */
export const MAX_ELEMENTS = 1_000_000_000;

/**
 * Buckets of 1,024 slots. Their headers then cost under 1% and a spare holds
 * 8 KB. From 16,384 slots V8 gives each bucket its own pages, which is slow.
 */
const BUCKET_SHIFT = 10;

/** A lone bucket starts with 4 slots and quadruples, to copy little. */
const FIRST_LENGTH = 4;
const GROWTH = 4;

/** `clear` keeps a lone bucket up to this long, which takes half a KB. */
const KEPT_LENGTH = 64;

/** How far the positions may drift before `rebase` brings them back. */
const MAX_DRIFT = 1 << 28;

/** A deque. Callers check indexes, emptiness and limits. */
export abstract class BucketRing<T> extends Storage {
  // Fields are declared, and then assigned. As class fields they would start as
  // undefined, and a compiler for ES2020 would call defineProperty for each.
  declare room: number;
  declare protected head: number;
  declare protected tail: number;
  declare private turns: number;
  declare protected frontStart: number;
  declare protected frontEnd: number;
  declare protected backStart: number;
  declare protected backEnd: number;
  declare private mask: number;
  declare private entryMask: number;
  declare private directory: (T[] | undefined)[] | undefined;
  declare private spare: T[] | undefined;
  declare limit: number;
  declare private front: T[];
  declare private back: T[];
  declare readonly shift: number;

  /** Only tests choose a `shift`, to meet bucket boundaries early. */
  constructor(shift: number = BUCKET_SHIFT) {
    super();
    // As `restart` would, but engines make the object sooner when they see each
    // field here (row "make, use 4, drop"). The busiest share a cache line.
    const length = Math.min(FIRST_LENGTH, 1 << shift);
    this.head = this.tail = this.turns = 0;
    this.room = length;
    this.mask = length - 1;
    this.front = this.back = newSlots<T>(length);
    this.frontEnd = this.backEnd = MAX_DRIFT;
    this.frontStart = this.backStart = -MAX_DRIFT;
    this.entryMask = 0;
    this.directory = this.spare = undefined;
    // Starting as another type keeps V8 from boxing an Infinity for each ring.
    this.limit = undefined!;
    this.limit = Infinity;
    this.shift = shift;
  }

  get size(): number {
    return (this.tail - this.head) | 0;
  }

  /**
   * A queue's add and remove advance an end, and so pay nothing for this. Every
   * other change adds enough to `turns` to outweigh an end's steps back.
   */
  get version(): number {
    return (this.head + this.tail + this.turns) & 0x3fffffff;
  }

  isEmpty(): boolean {
    return this.head === this.tail;
  }

  isClosed(): boolean {
    return this.room === 0;
  }

  /** The bucket of the element at `index`. */
  bucketOf(index: number): T[] {
    if (this.entryMask === 0) return this.front;
    return this.bucketAt((this.head + index) | 0);
  }

  slotOf(index: number): number {
    return (this.head + index) & this.mask;
  }

  /** Whether the elements at two indexes lie in the same bucket. */
  isOneBucket(a: number, b: number): boolean {
    return this.entryOf(this.head + a) === this.entryOf(this.head + b);
  }

  /** How many of the `count` elements from `index` on lie in one run. */
  runFrom(index: number, count: number): number {
    return Math.min(count, this.mask + 1 - this.slotOf(index));
  }

  /** How many of the `count` elements before `index` lie in one run. */
  runBefore(index: number, count: number): number {
    return Math.min(count, this.slotOf(index - 1) + 1);
  }

  get(index: number): T {
    const at = (this.head + index) | 0;
    const bucket = this.entryMask === 0 ? this.front : this.bucketAt(at);
    return bucket[at & this.mask];
  }

  set(index: number, value: T): void {
    this.bucketOf(index)[this.slotOf(index)] = value;
  }

  /** The element that has `depth` others before it. */
  fromFront(depth: number): T {
    return this.get(depth);
  }

  /** The element that has `depth` others after it. */
  fromBack(depth: number): T {
    return this.get(this.size + ~depth);
  }

  // `put` and `take` work inside an end's bucket, where the caller knows that they
  // can. `push` and `pop` grow and change bucket if they must.

  putFront(value: T): void {
    this.front[(this.head = (this.head - 1) | 0) & this.mask] = value;
    this.turn(2);
  }

  putBack(value: T): void {
    const tail = this.tail;
    this.back[tail & this.mask] = value;
    this.tail = (tail + 1) | 0;
  }

  putAllBack(items: readonly T[]): void {
    const { back, tail, mask } = this;
    for (let n = 0; n < items.length; n++) back[(tail + n) & mask] = items[n];
    this.tail = (tail + items.length) | 0;
  }

  takeFront(): T {
    const slot = this.head & this.mask;
    const value = this.front[slot];
    this.front[slot] = 0 as T;
    this.head = (this.head + 1) | 0;
    return value;
  }

  takeAllFront(count: number): T[] {
    const taken = new Array<T>(count);
    for (let n = 0; n < count; n++) taken[n] = this.takeFront();
    return taken;
  }

  takeBack(): T {
    const slot = (this.tail = (this.tail - 1) | 0) & this.mask;
    const value = this.back[slot];
    this.back[slot] = 0 as T;
    this.turn(2);
    return value;
  }

  pushFront(value: T): void {
    this.reserve(this.size + 1);
    if (this.head === this.frontStart) this.attachFront();
    this.putFront(value);
  }

  pushBack(value: T): void {
    this.reserve(this.size + 1);
    if (this.tail === this.backEnd) this.attachBack();
    this.putBack(value);
  }

  popFront(): T {
    if (this.head === this.frontEnd) this.detachFront();
    return this.takeFront();
  }

  popBack(): T {
    if (this.tail === this.backStart) this.detachBack();
    return this.takeBack();
  }

  // The slides are spelled out, so that V8 counts how rare their own branches are,
  // and to stay within Bun's depth (program "log tail").

  /** Adds at the front of a full ring, and returns what falls off the back. */
  slideFront(value: T): T {
    if (this.tail === this.backStart) this.detachBack();
    const dropped = this.takeBack();
    if (this.head === this.frontStart) this.attachFront();
    this.putFront(value);
    return dropped;
  }

  /** Adds at the back of a full ring, and returns what falls off the front. */
  slideBack(value: T): T {
    if (this.head === this.frontEnd) this.detachFront();
    const dropped = this.takeFront();
    if (this.tail === this.backEnd) this.attachBack();
    this.putBack(value);
    return dropped;
  }

  /** Puts `value` in place of the first two elements. */
  fuseFront(value: T): void {
    const { head, front, mask } = this;
    const next = (head + 1) | 0;
    if (next >= this.frontEnd) return this.refillFront(2, value);
    front[head & mask] = 0 as T;
    front[next & mask] = value;
    this.head = next;
  }

  /** Puts `value` in place of the last two elements. */
  fuseBack(value: T): void {
    const { back, mask } = this;
    const last = (this.tail - 1) | 0;
    if (last <= this.backStart) return this.refillBack(2, value);
    back[last & mask] = 0 as T;
    back[(last - 1) & mask] = value;
    this.tail = last;
    this.turn(2);
  }

  /** Puts `value` in place of the first `count` elements. At 0 it needs room. */
  replaceFront(count: number, value: T): void {
    const at = (this.head + count - 1) | 0;
    if (count > 1 || at < this.frontStart || at >= this.frontEnd) {
      return this.refillFront(count, value);
    }
    this.front[(this.head = at) & this.mask] = value;
    this.turn(2);
  }

  /** Puts `value` in place of the last `count` elements. At 0 it needs room. */
  replaceBack(count: number, value: T): void {
    const at = (this.tail - count) | 0;
    if (count > 1 || at < this.backStart || at >= this.backEnd) {
      return this.refillBack(count, value);
    }
    this.back[at & this.mask] = value;
    this.tail = (at + 1) | 0;
    this.turn(2);
  }

  /** What `fuse` and `replace` do, wherever the elements lie. */
  private refillFront(count: number, value: T): void {
    this.discardFront(count);
    this.pushFront(value);
  }

  private refillBack(count: number, value: T): void {
    this.discardBack(count);
    this.pushBack(value);
  }

  discardFront(count: number): void {
    for (; count > 0; count--) this.popFront();
  }

  discardBack(count: number): void {
    for (; count > 0; count--) this.popBack();
  }

  /** Moves `steps` elements from the back to the front, or the other way. */
  rotate(steps: number): void {
    // V8 checks less outside a loop (benchmark "rotate").
    if (steps === 1) return this.pushFront(this.popBack());
    for (; steps > 0; steps--) this.pushFront(this.popBack());
    for (; steps < 0; steps++) this.pushBack(this.popFront());
  }

  /** Adds `count` slots at the front, which the caller fills. */
  extendFront(count: number): void {
    this.reserve(this.size + count);
    this.head -= count;
    while (this.head < this.frontStart) this.attachFront();
    this.turn(2 * count);
  }

  /** Adds `count` slots at the back, which the caller fills. */
  extendBack(count: number): void {
    this.reserve(this.size + count);
    this.tail += count;
    while (this.tail > this.backEnd) this.attachBack();
  }

  /** Whether the next element at the back would need a newly made bucket. */
  needsBucket(): boolean {
    return this.tail === this.backEnd && this.entryMask !== 0 &&
      this.spare === undefined;
  }

  /** Takes a bucket full of elements as the one that it needs. */
  pushBucket(bucket: T[]): void {
    this.spare = bucket;
    this.extendBack(bucket.length);
  }

  /** Has an empty ring, whose ends are at 0, begin at another slot. */
  skip(slots: number): void {
    this.head = this.tail = slots;
  }

  /** Changes the version. Whoever reorders elements calls this. */
  turn(steps: number): void {
    // It wraps round at 2 ** 30, past which a browser would make it a double.
    this.turns = (this.turns + steps) & 0x3fffffff;
  }

  /** Makes room for `size` elements, which the caller has checked. */
  reserve(size: number): void {
    if (size > this.room) this.grow(size);
  }

  /** The ring must hold no more than that already. */
  setLimit(limit: number): void {
    this.limit = limit;
    if (!this.isClosed()) this.measureRoom();
  }

  /** Moving `head` on changes the version, as removing the elements would. */
  clear(): void {
    if (this.entryMask !== 0 || this.mask >= KEPT_LENGTH) {
      return this.reset();
    }
    const { front, head, tail, mask } = this;
    for (let at = head; at < tail; at++) front[at & mask] = 0 as T;
    if (head !== tail) this.head = tail;
  }

  /** Clears, and refuses every later push. */
  close(): void {
    this.reset();
    this.room = 0;
  }

  override rejoin(): void {
    super.rejoin();
    this.relink();
  }

  /** A copier has made `front` and `back` arrays of their own. */
  relink(): void {
    if (this.entryMask === 0) return void (this.back = this.front);
    this.front = this.bucketAt(this.frontStart);
    this.back = this.bucketAt(this.backStart);
  }

  private reset(): void {
    if (!this.isEmpty()) this.turn(2);
    this.restart(newSlots<T>(Math.min(FIRST_LENGTH, 1 << this.shift)), 0);
  }

  private entryOf(position: number): number {
    return (position >> this.shift) & this.entryMask;
  }

  private bucketAt(position: number): T[] {
    return this.directory![(position >> this.shift) & this.entryMask]!;
  }

  private bucketCount(): number {
    return ((this.backStart - this.frontStart) >> this.shift) + 1;
  }

  private detachFront(): void {
    const { frontStart: old, head } = this;
    this.frontStart = head;
    this.frontEnd += head - old;
    this.front = this.detach(old, head);
    if (head > MAX_DRIFT) this.rebase();
  }

  private detachBack(): void {
    const { tail } = this;
    this.backStart -= this.mask + 1;
    this.backEnd = tail;
    this.back = this.detach(tail, tail - 1);
    if (tail < -MAX_DRIFT) this.rebase();
  }

  private attachFront(): void {
    if (this.entryMask === 0) return this.rebase();
    this.front = this.attach(this.frontStart - 1);
    this.frontEnd = this.frontStart;
    this.frontStart -= this.mask + 1;
  }

  private attachBack(): void {
    if (this.entryMask === 0) return this.rebase();
    this.back = this.attach(this.backEnd);
    this.backStart = this.backEnd;
    this.backEnd += this.mask + 1;
  }

  /** Returns a bucket for `position`, which an end is about to move to. */
  private attach(position: number): T[] {
    const length = this.entryMask + 1;
    if (this.bucketCount() === length) this.resize(length * 2);
    const bucket = this.spare ?? newSlots<T>(this.mask + 1);
    this.spare = undefined;
    return this.directory![this.entryOf(position)] = bucket;
  }

  /** An end has moved: releases its old bucket and returns its new one. */
  private detach(from: number, to: number): T[] {
    const length = this.entryMask + 1;
    this.spare = this.bucketAt(from);
    this.directory![this.entryOf(from)] = undefined;
    if (this.bucketCount() * 4 <= length) this.resize(length >> 1);
    return this.bucketAt(to);
  }

  /** Moves the buckets to a directory of `length` entries. */
  private resize(length: number): void {
    const directory = new Array<T[] | undefined>(length);
    const first = this.frontStart >> this.shift;
    for (let n = first + this.bucketCount() - 1; n >= first; n--) {
      directory[n & (length - 1)] = this.directory![n & this.entryMask];
    }
    this.directory = directory;
    this.entryMask = length - 1;
  }

  /**
   * The one place where growing copies elements: from a lone bucket to a longer
   * one, which at last becomes the first in a directory.
   */
  private grow(wanted: number): void {
    const { head, size, mask, front: old } = this;
    const full = 1 << this.shift;
    const fitting = 1 << (32 - Math.clz32(wanted - 1));
    const length = Math.min(Math.max((mask + 1) * GROWTH, fitting), full);
    const bucket = newSlots<T>(length);
    for (let n = 0; n < size; n++) bucket[n] = old[(head + n) & mask];
    this.restart(bucket, size);
    if (wanted <= full) return;
    this.frontStart = this.backStart = 0;
    this.frontEnd = this.backEnd = full;
    this.directory = [bucket];
    this.resize(2);
    this.measureRoom();
  }

  /** Starts over with `size` elements in a lone bucket, at the same version. */
  private restart(bucket: T[], size: number): void {
    this.turns = (this.version - size) & 0x3fffffff;
    this.frontStart = this.backStart = -MAX_DRIFT;
    this.frontEnd = this.backEnd = MAX_DRIFT;
    this.head = this.entryMask = 0;
    this.tail = size;
    this.mask = bucket.length - 1;
    this.directory = this.spare = undefined;
    this.front = this.back = bucket;
    this.measureRoom();
  }

  private measureRoom(): void {
    const slots = this.entryMask === 0 ? this.mask + 1 : MAX_ELEMENTS;
    this.room = Math.min(slots, this.limit) | 0;
  }

  /**
   * Brings the positions back near zero, by whole laps of the directory. They
   * must not outgrow 32 bits, and as doubles they would slow every call
   * (`deno task scale`, "2^31 elements").
   */
  private rebase(): void {
    const laps = this.head & -((this.entryMask + 1) << this.shift);
    this.turn(2 * laps);
    this.head -= laps;
    this.tail -= laps;
    if (this.entryMask === 0) return;
    this.frontStart -= laps;
    this.frontEnd -= laps;
    this.backStart -= laps;
    this.backEnd -= laps;
  }
}
