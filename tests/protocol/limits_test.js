/*
 * Limits that take too long to reach here, so these tests move the counters.
 * `deno task scale` gets to most of them the long way.
 */

import assert from "node:assert/strict";
import { checkArrayLength } from "../../internal/checks.ts";
import { BucketStack, Squeue } from "../../mod.ts";
import { offsetSqueue, range } from "../support/collections.js";
import { assertHolds, rangeError, typeError } from "../support/invariants.js";

/** Collections that claim to hold `size` elements. */
function claiming(size) {
  const squeue = Squeue.from(range(2000));
  squeue.ring.tail = size;
  const stack = new BucketStack();
  stack.chain.newest.start = size;
  return { squeue, stack };
}

Deno.test("an array of over 100,000,000 elements is refused", () => {
  const { squeue, stack } = claiming(100_000_001);
  const why = "an array is safe up to 100,000,000 elements, and this one " +
    "would hold 100,000,001 elements. Iterate instead";
  for (const c of [squeue, stack]) {
    assert.throws(
      () => c.toArray(),
      rangeError(`Cannot make an array: ${why}`),
    );
    assert.throws(() => JSON.stringify(c), RangeError);
  }
  assert.throws(() => squeue.slice(), rangeError(`Cannot slice: ${why}`));
  assert.throws(() => squeue.splice(0), rangeError(`Cannot splice: ${why}`));
  assert.equal(squeue.size, 100_000_001);
  assert.doesNotThrow(() => checkArrayLength("slice", 100_000_000));
  assert.equal(squeue.slice(-2).length, 2);
});

Deno.test("a squeue holds at most 1,000,000,000 elements", () => {
  const { squeue } = claiming(1e9);
  const adds = ["addFront", "addBack", "addAllFront", "addAllBack", "insertAt"];
  for (const call of adds) {
    const why = "a squeue holds at most 1,000,000,000 elements";
    assert.throws(
      () => squeue[call]([1]),
      rangeError(`Cannot ${call}: ${why}`),
    );
    assert.equal(squeue.size, 1e9);
  }
  squeue.addAllBack([]);
});

/** Runs `change` 50 times, and asserts that each raises the version a little. */
function assertVersionRises(storage, change) {
  for (const _ of range(50)) {
    const { version } = storage;
    change();
    assert.ok(storage.version > version && storage.version < version + 20);
  }
}

for (const size of [3, 9]) {
  const far = (by) => {
    const squeue = offsetSqueue(2, 1, range(size));
    for (const field of ["head", "tail", "frontStart", "backStart"]) {
      squeue.ring[field] += by;
    }
    return squeue;
  };

  Deno.test(`a squeue of ${size} brings back positions that ran far`, () => {
    const squeue = far(2 ** 28 - 16);
    const iterator = squeue.values();
    assertVersionRises(squeue.ring, () => squeue.addBack(squeue.leaveFront()));
    assert.ok(squeue.ring.head < 100);
    assertHolds(squeue, range(size).map((n) => (n + 50) % size));
    assert.throws(() => iterator.next(), typeError(/changed/));
  });

  Deno.test(`a squeue of ${size} brings them back from below zero`, () => {
    const squeue = far(-(2 ** 27));
    squeue.ring.turns = 2 ** 28 - 20;
    assertVersionRises(squeue.ring, () => squeue.rotate());
    assert.ok(Math.abs(squeue.ring.head) < 100 && squeue.ring.turns < 400);
    assertHolds(squeue, range(size).map((n) => (n + 49 * size - 50) % size));
  });

  Deno.test(`a squeue of ${size} brings them back when cleared`, () => {
    const squeue = far(2 ** 28);
    squeue.clear();
    assert.ok(squeue.ring.head < 100);
    assertHolds(squeue, []);
  });
}

Deno.test("a stack brings back a counter that ran far", () => {
  const stack = BucketStack.from(range(5));
  stack.chain.turns = 2 ** 28 - 10;
  assertVersionRises(stack.chain, () => stack.push(stack.pop()));
  assertVersionRises(stack.chain, () => stack.swap());
  assert.ok(stack.chain.turns > 100 && stack.chain.turns < 400);
  assertHolds(stack, range(5));
});
