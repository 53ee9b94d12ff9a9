/* The library's classes as contenders. */

import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { type Contender, define } from "./contender.ts";

export const SQUEUE: Contender = define({
  name: "Squeue",
  make: () => new Squeue<unknown>(),
  makeBounded: (maxSize) => new Squeue<unknown>({ maxSize }),
  makeDropping: (maxSize, onDrop) => new Squeue<unknown>({ maxSize, onDrop }),
  from: (items) => Squeue.from(items),
  clone: (c) => c.clone(),
  addBack: (c, value) => c.addBack(value),
  addFront: (c, value) => c.addFront(value),
  addAllBack: (c, items) => c.addAllBack(items),
  addAllFront: (c, items) => c.addAllFront(items),
  leaveBack: (c) => c.leaveBack(),
  leaveFront: (c) => c.leaveFront(),
  leaveFrontWhile: (c, predicate) => c.leaveFrontWhile(predicate),
  drain: (c) => c.drain(),
  clear: (c) => c.clear(),
  mergeFront: (c, merge) => c.mergeFront("f", merge),
  mergeBack: (c, merge) => c.mergeBack("f", merge),
  mergeFrontWhile: (c, same, merge) => c.mergeFrontWhile(same, merge),
  mergeBackWhile: (c, same, merge) => c.mergeBackWhile(same, merge),
  coalesceFront: (c, value, same, merge) => c.coalesceFront(value, same, merge),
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
  equals: (a, b) => a.equals(b),
  toArray: (c) => c.toArray(),
  slice: (c, start, end) => c.slice(start, end),
  set: (c, index, value) => c.set(index, value),
  insertAt: (c, index, value) => c.insertAt(index, value),
  removeAt: (c, index) => c.removeAt(index),
  remove: (c, value) => c.remove(value),
  splice: (c, start, count, a, b) => c.splice(start, count, a, b),
  retain: (c, predicate) => c.retain(predicate),
  reverse: (c) => (c.reverse(), c),
  rotate: (c) => c.rotate(1),
});

/** The calls that give `undefined` when empty, as the rivals' do. */
export const TRYING_SQUEUE: Contender = define({
  ...SQUEUE as Contender<Squeue<unknown>>,
  leaveFront: (c) => c.tryLeaveFront(),
  peekFront: (c) => c.tryPeekFront(),
  peekBack: (c) => c.tryPeekBack(),
});

export const STACK: Contender = define({
  name: "BucketStack",
  make: () => new BucketStack<unknown>(),
  from: (items) => BucketStack.from(items),
  clone: (c) => c.clone(),
  addBack: (c, value) => c.push(value),
  addAllBack: (c, items) => c.pushAll(items),
  leaveBack: (c) => c.pop(),
  drain: (c) => c.drain(),
  clear: (c) => c.clear(),
  sizeOf: (c) => c.size,
  isEmpty: (c) => c.isEmpty(),
  peekBack: (c) => c.top(),
  iterable: (c) => c,
  reversed: (c) => c.reversed(),
  forEach: (c, visit) => c.forEach(visit),
  equals: (a, b) => a.equals(b),
  toArray: (c) => c.toArray(),
  swap: (c) => c.swap(),
});

export const TRYING_STACK: Contender = define({
  ...STACK as Contender<BucketStack<unknown>>,
  leaveBack: (c) => c.tryPop(),
  peekBack: (c) => c.tryTop(),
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
