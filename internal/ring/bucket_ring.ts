/*
 * Squeue's storage: two ends that move through buckets of one length.
 *
 *   front                         back
 *   [ . . a b ]   [ c d e f ]     [ g . . . ]
 *         ^ head = 10                 ^ tail = 17
 *
 * Each element has a position, which counts on past the end of a bucket and may
 * be negative. Position p is slot `p & mask` of its bucket. A run is a stretch of
 * one bucket.
 *
 * Invariants:
 *  1. The elements stand at positions head to tail - 1. Empty is head === tail.
 *  2. All buckets have mask + 1 slots, a power of two. Reads go by the mask,
 *     since Valtio's snapshots cut an array's trailing holes. `runsOf` does use
 *     a `length`, to see whether a run is the whole array and needs no copy.
 *  3. `front` is the bucket of head, and `back` that of tail. An end that crosses
 *     to or from a position whose `& edge` is 0 goes by `moveEnds`.
 *  4. Without a directory, a lone bucket of at most 2 ** shift slots serves all
 *     positions by wrapping round, and `edge` is MAX_DRIFT - 1.
 *  5. A directory holds the buckets of head to tail, and `edge` is `mask`.
 *  6. A slot without an element is a hole or 0. One with an element is no hole.
 *  7. `room` is the least of `limit`, MAX_ELEMENTS and the slots of a lone
 *     bucket. It is 0 once the ring is closed.
 *  8. A bucket's array is `lanes` times that long. The elements stand in the first
 *     lane, with a slot beside them in each other. The owner fills and vacates those.
 *  9. `version` changes with every add, removal and reordering, and only then.
 *
 * The verbs at an end:
 *   push, pop         add or remove one element. A push needs room.
 *   extend, discard   add or remove any number of slots.
 *   replace, fuse     put one element in place of some, or quickly of two.
 *   slide             pushes on a full ring, and pops at the other end.
 *
 * `| 0` spares V8 an overflow check. Hot methods are a few lines and do not
 * destructure, since engines inline by the size of the bytecode, and they nest
 * little, since Bun inlines only five deep (`deno task compare programs`).
 */

import { newSlots } from "../slots.ts";
import { inheritStorage, type Storage } from "../storage.ts";
import { Directory } from "./directory.ts";

/** The most elements that a ring holds. Up to here positions fit in 32 bits. */
export const MAX_ELEMENTS = 1_000_000_000;

/**
 * Buckets of 1,024 slots. Their headers then cost under 1% and a spare holds
 * 8 KB. From 16,384 slots V8 gives each bucket its own pages, which is slow.
 */
const BUCKET_SHIFT = 10;

/** A lone bucket has 8 slots, then 16, and then quadruples, to copy little. */
const FIRST_LENGTH = 8;
const GROWTH = 4;

/** `clear` keeps a lone bucket up to this long, which takes half a KB. */
const KEPT_LENGTH = 64;

/** How far the positions may drift before `rebase` brings them back. */
const MAX_DRIFT = 1 << 28;

/** The first position, which is as far from a lone bucket's edges as can be. */
const START = MAX_DRIFT >> 1;

/** `structuredClone` refuses a symbol, where it would make a useless copy. */
const NO_EXTRAS = Symbol("Squeue");

export interface BucketRing<T> extends Storage {}

/** A deque. Callers check indexes, emptiness and limits. */
export abstract class BucketRing<T> {
  // Fields are declared, and then assigned. As class fields they would start as
  // undefined, and a compiler for ES2020 would call defineProperty for each.
  declare protected head: number;
  declare protected tail: number;
  declare private turns: number;
  declare room: number;
  declare private mask: number;
  declare protected edge: number;
  declare private front: T[];
  declare private back: T[];
  declare private directory: Directory<T> | undefined;
  declare limit: number;
  /** The subclass's. It is assigned here, for the reason at `inheritStorage`. */
  declare extras: unknown;

  /** klona passes no `mark`, and so makes a ring that counts as a copy. */
  constructor(mark?: object) {
    // As `restart` would, but engines make the object sooner when they see each
    // field here (program "small searches").
    const length = Math.min(FIRST_LENGTH, 1 << this.shift);
    this.head = this.tail = START;
    this.turns = 0;
    this.room = length;
    this.mask = length - 1;
    this.edge = MAX_DRIFT - 1;
    this.front = this.back = newSlots<T>(length);
    this.mark = mark;
    this.directory = undefined;
    this.extras = NO_EXTRAS;
    // Starting as another type keeps V8 from boxing an Infinity for each ring.
    this.limit = undefined!;
    this.limit = Infinity;
  }

  /** A full bucket has 2 ** shift slots. Tests override it, to meet edges early. */
  get shift(): number {
    return BUCKET_SHIFT;
  }

  abstract get lanes(): 1 | 2 | 3;

  get size(): number {
    return (this.tail - this.head) | 0;
  }

  /**
   * A queue's add and remove advance an end, and so pay nothing for this. Every
   * other change adds enough to `turns` to outweigh an end's steps back.
   */
  get version(): number {
    // The same 30 bits as by a mask, in few enough bytes that V8 always inlines it.
    return (this.head + this.tail + this.turns) << 2 >> 2;
  }

  /** By `head`, a slide or a rotation shows even among equal elements. */
  outline(): unknown[] {
    const { size } = this;
    return [size, size > 0 && this.head, this.limit, this.isClosed()];
  }

  isEmpty(): boolean {
    return this.head === this.tail;
  }

  isClosed(): boolean {
    return this.room === 0;
  }

  /** The bucket of the element at `index`. */
  bucketOf(index: number): T[] {
    const directory = this.directory;
    if (directory === undefined) return this.front;
    return directory.bucketAt((this.head + index) | 0);
  }

  slotOf(index: number): number {
    return (this.head + index) & this.mask;
  }

  /** The slot for `index` in another lane. The elements' is lane 0. */
  slotBeside(index: number, lane: number): number {
    return (((this.head + index) & this.mask) + (this.mask + 1) * lane) | 0;
  }

  /** Whether the elements at two indexes lie in the same bucket. */
  isOneBucket(a: number, b: number): boolean {
    return this.directory === undefined ||
      (this.head + a) >> this.shift === (this.head + b) >> this.shift;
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
    const directory = this.directory;
    const bucket = directory === undefined
      ? this.front
      : directory.bucketAt(at);
    return bucket[at & this.mask]!;
  }

  /** `get(0)` in fewer bytes, for V8 to inline (program "rate limiter"). */
  first(): T {
    return this.front[this.head & this.mask]!;
  }

  set(index: number, value: T): void {
    this.bucketOf(index)[this.slotOf(index)] = value;
  }

  /** The element that has `depth` others after it. */
  fromBack(depth: number): T {
    const at = (this.tail + ~depth) | 0;
    const directory = this.directory;
    const bucket = directory === undefined
      ? this.front
      : directory.bucketAt(at);
    return bucket[at & this.mask]!;
  }

  pushFront(value: T): void {
    const head = (this.head - 1) | 0;
    if ((this.head & this.edge) === 0) this.moveEnds(head, this.tail);
    else this.head = head;
    this.front[head & this.mask] = value;
    this.turn(2);
  }

  pushBack(value: T): void {
    const tail = (this.tail + 1) | 0;
    this.back[this.tail & this.mask] = value;
    if ((tail & this.edge) === 0) this.moveEnds(this.head, tail);
    else this.tail = tail;
  }

  /** The items must not reach an edge. */
  pushAllBack(items: readonly T[]): void {
    const { back, tail, mask } = this;
    for (let n = 0; n < items.length; n++) back[(tail + n) & mask] = items[n]!;
    this.tail = (tail + items.length) | 0;
  }

  popFront(): T {
    const head = (this.head + 1) | 0;
    const slot = this.head & this.mask;
    const front = this.front;
    if ((head & this.edge) === 0) this.moveEnds(head, this.tail);
    else this.head = head;
    const value = front[slot]!;
    front[slot] = 0 as T;
    return value;
  }

  popBack(): T {
    const tail = (this.tail - 1) | 0;
    if ((this.tail & this.edge) === 0) this.moveEnds(this.head, tail);
    else this.tail = tail;
    const slot = tail & this.mask;
    const value = this.back[slot]!;
    this.back[slot] = 0 as T;
    this.turn(2);
    return value;
  }

  replaceFront(count: number, value: T): void {
    const at = (this.head + count - 1) | 0;
    if (count > 1 || ((at + 1) & this.edge) === 0) {
      this.discardFront(count);
      return this.pushFront(value);
    }
    this.front[(this.head = at) & this.mask] = value;
    this.turn(2);
  }

  replaceBack(count: number, value: T): void {
    const tail = (this.tail - count + 1) | 0;
    if (count > 1 || (tail & this.edge) === 0) {
      this.discardBack(count);
      return this.pushBack(value);
    }
    this.back[((this.tail = tail) - 1) & this.mask] = value;
    this.turn(2);
  }

  fuseFront(value: T): void {
    const next = (this.head + 1) | 0;
    if ((next & this.edge) === 0) return this.replaceFront(2, value);
    this.front[this.head & this.mask] = 0 as T;
    this.front[next & this.mask] = value;
    this.head = next;
  }

  fuseBack(value: T): void {
    const last = (this.tail - 1) | 0;
    if ((this.tail & this.edge) < 2) return this.replaceBack(2, value);
    this.back[last & this.mask] = 0 as T;
    this.back[(last - 1) & this.mask] = value;
    this.tail = last;
    this.turn(2);
  }

  slideFront(value: T): T {
    const dropped = this.popBack();
    this.pushFront(value);
    return dropped;
  }

  slideBack(value: T): T {
    const dropped = this.popFront();
    this.pushBack(value);
    return dropped;
  }

  /** Moves `steps` elements from the back to the front, or the other way. */
  rotate(steps: number): void {
    // V8 checks less outside a loop (benchmark "rotate").
    if (steps === 1) return this.pushFront(this.popBack());
    for (; steps > 0; steps--) this.pushFront(this.popBack());
    for (; steps < 0; steps++) this.pushBack(this.popFront());
  }

  extendFront(count: number): void {
    this.reserve(this.size + count);
    this.moveEnds(this.head - count, this.tail);
    this.turn(2 * count);
  }

  extendBack(count: number): void {
    this.reserve(this.size + count);
    this.moveEnds(this.head, this.tail + count);
  }

  discardFront(count: number): void {
    for (let index = 0; index < count; index++) this.set(index, 0 as T);
    this.moveEnds(this.head + count, this.tail);
  }

  discardBack(count: number): void {
    const { size } = this;
    for (let index = size - count; index < size; index++) {
      this.set(index, 0 as T);
    }
    this.moveEnds(this.head, this.tail - count);
    this.turn(2 * count);
  }

  /** Whether `count` elements at the back would be one bucket that has to be made. */
  needsBucket(count: number): boolean {
    return count > this.edge && this.lanes === 1 && !this.directory!.hasSpare();
  }

  /** Takes a bucket full of elements as the one that it needs. */
  pushBucket(bucket: T[]): void {
    this.directory!.replaceLast(bucket);
    this.extendBack(bucket.length);
  }

  /** Has a new ring begin at another slot of its bucket. */
  skip(slots: number): void {
    this.head = this.tail = START + slots;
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

  /** Whether `clear` vacates the slots, and does not start over. */
  keepsBucket(): boolean {
    return this.directory === undefined && this.mask < KEPT_LENGTH;
  }

  /** Moving `head` on changes the version, as removals would. */
  clear(): void {
    if (!this.keepsBucket()) return this.reset();
    const { front, head, tail, mask } = this;
    for (let at = head; at < tail; at++) front[at & mask] = 0 as T;
    if (head !== tail) this.head = tail;
  }

  /** Clears, and starts over with a new bucket. */
  protected reset(): void {
    if (!this.isEmpty()) this.turn(2);
    const length = Math.min(FIRST_LENGTH, 1 << this.shift);
    this.restart(newSlots<T>(length * this.lanes), 0);
  }

  /** Clears, and refuses every later push. */
  close(): void {
    this.reset();
    this.room = 0;
  }

  /** Finds the ends' buckets. A copier makes them arrays of their own. */
  relink(): void {
    const { directory } = this;
    if (directory === undefined) return void (this.back = this.front);
    this.front = directory.bucketAt(this.head);
    this.back = directory.bucketAt(this.tail);
  }

  /** Moves the ends any distance. The caller vacates the slots that they give up. */
  private moveEnds(head: number, tail: number): void {
    this.directory?.cover(head, tail);
    this.head = head;
    this.tail = tail;
    if (head < -MAX_DRIFT || tail >= MAX_DRIFT) this.rebase();
    this.relink();
  }

  /**
   * Brings the positions back near zero, and leaves each element its slot. They
   * must not outgrow 32 bits, and as doubles they would slow every call
   * (`deno task scale`, "2^31 elements").
   */
  private rebase(): void {
    const laps = this.directory?.rebase() ?? this.head & ~this.mask;
    this.turn(2 * laps);
    this.head -= laps;
    this.tail -= laps;
  }

  /**
   * The one place where growing copies elements: from a lone bucket to a longer
   * one, which at last becomes the first in a directory.
   */
  private grow(wanted: number): void {
    const { head, size, mask, shift, lanes, front: old } = this;
    const fitting = 1 << (32 - Math.clz32(wanted - 1));
    const next = (mask + 1) * (mask < FIRST_LENGTH ? 2 : GROWTH);
    const length = Math.min(Math.max(next, fitting), 1 << shift);
    const bucket = newSlots<T>(length * lanes);
    for (let n = 0; n < size; n++) bucket[n] = old[(head + n) & mask]!;
    for (let lane = 1; lane < lanes; lane++) {
      for (let n = 0; n < size; n++) {
        const slot = this.slotBeside(n, lane);
        if (slot in old) bucket[lane * length + n] = old[slot]!;
      }
    }
    this.restart(bucket, size);
    if (wanted <= length) return;
    this.directory = new Directory(bucket, START, shift, bucket.length);
    this.edge = this.mask;
    this.moveEnds(START, START + size);
    this.measureRoom();
  }

  /** Starts over with `size` elements in a lone bucket, at the same version. */
  private restart(bucket: T[], size: number): void {
    this.turns = (this.version - 2 * START - size) & 0x3fffffff;
    this.head = START;
    this.tail = START + size;
    this.mask = (bucket.length / this.lanes - 1) | 0;
    this.edge = MAX_DRIFT - 1;
    this.directory = undefined;
    this.front = this.back = bucket;
    this.measureRoom();
  }

  private measureRoom(): void {
    const slots = this.directory === undefined ? this.mask + 1 : MAX_ELEMENTS;
    this.room = Math.min(slots, this.limit) | 0;
  }
}

inheritStorage(BucketRing);
