/* An element that has left can be collected, and one that stays cannot. */

import assert from "node:assert/strict";
import { reactive } from "@vue/reactivity";
import { proxy, subscribe } from "valtio/vanilla";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { KINDS, offsetSqueue, range } from "../support/collections.js";
import { assertOnceCollected } from "../support/garbage.js";

const repeat = (times, action) => (c) => range(times).forEach(() => action(c));
const fresh = () => ({});
const survivors = (refs) => refs.map((ref) => ref.deref()).filter(Boolean);

const SHARED = {
  clear: (c) => c.clear(),
  destroy: (c) => c.destroy(),
  drain: (c) => c.drain().take(9).forEach(() => {}),
};

const SQUEUE = {
  ...SHARED,
  leaveFront: repeat(9, (q) => q.leaveFront()),
  leaveBack: repeat(9, (q) => q.leaveBack()),
  "leaving all": repeat(20, (q) => q.tryLeaveBack()),
  mergeFront: repeat(5, (q) => q.mergeFront("f", fresh)),
  mergeBack: repeat(5, (q) => q.mergeBack("r", fresh)),
  mergeBackWhile: (q) => q.mergeBackWhile(() => true, fresh),
  coalesceFront: (q) => q.coalesceFront(0, (_, right) => right.id < 5, fresh),
  coalesceBack: (q) => q.coalesceBack(0, (left) => left.id > 5, fresh),
  leaveFrontWhile: (q) => q.leaveFrontWhile(({ id }) => id < 9),
  leaveBackWhile: (q) => q.leaveBackWhile(({ id }) => id > 9),
  remove: (q) => q.remove(q.at(12)),
  removeFirst: (q) => q.removeFirst(({ id }) => id === 3),
  maxSize: (q) => q.maxSize = 7,
  set: (q) => q.set(3, 0),
  removeAt: (q) => [q.removeAt(2), q.removeAt(-3)],
  splice: (q) => [q.splice(1, 5, 0), q.splice(-7, 6)],
  retain: (q) => q.retain((_, index) => index % 3 === 1),
  "rotate, then leave": (q) => [q.rotate(7), q.splice(0, 9)],
};

const WINDOW = {
  addFront: repeat(9, (q) => q.addFront(0)),
  addBack: repeat(9, (q) => q.addBack(0)),
  addAllFront: (q) => q.addAllFront(range(9)),
  addAllBack: (q) => q.addAllBack(range(9)),
};

/** Each partial merge holds on to every element in it. */
const MERGING = {
  ...SHARED,
  ...Object.fromEntries(
    range(20, 1).map((
      times,
    ) => [`leaveFront ${times} times`, repeat(times, (w) => w.leaveFront())]),
  ),
  addBack: repeat(9, (w) => w.addBack(0)),
  leaveFrontWhile: (w) => w.leaveFrontWhile(({ id }) => id < 17),
  maxSize: (w) => w.maxSize = 3,
};

const STACK = {
  ...SHARED,
  pop: repeat(9, (s) => s.pop()),
  "swap, then pop": repeat(9, (s) => (s.swap(), s.pop())),
  "growing, then popping": (
    s,
  ) => [s.pushAll(range(99)), s.drain().take(109).toArray()],
  "popping all": repeat(20, (s) => s.tryPop()),
};

const SETUPS = [
  ["Squeue", (items) => Squeue.from(items), SQUEUE],
  ["Squeue in buckets of 4", (items) => offsetSqueue(2, 3, items), SQUEUE],
  ["a full window", (items) => Squeue.from(items, { maxSize: 20 }), WINDOW],
  [
    "a full window with onDrop",
    (items) => Squeue.from(items, { maxSize: 20, onDrop() {} }),
    WINDOW,
  ],
  [
    "MergeWindow",
    (items) =>
      MergeWindow.from(items, { maxSize: 20, merge: (a, b) => [a, b] }),
    MERGING,
  ],
  [
    "MergeWindow, whose summaries hold their elements",
    (items) =>
      MergeWindow.from(items, {
        maxSize: 20,
        summarize: (item) => [item],
        merge: (a, b) => [a, b],
      }),
    MERGING,
  ],
  ["BucketStack", (items) => BucketStack.from(items), STACK],
  [
    "BucketStack in buckets of 3",
    (items) => BucketStack.from(items, { bucketSize: 3 }),
    STACK,
  ],
];

/** In a function of its own, so that no variable outlives it. */
function prepare(from, remove) {
  const items = range(20).map((id) => ({ id }));
  const collection = from(items);
  const abandoned = [collection.values(), collection.reversed()];
  for (const iterator of abandoned) iterator.next();
  remove(collection);
  return { collection, abandoned, refs: items.map((o) => new WeakRef(o)) };
}

for (const [name, from, removals] of SETUPS) {
  Deno.test(`${name}: what left can be collected`, async () => {
    const cases = Object.entries(removals)
      .map(([call, remove]) => ({ call, ...prepare(from, remove) }));
    await assertOnceCollected(() => {
      for (const { call, collection, refs } of cases) {
        const alive = survivors(refs);
        const held = [...collection].filter((item) => item.id !== undefined);
        assert.ok(held.length < refs.length, call);
        assert.deepEqual(alive, held.sort((a, b) => a.id - b.id), call);
      }
    });
  });
}

const subscribed = (c) => (subscribe(proxy(c), () => {}), proxy(c));

for (const { name, from, remove } of KINDS) {
  Deno.test(`${name}: what left behind Vue or Valtio can be collected`, async () => {
    const start = (wrap, empty) => {
      const items = range(100).map((id) => ({ id }));
      const c = wrap(from(items));
      const kept = [c, c.values(), c.reversed()];
      empty(c);
      return { kept, refs: items.map((item) => new WeakRef(item)) };
    };
    const cases = [reactive, proxy, subscribed].flatMap((wrap) =>
      [SHARED.clear, SHARED.destroy, repeat(100, remove)]
        .map((empty) => start(wrap, empty))
    );
    await assertOnceCollected(() => {
      const counts = cases.map(({ refs }) => survivors(refs).length);
      assert.deepEqual(counts, cases.map(() => 0));
    });
  });
}
