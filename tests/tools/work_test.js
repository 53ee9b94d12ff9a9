/* What a store's Proxy costs: how much a change tells it, and nothing without one. */

import assert from "node:assert/strict";
import * as vue from "@vue/reactivity";
import { proxy, subscribe } from "valtio/vanilla";
import { deepClone } from "valtio/vanilla/utils";
import { Transaction } from "../../internal/transaction/transaction.ts";
import { Squeue } from "../../mod.ts";
import { sizesAtCalls } from "../support/calls.js";
import { range } from "../support/collections.js";
import { deepProxy } from "../support/proxies.js";

Deno.test("a plain iterator holds the storage itself", () => {
  const squeue = Squeue.from([1]);
  assert.equal(squeue.values().ring, squeue.ring);
});

Deno.test("Valtio hears once of a field that a change writes many times", () => {
  const squeue = proxy(Squeue.from(range(50, 1)));
  let notices = 0;
  subscribe(squeue, () => notices++, true);
  squeue.maxSize = 1;
  // Each slot that is vacated, then head, limit, room, the mark and the assignment.
  assert.equal(notices, 49 + 5);
});

Deno.test("a new bucket of numbers is one write, and not one for each slot", () => {
  const add = () => proxy(Squeue.from(range(2048))).addAllBack(range(4096));
  const writes = sizesAtCalls(Transaction, "write", add).length;
  assert.ok(writes > 0 && writes < 100, `${writes}`);
});

Deno.test("a Proxy that wraps on reading is assigned only the elements given to it", () => {
  const writesOf = (element) => {
    let writes = 0;
    const squeue = Squeue.from(range(50));
    deepProxy(squeue, () => writes++).insertAt(25, element);
    return writes;
  };
  // One is the notice on the owner's field. A number can be no wrapper.
  assert.deepEqual([writesOf(7), writesOf({ id: 7 })], [1, 2]);
});

Deno.test("the first change of a deep copy wakes a deep Vue watcher once", () => {
  const squeue = vue.reactive(deepClone(Squeue.from([1, 2])));
  let wakes = 0;
  vue.watch(squeue, () => wakes++, { deep: true });
  squeue.addBack(3);
  assert.equal(wakes, 1);
});
