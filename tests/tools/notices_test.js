/* Which calls wake an observer: each call that can change, beside a plain twin. */

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import { deepClone } from "valtio/vanilla/utils";
import * as vue from "vue";
import { BucketStack } from "../../mod.ts";
import { range, tinySqueue, tinyWindow } from "../support/collections.js";
import { checkStorage } from "../support/invariants.js";
import { append } from "../support/shapes.js";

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
const CLASSES = {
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

/** Each makes a pool of elements. A call is given the first. */
const POOL = range(3 * BUCKET);
const ELEMENTS = {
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

const STATES = {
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

/** `observe` calls `wake` at once for each notice. `view` is what a page would show. */
const STORES = {
  Vue: {
    wrap: vue.reactive,
    observe(c, wake) {
      vue.watch(c, wake, { flush: "sync" });
      vue.effect(() => [...c, c.maxSize, c.capacity], { scheduler: wake });
      const items = vue.computed(() => [...c]);
      items.value;
      return () => items.value;
    },
  },
  Valtio: {
    wrap: proxy,
    observe(c, wake) {
      subscribe(c, wake, true);
      snapshot(c);
      return () => [...snapshot(c)];
    },
  },
};

function outcomeOf(action) {
  try {
    return { result: action() };
  } catch (error) {
    return { error: error.message };
  }
}

/** All that the rule names. */
const stateOf = (c) => ({
  elements: c.toArray(),
  maxSize: c.maxSize,
  capacity: c.capacity,
  isDestroyed: (c.chain ?? c.ring ?? c.storage.ring).isClosed(),
});

/** Makes `call` behind the store and on a twin. Returns whether it changed anything. */
function check({ wrap, observe }, make, element, call, isMove) {
  const [plain, twin] = [make(), make()];
  const c = wrap(plain);
  // Vue reports the first assignment by itself. `watchers_test.js` has that case.
  if (`${call}`.includes("maxSize")) c.maxSize += 0;
  let wakes = 0;
  const view = observe(c, () => wakes++);
  const [before, iterator, twinIterator] = [
    stateOf(twin),
    c.values(),
    twin.values(),
  ];

  const outcome = outcomeOf(() => call(c, element));
  assert.deepEqual(outcome, outcomeOf(() => call(twin, element)));
  const step = outcomeOf(() => twinIterator.next());
  assert.deepEqual(outcomeOf(() => iterator.next()), step);
  assert.deepEqual(stateOf(c), stateOf(twin));
  assert.deepEqual(view(), [...twin]);

  const isChange = (isMove && "error" in step) ||
    !isDeepStrictEqual(stateOf(twin), before) || !twin.equals(before.elements);
  assert.equal(wakes > 0, isChange, `${wakes} wakes`);

  // The store must still follow the collection, and each of its elements.
  if (stateOf(twin).isDestroyed) return isChange;
  const assertHeard = (change) => {
    wakes = 0;
    change();
    assert.ok(wakes > 0, `nobody heard ${change}`);
    assert.deepEqual(view(), [...c]);
  };
  for (const end of [c.at(0), c.at(-1)].filter((end) => end?.id >= 0)) {
    assertHeard(() => end.visits = 1);
    assertHeard(() => delete end.visits);
  }
  assertHeard(() => append(c, "next"));
  checkStorage(plain);
  return isChange;
}

/** The members that only read. The table must try each of the others. */
const READING =
  /^(constructor|size|isEmpty|(try)?([pP]eek.*|[tT]op|[mM]erged)|at|slice|includes|indexOf|find.*|equals|values|reversed|forEach|to[AJ].*|print|clone|bucket.*|capacity)$/;

for (const [name, { make, moves, others }] of Object.entries(CLASSES)) {
  Deno.test(`${name}: the table has every call that can change it`, () => {
    const untried = new Set(
      Object.getOwnPropertyNames(Object.getPrototypeOf(make()))
        .filter((member) => !READING.test(member)),
    );
    assert.ok(untried.size > 0);
    for (const call of [...moves, ...others]) {
      const get = (c, key) => (untried.delete(key), c[key]);
      outcomeOf(() => call(new Proxy(make(), { get })));
    }
    assert.deepEqual([...untried], []);
  });
}

for (const [storeName, store] of Object.entries(STORES)) {
  for (const [name, { make, moves, others }] of Object.entries(CLASSES)) {
    for (const [state, prepare] of Object.entries(STATES)) {
      Deno.test(`${name}, ${state}: ${storeName} hears of changes alone`, () => {
        const seen = new Set();
        for (const [kind, makePool] of Object.entries(ELEMENTS)) {
          for (const call of [...moves, ...others]) {
            const pool = makePool();
            const made = () => prepare(make(), pool);
            try {
              seen.add(check(store, made, pool[0], call, moves.includes(call)));
            } catch (cause) {
              throw new Error(`${call}, with ${kind}`, { cause });
            }
          }
        }
        assert.ok(seen.has(false), "no call was idle");
      });
    }
  }
}
