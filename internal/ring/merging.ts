/*
 * The default merge, and the checks before one. The merging calls themselves stand
 * in `squeue.ts`, once for each end. A shared coalesce is as fast on V8, and some 5%
 * slower on Bun (benchmark "coalesce").
 */

import { checkFunction } from "../checks.ts";
import { describe, noPairError, typeError } from "../errors.ts";

/** The merge function of a squeue that was given none. */
export function concatenate<T>(left: T, right: T): T {
  if (typeof left === "string" && typeof right === "string") {
    return (left + right) as T;
  }
  const why = "only two strings merge by default. " +
    "Create the squeue with the option { merge: f }";
  throw typeError(`merge ${describe(left)} and ${describe(right)}`, why);
}

export function noPair(action: string, size: number): never {
  throw noPairError(action, "squeue", size);
}

export function checkCallbacks(
  action: string,
  predicate: unknown,
  merge: unknown,
): void {
  if (typeof predicate === "function" && typeof merge === "function") return;
  refuseCallbacks(action, predicate, merge);
}

function refuseCallbacks(
  action: string,
  predicate: unknown,
  merge: unknown,
): void {
  checkFunction(action, "predicate", predicate);
  checkFunction(action, "merge", merge);
}
