/* How much a ring may hold, and telling `onDrop` once a change is whole. */

import { count } from "../errors.ts";
import { OwnedRing } from "./owned_ring.ts";

/** Checks an add in the middle, which has no other end to drop from. */
export function checkFits<T>(
  action: string,
  ring: OwnedRing<T>,
  growth: number,
): void {
  const size = ring.size + growth;
  ring.checkGrowth(action, size);
  if (size <= ring.limit) return;
  throw new RangeError(
    `Cannot ${action}: the squeue would hold ${count(size)} ` +
      `and its maxSize is ${ring.limit}`,
  );
}

/** What a change has dropped, if there is any and `onDrop` is to hear of it. */
export type Drops<T> = OwnedRing<T> | undefined;

/** Returns `drops` with one more from `ring`. */
export function noteDrop<T>(
  ring: OwnedRing<T>,
  drops: Drops<T>,
  value: T,
): Drops<T> {
  if (ring.onDrop === undefined) return undefined;
  drops ??= new OwnedRing<T>(ring.noun);
  drops.onDrop = ring.onDrop;
  drops.pushBack(value);
  return drops;
}

/** Reports every drop, even if `onDrop` throws. Then throws its first error. */
export function reportDrops<T>(drops: Drops<T>): void {
  if (drops === undefined) return;
  const onDrop = drops.onDrop!;
  let failure: { error: unknown } | undefined;
  while (!drops.isEmpty()) {
    try {
      onDrop(drops.popFront());
    } catch (error) {
      failure ??= { error };
    }
  }
  if (failure !== undefined) throw failure.error;
}

/** Sets the limit, and returns what that drops at the front. */
export function limitTo<T>(ring: OwnedRing<T>, limit: number): Drops<T> {
  let drops: Drops<T>;
  while (ring.size > limit) drops = noteDrop(ring, drops, ring.popFront());
  ring.setLimit(limit);
  return drops;
}
