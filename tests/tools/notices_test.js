/* Which calls wake an observer: each call that can change, beside a plain twin. */

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import * as vue from "vue";
import {
  CLASSES,
  ELEMENTS,
  outcomeOf,
  stateOf,
  STATES,
} from "../support/changes.js";
import { checkStorage } from "../support/invariants.js";
import { append } from "../support/shapes.js";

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
