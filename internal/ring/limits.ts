/* Dropping many elements at once, and telling `onDrop` once the change is whole. */

import { BucketRing } from "./bucket_ring.ts";

/** A ring with room for `count` drops from `ring`, if any are to be reported. */
export function newDrops<T>(
  ring: BucketRing<T>,
  count: number,
): BucketRing<T> | undefined {
  if (ring.onDrop === undefined || count <= 0) return undefined;
  const drops = new BucketRing<T>();
  drops.onDrop = ring.onDrop;
  drops.reserve(count);
  return drops;
}

/** Reports every drop, even if `onDrop` throws. Then throws its first error. */
export function reportDrops<T>(drops: BucketRing<T> | undefined): void {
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
export function limitTo<T>(
  ring: BucketRing<T>,
  limit: number,
): BucketRing<T> | undefined {
  const drops = newDrops(ring, ring.size - limit);
  while (ring.size > limit) {
    const dropped = ring.popFront();
    drops?.pushBack(dropped);
  }
  ring.setLimit(limit);
  return drops;
}
