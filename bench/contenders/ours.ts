/* The library's classes as contenders. */

import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { type Contender, define } from "./contender.ts";

export const SQUEUE: Contender = define({
  name: "Squeue",
  make: () => new Squeue<unknown>(),
  makeBounded: (maxSize) => new Squeue<unknown>({ maxSize }),
  from: (items) => Squeue.from(items),
  clone: (c) => c.clone(),
  addBack: (c, value) => c.addBack(value),
  addFront: (c, value) => c.addFront(value),
  addAllBack: (c, items) => c.addAllBack(items),
  leaveBack: (c) => c.leaveBack(),
  leaveFront: (c) => c.leaveFront(),
  leaveFrontWhile: (c, predicate) => c.leaveFrontWhile(predicate),
  drain: (c) => c.drain(),
  mergeBack: (c, merge) => c.mergeBack("f", merge),
  mergeBackWhile: (c, same, merge) => c.mergeBackWhile(same, merge),
  coalesceBack: (c, value, same, merge) => c.coalesceBack(value, same, merge),
  sizeOf: (c) => c.size,
  isEmpty: (c) => c.isEmpty(),
  peekFront: (c) => c.peekFront(),
  peekBack: (c) => c.peekBack(),
  at: (c, index) => c.at(index),
  iterable: (c) => c,
  reversed: (c) => c.reversed(),
  forEach: (c, visit) => c.forEach(visit),
  find: (c, predicate) => c.find(predicate),
  indexOf: (c, value) => c.indexOf(value),
  toArray: (c) => c.toArray(),
  removeAt: (c, index) => c.removeAt(index),
  splice: (c, start, count, a, b) => c.splice(start, count, a, b),
  retain: (c, predicate) => c.retain(predicate),
  rotate: (c) => c.rotate(1),
});

export const STACK: Contender = define({
  name: "BucketStack",
  make: () => new BucketStack<unknown>(),
  clone: (c) => c.clone(),
  addBack: (c, value) => c.push(value),
  addAllBack: (c, items) => c.pushAll(items),
  leaveBack: (c) => c.pop(),
  peekBack: (c) => c.top(),
  iterable: (c) => c,
  reversed: (c) => c.reversed(),
  forEach: (c, visit) => c.forEach(visit),
  toArray: (c) => c.toArray(),
});

export function stackOf(bucketSize: number): Contender {
  const make = () => new BucketStack({ bucketSize });
  return { ...STACK, name: `bucketSize ${bucketSize}`, make };
}

const greater = (a: number, b: number): number => a > b ? a : b;

export const WINDOW: Contender = define({
  name: "MergeWindow",
  make: (maxSize) => new MergeWindow({ merge: greater, maxSize }),
  addBack: (c, value) => c.addBack(value as number),
  leaveFront: (c) => c.leaveFront(),
  maximum: (c) => c.merged(),
});

/** Each element is its own summary, so that only the window's slots are weighed. */
export const SUMMARIZING_WINDOW: Contender = {
  ...WINDOW,
  name: "MergeWindow, summarize",
  make: () => new MergeWindow({ summarize: (n: number) => n, merge: greater }),
};

export const BUCKET_SIZES: number[] = [1, 4, 16, 64, 256, 1024, 4096, 16_384];
