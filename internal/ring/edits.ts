/* Edits of many elements. Each is one change for `apply`. */

import type { BucketRing } from "./bucket_ring.ts";
import { copyIn, move } from "./copying.ts";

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
    if (count > 0) ring.turn(2);
  } else if (start < after) {
    if (growth > 0) ring.extendFront(growth);
    move(ring, Math.max(growth, 0), Math.max(-growth, 0), start);
    if (growth < 0) ring.discardFront(-growth);
  } else {
    if (growth > 0) ring.extendBack(growth);
    move(ring, start + count, start + items.length, after);
    if (growth < 0) ring.discardBack(-growth);
  }
  copyIn(ring, start, items);
}

export function removeAt<T>(ring: BucketRing<T>, index: number): T {
  const value = ring.get(index);
  replace(ring, index, 1, []);
  return value;
}

export function reverse<T>(ring: BucketRing<T>): void {
  const { size } = ring;
  for (let done = 0, run = 0; done < size >> 1; done += run) {
    run = ring.runFrom(done, ring.runBefore(size - done, (size >> 1) - done));
    const lower = ring.bucketOf(done);
    const upper = ring.bucketOf(size - done - 1);
    const low = ring.slotOf(done);
    const high = ring.slotOf(size - done - 1);
    for (let n = 0; n < run; n++) {
      const value = lower[(low + n) | 0]!;
      lower[(low + n) | 0] = upper[(high - n) | 0]!;
      upper[(high - n) | 0] = value;
    }
  }
  if (size > 1) ring.turn(2);
}

/** Removes each element whose entry in `keep` is 0. */
export function compact<T>(ring: BucketRing<T>, keep: Uint8Array): void {
  const { size } = ring;
  let kept = 0;
  for (let index = 0, run = 0; index < size; index += run) {
    run = ring.runFrom(index, ring.runFrom(kept, size - index));
    const source = ring.bucketOf(index);
    const target = ring.bucketOf(kept);
    const read = ring.slotOf(index);
    const first = ring.slotOf(kept);
    let write = first;
    for (let n = 0; n < run; n++) {
      if (keep[index + n] !== 0) target[write++] = source[read + n]!;
    }
    kept += write - first;
  }
  ring.discardBack(size - kept);
}
