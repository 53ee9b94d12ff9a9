/* Passes over a ring that look at each element. Those with a callback fail fast. */

import { checkFunction, checkNoPromise } from "../checks.ts";
import type { OwnedRing } from "./owned_ring.ts";

type Visit<T> = (value: T, index: number) => unknown;

/** Each pass has its own loop, so that V8 sees fewer callbacks at a call site. */
export function forEach<T>(ring: OwnedRing<T>, callback: Visit<T>): void {
  checkFunction("forEach", "callback", callback);
  const { size, version } = ring;
  for (let index = 0; index < size;) {
    const bucket = ring.bucketOf(index);
    const end = index + ring.runFrom(index, size - index);
    for (let slot = ring.slotOf(index); index < end; index++) {
      callback(bucket[slot++]!, index);
      ring.expect(version, "forEach");
    }
  }
}

/** The first element for which `predicate` holds, as it saw it, or its index. */
export function find<T, Wanted extends "value" | "index">(
  action: string,
  ring: OwnedRing<T>,
  predicate: Visit<T>,
  wanted: Wanted,
): { value: T; index: number }[Wanted] | undefined {
  checkFunction(action, "predicate", predicate);
  const { size, version } = ring;
  // One loop. A loop for each run is often a little faster, but on Bun it is 6 times
  // as slow in one process of four (benchmark "find").
  let bucket = ring.bucketOf(0);
  for (let index = 0, slot = 0, end = 0; index < size; index++) {
    if (index === end) {
      bucket = ring.bucketOf(index);
      slot = ring.slotOf(index);
      end += ring.runFrom(index, size - index);
    }
    const value = bucket[slot++]!;
    const answer = predicate(value, index);
    ring.expect(version, action);
    if (!answer) continue;
    if (answer !== true) checkNoPromise(action, answer);
    return { value, index }[wanted];
  }
  return undefined;
}

/** The last element for which `predicate` holds, as it saw it, and its index. */
export function findFromBack<T>(
  action: string,
  ring: OwnedRing<T>,
  predicate: Visit<T>,
): { value: T; index: number } | undefined {
  checkFunction(action, "predicate", predicate);
  const { size, version } = ring;
  for (let index = size - 1; index >= 0; index--) {
    const value = ring.get(index);
    const answer = predicate(value, index);
    ring.expect(version, action);
    if (!answer) continue;
    if (answer !== true) checkNoPromise(action, answer);
    return { value, index };
  }
  return undefined;
}

/** For each element, 1 if `predicate` holds and 0 if not. */
export function sift<T>(ring: OwnedRing<T>, predicate: Visit<T>): Uint8Array {
  checkFunction("retain", "predicate", predicate);
  const { size, version } = ring;
  const keep = new Uint8Array(size);
  for (let index = 0; index < size;) {
    const bucket = ring.bucketOf(index);
    const end = index + ring.runFrom(index, size - index);
    for (let slot = ring.slotOf(index); index < end; index++) {
      const answer = predicate(bucket[slot++]!, index);
      ring.expect(version, "retain");
      if (!answer) continue;
      if (answer !== true) checkNoPromise("retain", answer);
      keep[index] = 1;
    }
  }
  return keep;
}

/** The first index from `index` on that holds `value` by `===`, or -1. */
export function indexOf<T>(
  ring: OwnedRing<T>,
  value: T,
  index: number,
): number {
  const { size } = ring;
  while (index < size) {
    const slot = ring.slotOf(index);
    const run = ring.runFrom(index, size - index);
    const found = ring.bucketOf(index).indexOf(value, slot) - slot;
    if (found >= 0 && found < run) return index + found;
    index += run;
  }
  return -1;
}

/** The same, but it finds `NaN`, as an array's `includes` does. */
export function locate<T>(
  ring: OwnedRing<T>,
  value: T,
  start: number,
): number {
  if (!Number.isNaN(value)) return indexOf(ring, value, start);
  for (let index = start; index < ring.size; index++) {
    if (Number.isNaN(ring.get(index))) return index;
  }
  return -1;
}
