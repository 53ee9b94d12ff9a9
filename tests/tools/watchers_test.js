/* Watchers that change what they watch, on Vue's own scheduler and Valtio's. */

import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import { markRaw, reactive, readonly, shallowReactive, watch } from "vue";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { KINDS, range } from "../support/collections.js";
import { canCopy, COPIERS } from "../support/copiers.js";
import { assertHolds } from "../support/invariants.js";
import { quietly } from "../support/output.js";
import { append } from "../support/shapes.js";

/** How often `react` runs after `change`. It gives up at 10, where it would hang. */
async function runsOf(observe, source, react, change) {
  let runs = 0;
  observe(source, () => void (++runs < 10 && react()));
  change();
  await setTimeout(0);
  return runs;
}

for (const { name, from } of KINDS) {
  const test = (title, body) => Deno.test(`${name}: ${title}`, body);

  test("a watcher that saves and clears comes to rest", async () => {
    for (const [wrap, observe] of [[reactive, watch], [proxy, subscribe]]) {
      const [pending, saved] = [wrap(from([])), []];
      const save = () => (saved.push(...pending), pending.clear());
      const add = () => append(pending, 1);
      assert.equal(await runsOf(observe, pending, save, add), 2);
      assert.deepEqual(saved, [1]);
    }
  });

  test("a synchronous Valtio subscriber that clears comes to rest", () => {
    const c = proxy(from([]));
    subscribe(c, () => c.clear(), true);
    for (const id of range(3)) append(c, { id });
    assertHolds(c, []);
    assert.deepEqual([...snapshot(c)], []);
  });
}

Deno.test("a watcher that clamps an element runs once", async () => {
  const state = reactive({ limit: 5, log: Squeue.from([1]) });
  const clamp = () => state.log.set(0, Math.min(state.log.at(0), state.limit));
  assert.equal(await runsOf(watch, state, clamp, () => state.limit = 3), 1);
});

Deno.test("a Valtio subscriber that sorts by refilling never rests", async () => {
  const squeue = proxy(Squeue.from([2]));
  function sort() {
    const items = squeue.toArray().sort();
    squeue.clear();
    squeue.addAllBack(items);
  }
  const add = () => squeue.addBack(1);
  assert.equal(await runsOf(subscribe, squeue, sort, add), 10);
});

/** Elements that a store does not track: how to make one, and to edit it in place. */
const UNTRACKED = {
  "a raw object in Vue": [
    reactive,
    watch,
    () => markRaw({}),
    (raw) => raw.n = 1,
  ],
  "a Date in Vue": [
    reactive,
    watch,
    () => new Date(0),
    (date) => date.setTime(1),
  ],
  "a Set in Valtio": [proxy, subscribe, () => new Set(), (set) => set.add(1)],
};

for (const [name, [wrap, observe, make, edit]] of Object.entries(UNTRACKED)) {
  Deno.test(`a merge of ${name} is heard only if it returns a new one`, async () => {
    function runsAfter(merge) {
      const squeue = wrap(Squeue.from([make()], { merge }));
      const coalesce = () => squeue.coalesceBack(make(), () => true);
      return runsOf(observe, squeue, () => {}, coalesce);
    }
    assert.equal(await runsAfter((left) => (edit(left), left)), 0);
    assert.equal(await runsAfter(make), 1);
  });
}

Deno.test("an object over its stored wrapper is no change to Vue", async () => {
  const item = {};
  const state = reactive({ page: 1, log: Squeue.from([reactive(item)]) });
  const reset = () => state.log.set(0, item);
  assert.equal(await runsOf(watch, state, reset, () => state.page++), 1);
});

Deno.test("Valtio follows the object that replaces another, and not the old one", () => {
  const squeue = proxy(Squeue.from([{ id: 1 }]));
  const old = squeue.at(0);
  const seen = [];
  subscribe(squeue, () => seen.push(snapshot(squeue).at(0).id), true);
  squeue.set(0, { id: 2 });
  old.id = 3;
  squeue.at(0).id = 4;
  // The slot, the mark, and then the element.
  assert.deepEqual(seen, [2, 2, 4]);
});

for (const Class of [Squeue, MergeWindow]) {
  const test = (title, body) => Deno.test(`${Class.name}: ${title}`, body);
  const options = { merge: Math.max, maxSize: 5 };

  test("a watcher that assigns maxSize comes to rest", async () => {
    const state = reactive({ limit: 5, log: Class.from(range(5), options) });
    const apply = () => state.log.maxSize = state.limit;
    assert.equal(await runsOf(watch, state, apply, () => state.limit = 3), 2);
    assertHolds(state.log, [2, 3, 4]);
  });

  test("Vue reports an idle assignment to maxSize the first time alone", () => {
    const c = reactive(new Class(options));
    let wakes = 0;
    watch(c, () => wakes++, { flush: "sync" });
    assert.deepEqual(range(3).map(() => (c.maxSize = 5, wakes)), [1, 1, 1]);
  });

  test("the accessor for maxSize is for deep Vue alone, and can be deleted", () => {
    const [deep, shallow] = [new Class(options), new Class(options)];
    reactive(deep).maxSize = shallowReactive(shallow).maxSize = 4;
    const owns = (c) => Object.hasOwn(c, "maxSize");
    assert.deepEqual([deep, shallow].map(owns), [true, false]);
    delete deep.maxSize;
    assert.equal(deep.maxSize, 4);
  });

  test("maxSize works as before once Vue has assigned it", () => {
    const assigned = [];
    class Logged extends Class {
      get maxSize() {
        return super.maxSize;
      }
      set maxSize(value) {
        assigned.push(value);
        super.maxSize = value;
      }
    }
    const logged = reactive(new Logged(options));
    for (const maxSize of [4, 3]) logged.maxSize = maxSize;
    assert.deepEqual([assigned, logged.maxSize], [[4, 3], 3]);

    const [plain, twin] = range(2).map(() => Class.from(range(3), options));
    reactive(plain).maxSize = twin.maxSize = 4;
    assert.deepEqual(plain, twin);
    assert.deepEqual(Reflect.ownKeys(twin), Object.keys(plain));
    const accessor = () => Object.getOwnPropertyDescriptor(plain, "maxSize");
    const made = accessor();
    reactive(plain).maxSize = 4;
    assert.deepEqual(accessor(), made);
    assert.throws(() => reactive(plain).maxSize = 0, RangeError);
    quietly(() => readonly(plain).maxSize = 1);
    for (const [copier, copy] of Object.entries(COPIERS)) {
      if (!canCopy(copier, Class.name)) continue;
      const other = copy(plain);
      other.maxSize = 1;
      assert.deepEqual([other.size, plain.size, plain.maxSize], [1, 3, 4]);
    }

    const sealed = Object.seal(reactive(new Class(options)));
    sealed.maxSize = 2;
    assert.equal(sealed.maxSize, 2);
  });

  test("clearing an emptied one frees its buckets behind Vue, and not Valtio", () => {
    const keepsBuckets = (wrap) => {
      const c = wrap(Class.from(range(2000), { merge: Math.max }));
      c.leaveFrontWhile(() => true);
      c.clear();
      return (c.ring ?? c.storage.ring).directory !== undefined;
    };
    assert.deepEqual([reactive, proxy].map(keepsBuckets), [false, true]);
  });
}

Deno.test("with Vue around Valtio, an idle set wakes nobody", () => {
  const store = proxy(Squeue.from([1]));
  const woken = new Set();
  subscribe(store, () => woken.add("Valtio"), true);
  watch(reactive(store), () => woken.add("Vue"), { flush: "sync" });
  reactive(store).set(0, 1);
  assert.deepEqual([...woken], []);
  reactive(store).set(0, 2);
  assert.deepEqual([...woken], ["Valtio", "Vue"]);
});

Deno.test("readonly undoes an idle call too", () => {
  const stack = BucketStack.from([1, 1]);
  const iterator = stack.values();
  quietly(() => readonly(stack).swap());
  assert.deepEqual([...iterator], [1, 1]);
});

Deno.test("a merge that refills its window behind Valtio is not taken back", () => {
  // Both fills end at the same positions. After the first, an add finishes a repair
  // without altering a slot, and only then calls `merge` for the second time.
  const fill = (value, leaveAt) => {
    for (const n of range(161, 1)) {
      window.addBack(value);
      if (n === leaveAt) range(30).forEach(() => window.leaveFront());
    }
  };
  let mergesLeft = Infinity;
  const merge = (a, b) => {
    if (--mergesLeft === 0) window.clear(), fill(-1, 65);
    return Math.max(a, b);
  };
  const window = proxy(new MergeWindow({ merge }));
  fill(0, 161);
  mergesLeft = 2;
  assert.throws(() => window.addBack(0), /changed meanwhile/);
  for (const _ of window.drain()) assert.equal(window.tryMerged() ?? -1, -1);
});
