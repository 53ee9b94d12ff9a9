/* Adds to a squeue that must be checked as a whole before any part is made. */

import { BucketRing } from "./bucket_ring.ts";
import { checkGrowth } from "./checks.ts";
import { checkIterable, checkOpen } from "../checks.ts";
import { count } from "../errors.ts";

/**
 * Adds `items` at one end. It reads them all first, because the iterable may
 * fail halfway or be the squeue itself, but holds no more than can stay.
 */
export function addAll<T>(
  action: string,
  ring: BucketRing<T>,
  end: "front" | "back",
  items: Iterable<T>,
): void {
  checkIterable(action, items);
  checkOpen(action, "squeue", ring);
  const { limit } = ring;
  const staged = new BucketRing<T>(limit);
  for (const item of items) {
    if (end === "back" || staged.size < limit) staged.pushBack(item);
  }
  checkGrowth(action, ring, Math.min(ring.size + staged.size, limit));
  while (!staged.isEmpty()) {
    if (end === "front") ring.pushFront(staged.popBack());
    else ring.pushBack(staged.popFront());
  }
}

/** Checks an add in the middle, which has no other end to drop from. */
export function checkFits<T>(
  action: string,
  ring: BucketRing<T>,
  growth: number,
): void {
  const size = ring.size + growth;
  checkGrowth(action, ring, size);
  if (size <= ring.limit) return;
  throw new RangeError(
    `Cannot ${action}: the squeue would hold ${count(size)} ` +
      `and its maxSize is ${ring.limit}`,
  );
}
