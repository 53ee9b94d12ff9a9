/* Passes over a squeue that look at each element. */

import type { BucketRing } from "./bucket_ring.ts";
import { checkUnchanged } from "./checks.ts";
import { checkFunction } from "../checks.ts";

export type Predicate<T> = (value: T, index: number) => unknown;

/** The first index for which `predicate` holds, or -1. Fails fast. */
export function findIndex<T>(
  action: string,
  ring: BucketRing<T>,
  predicate: Predicate<T>,
): number {
  checkFunction(action, "predicate", predicate);
  const { size, version } = ring;
  for (let index = 0; index < size; index++) {
    const holds = predicate(ring.get(index), index);
    checkUnchanged(action, ring, version);
    if (holds) return index;
  }
  return -1;
}

/** As an array's `includes`, which unlike `indexOf` finds `NaN`. */
export function includes<T>(
  ring: BucketRing<T>,
  value: T,
  start: number,
): boolean {
  if (!Number.isNaN(value)) return ring.indexOf(value, start) !== -1;
  for (let index = start; index < ring.size; index++) {
    if (Number.isNaN(ring.get(index))) return true;
  }
  return false;
}
