/* Behind Vue and Valtio, a collection treats its elements as an array does. */

import assert from "node:assert/strict";
import * as vue from "@vue/reactivity";
import { getVersion, proxy, snapshot, subscribe } from "valtio/vanilla";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { KINDS, range } from "../support/collections.js";
import { assertHolds } from "../support/invariants.js";
import { quietly } from "../support/output.js";
import { append } from "../support/shapes.js";

const objects = (length) => range(length).map((id) => ({ id }));
const newest = (c) => c.push ? c.tryTop() : c.tryPeekBack();

for (const { name, from, addAll, remove } of KINDS) {
  const test = (title, body) => Deno.test(`${name}: ${title}`, body);

  test("Vue's observers get reactive elements in mid-call", () => {
    const c = vue.reactive(from([]));
    const seen = { deep: 0 };
    const id = vue.computed(() => newest(c)?.id);
    vue.effect(() => seen.effect = newest(c)?.id);
    vue.effect(() => seen.computed = id.value);
    vue.watch(c, () => seen.deep++, { deep: true });
    vue.watch(() => c.size, () => seen.element = newest(c));
    for (const n of range(20)) {
      append(c, { id: n });
      assert.equal(seen.element, newest(c));
      seen.element.id = "new";
      assert.deepEqual([seen.effect, seen.computed], ["new", "new"]);
      assert.equal(seen.deep, 2 * n + 2);
    }
  });

  test("Vue's refs are elements like any other", () => {
    const c = vue.reactive(from([]));
    const refs = range(9, 5).map(vue.ref);
    for (const ref of refs) append(c, ref);
    while (!c.isEmpty()) {
      if (c.merged) assert.equal(c.merged(), refs.at(-1));
      assert.ok(refs.includes(remove(c)));
    }
    assert.deepEqual(refs.map(vue.unref), range(9, 5));
  });

  test("Vue's readonly refuses a change whole", () => {
    const plain = from(range(4));
    quietly(() => {
      for (const n of range(3)) append(vue.readonly(plain), n);
      append(vue.readonly(from([1])), 2);
      vue.readonly(plain).clear();
    });
    assertHolds(plain, range(4));
  });

  test("Valtio's work for a call does not grow with the size", () => {
    const listenersAdded = (size) => {
      const c = proxy(from(objects(size)));
      subscribe(c, () => {});
      append(c, {}), remove(c);
      const { add } = Set.prototype;
      let count = 0;
      Set.prototype.add = function (value) {
        if (typeof value === "function") count++;
        return add.call(this, value);
      };
      try {
        append(c, {}), remove(c);
      } finally {
        Set.prototype.add = add;
      }
      return count;
    };
    for (const size of [41, 401]) {
      const count = listenersAdded(size);
      assert.ok(count > 0 && count < 10, `${count} at ${size}`);
    }
  });

  test("Valtio tracks a collection that is wrapped inside its state", () => {
    const state = proxy({ c: proxy(from([{ id: 1 }])) });
    let notices = 0;
    subscribe(state, () => notices++, true);
    const before = snapshot(state);
    append(state.c, { id: 2 });
    assert.ok(notices > 0);
    const after = snapshot(state);
    newest(state.c).id = 3;
    assert.deepEqual(
      [before, after, snapshot(state)].map(({ c }) => newest(c).id),
      [1, 2, 3],
    );
    assert.equal(getVersion(proxy({ c: from([]) }).c), undefined);
  });

  test("Valtio tracks what a subscriber adds in mid-call", () => {
    for (const size of [3, 4, 8, 16]) {
      for (let nth = 1, notices = 1; notices >= nth; nth++) {
        const c = proxy(from(objects(size)));
        notices = 0;
        const end = subscribe(
          c,
          () => ++notices === nth && append(c, {}),
          true,
        );
        append(c, {});
        end();
        snapshot(c);
        c.forEach((element) => element.id = "new");
        assert.ok(snapshot(c).values().every(({ id }) => id === "new"));
      }
    }
  });

  test("wrappers do not pile up behind a Proxy that never unwraps", () => {
    let reads = 0;
    const wrap = (target) =>
      new Proxy(target, {
        get(target, key, receiver) {
          reads++;
          const value = Reflect.get(target, key, receiver);
          return typeof value === "object" && value ? wrap(value) : value;
        },
      });
    const cost = (c) => (reads = 0, [c.size, newest(c).id], reads);
    const used = (c) => {
      for (const item of objects(200)) append(c, item);
      while (c.size > 1) remove(c);
      return c;
    };
    const [behind, plain] = [wrap(from(objects(1))), from(objects(1))].map(
      used,
    );
    assert.equal(cost(behind), cost(wrap(plain)));
  });

  if (addAll === undefined) continue;

  test("a call wakes a Vue effect once", () => {
    const c = vue.reactive(from(objects(9)));
    let runs = 0;
    vue.effect(() => [runs++, ...c]);
    addAll(c, objects(50));
    if (c.splice) c.splice(20, 3);
    else c.swap();
    assert.equal(runs, 3);
  });
}

Deno.test("a reactive squeue stores no wrapper that it is given", () => {
  const items = objects(3000);
  const squeue = new Squeue();
  vue.reactive(squeue).addBack(vue.reactive(items[0]));
  vue.reactive(squeue).addAllBack(items.slice(1).map(vue.reactive));
  assert.equal(squeue.equals(items), true);
});

Deno.test("a reactive window merges refs, and not their values", () => {
  const window = vue.reactive(
    new MergeWindow({ merge: (a, b) => vue.ref(a.value + b.value) }),
  );
  for (const n of range(9)) window.addBack(vue.ref(n));
  assert.equal(window.merged().value, 36);
});

Deno.test("a push behind Vue does not walk the chain below a new bucket", () => {
  const stack = new BucketStack({ bucketSize: 16 });
  stack.pushAll(range(100_000));
  // A walk down its 6,250 buckets would overflow the call stack.
  for (const n of range(40, 100_000)) vue.reactive(stack).push(n);
  assert.deepEqual([...stack.reversed()], range(100_040));
});

Deno.test("a chain too long for Valtio to wrap loses nothing", () => {
  const stack = proxy(new BucketStack({ bucketSize: 1 }));
  assert.throws(() => stack.pushAll(range(20_000)), /call stack/);
  assert.deepEqual([...stack.reversed()], range(20_000));
});

Deno.test("Valtio hears of a change that is made through Vue", () => {
  const state = proxy(new Squeue());
  snapshot(state);
  vue.reactive(state).addAllBack(objects(9));
  assert.deepEqual([...snapshot(state)], objects(9));
});
