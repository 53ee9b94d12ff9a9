/*
 * Every contender behind the same calls. Each has functions of its own, however
 * alike they read: a call site that met two classes would slow both.
 */

import blakeembrey from "@blakeembrey/deque";
import Denque from "denque";
import DoubleEndedQueue from "double-ended-queue";
import { Deque as SdslDeque } from "js-sdsl";
import { BucketStack, type Merge, Squeue } from "../mod.ts";
import { LinkedDeque, LinkedStack } from "./linked_list.ts";

/** A stack is a contender with only the calls at the back. */
export interface Contender<C = unknown> {
  name: string;
  /** Takes the place of the row's size. */
  held?: number;
  make(): C;
  addBack(c: C, value: unknown): unknown;
  leaveBack(c: C): unknown;
  addFront?(c: C, value: unknown): unknown;
  leaveFront?(c: C): unknown;
  at?(c: C, index: number): unknown;
  iterable?(c: C): Iterable<unknown>;
  mergeFront?(c: C, merge: Merge<unknown>): void;
  mergeBack?(c: C, merge: Merge<unknown>): void;
}

const define = <C>(contender: Contender<C>): Contender => contender;

export const SQUEUE: Contender = define({
  name: "Squeue",
  make: () => new Squeue<unknown>(),
  addBack: (c, value) => c.addBack(value),
  leaveBack: (c) => c.leaveBack(),
  addFront: (c, value) => c.addFront(value),
  leaveFront: (c) => c.leaveFront(),
  at: (c, index) => c.at(index),
  iterable: (c) => c,
  mergeFront: (c, merge) => c.mergeFront("f", merge),
  mergeBack: (c, merge) => c.mergeBack("f", merge),
});

export const STACK: Contender = define({
  name: "BucketStack",
  make: () => new BucketStack<unknown>(),
  addBack: (c, value) => c.push(value),
  leaveBack: (c) => c.pop(),
});

export function stackOf(bucketSize: number): Contender {
  const make = () => new BucketStack({ bucketSize });
  return { ...STACK, name: `bucketSize ${bucketSize}`, make };
}

export const ARRAY: Contender = define({
  name: "array",
  make: (): unknown[] => [],
  addBack: (c, value) => c.push(value),
  leaveBack: (c) => c.pop(),
  addFront: (c, value) => c.unshift(value),
  leaveFront: (c) => c.shift(),
  at: (c, index) => c[index],
  iterable: (c) => c,
});

export const LINKED_DEQUE: Contender = define({
  name: "linked list",
  make: () => new LinkedDeque<unknown>(),
  addBack: (c, value) => c.addBack(value),
  leaveBack: (c) => c.leaveBack(),
  addFront: (c, value) => c.addFront(value),
  leaveFront: (c) => c.leaveFront(),
  iterable: (c) => c,
});

export const LINKED_STACK: Contender = define({
  name: "linked list",
  make: () => new LinkedStack<unknown>(),
  addBack: (c, value) => c.push(value),
  leaveBack: (c) => c.pop(),
});

export const NPM_DEQUES: Contender[] = [
  define({
    name: "denque",
    make: () => new Denque<unknown>(),
    addBack: (c, value) => c.push(value),
    leaveBack: (c) => c.pop(),
    addFront: (c, value) => c.unshift(value),
    leaveFront: (c) => c.shift(),
    at: (c, index) => c.peekAt(index),
  }),
  define({
    name: "js-sdsl",
    make: () => new SdslDeque<unknown>(),
    addBack: (c, value) => c.pushBack(value),
    leaveBack: (c) => c.popBack(),
    addFront: (c, value) => c.pushFront(value),
    leaveFront: (c) => c.popFront(),
    at: (c, index) => c.getElementByPos(index),
    iterable: (c) => c,
  }),
  define({
    name: "@blakeembrey/deque",
    make: () => new blakeembrey.Deque<unknown>(),
    addBack: (c, value) => c.push(value),
    leaveBack: (c) => c.pop(),
    addFront: (c, value) => c.pushLeft(value),
    leaveFront: (c) => c.popLeft(),
    at: (c, index) => c.peek(index),
    iterable: (c) => c,
  }),
  define({
    name: "double-ended-queue",
    make: () => new DoubleEndedQueue(),
    addBack: (c, value) => c.push(value),
    leaveBack: (c) => c.pop(),
    addFront: (c, value) => c.unshift(value),
    leaveFront: (c) => c.shift(),
    at: (c, index) => c.get(index),
  }),
];
