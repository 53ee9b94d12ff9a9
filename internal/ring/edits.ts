/* Squeue's edits of many elements, in terms of indexes. None of them throws. */

import type { BucketRing } from "./bucket_ring.ts";
import { newResult } from "../slots.ts";

export function copyOut<T>(
  ring: BucketRing<T>,
  start: number,
  count: number,
): T[] {
  const result = newResult<T>(count);
  for (let n = 0; n < count; n++) result[n] = ring.get(start + n);
  return result;
}

/** Copies `count` elements between two ranges, which may overlap. */
function move<T>(
  ring: BucketRing<T>,
  from: number,
  to: number,
  count: number,
): void {
  if (to < from) {
    for (let n = 0; n < count; n++) ring.set(to + n, ring.get(from + n));
  } else {
    for (let n = count - 1; n >= 0; n--) ring.set(to + n, ring.get(from + n));
  }
}

/** Puts `items` in place of `count` elements, and shifts the shorter side. */
export function replace<T>(
  ring: BucketRing<T>,
  start: number,
  count: number,
  items: readonly T[],
): void {
  const growth = items.length - count;
  const after = ring.size - start - count;
  if (growth === 0) {
    if (count > 0) ring.turn();
  } else if (start < after) {
    for (let n = 0; n < growth; n++) ring.pushFront(items[n]);
    move(ring, Math.max(growth, 0), Math.max(-growth, 0), start);
    for (let n = growth; n < 0; n++) ring.popFront();
  } else {
    for (let n = 0; n < growth; n++) ring.pushBack(items[n]);
    move(ring, start + count, start + items.length, after);
    for (let n = growth; n < 0; n++) ring.popBack();
  }
  for (let n = 0; n < items.length; n++) ring.set(start + n, items[n]);
}

export function reverse<T>(ring: BucketRing<T>): void {
  if (ring.size < 2) return;
  for (let low = 0, high = ring.size - 1; low < high; low++, high--) {
    const value = ring.get(low);
    ring.set(low, ring.get(high));
    ring.set(high, value);
  }
  ring.turn();
}

/** Moves `steps` elements from the back to the front, the shorter way round. */
export function rotate<T>(ring: BucketRing<T>, steps: number): void {
  const { size } = ring;
  if (size === 0) return;
  const forward = (steps % size + size) % size;
  if (forward <= size / 2) {
    for (let n = 0; n < forward; n++) ring.pushFront(ring.popBack());
  } else {
    for (let n = forward; n < size; n++) ring.pushBack(ring.popFront());
  }
}

/** Removes each element whose entry in `keep` is 0. */
export function compact<T>(ring: BucketRing<T>, keep: Uint8Array): void {
  let kept = 0;
  for (let index = 0; index < keep.length; index++) {
    if (keep[index] !== 0) ring.set(kept++, ring.get(index));
  }
  while (ring.size > kept) ring.popBack();
}
