import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Squeue } from "../../mod.ts";
import { failing, range } from "../support/collections.js";
import {
  assertHolds,
  assertRefused,
  rangeError,
  typeError,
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

Deno.test("maxSize outlasts clear and clone", () => {
  const squeue = new Squeue({ maxSize: 2 });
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
  assert.deepEqual([...lengths], [8, 16, 64, 256, 1024]);
  assert.equal(squeue.ring.directory, undefined);
  const window = Squeue.from(range(8), { maxSize: 8 });
  window.addAllBack(range(8));
  assert.equal(window.ring.front.length, 8);
});

/** A squeue of `items`, and the list of what it drops. */
function dropping(items, maxSize) {
  const drops = [];
  const onDrop = (value) => void drops.push(value);
  return [Squeue.from(items, { maxSize, onDrop }), drops];
}

Deno.test("maxSize can be lowered and raised, and keeps the merge", () => {
  const squeue = Squeue.from(range(5), { merge: Math.max });
  squeue.maxSize = 3;
  assertHolds(squeue, [2, 3, 4]);
  const iterator = squeue.values();
  squeue.maxSize = 4;
  assert.deepEqual([...iterator], [2, 3, 4]);
  squeue.addAllBack([5, 6]);
  squeue.mergeFront();
  assertHolds(squeue, [4, 5, 6]);
  const why =
    "Cannot set maxSize: maxSize must be an integer from 1 up, or Infinity, got";
  for (const [value, kind] of [[0, rangeError], [undefined, typeError]]) {
    assertRefused(
      squeue,
      () => squeue.maxSize = value,
      kind(`${why} ${value}`),
    );
  }
  squeue.destroy();
  squeue.maxSize = Infinity;
  assert.throws(() => squeue.addBack(1), /destroyed/);
});

Deno.test("onDrop hears of drops outermost first, and of nothing else", () => {
  const cases = [
    [(q) => q.addBack("a"), "x"],
    [(q) => q.addFront("a"), "y"],
    [(q) => q.addAllBack([..."abc"]), "xya"],
    [(q) => q.addAllFront(new Set("abc")), "yxc"],
    [(q) => q.coalesceBack("a", () => false), "x"],
    [(q) => q.coalesceFront("a", () => true), ""],
    [(q) => q.maxSize = 1, "x"],
    [(q) => q.clone().addBack("a"), "x"],
    [(q) => [q.rotate(), q.mergeBack(), q.splice(0, 1, "a"), q.destroy()], ""],
  ];
  for (const [call, expected] of cases) {
    const [squeue, drops] = dropping("xy", 2);
    call(squeue);
    assert.equal(drops.join(""), expected, `${call}`);
  }
  assert.deepEqual(dropping([..."abcd"], 2)[1], ["a", "b"]);
});

Deno.test("onDrop hears nothing of items that fail halfway", () => {
  const error = new Error("halfway");
  const [squeue, drops] = dropping("xy", 2);
  assertRefused(squeue, () => squeue.addAllBack(failing("abc", error)), error);
  const options = { maxSize: 1, onDrop: (value) => drops.push(value) };
  assert.throws(() => Squeue.from(failing("abc", error), options), error);
  assert.deepEqual(drops, []);
});

Deno.test("onDrop sees the whole change, and its first error comes last", () => {
  const seen = [];
  const squeue = Squeue.from("xy", {
    maxSize: 2,
    onDrop(value) {
      seen.push([this, value, squeue.toArray().join("")]);
      throw value === "x" ? undefined : new Error("later");
    },
  });
  assert.throws(
    () => squeue.addAllBack(new Set("abc")),
    (error) => error === undefined,
  );
  assert.deepEqual(seen, [..."xya"].map((value) => [undefined, value, "bc"]));
});

Deno.test("an add inside onDrop calls it nested, until the call stack ends", () => {
  const puttingBack = (times) => {
    let [depth, deepest] = [0, 0];
    const squeue = Squeue.from("a", {
      maxSize: 1,
      onDrop(value) {
        deepest = Math.max(deepest, ++depth);
        if (times-- > 0) squeue.addBack(value);
        depth--;
      },
    });
    squeue.addBack("b");
    return deepest;
  };
  assert.equal(puttingBack(3), 4);
  assert.throws(() => puttingBack(1e6), /call stack/);
});

Deno.test("what was added is what left, was dropped or is still there", async () => {
  const call = fc.constantFrom(
    ...["addFront", "addBack", "addAllFront", "addAllBack", "coalesceBack"],
    ...["leaveFrontWhile", "leaveBackWhile", "maxSize"],
  );
  const steps = fc.array(fc.tuple(call, fc.nat(6)), { size: "large" });
  const property = fc.property(steps, (steps) => {
    const [squeue, gone] = dropping([], 3);
    let added = 0;
    const next = () => [added++];
    for (const [name, n] of steps) {
      const holds = ([id]) => id % 7 < n;
      if (name === "maxSize") squeue.maxSize = n + 1;
      else if (name.startsWith("leave")) gone.push(...squeue[name](holds));
      else if (name.startsWith("addAll")) squeue[name](range(n).map(next));
      else if (name.startsWith("add")) squeue[name](next());
      else squeue[name](next(), holds, (left, right) => [...left, ...right]);
    }
    const all = [...gone, ...squeue].flat().sort((a, b) => a - b);
    assert.deepEqual(all, range(added));
  });
  await fc.assert(property, { seed: 1 });
});

for (const [call, kept] of [["addAllBack", "cd"], ["addAllFront", "ab"]]) {
  /** Adds "abcd" at a maxSize of 2, which moves before the item at `index`. */
  const adding = (squeue, index, maxSize) => () =>
    squeue[call](function* () {
      yield* "abcd".slice(0, index);
      squeue.maxSize = maxSize;
      yield* "abcd".slice(index);
    }());

  Deno.test(`${call} goes by a maxSize that its iterable moves`, () => {
    for (const index of [0, 1, 2]) {
      const squeue = new Squeue({ maxSize: 2 });
      adding(squeue, index, 9)();
      assertHolds(squeue, [..."abcd"]);
    }
    for (const index of [0, 3, 4]) {
      const lowered = new Squeue({ maxSize: 3 });
      adding(lowered, index, 2)();
      assertHolds(lowered, [...kept]);
      const heard = new Squeue({ maxSize: 2, onDrop: assert.fail });
      adding(heard, index, 9)();
      assertHolds(heard, [..."abcd"]);
    }
  });

  Deno.test(`${call} refuses a maxSize that is raised too late`, () => {
    for (const index of [3, 4]) {
      const squeue = Squeue.from("x", { maxSize: 2 });
      assertRefused(squeue, adding(squeue, index, 3), {
        name: "TypeError",
        message:
          `Cannot ${call}: maxSize was raised after items had been dropped for it`,
      });
    }
  });
}
