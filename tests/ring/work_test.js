/* What a call costs, counted in steps and slots, where its result cannot show it. */

import assert from "node:assert/strict";
import { BucketRing } from "../../internal/ring/bucket_ring.ts";
import { runsOf } from "../../internal/ring/copying.ts";
import { Drops } from "../../internal/ring/drops.ts";
import { newResult } from "../../internal/slots.ts";
import { Squeue } from "../../mod.ts";
import { sizesAtCalls } from "../support/calls.js";
import { offsetSqueue, range, tinySqueue } from "../support/collections.js";
import { assertHolds, typeError } from "../support/invariants.js";

const callsOf = (method, action) => sizesAtCalls(BucketRing, method, action);

Deno.test("an array that fits is added a run at a time", () => {
  const options = { maxSize: 50 };
  const adds = [
    () => Squeue.from(range(50), options),
    () => new Squeue(options).addAllBack(range(50)),
    () => new Squeue(options).addAllFront(range(50)),
  ];
  for (const add of adds) {
    assert.deepEqual(callsOf("pushBack", add), []);
    assert.deepEqual(callsOf("pushFront", add), []);
  }
});

Deno.test("whole buckets are cut at once, by a bulk add and by clone", () => {
  const squeue = tinySqueue(2);
  const adding = callsOf("pushBucket", () => squeue.addAllBack(range(18)));
  assert.deepEqual(adding, [0, 4, 8, 12]);
  squeue.leaveFront();
  assert.deepEqual(callsOf("pushBucket", () => squeue.clone()), [3, 7, 11]);
});

Deno.test("a bulk add uses up the spare before it cuts a bucket", () => {
  const squeue = offsetSqueue(2, 0, range(12));
  squeue.splice(0, 5);
  const [spare] = squeue.ring.directory.spares;
  squeue.addAllBack(range(4));
  assert.equal(squeue.ring.back, spare);
});

Deno.test("an array that shrinks while it is cut leaves no short bucket", () => {
  const items = range(2048);
  Object.defineProperty(items, 0, { get: () => (items.length = 1500, 0) });
  const padded = [...range(1500), ...new Array(548)];
  assertHolds(Squeue.from(items), padded);
});

Deno.test("without onDrop, only maxSize items of an iterator are held", () => {
  const options = { maxSize: 5 };
  const adds = [
    (items) => Squeue.from(items, options),
    (items) => new Squeue(options).addAllBack(items),
  ];
  for (const add of adds) {
    const sizes = callsOf("pushBack", () => add(range(100).values()));
    assert.equal(Math.max(...sizes), 4);
  }
});

Deno.test("drops are held in short arrays, and only for an onDrop", () => {
  const held = (onDrop) => {
    const drops = new Drops(onDrop);
    for (const value of range(2049)) drops.add(value);
    return drops.runs.map(({ length }) => length);
  };
  assert.deepEqual(held(assert.fail), [1024, 1024, 1]);
  assert.deepEqual(held(undefined), []);
});

Deno.test("a squeue keeps options only if it was given some", () => {
  assert.equal(
    new Squeue({ maxSize: 5 }).ring.extras,
    new Squeue().ring.extras,
  );
  const squeue = new Squeue({ onDrop() {} });
  assert.notEqual(squeue.clone().ring.extras, squeue.ring.extras);
});

Deno.test("a squeue that is made of an array takes the slots that it needs", () => {
  for (
    const [size, slots] of [[8, 8], [9, 16], [32, 32], [33, 64], [1024, 1024]]
  ) {
    const made = Squeue.from(range(size));
    made.rotate(3);
    for (const { ring } of [made, made.clone()]) {
      assert.deepEqual([ring.front.length, ring.directory], [slots, undefined]);
    }
  }
});

Deno.test("positions near zero are left where they are", () => {
  const squeue = offsetSqueue(1, 0, range(9));
  const turns = () => [4, 4, -4, -4, -4, -4].forEach((n) => squeue.rotate(n));
  assert.deepEqual(callsOf("rebase", turns), []);
});

Deno.test("bulk adds at the two ends do not cancel out for an iterator", () => {
  for (const [front, back] of [[3, 3], [2, 1]]) {
    const squeue = Squeue.from(range(20));
    const iterator = squeue.values();
    squeue.addAllFront(range(front));
    squeue.addAllBack(range(back));
    assert.throws(() => iterator.next(), typeError(/Cannot iterate/));
  }
});

Deno.test("a splice at the back and later adds do not cancel out for an iterator", () => {
  for (const [removed, added] of [[2, 1], [2, 2], [3, 3]]) {
    const squeue = Squeue.from(range(20));
    const iterator = squeue.values();
    squeue.splice(-removed);
    squeue.addAllBack(range(added));
    assert.throws(() => iterator.next(), typeError(/Cannot iterate/));
  }
});

Deno.test("a merge inside an end bucket writes in place", () => {
  const squeue = Squeue.from("abcdef");
  assert.deepEqual(callsOf("popFront", () => squeue.mergeFront()), []);
  assert.deepEqual(callsOf("popBack", () => squeue.mergeBack()), []);
  assertHolds(squeue, ["ab", "c", "d", "ef"]);
});

Deno.test("a step inside the end buckets does not look at the directory", () => {
  const STEPS = ["Front", "Back"].flatMap((end) => [
    (q) => q[`add${end}`](0),
    (q) => q[`leave${end}`](),
    (q) => q[`merge${end}`]("f", Math.max),
    (q) => q[`coalesce${end}`](0, () => false),
    (q) => q[`coalesce${end}`]("x", (a, b) => a === "x" || b === "x", () => 0),
  ]);
  for (const step of [...STEPS, (q) => q.addAllBack([0, 0])]) {
    const squeue = offsetSqueue(4, 8, range(48));
    assert.deepEqual(callsOf("moveEnds", () => step(squeue)), [], `${step}`);
  }
});

Deno.test("a merge next to a boundary still writes in place", () => {
  const squeue = tinySqueue(2);
  squeue.addAllBack(new Set("abcdefghij"));
  assert.deepEqual(callsOf("replaceBack", () => squeue.mergeBack()), []);
  assertHolds(squeue, [..."abcdefgh", "ij"]);
});

Deno.test("an add that has room does not ask for more", () => {
  for (const add of ["addFront", "addBack"]) {
    const squeue = Squeue.from(range(3));
    assert.deepEqual(callsOf("reserve", () => squeue[add](0)), []);
  }
});

Deno.test("options do not cost a squeue a second bucket", () => {
  assert.deepEqual(callsOf("restart", () => new Squeue({ onDrop() {} })), []);
});

Deno.test("find looks up a bucket for each run, and not for each element", () => {
  const squeue = offsetSqueue(4, 0, range(64));
  assert.ok(callsOf("bucketOf", () => squeue.find(() => false)).length <= 5);
});

Deno.test("a whole bucket is handed on as a run, with no copy", () => {
  const { ring } = offsetSqueue(2, 0, range(12));
  assert.equal(runsOf(ring, 1, 10)[1], ring.bucketOf(4));
});

Deno.test("an array of a known length is made at that length", () => {
  assert.equal(newResult("make an array", 5000).length, 5000);
});

Deno.test("a bulk add leaves no undefined, which would box a bucket's doubles", () => {
  const squeue = new Squeue();
  squeue.addAllBack([0.5, 1.5]);
  assert.deepEqual(Object.values(squeue.ring.back), [0.5, 1.5]);
});
