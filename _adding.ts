/* Adding to a squeue that may be full, destroyed, or bounded by `maxSize`. */

import { BucketRing } from "./_bucket_ring.ts";
import { checkGrowth, checkIterable } from "./_checks.ts";
import { count } from "./_errors.ts";

/** Readies a ring for `added` pushes, once it has dropped what does not fit. */
function admit<T>(action: string, ring: BucketRing<T>, added: number): void {
  const size = Math.min(ring.size + added, ring.limit);
  checkGrowth(action, "squeue", ring, size);
  ring.reserve(size - ring.size);
}

export function slideFront<T>(
  action: string,
  ring: BucketRing<T>,
  value: T,
): void {
  if (ring.size === ring.limit) ring.popBack();
  else admit(action, ring, 1);
  ring.pushFront(value);
}

export function slideBack<T>(
  action: string,
  ring: BucketRing<T>,
  value: T,
): void {
  if (ring.size === ring.limit) ring.popFront();
  else admit(action, ring, 1);
  ring.pushBack(value);
}

/** Adds each item at the back. A failure leaves the items before it there. */
export function fill<T>(
  action: string,
  ring: BucketRing<T>,
  items: Iterable<T>,
): void {
  checkIterable(action, items);
  for (const item of items) {
    if (ring.isFull()) slideBack(action, ring, item);
    else ring.pushBack(item);
  }
}

// The next two read all items before they add any, because the iterable may
// fail halfway or be the squeue itself. They hold at most `limit` items.

export function addAllFront<T>(ring: BucketRing<T>, items: Iterable<T>): void {
  const action = "addAllFront";
  checkIterable(action, items);
  admit(action, ring, 0);
  const staged = new BucketRing<T>(ring.limit);
  for (const item of items) {
    if (!staged.isFull()) staged.pushBack(item);
    else if (staged.size < staged.limit) slideBack(action, staged, item);
  }
  admit(action, ring, staged.size);
  while (ring.size + staged.size > ring.limit) ring.popBack();
  while (!staged.isEmpty()) ring.pushFront(staged.popBack());
}

export function addAllBack<T>(ring: BucketRing<T>, items: Iterable<T>): void {
  const action = "addAllBack";
  admit(action, ring, 0);
  const staged = new BucketRing<T>(ring.limit);
  fill(action, staged, items);
  admit(action, ring, staged.size);
  while (ring.size + staged.size > ring.limit) ring.popFront();
  while (!staged.isEmpty()) ring.pushBack(staged.popFront());
}

/** Checks an add in the middle, which has no other end to drop from. */
export function checkFits<T>(
  action: string,
  ring: BucketRing<T>,
  growth: number,
): void {
  const size = ring.size + growth;
  if (!ring.isClosed() && size > ring.limit) {
    throw new RangeError(
      `Cannot ${action}: the squeue would hold ${count(size)} ` +
        `and its maxSize is ${ring.limit}`,
    );
  }
  checkGrowth(action, "squeue", ring, size);
}
