/* How the time and memory of each call grow from 1M to 10M elements. */

import assert from "node:assert/strict";
import {
  BucketStack,
  type Collection,
  MergeWindow,
  Squeue,
} from "../../mod.ts";
import { liveBytes } from "../support/heap.ts";
import { countLines, milliseconds, upTo } from "./support.ts";

type Calls<C> = Record<string, (c: C) => unknown>;

/** Calls by their cost. One that is repeated leaves the size much as it was. */
interface Costs<C> {
  /** The same work at any size, so each is timed over many repeats. */
  constant: Calls<C>;
  linear: Calls<C>;
  /** These empty the collection, so each timing gets a clone. */
  emptying: Calls<C>;
}

const REPEATS = 5000;
const FEW = [...upTo(10)];
const never = (): boolean => false;
const count = (values: IteratorObject<number>) =>
  values.reduce((n) => n + 1, 0);

const LINEAR: Calls<Collection<number>> = {
  values: (c) => count(c.values()),
  reversed: (c) => count(c.reversed()),
  forEach: (c) => c.forEach(never),
  toArray: (c) => c.toArray(),
  toJSON: (c) => c.toJSON(),
  print: (c) => countLines(() => c.print()),
  clone: (c) => c.clone(),
};

const SQUEUE: Costs<Squeue<number>> = {
  constant: {
    "size, isEmpty, maxSize": (q) => q.isEmpty() || q.size + q.maxSize,
    "addFront, leaveBack": (q) => q.addFront(q.leaveBack()),
    "addBack, leaveFront": (q) => q.addBack(q.leaveFront()),
    "tryLeaveFront, tryLeaveBack": (q) =>
      q.tryLeaveFront()! + q.tryLeaveBack()!,
    "peekFront, peekBack": (q) => q.peekFront() + q.peekBack(),
    "mergeFront, mergeBack": (q) => (q.mergeFront(), q.mergeBack()),
    "merge…While": (q) => q.mergeFrontWhile(never) + q.mergeBackWhile(never),
    "coalesce…": (q) => q.coalesceFront(0, never) + q.coalesceBack(0, never),
    "leave…While": (q) => [q.leaveFrontWhile(never), q.leaveBackWhile(never)],
    "at, set": (q) => q.set(q.size >> 1, q.at(q.size >> 2)!),
    "insertAt, removeAt near an end": (q) => q.insertAt(9, q.removeAt(-9)),
    "splice near an end": (q) => q.splice(9, 0, ...q.splice(-20, 10)),
    "slice of 10": (q) => q.slice(q.size >> 1, (q.size >> 1) + 10),
    "addAllFront of 10": (q) => q.addAllFront(FEW),
    "addAllBack of 10": (q) => q.addAllBack(FEW),
    "rotate by size - 10": (q) => q.rotate(q.size - 10),
  },
  linear: {
    ...LINEAR,
    "from": (q) => Squeue.from(q),
    "reverse": (q) => q.reverse(),
    "insertAt, removeAt in the middle": (q) =>
      q.insertAt(q.size >> 1, q.removeAt(q.size >> 1)),
    "rotate by half": (q) => q.rotate(q.size >> 1),
    "retain": (q) => q.retain((_, index) => index > 0),
    "includes, indexOf": (q) => q.includes(NaN) || q.indexOf(-1),
    "remove, removeFirst": (q) => q.remove(-1) || q.removeFirst(never),
    "equals": (q) => q.equals(q),
    "find, findIndex": (q) => q.find(never) ?? q.findIndex(never),
  },
  emptying: {
    "clear (constant)": (q) => q.clear(),
    "nuke (constant)": (q) => q.nuke(),
    "destroy (constant)": (q) => q.destroy(),
    "drain (linear)": (q) => count(q.drain()),
    "mergeBackWhile, all (linear)": (q) => q.mergeBackWhile(() => true),
  },
};

const STACK: Costs<BucketStack<number>> = {
  constant: {
    "size, bucketCount, capacity": (s) => s.size + s.bucketCount + s.capacity,
    "push, pop": (s) => s.push(s.pop()),
    "tryPop": (s) => s.tryPop(),
    "top, swap": (s) => (s.swap(), s.top()),
    "pushAll of 10": (s) => s.pushAll(FEW),
  },
  linear: { ...LINEAR, from: (s) => BucketStack.from(s) },
  emptying: {
    "clear (by buckets)": (s) => s.clear(),
    "destroy (by buckets)": (s) => s.destroy(),
    "drain (linear)": (s) => count(s.drain()),
  },
};

const WINDOW: Costs<MergeWindow<number>> = {
  constant: {
    "addBack, leaveFront": (w) => w.addBack(w.leaveFront()),
    "merged": (w) => w.merged(),
  },
  linear: LINEAR,
  emptying: {
    "clear (constant)": (w) => w.clear(),
    "maxSize = 1 (linear)": (w) => w.maxSize = 1,
    "drain (linear)": (w) => count(w.drain()),
  },
};

interface Sample {
  time: number;
  /** The heap that the call's result and the collection have gained. */
  bytes: number;
}

function sample<C extends Collection<number>>(
  collection: C,
  cost: keyof Costs<C>,
  call: (c: C) => unknown,
): Sample {
  const repeats = cost === "constant" ? REPEATS : 1;
  const held: unknown[] = [undefined, undefined];
  const before = liveBytes();
  const times = Array.from({ length: 3 }, () => {
    const c = held[0] = cost === "emptying"
      ? collection.clone() as C
      : collection;
    return milliseconds(() => {
      for (let n = 0; n < repeats; n++) held[1] = call(c);
    });
  });
  const bytes = liveBytes() - before;
  held.fill(undefined);
  return { time: Math.min(...times), bytes };
}

function compare<C extends Collection<number>>(
  from: (items: Iterable<number>) => C,
  costs: Costs<C>,
  bytesEach: number = 8.3,
): void {
  const [small, large] = [1e6, 1e7].map((size) => from(upTo(size)));
  const rows: Record<string, Record<string, string | number>> = {};
  for (const cost of ["constant", "linear", "emptying"] as const) {
    for (const [name, call] of Object.entries(costs[cost])) {
      sample(small, cost, call);
      const [a, b] = [small, large].map((c) => sample(c, cost, call));
      // Only a linear call may keep more at the larger size: at most one copy.
      const allowed = 2 ** 21 +
        (cost === "linear" ? large.size * bytesEach : 0);
      assert.ok(b.bytes < allowed, `${name} keeps ${b.bytes} bytes`);
      rows[name] = {
        cost,
        "time, 10M / 1M": Number((b.time / a.time).toFixed(1)),
        "MB kept, 1M": Math.max(Math.round(a.bytes / 2 ** 20), 0),
        "MB kept, 10M": Math.max(Math.round(b.bytes / 2 ** 20), 0),
      };
    }
  }
  console.log(`\n${small.constructor.name}`);
  console.table(rows);
}

export function checkGrowth(): void {
  compare((items) => Squeue.from(items, { merge: Math.max }), SQUEUE);
  compare((items) => BucketStack.from(items), STACK);
  compare((items) => MergeWindow.from(items, { merge: Math.max }), WINDOW, 17);
}
