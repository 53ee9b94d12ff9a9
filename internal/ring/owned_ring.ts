/* The options that a ring holds for its owner. */

import { checkFunction } from "../checks.ts";
import { checkSizeOption } from "../options.ts";
import type { BucketRing } from "./bucket_ring.ts";

interface Options<T> {
  merge?: ((left: T, right: T) => T) | undefined;
  maxSize?: number | undefined;
  onDrop?: ((value: T) => void) | undefined;
}

/** Checks the options and gives them to a new ring, whose `merge` is the default. */
export function configure<T>(
  action: string,
  ring: BucketRing<T>,
  options: Options<T>,
): void {
  const { merge = ring.merge, maxSize = Infinity, onDrop } = options;
  checkFunction(action, "merge", merge);
  checkSizeOption(action, "maxSize", maxSize, Infinity);
  if (onDrop !== undefined) checkFunction(action, "onDrop", onDrop);
  ring.merge = merge;
  ring.onDrop = onDrop;
  ring.setLimit(maxSize);
}
