/* Merging the pair at one end of a squeue. */

import type { BucketRing } from "./bucket_ring.ts";
import { checkUnchanged } from "./checks.ts";
import { checkFunction } from "../checks.ts";
import { describe, noPairError } from "../errors.ts";

type Binary<T, Result> = (left: T, right: T) => Result;
type End = "front" | "back";

/** The merge function of a squeue that was given none. */
export function concatenate<T>(left: T, right: T): T {
  if (typeof left === "string" && typeof right === "string") {
    return (left + right) as T;
  }
  throw new TypeError(
    `Cannot merge ${describe(left)} and ${describe(right)}: only two strings ` +
      "merge by default. Set the merge option, or pass a function to this call",
  );
}

function pairIndex<T>(ring: BucketRing<T>, end: End): number {
  return end === "front" ? 0 : ring.size - 2;
}

/** The pair stays in place until `merge` has returned, in case it throws. */
export function mergePair<T>(
  action: string,
  ring: BucketRing<T>,
  end: End,
  isForward: boolean,
  merge: Binary<T, T>,
): void {
  checkFunction(action, "merge", merge);
  if (ring.size < 2) throw noPairError(action, "squeue", ring.size);
  const { version } = ring;
  const index = pairIndex(ring, end);
  const a = ring.get(index);
  const b = ring.get(index + 1);
  const merged = isForward ? merge(a, b) : merge(b, a);
  checkUnchanged(action, ring, version);
  if (end === "front") ring.popFront();
  else ring.popBack();
  ring.set(index, merged);
}

export function mergeWhile<T>(
  action: string,
  ring: BucketRing<T>,
  end: End,
  predicate: Binary<T, unknown>,
  merge: Binary<T, T>,
): number {
  checkFunction(action, "predicate", predicate);
  checkFunction(action, "merge", merge);
  let merges = 0;
  for (; ring.size >= 2; merges++) {
    const { version } = ring;
    const index = pairIndex(ring, end);
    const holds = predicate(ring.get(index), ring.get(index + 1));
    checkUnchanged(action, ring, version);
    if (!holds) break;
    mergePair(action, ring, end, true, merge);
  }
  return merges;
}
