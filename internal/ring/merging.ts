/* The default merge, and the refusal of one. */

import { describe, noPairError } from "../errors.ts";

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

export function noPair(action: string, size: number): never {
  throw noPairError(action, "squeue", size);
}
