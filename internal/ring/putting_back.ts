/* Undoing a `leave…While` whose predicate has failed. */

import { append, prepend } from "./copying.ts";
import type { Drops } from "./drops.ts";
import { limitTo } from "./limits.ts";
import type { OwnedRing } from "./owned_ring.ts";

export type End = "front" | "back";

/**
 * Returns to `end` what a failed call took from there, unless the ring is closed.
 * If a callback has used up their room, the excess is dropped at the front.
 */
export function putBack<T>(
  ring: OwnedRing<T>,
  left: T[],
  end: End,
): Drops<T> {
  const { limit } = ring;
  if (!ring.isClosed()) {
    ring.setLimit(Infinity);
    if (end === "front") prepend(ring, left, 0);
    else append(ring, left.reverse(), 0, left.length);
  }
  return limitTo(ring, limit);
}
