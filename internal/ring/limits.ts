/* How much a ring may hold. */

import { count, rangeError } from "../errors.ts";
import { Drops } from "./drops.ts";
import type { OwnedRing } from "./owned_ring.ts";

/** Checks an add in the middle, which has no other end to drop from. */
export function checkFits<T>(
  action: string,
  ring: OwnedRing<T>,
  growth: number,
): void {
  const size = ring.size + growth;
  ring.checkGrowth(action, size);
  if (size <= ring.limit) return;
  const held = `the squeue would hold ${count(size)}`;
  throw rangeError(action, `${held} and its maxSize is ${ring.limit}`);
}

/** Sets the limit, and returns what that drops at the front. */
export function limitTo<T>(
  ring: OwnedRing<T>,
  limit: number,
  drops: Drops<T> = new Drops(ring.onDrop),
): Drops<T> {
  while (ring.size > limit) drops.add(ring.popFront());
  ring.setLimit(limit);
  return drops;
}
