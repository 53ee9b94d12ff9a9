/* A strict consumer of every exported name. */

import {
  BucketStack,
  type BucketStackOptions,
  type Collection,
  type Direction,
  type Merge,
  MergeWindow,
  type MergeWindowOptions,
  type ReadonlyCollection,
  type ReadonlySqueue,
  Squeue,
  type SqueueOptions,
} from "squeue";

const merge: Merge<number> = (left, right) => left + right;
const direction: Direction = "r";
const options: SqueueOptions<number> & BucketStackOptions = {};
const squeue = Squeue.from([1, 2], options);
squeue.mergeBack(direction, merge);

export const work: Collection<number> = BucketStack.from(squeue, options);
export const view: ReadonlyCollection<number> = squeue;
export const values: number[] = [...view, ...work.drain()];

export const reader: ReadonlySqueue<number> = squeue;
export const wider: Squeue<unknown> = squeue;

const rolling: MergeWindowOptions<number> = { merge, maxSize: 2 };
export const sum: number = MergeWindow.from(values, rolling).merged();

// @ts-expect-error: this is no error if the declarations decay to `any`.
export const text: string = squeue.peekFront();
