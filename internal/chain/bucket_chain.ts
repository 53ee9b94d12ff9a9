/*
 * BucketStack's storage: a top bucket over a singly linked chain of full ones.
 *
 *   slots           below                                    spare
 *   [ g . . ]       [ d e f ]  -->  [ a b c ]  -->  none     [ . . . ]
 *   used = 1
 *   start = 6
 *
 * Invariants:
 *  1. The first `used` of `slots` hold elements. The buckets below are full, and
 *     hold `start` elements.
 *  2. The top bucket may be empty, so that a top which hovers at a boundary never
 *     changes bucket. It then counts as the spare, and there is no other.
 *  3. A bucket has `bucketSize` slots. Only a chain's sole bucket may have
 *     fewer: it grows to that size before it gets a neighbour.
 *  4. A new, cleared or closed chain has no spare, and its bucket has no slots.
 *  5. `floor` is the `used` at which a pop has more to do: 1 while there is a
 *     spare to drop, else 0.
 *  6. A slot without an element is a hole or 0, in the spare too. The spare
 *     links to nothing.
 *  7. A bucket that the chain lets go of is empty, since an abandoned iterator
 *     may still hold it.
 *  8. `version` changes with every add, removal and reordering, and only then.
 *
 * `| 0` spares V8 an overflow check. Hot methods are a few lines, since engines
 * inline by the size of the bytecode (benchmark "sawtooth").
 */

import { checkOpen, notOneArgument } from "../checks.ts";
import { changedError, emptyError, type Noun } from "../errors.ts";
import { newSlots } from "../slots.ts";
import { inheritStorage, OWNED, type Storage } from "../storage.ts";

/** The first bucket starts with 8 slots and quadruples, to copy little. */
const FIRST_LENGTH = 8;
const GROWTH = 4;

/**
 * V8 zeroes this many slots sooner than it sets a length. No benchmark clears a
 * short stack, so to check this, time a few pushes and a `clear` in a loop.
 */
const FEW = 32;

/** As symbols, they make `structuredClone` throw where it would make a useless copy. */
const OPEN = Symbol("open");
const CLOSED = Symbol("closed");

export interface Link<T> {
  slots: T[];
  below: Link<T> | undefined;
}

export interface BucketChain<T> extends Storage {}

/** A stack. Callers of `swap` check that it holds enough. */
export class BucketChain<T> implements Link<T> {
  // Fields are declared, and then assigned. As class fields they would start as
  // undefined, and a compiler for ES2020 would call defineProperty for each.
  declare slots: T[];
  declare used: number;
  declare below: Link<T> | undefined;
  declare readonly bucketSize: number;
  declare private start: number;
  declare private floor: number;
  declare private turns: number;
  declare private state: symbol;
  declare private spare: Link<T> | undefined;

  constructor(bucketSize: number) {
    this.mark = OWNED;
    this.used = this.floor = 0;
    this.start = this.turns = 0;
    this.below = this.spare = undefined;
    this.state = OPEN;
    // V8 may hold a computed size, such as 2 ** n, as a double. Every stack's
    // counters would follow, at a third of the speed (benchmark "sweep").
    this.bucketSize = bucketSize | 0;
    this.slots = newSlots<T>(0);
  }

  get field(): string {
    return "chain";
  }

  get noun(): Noun {
    return "stack";
  }

  get size(): number {
    return this.start + this.used;
  }

  /** Derived, so that a push pays nothing for it. A pop adds 2 to `turns`. */
  get version(): number {
    return (this.start + this.used + this.turns) | 0;
  }

  get capacity(): number {
    if (this.below === undefined && this.spare === undefined) {
      return this.slots.length;
    }
    return this.start + this.bucketSize * (this.spare === undefined ? 1 : 2);
  }

  /** The capacity changes without the size only when an empty chain is cleared. */
  outline(): unknown[] {
    const { size } = this;
    return [size, size === 0 && this.capacity, this.state];
  }

  isEmpty(): boolean {
    return this.used === 0 && this.start === 0;
  }

  isClosed(): boolean {
    return this.state === CLOSED;
  }

  refuse(action: string): never {
    throw changedError(action, "stack");
  }

  /** The element that has `depth` others above it. */
  get(depth: number): T {
    let { slots, below } = this as Link<T>;
    let slot = this.used - 1 - depth;
    for (; slot < 0; slot += this.bucketSize) ({ slots, below } = below!);
    return slots[slot]!;
  }

  top(): T {
    if (this.used > 0) return this.slots[this.used - 1]!;
    if (this.below === undefined) throw emptyError("read the top", "stack");
    return this.below.slots[this.bucketSize - 1]!;
  }

  push(value: T): void {
    const slots = this.slots;
    const used = this.used;
    if (used >= slots.length) return this.growAndPush(value);
    slots[used] = value;
    this.used = (used + 1) | 0;
  }

  /** Pushes in any case, for a call that was `given` so many arguments. */
  checkAndPush(owner: object, value: T, given: number): void {
    if (given !== 1) notOneArgument("push", given);
    this.edit(owner).push(value);
  }

  /** Pushes the first `count` items, last to first if `stride` is -1. */
  pushRun(items: readonly T[], count: number, stride: 1 | -1): void {
    let from = stride === 1 ? 0 : count - 1;
    while (count > 0) {
      if (this.used === this.slots.length) this.grow(count);
      const { slots, used } = this;
      const end = Math.min(used + count, slots.length);
      for (let slot = used; slot < end; slot++) {
        slots[slot] = items[from]!;
        from = (from + stride) | 0;
      }
      this.used = end;
      count -= end - used;
    }
  }

  pushRuns(runs: T[][]): void {
    for (const run of runs) this.pushRun(run, run.length, 1);
  }

  /** Fills a new chain with copies of the full buckets from `top` down. */
  copyBuckets(top: Link<T>): void {
    this.slots = top.slots.slice();
    this.used = this.bucketSize;
    let last = this as Link<T>;
    for (let link = top.below; link; link = link.below) {
      last = last.below = { slots: link.slots.slice(), below: undefined };
      this.start += this.bucketSize;
    }
  }

  pop(): T {
    if (this.used === this.floor) this.lower();
    const slot = this.used = (this.used - 1) | 0;
    const value = this.slots[slot]!;
    this.slots[slot] = 0 as T;
    this.advance(2);
    return value;
  }

  swap(): void {
    const { slots, used } = this;
    if (used < 2) return this.swapAcross();
    const top = slots[used - 1]!;
    slots[used - 1] = slots[used - 2]!;
    slots[used - 2] = top;
    this.advance(2);
  }

  clear(): void {
    this.advance(2 * this.size);
    this.wipe(this.slots, this.used);
    for (let link = this.below; link; link = link.below) {
      this.wipe(link.slots, this.bucketSize);
    }
    this.slots = newSlots<T>(0);
    this.below = undefined;
    this.start = this.used = 0;
    this.keep(undefined);
  }

  /** Clears, and refuses every later push. */
  close(): void {
    this.clear();
    this.state = CLOSED;
  }

  /** Valtio goes on holding the elements that a shorter length cuts off. */
  private wipe(slots: T[], used: number): void {
    if (used > FEW && this.isPlain()) slots.length = 0;
    else for (let slot = 0; slot < used; slot++) slots[slot] = 0 as T;
  }

  /** Swaps a pair that is not in the top bucket, and leaves the chain as it is. */
  private swapAcross(): void {
    const last = this.bucketSize - 1;
    const upper = this.used === 1 ? this : this.below!;
    const high = this.used === 1 ? 0 : last;
    const lower = high === 0 ? upper.below! : upper;
    const low = high === 0 ? last : high - 1;
    [upper.slots[high], lower.slots[low]] = [
      lower.slots[low]!,
      upper.slots[high]!,
    ];
    this.advance(2);
  }

  private advance(steps: number): void {
    // The counter wraps round at 2 ** 30, past which a browser would make it a
    // double. A named constant would cost a load in a bundle.
    this.turns = (this.turns + steps) & 0x3fffffff;
  }

  private keep(spare: Link<T> | undefined): void {
    this.spare = spare;
    this.floor = spare === undefined ? 0 : 1;
  }

  private growAndPush(value: T): void {
    this.grow(1);
    this.slots[this.used++] = value;
  }

  /** Makes room in a full top bucket, for `count` elements if they fit in one. */
  private grow(count: number): void {
    if (this.used < this.bucketSize) return this.lengthen(this.used + count);
    const link = this.spare ??
      { slots: newSlots<T>(this.bucketSize), below: undefined };
    const empty = link.slots;
    link.slots = this.slots;
    link.below = this.below;
    this.below = link;
    this.slots = empty;
    this.start += this.used;
    this.used = 0;
    this.keep(undefined);
  }

  /** The one place where growing moves elements. */
  private lengthen(wanted: number): void {
    checkOpen("push", this);
    const { slots: old, used } = this;
    let length = FIRST_LENGTH;
    while (length < wanted) length *= GROWTH;
    const slots = newSlots<T>(Math.min(length, this.bucketSize));
    // Valtio's snapshots cut an array's trailing holes, and `capacity` is this length.
    slots[slots.length - 1] = 0 as T;
    for (let slot = 0; slot < used; slot++) {
      slots[slot] = old[slot]!;
      old[slot] = 0 as T;
    }
    this.slots = slots;
  }

  /** Prepares a pop from the floor. */
  private lower(): void {
    const link = this.below;
    if (this.used === 0) {
      if (link === undefined) throw emptyError("pop", "stack");
      const empty = this.slots;
      this.slots = link.slots;
      this.below = link.below;
      this.used = this.bucketSize;
      this.start -= this.used;
      link.slots = empty;
      link.below = undefined;
    }
    // A bucket that this pop will empty takes over as the spare.
    this.keep(this.used === 1 ? undefined : link);
  }
}

inheritStorage(BucketChain);
