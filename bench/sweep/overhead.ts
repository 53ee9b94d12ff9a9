/* What one bucket costs in bytes, worked out from a sweep's own figures. */

import { formatNumber } from "../support/output.ts";
import { DEFAULT_SIZE } from "./plan.ts";
import type { Point, Sweep } from "./points.ts";

/** A slot, on the 64-bit V8 that Deno has. */
const SLOT_BYTES = 8;

/** With more elements for each extra bucket, the heap's noise hides its cost. */
const MOST_ELEMENTS_EACH = 100;

/**
 * Compares the smallest bucket size with the default. What both stacks pay alike,
 * such as the stack's own object, cancels out. Gives no lines if they are too close.
 */
export function explainOverhead({ elements, points }: Sweep): string[] {
  const smallest = points.find(({ bucketSize }) => bucketSize)!;
  const usual = points.find(({ bucketSize }) => bucketSize === DEFAULT_SIZE)!;
  const buckets = ({ bucketSize }: Point): number =>
    Math.ceil(elements / bucketSize!);
  const overhead = ({ bytes, unused }: Point): number =>
    bytes * elements - unused! * SLOT_BYTES;
  const extra = buckets(smallest) - buckets(usual);
  if (extra * MOST_ELEMENTS_EACH < elements) return [];
  const bytes = (overhead(smallest) - overhead(usual)) / extra;
  return [
    `Going by sizes ${smallest.name} and ${usual.name}, a bucket has an overhead ` +
    `of ${formatNumber(bytes, 0)} bytes beyond its slots.`,
    "Its elements share that, so a larger bucket is leaner, but for its unused slots.",
  ];
}
