import { BucketRing } from "../../internal/ring/bucket_ring.ts";
import { BucketStack, Squeue } from "../../mod.ts";

export function range(length, first = 0) {
  return Array.from({ length }, (_, index) => first + index);
}

/** An empty squeue whose buckets have 2 ** shift slots. */
export function tinySqueue(shift, options) {
  const squeue = new Squeue(options);
  squeue.ring = new BucketRing(squeue.maxSize, shift);
  return squeue;
}

/** A squeue of `items` whose front stands `offset` positions along. */
export function offsetSqueue(shift, offset, items) {
  const squeue = tinySqueue(shift);
  for (let n = 0; n < offset; n++) {
    squeue.addBack("passing");
    squeue.leaveFront();
  }
  for (const item of items) squeue.addBack(item);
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

/** Both classes behind one set of verbs. `add` adds where iteration starts. */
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
];

export const ODD_VALUES = [undefined, null, NaN, -0, 0, "", 1.5, false, 2n];

/** Yields `items`, then throws `error`. */
export function* failing(items, error) {
  yield* items;
  throw error;
}
