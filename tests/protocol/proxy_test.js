import assert from "node:assert/strict";
import { computed, effect, reactive, readonly } from "@vue/reactivity";
import { Squeue } from "../../mod.ts";
import { KINDS, range } from "../support/collections.js";
import { assertHolds } from "../support/invariants.js";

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
    addAll(c, ["z"]);
    shows("z");
    assert.deepEqual([...readonly(c)], ["z"]);
  });

  Deno.test(`${name}: a Vue effect sees only real elements`, () => {
    const c = reactive(from([]));
    const sizes = [];
    effect(() => sizes.push(c.size));
    effect(() => {
      const seen = [...c, ...c.reversed(), ...c.isEmpty() ? [] : [peek(c)]];
      assert.ok(seen.every((item) => item.isReal));
    });
    for (const _ of range(40)) add(c, { isReal: true });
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
