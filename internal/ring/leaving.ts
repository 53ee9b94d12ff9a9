/*
 * What the `leave…While` calls share. Their loops stand in the classes, with their
 * `try`: in a function of its own it slows Deno by a fifth (program "rate limiter").
 */

import { checkArrayLength, holds } from "../checks.ts";
import { append, prepend } from "./copying.ts";
import type { Drops } from "./drops.ts";
import { limitTo } from "./limits.ts";
import type { OwnedRing } from "./owned_ring.ts";

/** Whether `value` is to leave, after those in `left`. */
export function mayLeave<T>(
  action: string,
  ring: OwnedRing<T>,
  predicate: (value: T) => unknown,
  value: T,
  left: T[] | undefined,
): boolean {
  const version = ring.version;
  const answer = predicate(value);
  ring.expect(version, action);
  if (!holds(action, answer)) return false;
  if (left) checkArrayLength(action, left.length + 1);
  return true;
}

/** Most calls remove one element or none, so the array is made late, and short. */
export function pushed<T>(left: T[] | undefined, value: T): T[] {
  if (left === undefined) return [value];
  left.push(value);
  return left;
}

/**
 * Returns to `end` what a failed call took from there, unless the ring is closed.
 * If a callback has used up their room, the excess is dropped at the front.
 */
export function putBack<T>(
  ring: OwnedRing<T>,
  left: T[],
  end: "front" | "back",
): Drops<T> {
  const { limit } = ring;
  if (!ring.isClosed()) {
    ring.setLimit(Infinity);
    if (end === "front") prepend(ring, left, 0);
    else append(ring, left.reverse(), 0, left.length);
  }
  return limitTo(ring, limit);
}
