/* npm's queues as contenders. */

import blakeembrey from "@blakeembrey/deque";
import Denque from "denque";
import DoubleEndedQueue from "double-ended-queue";
import FastFifo from "fast-fifo";
import { RingBuffer } from "fastds";
import { Deque as SdslDeque } from "js-sdsl";
import { type Contender, define } from "./contender.ts";

export const NPM_DEQUES: Contender[] = [
  define({
    name: "denque",
    make: () => new Denque<unknown>(),
    makeBounded: (capacity) => new Denque<unknown>([], { capacity }),
    from: (items) => new Denque(items),
    clone: (c) => new Denque(c.toArray()),
    addBack: (c, value) => c.push(value),
    leaveBack: (c) => c.pop(),
    addFront: (c, value) => c.unshift(value),
    leaveFront: (c) => c.shift(),
    sizeOf: (c) => c.size(),
    isEmpty: (c) => c.isEmpty(),
    peekFront: (c) => c.peekFront(),
    peekBack: (c) => c.peekBack(),
    at: (c, index) => c.peekAt(index),
    toArray: (c) => c.toArray(),
    removeAt: (c, index) => c.removeOne(index),
    splice: (c, start, count, a, b) => c.splice(start, count, a, b),
  }),
  define({
    name: "js-sdsl",
    make: () => new SdslDeque<unknown>(),
    from: (items) => new SdslDeque(items),
    clone: (c) => new SdslDeque(c),
    addBack: (c, value) => c.pushBack(value),
    leaveBack: (c) => c.popBack(),
    addFront: (c, value) => c.pushFront(value),
    leaveFront: (c) => c.popFront(),
    sizeOf: (c) => c.size(),
    isEmpty: (c) => c.empty(),
    peekFront: (c) => c.front(),
    peekBack: (c) => c.back(),
    at: (c, index) => c.getElementByPos(index),
    iterable: (c) => c,
    // No removeAt: its eraseElementByPos gives wrong results in 4.4.2.
  }),
  define({
    name: "@blakeembrey/deque",
    make: () => new blakeembrey.Deque<unknown>(),
    from: (items) => new blakeembrey.Deque(items),
    clone: (c) => new blakeembrey.Deque(c),
    addBack: (c, value) => c.push(value),
    addAllBack: (c, items) => c.extend(items),
    leaveBack: (c) => c.pop(),
    addFront: (c, value) => c.pushLeft(value),
    leaveFront: (c) => c.popLeft(),
    sizeOf: (c) => c.size,
    isEmpty: (c) => c.size === 0,
    peekFront: (c) => c.peek(0),
    peekBack: (c) => c.peek(-1),
    at: (c, index) => c.peek(index),
    iterable: (c) => c,
    indexOf: (c, value) => c.indexOf(value),
    removeAt: (c, index) => c.delete(index),
    rotate: (c) => c.rotate(1),
  }),
  define({
    name: "double-ended-queue",
    make: () => new DoubleEndedQueue(),
    from: (items) => new DoubleEndedQueue(items),
    clone: (c) => new DoubleEndedQueue(c.toArray()),
    addBack: (c, value) => c.push(value),
    leaveBack: (c) => c.pop(),
    addFront: (c, value) => c.unshift(value),
    leaveFront: (c) => c.shift(),
    sizeOf: (c) => c.length,
    isEmpty: (c) => c.isEmpty(),
    peekFront: (c) => c.peekFront(),
    peekBack: (c) => c.peekBack(),
    at: (c, index) => c.get(index),
    toArray: (c) => c.toArray(),
  }),
  define({
    name: "fastds",
    make: () => new RingBuffer<unknown>(),
    from: (items) => RingBuffer.from(items),
    clone: (c) => RingBuffer.from(c.toArray()),
    addBack: (c, value) => c.push(value),
    addAllBack: (c, items) => c.set(c.length, items),
    leaveBack: (c) => c.pop(),
    addFront: (c, value) => c.unshift(value),
    leaveFront: (c) => c.shift(),
    // Its drain needs `Iterator`, which Node 20 lacks.
    drain: "Iterator" in globalThis ? (c) => c.drain() : undefined,
    sizeOf: (c) => c.length,
    isEmpty: (c) => c.isEmpty(),
    peekFront: (c) => c.peekFirst(),
    peekBack: (c) => c.peekLast(),
    at: (c, index) => c.peekAt(index),
    iterable: (c) => c,
    indexOf: (c, value) => c.indexOf(value),
    toArray: (c) => c.toArray(),
    removeAt: (c, index) => c.removeOne(index),
    // In 0.0.5 the next two can corrupt a ring, though not those of the rows.
    splice(c, start, count, a, b) {
      const removed = c.remove(start, count);
      c.set(start, [a, b], true);
      return removed;
    },
    retain: (c, predicate) => c.compact(predicate as () => boolean),
  }),
];

/** It adds only at the back, and reads and leaves only at the front. */
export const FAST_FIFO: Contender = define({
  name: "fast-fifo",
  make: () => new FastFifo(),
  addBack: (c, value) => c.push(value),
  leaveFront: (c) => c.shift(),
  sizeOf: (c) => c.length,
  isEmpty: (c) => c.isEmpty(),
  peekFront: (c) => c.peek(),
});

export const NPM_QUEUES: Contender[] = [...NPM_DEQUES, FAST_FIFO];
