/**
 * Collections that keep their elements in buckets, so growing copies at most one
 * bucket, and their memory follows their contents.
 *
 * {@linkcode Squeue} is a deque that can merge neighbours at either end.
 * {@linkcode BucketStack} is a stack with a bucket size of your choice.
 * {@linkcode MergeWindow} is a sliding window that knows the merge of all it holds.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { BucketStack, Squeue } from "@squeue/squeue";
 * const words = Squeue.from(["s", "queue"]);
 * words.mergeFront();
 * assert.equal(words.leaveFront(), "squeue");
 *
 * const stack = new BucketStack<number>();
 * stack.pushAll([1, 2, 3]);
 * assert.equal(stack.pop(), 3);
 * ```
 *
 * @module
 */

export { BucketStack } from "./bucket_stack.ts";
export type { BucketStackOptions } from "./bucket_stack.ts";
export type { Collection, Merge, ReadonlyCollection } from "./collection.ts";
export { MergeWindow } from "./merge_window.ts";
export type {
  MergeWindowOptions,
  SummarizingWindowOptions,
} from "./merge_window.ts";
export { Squeue } from "./squeue.ts";
export type { Direction, ReadonlySqueue, SqueueOptions } from "./squeue.ts";
