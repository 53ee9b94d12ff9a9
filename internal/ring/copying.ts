/* Copying elements into, out of and inside a ring, a run at a time. */

import { OWNED } from "../storage.ts";
import type { BucketRing } from "./bucket_ring.ts";
import type { OwnedRing } from "./owned_ring.ts";

/** Engines limit the arguments of a call, so `concat` gets no more than this. */
const MAX_PARTS = 4096;

function join<T>(parts: T[][]): T[] {
  if (parts.length <= MAX_PARTS) return ([] as T[]).concat(...parts);
  const groups: T[][] = [];
  for (let n = 0; n < parts.length; n += MAX_PARTS) {
    groups.push(join(parts.slice(n, n + MAX_PARTS)));
  }
  return join(groups);
}

/** The `count` elements from `index` on, as runs. A whole bucket is not copied. */
export function runsOf<T>(
  ring: BucketRing<T>,
  index: number,
  count: number,
): T[][] {
  const runs: T[][] = [];
  for (const end = index + count; index < end;) {
    const bucket = ring.bucketOf(index);
    const slot = ring.slotOf(index);
    const run = ring.runFrom(index, end - index);
    const isWhole = slot === 0 && run === bucket.length;
    runs.push(isWhole ? bucket : bucket.slice(slot, slot + run));
    index += run;
  }
  return runs;
}

/** A new array of the `count` elements from `index` on. */
export function copyOut<T>(
  ring: BucketRing<T>,
  index: number,
  count: number,
): T[] {
  if (count === 0) return [];
  if (ring.runFrom(index, count) < count) {
    return join(runsOf(ring, index, count));
  }
  const slot = ring.slotOf(index);
  return ring.bucketOf(index).slice(slot, slot + count);
}

function copyRun<T>(
  source: readonly T[],
  read: number,
  target: T[],
  write: number,
  run: number,
): void {
  for (let n = 0; n < run; n++) {
    target[(write + n) | 0] = source[(read + n) | 0]!;
  }
}

/** Copies a run inside one bucket, where it may overlap itself. */
function copyWithin<T>(
  bucket: T[],
  read: number,
  write: number,
  run: number,
): void {
  const gap = (read - write) | 0;
  const end = (write + run) | 0;
  if (gap > 0) {
    for (let n = write; n < end; n++) bucket[n] = bucket[(n + gap) | 0]!;
  } else {
    for (let n = end - 1; n >= write; n--) bucket[n] = bucket[(n + gap) | 0]!;
  }
}

/** Writes `items`, from `from` on, over the elements from `index` on. */
export function copyIn<T>(
  ring: BucketRing<T>,
  index: number,
  items: readonly T[],
  from: number = 0,
): void {
  for (let run = 0; from < items.length; from += run, index += run) {
    run = ring.runFrom(index, items.length - from);
    copyRun(items, from, ring.bucketOf(index), ring.slotOf(index), run);
  }
}

/** Makes a bucket of a stretch of an array. */
type Cut = <T>(items: readonly T[], from: number, to: number) => T[];

const cutBucket: Cut = (bucket, from, to) => bucket.slice(from, to);

const cutArray: Cut = (items, from, to) => {
  const bucket = items.slice(from, to);
  fillHoles(bucket, to - from);
  allowHoles(bucket);
  return bucket;
};

/** A caller's array may have holes, or shrink. Each missing item is `undefined`. */
function fillHoles(slots: unknown[], length: number): void {
  if (slots.length === length && !slots.includes(undefined)) return;
  for (let slot = 0; slot < length; slot++) {
    if (slots[slot] === undefined) slots[slot] = undefined;
  }
}

/**
 * V8 tells arrays that never had a hole from the others, such as new buckets. With
 * both sorts about, every add and removal would have to check for each.
 */
function allowHoles(slots: unknown[]): void {
  const first = slots[0];
  delete slots[0];
  slots[0] = first;
}

/** Adds a range of `items` at the back. Whole buckets are cut from it at once. */
export function append<T>(
  ring: BucketRing<T>,
  items: readonly T[],
  from: number,
  to: number,
  cut: Cut = cutArray,
): void {
  ring.reserve(ring.size + to - from);
  while (from < to) {
    const { size } = ring;
    const run = ring.runFrom(size, to - from);
    if (ring.needsBucket(run)) ring.pushBucket(cut(items, from, from + run));
    else {
      ring.extendBack(run);
      copyRun(items, from, ring.bucketOf(size), ring.slotOf(size), run);
    }
    from += run;
  }
}

/** Adds the items from `from` on at the front. */
export function prepend<T>(
  ring: BucketRing<T>,
  items: readonly T[],
  from: number,
): void {
  ring.extendFront(items.length - from);
  copyIn(ring, 0, items, from);
}

/** Copies `count` elements between two ranges, which may overlap. */
export function move<T>(
  ring: BucketRing<T>,
  from: number,
  to: number,
  count: number,
): void {
  const isDown = to < from;
  for (let done = 0, run = 0; done < count; done += run) {
    const left = count - done;
    run = isDown
      ? ring.runFrom(from + done, ring.runFrom(to + done, left))
      : ring.runBefore(from + left, ring.runBefore(to + left, left));
    const offset = isDown ? done : left - run;
    const target = ring.bucketOf(to + offset);
    const read = ring.slotOf(from + offset);
    const write = ring.slotOf(to + offset);
    if (ring.isOneBucket(from + offset, to + offset)) {
      copyWithin(target, read, write, run);
    } else copyRun(ring.bucketOf(from + offset), read, target, write, run);
  }
}

/** An open ring with the same elements and options, and no bucket in common. */
export function clone<T>(ring: OwnedRing<T>): OwnedRing<T> {
  const { size, shift, extras } = ring;
  // Asked for `constructor`, ArrowJS gives `Object`.
  const Ring: typeof OwnedRing = Object.getPrototypeOf(ring).constructor;
  const copy = new Ring<T>(ring.mark && OWNED);
  if (typeof extras === "object") copy.equip({ ...extras });
  copy.setLimit(ring.limit);
  copy.reserve(size);
  // With the same boundaries, a whole bucket is copied as one.
  if (size > 1 << shift) copy.skip(ring.slotOf(0));
  for (let index = 0, run = 0; index < size; index += run) {
    run = ring.runFrom(index, size - index);
    const slot = ring.slotOf(index);
    append(copy, ring.bucketOf(index), slot, slot + run, cutBucket);
  }
  return copy;
}
