import assert from "node:assert/strict";
import { computed, effect, reactive, readonly, watch } from "@vue/reactivity";
import { proxy, snapshot } from "valtio/vanilla";
import { Squeue } from "../../mod.ts";
import { KINDS, range } from "../support/collections.js";
import { assertHolds } from "../support/invariants.js";
import { deepProxy } from "../support/proxies.js";

const addBack = (c, value) => c.addBack(value);

for (const { name, from, add, addAll, remove, peek, reorder } of KINDS) {
  Deno.test(`${name}: works behind a plain Proxy`, () => {
    const c = new Proxy(from([2, 3]), {});
    add(c, 1);
    assertHolds(c, [1, 2, 3]);
    assertHolds(c.clone(), [...c.drain()]);
  });

  Deno.test(`${name}: Vue's computed values follow each change`, () => {
    const { c } = reactive({ c: from(["b"]) });
    const text = computed(() => [...c].join(""));
    const first = computed(() => c.isEmpty() ? "" : peek(c));
    const shows = (expected) =>
      assert.deepEqual([text.value, first.value], [
        expected,
        expected[0] ?? "",
      ]);
    shows("b");
    add(c, "a");
    shows("ab");
    reorder(c);
    shows("ba");
    remove(c);
    shows("a");
    c.clear();
    shows("");
    if (addAll) addAll(c, ["z"]);
    else add(c, "z");
    shows("z");
    assert.deepEqual([...readonly(c)], ["z"]);
  });

  Deno.test(`${name}: a Vue watcher may refill it as it empties`, () => {
    for (const deep of [false, true]) {
      const c = reactive(from(["a"]));
      watch(deep ? c : () => c.size, () => c.size === 0 && add(c, "new"), {
        deep,
      });
      assert.equal(remove(c), "a");
      assertHolds(c, ["new"]);
    }
  });

  Deno.test(`${name}: a call with nothing to do wakes no Vue effect`, () => {
    const c = reactive(from([]));
    let runs = 0;
    effect(() => [runs++, ...c]);
    c.drain().next();
    c.leaveFrontWhile?.(() => true);
    c.pushAll?.([]);
    assert.equal(runs, 1);
  });

  Deno.test(`${name}: a Valtio snapshot holds what it held`, () => {
    for (const size of [3, 5, 1030]) {
      const c = proxy(from(range(size)));
      const before = snapshot(c);
      remove(c);
      const after = snapshot(c);
      c.clear();
      for (
        const [view, items] of [[before, range(size)], [
          after,
          range(size - 1, 1),
        ]]
      ) {
        assert.deepEqual([...view], items);
        assert.deepEqual([...view.reversed()], items.toReversed());
        assert.deepEqual(view.toArray(), items);
        assertHolds(view.clone(), items);
      }
      assert.throws(() => remove(after), TypeError);
    }
  });

  Deno.test(`${name}: a Vue effect sees only real elements`, () => {
    const c = reactive(from([]));
    const sizes = [];
    effect(() => sizes.push(c.size));
    effect(() => {
      const seen = [...c, ...c.reversed(), ...c.isEmpty() ? [] : [peek(c)]];
      assert.ok(seen.every((item) => item.isReal));
    });
    for (const _ of range(40)) (addAll ? add : addBack)(c, { isReal: true });
    for (const _ of range(30)) remove(c);
    c.clear();
    const distinct = sizes.filter((size, index) => size !== sizes[index - 1]);
    assert.deepEqual(distinct, [...range(41), ...range(30, 10).reverse(), 0]);
    assertHolds(c, []);
  });
}

Deno.test("a reactive squeue finds an object by itself or by its proxy", () => {
  const item = {};
  const squeue = reactive(Squeue.from([0, item]));
  squeue.addAllBack(range(2000));
  assert.equal(squeue.indexOf(item), 1);
  assert.equal(squeue.indexOf(squeue.at(1)), 1);
});

Deno.test("works behind a Proxy that makes a new wrapper on each read", () => {
  const squeue = deepProxy(new Squeue());
  for (const n of range(5000)) squeue.addFront(n);
  assert.deepEqual([...squeue.drain()], range(5000).reverse());
});

Deno.test("a reactive squeue keeps what its callbacks did", () => {
  const squeue = reactive(Squeue.from("abcd", {
    maxSize: 4,
    onDrop: (value) => squeue.set(0, value + squeue.size),
  }));
  squeue.addBack("e");
  assertHolds(squeue, ["a4", ..."cde"]);
  assert.throws(
    () => squeue.mergeBack("f", () => squeue.leaveFront()),
    TypeError,
  );
  assertHolds(squeue, [..."cde"]);
});
