/* Squeue one below, at and one above its bucket boundaries. */

import assert from "node:assert/strict";
import { Squeue } from "../../mod.ts";
import { offsetSqueue, range, tinySqueue } from "../support/collections.js";
import { assertHolds } from "../support/invariants.js";

const pair = (left, right) => `${left}|${right}`;
const around = (n) => [n - 1, n, n + 1];

/** Each edit is made on a squeue and on an array, and gives a result of each. */
const EDITS = [
  (q, a) => [q.addFront("x"), void a.unshift("x")],
  (q, a) => [q.addBack("x"), void a.push("x")],
  (q, a) => [q.leaveFront(), a.shift()],
  (q, a) => [q.leaveBack(), a.pop()],
  (q, a) => [q.mergeFront("f", pair), void a.unshift(pair(...a.splice(0, 2)))],
  (q, a) => [q.mergeBack("r", pair), void a.push(pair(a.pop(), a.pop()))],
  (q, a) => [q.reverse(), void a.reverse()],
  (q, a) => [q.rotate(), void a.unshift(a.pop())],
  (q, a) => [q.splice(1, 0, "x", "y"), a.splice(1, 0, "x", "y")],
  (q, a) => [q.splice(-2, 1), a.splice(-2, 1)],
  (q, a) => [q.indexOf(a.at(-1)), a.length - 1],
  (q) => [q.indexOf(0), -1],
  (q, a) => [q.clone().toArray(), a],
  (q, a) => [q.addAllBack(a), void a.push(...a)],
  (q, a) => [q.addAllFront(a), void a.unshift(...a)],
  (q, a) =>
    [
      q.coalesceBack("x", () => true, pair),
      a.length,
      a.splice(
        0,
        a.length,
        a.reduceRight((right, left) => pair(left, right), "x"),
      ),
    ].slice(0, 2),
];

for (const shift of [0, 1, 2, 3, 10]) {
  const length = 1 << shift;

  Deno.test(`buckets of ${length}: edits at each boundary`, () => {
    const sizes = [1, 2, 4].flatMap((buckets) => around(buckets * length));
    for (const offset of new Set([0, 1, length - 1])) {
      for (const size of sizes.filter((size) => size >= 2)) {
        for (const edit of EDITS) {
          const array = range(size, 1);
          const squeue = offsetSqueue(shift, offset, array);
          assert.deepEqual(...edit(squeue, array));
          assertHolds(squeue, array);
        }
      }
    }
  });

  Deno.test(`buckets of ${length}: they stay put, and go as they empty`, () => {
    for (const leave of ["leaveFront", "leaveBack"]) {
      const squeue = offsetSqueue(shift, 0, range(length + 1));
      const { front } = squeue.ring;
      squeue.addAllBack(range(20 * length));
      squeue.addAllFront(range(20 * length));
      assert.ok(squeue.ring.directory.buckets.includes(front));
      while (!squeue.isEmpty()) squeue[leave]();
      assertHolds(squeue, []);
      assert.equal(squeue.ring.directory.buckets.length, 4);
    }
  });
}

Deno.test("crossing a boundary back and forth makes no new bucket", () => {
  const squeue = offsetSqueue(2, 1, range(10));
  const buckets = new Set();
  for (const _ of range(5)) {
    squeue.addAllBack([0, 0]);
    buckets.add(squeue.ring.back);
    squeue.splice(-2);
    squeue.addAllFront([0, 0]);
    buckets.add(squeue.ring.front);
    squeue.splice(0, 2);
  }
  assert.equal(buckets.size, 1);
});

Deno.test("edits move only the shorter side", () => {
  const moved = (edit) => {
    const squeue = offsetSqueue(2, 0, range(100));
    const buckets = squeue.ring.directory.buckets.filter(Boolean);
    const before = buckets.flat();
    edit(squeue);
    return buckets.flat().filter((value, slot) => value !== before[slot])
      .length;
  };
  for (const near of [3, -3]) {
    assert.ok(moved((squeue) => squeue.insertAt(near, "x")) <= 4);
    assert.ok(moved((squeue) => squeue.removeAt(near)) <= 4);
    assert.ok(moved((squeue) => squeue.rotate(100 + near)) <= 6);
  }
  assert.equal(moved((squeue) => squeue.splice(50, 1, 0)), 1);
});

Deno.test("clear keeps a short lone bucket, and no longer one", () => {
  for (const [size, isKept] of [[64, true], [65, false]]) {
    const squeue = Squeue.from(range(size, 1));
    const { front } = squeue.ring;
    squeue.rotate(3);
    squeue.clear();
    assert.equal(squeue.ring.front === front, isKept);
    assertHolds(squeue, []);
    squeue.destroy();
    assert.equal(squeue.ring.front.length, 8);
  }
});

Deno.test("clear goes back to a few slots", () => {
  const squeue = tinySqueue(4);
  squeue.addAllBack(range(100));
  squeue.leaveFront();
  squeue.clear();
  assert.deepEqual([squeue.ring.directory, squeue.ring.front], [
    undefined,
    new Array(8),
  ]);
});
