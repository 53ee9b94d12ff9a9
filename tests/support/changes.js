/* Each call that can change a collection, with states and elements to try it on. */

import { deepClone } from "valtio/vanilla/utils";
import { BucketStack } from "../../mod.ts";
import { range, tinySqueue, tinyWindow } from "./collections.js";
import { append } from "./shapes.js";

const SHIFT = 2;
const BUCKET = 1 << SHIFT;

const first = (left) => left;
const never = () => false;
const once = (turns = 0) => () => turns++ === 0;

const SHARED = [
  (c) => c.drain().next(),
  (c) => c.clear(),
  (c) => c.destroy(),
];

const QUEUE = [
  (q) => q.maxSize += 0,
  (q) => q.maxSize = 2,
  (q) => q.maxSize = 99,
];

const leavingAt = (end) => [
  (q) => q[`leave${end}`](),
  (q) => q[`tryLeave${end}`](),
  (q) => q[`leave${end}While`](never),
  (q) => q[`leave${end}While`](once()),
];

/**
 * A call gets the collection and an element. The `moves` add, or take out and put
 * back, and that is a change even where equal elements hide it.
 */
export const CLASSES = {
  Squeue: {
    make: () => tinySqueue(SHIFT, { merge: first }),
    moves: [
      (q) => q.rotate(1),
      (q) => q.rotate(-2),
      (q) => q.rotate(q.size),
      ...["Front", "Back"].flatMap((end) => [
        (q, x) => q[`add${end}`](x),
        (q, x) => q[`addAll${end}`]([x, x]),
        (q, x) => q[`coalesce${end}`](x, never),
      ]),
    ],
    others: [
      ...SHARED,
      ...QUEUE,
      ...["Front", "Back"].flatMap((end) => [
        ...leavingAt(end),
        (q) => q[`addAll${end}`]([]),
        (q) => q[`addAll${end}`](new Set()),
        (q) => q[`merge${end}`](),
        (q) => q[`merge${end}While`](never),
        (q) => q[`merge${end}While`](once()),
        (q, x) => q[`coalesce${end}`](x, once()),
      ]),
      (q, x) => q.set(0, x),
      (q) => q.set(-1, q.at(-1)),
      (q, x) => q.insertAt(1, x),
      (q) => q.removeAt(1),
      (q) => q.remove("absent"),
      (q) => q.remove(q.at(0)),
      (q) => q.removeFirst(never),
      (q) => q.removeFirst(once()),
      (q) => q.splice(1, 0),
      (q, x) => q.splice(0, 2, x, x),
      (q) => q.splice(0, Infinity, ...q),
      (q) => q.reverse(),
      (q) => q.retain(() => true),
      (q) => q.retain(once()),
      (q) => q.nuke(),
    ],
  },
  BucketStack: {
    make: () => new BucketStack({ bucketSize: BUCKET }),
    moves: [(s, x) => s.push(x), (s, x) => s.pushAll([x, x])],
    others: [
      ...SHARED,
      (s) => s.pushAll([]),
      (s) => s.pushAll(new Set()),
      (s) => s.pop(),
      (s) => s.tryPop(),
      (s) => s.swap(),
    ],
  },
  MergeWindow: {
    make: () => tinyWindow(SHIFT, { merge: first }),
    moves: [(w, x) => w.addBack(x)],
    others: [...SHARED, ...QUEUE, ...leavingAt("Front")],
  },
};

const textOf = (element) => `${JSON.stringify(element)},`;
const SUMMARIES = {
  strings: { summarize: textOf, merge: (a, b) => a + b },
  objects: {
    summarize: (element) => ({ text: textOf(element) }),
    merge: (a, b) => ({ text: a.text + b.text }),
  },
};
for (const [kind, options] of Object.entries(SUMMARIES)) {
  CLASSES[`MergeWindow with ${kind} for summaries`] = {
    ...CLASSES.MergeWindow,
    make: () => tinyWindow(SHIFT, options),
  };
}

/** Each makes a pool of elements. A call is given one of them. */
const POOL = range(3 * BUCKET);
export const ELEMENTS = {
  "numbers": () => POOL.map((n) => n + 1),
  "objects": () => POOL.map((id) => ({ id })),
  "one object": (object = { id: 0 }) => POOL.map(() => object),
  "zeros": () => POOL.map(() => 0),
  "0 and -0": () => POOL.map((n) => n % 2 ? -0 : 0),
  "undefined": () => POOL.map(() => undefined),
};

/** Adds `size` elements, and then removes `leaving`. */
const filled = (size, leaving = 0) => (c, pool) => {
  for (const element of pool.slice(0, size)) append(c, element);
  for (const _ of range(leaving)) c.drain().next();
  return c;
};

const then = (prepare, step) => (c, pool) => step(prepare(c, pool)) ?? c;
const limit = (c) => void (c.maxSize &&= c.size);

export const STATES = {
  "empty": filled(0),
  "one": filled(1),
  "short": filled(3),
  "long": filled(2 * BUCKET + 1),
  "at both boundaries, with a spare": filled(3 * BUCKET, 2 * BUCKET - 1),
  "emptied": filled(3 * BUCKET, 3 * BUCKET),
  "short and full": then(filled(BUCKET), limit),
  "long and full": then(filled(2 * BUCKET + 1), limit),
  "destroyed": then(filled(3), (c) => c.destroy()),
  "a deep copy": then(filled(2 * BUCKET + 1), (c) => deepClone(c)),
};

export function outcomeOf(action) {
  try {
    return { result: action() };
  } catch (error) {
    return { error: error.message };
  }
}

/** All that an idle call leaves as it was. */
export const stateOf = (c) => ({
  elements: c.toArray(),
  merged: c.tryMerged?.(),
  maxSize: c.maxSize,
  capacity: c.capacity,
  isDestroyed: (c.chain ?? c.ring ?? c.storage.ring).isClosed(),
});
