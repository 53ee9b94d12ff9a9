import { OwnedRing } from "../../internal/ring/owned_ring.ts";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";

export function range(length, first = 0) {
  return Array.from({ length }, (_, index) => first + index);
}

/** A class of ring for each shift, up to the real one. */
const TINY_RINGS = range(11).map((shift) =>
  class extends OwnedRing {
    get shift() {
      return shift;
    }
  }
);

function tinyRing(shift, { mark, limit, extras }) {
  const ring = new TINY_RINGS[shift](mark);
  if (typeof extras === "object") ring.equip(extras);
  ring.setLimit(limit);
  return ring;
}

/** An empty squeue whose buckets have 2 ** shift slots. */
export function tinySqueue(shift, options) {
  const squeue = new Squeue(options);
  squeue.ring = tinyRing(shift, squeue.ring);
  return squeue;
}

/** An empty window whose buckets have 2 ** shift slots. */
export function tinyWindow(shift, options) {
  const window = new MergeWindow(options);
  window.storage.ring = tinyRing(shift, window.storage.ring);
  return window;
}

/** A squeue of `items` whose front stands `offset` positions along. */
export function offsetSqueue(shift, offset, items) {
  const squeue = tinySqueue(shift);
  const list = [...items];
  for (const _ of list) squeue.addBack("passing");
  for (let n = 0; n < offset && list.length > 0; n++) {
    squeue.addBack(squeue.leaveFront());
  }
  list.forEach((item, index) => squeue.set(index, item));
  return squeue;
}

const squeueKind = {
  Class: Squeue,
  noun: "squeue",
  add: (squeue, value) => squeue.addFront(value),
  addAll: (squeue, items) => squeue.addAllBack(items),
  remove: (squeue) => squeue.leaveFront(),
  peek: (squeue) => squeue.peekFront(),
  reorder: (squeue) => squeue.reverse(),
};

const stackKind = {
  Class: BucketStack,
  noun: "stack",
  add: (stack, value) => stack.push(value),
  addAll: (stack, items) => stack.pushAll(items),
  remove: (stack) => stack.pop(),
  peek: (stack) => stack.top(),
  reorder: (stack) => stack.swap(),
};

/** A window adds only at the back, so it takes these verbs the long way. */
const refill = (window, items) => {
  const held = window.leaveFrontWhile(() => true);
  for (const item of items(held)) window.addBack(item);
};

const windowKind = {
  Class: MergeWindow,
  options: { merge: (_, right) => right },
  noun: "window",
  add: (window, value) => refill(window, (held) => [value, ...held]),
  remove: (window) => window.leaveFront(),
  peek: (window) => window.peekFront(),
  reorder: (window) => refill(window, (held) => held.reverse()),
};

/** The classes behind one set of verbs. `add` adds where iteration starts. */
export const KINDS = [
  { ...squeueKind, name: "Squeue", from: (items) => Squeue.from(items) },
  {
    ...squeueKind,
    name: "Squeue (buckets of 2)",
    from: (items) => offsetSqueue(1, 1, items),
  },
  {
    ...stackKind,
    name: "BucketStack",
    from: (items) => BucketStack.from(items),
  },
  {
    ...stackKind,
    name: "BucketStack (buckets of 2)",
    from: (items) => BucketStack.from(items, { bucketSize: 2 }),
  },
  {
    ...windowKind,
    name: "MergeWindow",
    from: (items) => MergeWindow.from(items, windowKind.options),
  },
];

export const ODD_VALUES = [undefined, null, NaN, -0, 0, "", 1.5, false, 2n];

/** Yields `items`, then throws `error`. */
export function* failing(items, error) {
  yield* items;
  throw error;
}
