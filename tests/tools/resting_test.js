/* A synchronous Valtio subscriber that repeats a call comes to rest, as on an array. */

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import { Squeue } from "../../mod.ts";
import { range } from "../support/collections.js";

/** Makes `call`, and again at each notice. Returns the ids that the store ends with. */
function idsAtRest(store, call) {
  let notices = 0;
  subscribe(store, () => ++notices < 500 && call(store), true);
  call(store);
  assert.ok(notices < 500, "it never came to rest");
  return [...snapshot(store)].map((element) => element.id);
}

Deno.test("a repeated splice of one object, given twice, comes to rest", () => {
  const a = { id: 1 };
  const squeue = proxy(Squeue.from([0, 0]));
  assert.deepEqual(idsAtRest(squeue, (q) => q.splice(0, 2, a, a)), [1, 1]);
  squeue.at(1).id = 2;
  assert.deepEqual([...snapshot(squeue)], [{ id: 2 }, { id: 2 }]);
});

Deno.test("so does one of any objects, bare or wrapped, in any order", () => {
  const pick = fc.record({ id: fc.nat(2), isWrapped: fc.boolean() });
  const picks = fc.array(pick, { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(picks, fc.nat(3), fc.boolean(), (given, start, isNumbers) => {
      const idsIn = (from) => {
        const pool = range(3).map((id) => ({ id }));
        const wrappers = proxy([...pool]);
        const items = given.map(({ id, isWrapped }) =>
          (isWrapped ? wrappers : pool)[id]
        );
        const held = range(10).map((n) => isNumbers ? n : pool[n % 3]);
        const splice = (c) => c.splice(start, items.length, ...items);
        return idsAtRest(proxy(from(held)), splice);
      };
      assert.deepEqual(idsIn(Squeue.from), idsIn(Array.from));
    }),
    { numRuns: 500 },
  );
});
