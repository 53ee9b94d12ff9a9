import assert from "node:assert/strict";
import { Squeue } from "../../mod.ts";
import { range } from "../support/collections.js";
import {
  assertHolds,
  assertRefused,
  rangeError,
} from "../support/invariants.js";

for (const maxSize of [1, 3, 4, 5, 1023, 1024, 1025]) {
  Deno.test(`maxSize ${maxSize}: an add drops at the other end`, () => {
    const squeue = new Squeue({ maxSize });
    for (const value of range(3000)) squeue.addBack(value);
    assertHolds(squeue, range(maxSize, 3000 - maxSize));
    for (const value of range(3000).reverse()) squeue.addFront(value);
    assertHolds(squeue, range(maxSize));
  });
}

Deno.test("bulk adds drop as single adds do", () => {
  for (const length of range(9)) {
    const items = range(length, 10);
    const front = Squeue.from([1, 2], { maxSize: 5 });
    const back = front.clone();
    front.addAllFront(items);
    back.addAllBack(items);
    assertHolds(front, [...items, 1, 2].slice(0, 5));
    assertHolds(back, [1, 2, ...items].slice(-5));
    assertHolds(Squeue.from(items, { maxSize: 5 }), items.slice(-5));
  }
});

Deno.test("insertAt and splice refuse to exceed maxSize", () => {
  const squeue = Squeue.from([1, 2], { maxSize: 3 });
  squeue.insertAt(0, 0);
  const why = "the squeue would hold 4 elements and its maxSize is 3";
  assertRefused(
    squeue,
    () => squeue.insertAt(1, 9),
    rangeError(`Cannot insertAt: ${why}`),
  );
  assertRefused(
    squeue,
    () => squeue.splice(1, 1, 8, 9),
    rangeError(`Cannot splice: ${why}`),
  );
  squeue.splice(1, 2, 8, 9);
  assertHolds(squeue, [0, 8, 9]);
});

Deno.test("maxSize is read-only, and outlasts clear and clone", () => {
  const squeue = new Squeue({ maxSize: 2 });
  assert.throws(() => squeue.maxSize = 3, TypeError);
  squeue.clear();
  assert.equal(squeue.clone().maxSize, 2);
  assert.equal(new Squeue().maxSize, Infinity);
});

Deno.test("a squeue allocates by need, whatever its maxSize", () => {
  const squeue = new Squeue({ maxSize: 2 ** 40 });
  const lengths = new Set();
  for (const value of range(1024)) {
    squeue.addBack(value);
    lengths.add(squeue.ring.front.length);
  }
  assert.deepEqual([...lengths], [4, 16, 64, 256, 1024]);
  assert.equal(squeue.ring.directory.length, 1);
  const window = Squeue.from(range(4), { maxSize: 4 });
  window.addAllBack(range(4));
  assert.equal(window.ring.front.length, 4);
});
