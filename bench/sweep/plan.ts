/* What the trade-off measures, unless told otherwise. */

import { BucketStack } from "../../mod.ts";
import { BUCKET_SIZES } from "../contenders/ours.ts";

export interface Plan {
  /** The elements in a stack, for each table of bucket sizes. */
  elements: number[];
  /** The elements in a stack, for each line of the table against an array. */
  range: number[];
  /** The elements in a queue, for each line of its table. */
  lengths: number[];
  kind: string;
  bucketSizes: number[];
  rounds: number;
}

export const DEFAULT_SIZE: number = new BucketStack().bucketSize;

/** From this size V8 never moves a bucket, which shortens a large stack's stalls. */
export const LARGE_SIZE = 16_384;

/**
 * A smaller stack's stall comes from filling many, so it says nothing of its size.
 * They hold this many elements in all, which must equal `TOTAL` in `stack_worker.ts`.
 */
export const STALLS_FROM = 1_000_000;

export const USUAL_PLAN: Plan = {
  elements: [1e6, 100],
  range: [10, 100, 1e3, 1e4, 1e5, 1e6, 1e7],
  // On V8 an array's `shift` turns linear between 10,000 and 20,000.
  lengths: [10, 100, 1e3, 1e4, 2e4, 1e5, 1e6],
  kind: "integers",
  bucketSizes: BUCKET_SIZES,
  rounds: 5,
};
