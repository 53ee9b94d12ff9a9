/*
 * Limits that take too long to reach here, so these tests move the counters.
 * `deno task scale` gets to most of them the long way.
 */

import assert from "node:assert/strict";
import { checkArrayLength } from "../../internal/checks.ts";
import { OwnedRing } from "../../internal/ring/owned_ring.ts";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { setCounter, withWrapped } from "../support/calls.js";
import { offsetSqueue, range } from "../support/collections.js";
import { assertHolds, rangeError, typeError } from "../support/invariants.js";

/** Collections that claim to hold `size` elements. */
function claiming(size) {
  const squeue = Squeue.from(range(2000));
  squeue.ring.tail += size - 2000;
  const stack = new BucketStack();
  setCounter(stack.chain, "start", size);
  const window = MergeWindow.from(range(2000), { merge: Math.max });
  window.storage.ring.tail += size - 2000;
  return { squeue, stack, window };
}

Deno.test("an array of over 100,000,000 elements is refused", () => {
  const { squeue, stack, window } = claiming(100_000_001);
  const why = "an array is safe up to 100,000,000 elements, and this one " +
    "would hold 100,000,001 elements";
  for (const c of [squeue, stack, window]) {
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
  assert.deepEqual(squeue.slice(0, 2), [0, 1]);
});

Deno.test("a leave…While puts all back when its result would grow too long", () => {
  // At its third element, the result claims to be one too long.
  const overfull = (push) =>
    function (...items) {
      const length = push.apply(this, items);
      return length === 3 && this[0] === "end" ? 100_000_001 : length;
    };
  const items = ["end", "a", "b", "c", "end"];
  const calls = [[Squeue, "Front"], [Squeue, "Back"], [MergeWindow, "Front"]];
  for (const [Class, end] of calls) {
    const c = Class.from(items, { merge: (a, b) => a + b });
    const call = `leave${end}While`;
    const refusal = rangeError(new RegExp(`^Cannot ${call}: an array is safe`));
    withWrapped(Array, "push", overfull, () => {
      assert.throws(() => c[call](() => true), refusal);
    });
    assertHolds(c, items);
    if (Class === MergeWindow) assert.equal(c.merged(), items.join(""));
  }
});

Deno.test("a window's refusals leave its partial merges as they were", () => {
  const refusals = [
    [100_000_001, (w) => w.toArray(), /an array is safe/],
    [1e9, (w) => w.addBack(1), /holds at most/],
    [2000, (w) => w.maxSize = 0.5, /must be an integer/],
  ];
  for (const [size, call, message] of refusals) {
    const [{ window }, { window: untouched }] = [size, size].map(claiming);
    assert.throws(() => call(window), rangeError(message));
    assert.deepEqual(window, untouched);
  }
});

Deno.test("a squeue holds at most 1,000,000,000 elements", () => {
  const { squeue, window } = claiming(1e9);
  assert.throws(() => window.addBack(1), rangeError(/a window holds at most/));
  const adds = ["addFront", "addBack", "addAllFront", "addAllBack", "insertAt"];
  for (const call of adds) {
    const why = "a squeue holds at most 1,000,000,000 elements";
    assert.throws(
      () => squeue[call](...call === "insertAt" ? [0, 1] : [[1]]),
      rangeError(`Cannot ${call}: ${why}`),
    );
    assert.equal(squeue.size, 1e9);
  }
  assert.throws(
    () => squeue.addAllBack(new Set("a")),
    rangeError(/holds at most/),
  );
  squeue.addAllBack([]);
  const endless = Object.assign([], { length: 1e9 + 1 });
  assert.throws(
    () => Squeue.from(endless),
    rangeError(/a squeue holds at most/),
  );
});

/** Arrays that claim a length, and throw "read" at any try to get an item. */
function unreadable(length) {
  function get(target, key) {
    if (key === "slice" || key === "0") assert.fail("read");
    return key === "length" ? length : target[key];
  }
  return [[], new class extends Array {}()].map((a) => new Proxy(a, { get }));
}

for (const call of ["addAllFront", "addAllBack"]) {
  const full = rangeError(
    `Cannot ${call}: a squeue holds at most 1,000,000,000 elements`,
  );

  Deno.test(`${call} refuses an oversized array by its length alone`, () => {
    for (const maxSize of [Infinity, 1e9 + 1]) {
      const squeue = Squeue.from([1, 2], { maxSize });
      const iterator = squeue.values();
      for (const items of [...unreadable(1e9 - 1), new Array(1e9 + 1)]) {
        assert.throws(() => squeue[call](items), full);
      }
      assert.deepEqual([...iterator], [1, 2]);
      assertHolds(squeue, [1, 2]);
    }
  });

  Deno.test(`${call} counts what a long squeue holds before it reads`, () => {
    const squeue = Squeue.from(range(2000));
    for (const items of unreadable(1e9 - 1999)) {
      assert.throws(() => squeue[call](items), full);
    }
    for (const items of unreadable(1e9 - 2000)) {
      assert.throws(() => squeue[call](items), { message: "read" });
    }
    assertHolds(squeue, range(2000));
  });

  Deno.test(`${call} on a destroyed squeue leaves a long array unread`, () => {
    const squeue = new Squeue({ maxSize: 3 });
    squeue.destroy();
    for (const items of unreadable(100)) {
      assert.throws(() => squeue[call](items), typeError(/was destroyed$/));
    }
  });

  Deno.test(`${call} reads an array that just fits, or that maxSize cuts`, () => {
    for (const [length, maxSize] of [[1e9 - 2], [2e9, 1e9], [2e9, 3]]) {
      const squeue = Squeue.from([1, 2], { maxSize });
      for (const items of unreadable(length)) {
        assert.throws(() => squeue[call](items), { message: "read" });
      }
    }
  });

  Deno.test(`${call} ignores a length that the iterator does not go by`, () => {
    const squeue = new Squeue();
    const own = { length: 1e9 + 1, [Symbol.iterator]: () => [1].values() };
    squeue[call](Object.assign([], own));
    squeue[call](
      Object.defineProperty(Int8Array.of(1), "length", { value: 2e9 }),
    );
    assertHolds(squeue, [1, 1]);
  });
}

Deno.test("a typed array that is too long is refused unread", () => {
  const items = new Uint8Array(1e9 + 1);
  const adds = [
    () => Squeue.from(items),
    () => new Squeue().addAllBack(items),
    () => new Squeue().addAllFront(items),
    () => MergeWindow.from(items, { merge: Math.max }),
  ];
  for (const add of adds) assert.throws(add, rangeError(/holds at most/));
});

Deno.test("a bulk add stops reading at the item that no squeue could hold", () => {
  // The ring that holds the items skips ahead, to one short of the most.
  const skipping = (growAndPushBack) =>
    function (value) {
      growAndPushBack.call(this, value);
      if (this.size === 2000) this.tail += 1e9 - 2001;
    };
  const items = range(2005, 1).values();
  withWrapped(OwnedRing, "growAndPushBack", skipping, () => {
    assert.throws(() => Squeue.from(items), rangeError(/holds at most/));
  });
  assert.equal(items.next().value, 2003);
});

/** Runs `change` 50 times, and asserts that each raises the version a little. */
function assertVersionRises(storage, change) {
  for (const _ of range(50)) {
    const { version } = storage;
    change();
    const rise = (storage.version - version) & (2 ** 30 - 1);
    assert.ok(rise > 0 && rise < 20);
  }
}

for (const size of [3, 9]) {
  /** A squeue whose positions are just above `position`. */
  const far = (position) => {
    const squeue = offsetSqueue(2, 1, range(size));
    const { ring, ring: { directory } } = squeue;
    const by = position - (ring.head & -16);
    for (const end of ["head", "tail"]) ring[end] += by;
    for (const end of directory ? ["first", "last"] : []) {
      directory[end] += by / 4;
    }
    return squeue;
  };

  Deno.test(`a squeue of ${size} brings back positions that ran far`, () => {
    const squeue = far(2 ** 28 - 16);
    const iterator = squeue.values();
    assertVersionRises(squeue.ring, () => squeue.addBack(squeue.leaveFront()));
    assert.ok(Math.abs(squeue.ring.head) < 5000);
    assertHolds(squeue, range(size).map((n) => (n + 50) % size));
    assert.throws(() => iterator.next(), typeError(/changed/));
  });

  Deno.test(`a squeue of ${size} brings them back from below zero`, () => {
    const squeue = far(16 - 2 ** 28);
    setCounter(squeue.ring, "turns", 2 ** 30 - 20);
    assertVersionRises(squeue.ring, () => squeue.rotate());
    assert.ok(Math.abs(squeue.ring.head) < 100 && squeue.ring.turns < 2 ** 30);
    assertHolds(squeue, range(size).map((n) => (n + 49 * size - 50) % size));
  });

  Deno.test(`a squeue of ${size} below zero cuts an index's fraction off`, () => {
    assert.deepEqual([0.5, 1.5].map((n) => far(-64).at(n)), [0, 1]);
  });

  Deno.test(`a squeue of ${size} brings them back in a bulk add`, () => {
    for (
      const [by, call] of [[2 ** 28 - 16, "addAllBack"], [
        16 - 2 ** 28,
        "addAllFront",
      ]]
    ) {
      const squeue = far(by);
      for (const _ of range(20)) squeue[call](squeue.splice(0));
      assertHolds(squeue, range(size));
    }
  });

  Deno.test(`a squeue of ${size} brings them back when cleared`, () => {
    const squeue = far(2 ** 28 - 16);
    for (const _ of range(20)) {
      squeue.clear();
      assertHolds(squeue, []);
      squeue.addAllBack(range(size));
    }
    assert.ok(squeue.ring.head < 2 ** 28 - 5000);
    assertHolds(squeue, range(size));
  });
}

Deno.test("a call with nothing to do is no change, however far the count is", () => {
  const squeue = Squeue.from(range(3));
  setCounter(squeue.ring, "turns", 2 ** 30 - 2);
  squeue.addBack(squeue.leaveFront());
  squeue.addAllBack(range(20));
  const iterator = squeue.values();
  squeue.addAllFront([]);
  assert.equal([...iterator].length, 23);
});

Deno.test("a stack's counter wraps round", () => {
  const stack = BucketStack.from(range(5));
  setCounter(stack.chain, "turns", 2 ** 30 - 10);
  assertVersionRises(stack.chain, () => stack.push(stack.pop()));
  assertVersionRises(stack.chain, () => stack.swap());
  assert.ok(stack.chain.turns > 100 && stack.chain.turns < 400);
  assertHolds(stack, range(5));
});

Deno.test("toArray joins more buckets than a call takes arguments", () => {
  const items = range(200_000);
  assert.deepEqual(offsetSqueue(0, 0, items).toArray(), items);
});

Deno.test("a collection grows past a million elements", () => {
  const size = 2 ** 20 + 3000;
  const [squeue, stack] = [new Squeue(), new BucketStack()];
  for (let n = 0; n < size; n++) squeue.addFront(n), stack.push(n);
  assert.equal(squeue.equals(stack), true);
  assert.equal(squeue.size, size);
});
