import assert from "node:assert/strict";
import { BucketRing } from "../../internal/ring/bucket_ring.ts";
import { MergeWindow } from "../../mod.ts";
import { sizesAtCalls } from "../support/calls.js";
import { range } from "../support/collections.js";
import {
  assertHolds,
  assertRefused,
  rangeError,
  typeError,
} from "../support/invariants.js";
import { deepProxy } from "../support/proxies.js";

const CHANGED = typeError(/^Cannot merge: the window was changed/);
const join = (left, right) => left + right;
const letter = (n) => String.fromCharCode(97 + n % 26);

/** A window of strings, and a way to count the merges of a call. */
function counting(options, merge = join) {
  let merges = 0;
  const window = new MergeWindow({
    ...options,
    merge: (...pair) => (merges++, merge(...pair)),
  });
  const within = (bound, call) => {
    merges = 0;
    const result = call();
    assert.ok(merges <= bound, `${merges} merges in ${call}`);
    return result;
  };
  return { window, within };
}

Deno.test("an empty window refuses, unless asked to try", () => {
  const window = new MergeWindow({ merge: assert.fail });
  const actions = {
    merged: "read the merge",
    leaveFront: "leaveFront",
    peekFront: "peekFront",
    peekBack: "peekBack",
  };
  for (const [call, action] of Object.entries(actions)) {
    assertRefused(
      window,
      () => window[call](),
      rangeError(`Cannot ${action}: the window is empty`),
    );
    assert.equal(
      window[`try${call[0].toUpperCase()}${call.slice(1)}`](),
      undefined,
    );
  }
  window.addBack(undefined);
  assert.equal(window.merged(), undefined);
  assert.throws(
    () => window.maxSize = 0,
    rangeError(/^Cannot set maxSize: maxSize must/),
  );
  assert.throws(
    () => window.leaveFrontWhile(),
    typeError(/^Cannot leaveFrontWhile: predicate/),
  );
  assert.throws(
    () => window.leaveFrontWhile(() => window.clear()),
    typeError(/the window was changed/),
  );
  window.destroy();
  assert.throws(
    () => window.addBack(1),
    typeError("Cannot addBack: the window was destroyed"),
  );
});

for (const maxSize of [1, 2, 3, 100, 2500]) {
  Deno.test(`a window of ${maxSize} keeps its bounds in every call`, () => {
    const drops = [];
    const { window, within } = counting({
      maxSize,
      onDrop: (v) => drops.push(v),
    });
    const text = range(3 * maxSize + 9).map(letter).join("");
    for (const n of range(text.length)) {
      within(n < maxSize ? 3 : 5, () => window.addBack(text[n]));
      const expected = text.slice(Math.max(n + 1 - maxSize, 0), n + 1);
      assert.equal(within(1, () => window.merged()), expected);
    }
    assert.equal(drops.join(""), text.slice(0, -maxSize));
    assert.equal(
      within(0, () => window.clone()).merged(),
      text.slice(-maxSize),
    );
    for (let left = maxSize; left > 0; left--) {
      assert.equal(within(1, () => window.merged()), text.slice(-left));
      assert.equal(within(2, () => window.leaveFront()), text.at(-left));
    }
  });
}

Deno.test("a merge that throws blocks nothing, and is over once its cause has left", () => {
  const picky = (left, right) =>
    (left + right).includes("!") ? assert.fail("picky") : left + right;
  for (const before of range(20)) {
    const { window, within } = counting({ maxSize: 8 }, picky);
    for (const value of ["a", ...range(before).map(letter), "!"]) {
      window.addBack(value);
    }
    for (const n of range(8)) {
      assert.throws(() => window.merged(), /picky/);
      within(5, () => window.addBack(letter(n)));
    }
    assert.equal(within(1, () => window.merged()), "abcdefgh");
  }
});

Deno.test("a merge that threw only once costs no answer", () => {
  for (const nth of range(30)) {
    let calls = 0;
    const merge = (left, right) =>
      calls++ === nth ? assert.fail() : left + right;
    const window = MergeWindow.from(range(14).map(letter), { merge });
    calls = Infinity;
    for (; !window.isEmpty(); window.leaveFront()) {
      assert.equal(window.merged(), window.toArray().join(""));
    }
  }
});

Deno.test("merge gets only elements and its own results, also after it threw", () => {
  const given = new Set();
  const merge = (left, right) => {
    given.add(typeof left).add(typeof right);
    return right === "!" || left === "!" ? assert.fail() : left + right;
  };
  MergeWindow.from("abcd!efghijklm!nopqrstuvwxyz", { merge });
  assert.deepEqual([...given], ["string"]);
});

Deno.test("the bounds return once what an interrupted call was removing has left", () => {
  for (const remove of [(w) => w.leaveFront(), (w) => w.addBack("x")]) {
    let meddle = () => {};
    const { window, within } = counting(
      { maxSize: 9 },
      (left, right) => (meddle(), left + right),
    );
    for (const n of range(9)) window.addBack(letter(n));
    meddle = () =>
      window.storage.lag > 0 && (meddle = () => {}, window.maxSize = 10);
    assert.throws(() => range(9).forEach(() => window.addBack("x")), TypeError);
    window.maxSize = 9;
    remove(window);
    assert.equal(within(1, () => window.merged()), window.toArray().join(""));
  }
});

const CALLS = [
  (w) => w.addBack("x"),
  (w) => w.leaveFront(),
  (w, front = w.peekFront()) => w.leaveFrontWhile((value) => value === front),
  (w) => w.maxSize = 2,
  (w) => w.merged(),
];

Deno.test("a merge's own change stays, and stops the call", () => {
  let stopped = 0;
  function attempt(added, call, change, nth, wrap) {
    let calls = -Infinity;
    const merge = (
      left,
      right,
    ) => (++calls === nth && change(window), left + right);
    const items = range(added).map(letter);
    const window = wrap(new MergeWindow({ merge, maxSize: 6 }));
    for (const item of items) window.addBack(item);
    const expected = MergeWindow.from(items, { merge: join, maxSize: 6 });
    calls = 0;
    try {
      call(window);
      assert.ok(calls < nth, "the call went on");
      return false;
    } catch (error) {
      assert.throws(() => {
        throw error;
      }, CHANGED);
    }
    change(expected);
    assertHolds(window.unwrapped ?? window, [...expected]);
    for (const item of "0123456") {
      assert.equal(window.tryMerged(), expected.tryMerged());
      for (const w of [window, expected]) w.addBack(item);
    }
    return ++stopped;
  }
  for (const wrap of [(w) => w, deepProxy]) {
    for (const added of range(9, 3)) {
      for (const call of CALLS) {
        for (const change of [...CALLS.slice(0, 4), (w) => w.clear()]) {
          for (let nth = 1; attempt(added, call, change, nth, wrap); nth++);
        }
      }
    }
  }
  assert.ok(stopped > 500);
});

Deno.test("a merge that moves maxSize stops the add that went by it", () => {
  for (const [maxSize, moved] of [[3, 9], [9, 3]]) {
    let meddle = () => {};
    const window = MergeWindow.from("abc", {
      maxSize,
      merge: (left, right) => (meddle(), left + right),
    });
    meddle = () => window.maxSize = moved;
    assertRefused(window, () => window.addBack("d"), CHANGED);
    assert.equal(window.merged(), "abc");
  }
});

Deno.test("a reduction fails fast too", () => {
  let merge = () => assert.fail();
  const window = MergeWindow.from("abc", {
    merge: (...pair) => merge(...pair),
  });
  merge = () => window.clear();
  assert.throws(() => window.merged(), CHANGED);
});

Deno.test("reading writes nothing", () => {
  const window = deepProxy(
    MergeWindow.from("abcde", { merge: join }),
    assert.fail,
  );
  assert.deepEqual([window.merged(), window.peekBack(), ...window], [
    "abcde",
    "e",
    ..."abcde",
  ]);
});

Deno.test("a window gives its buckets back, and stays destroyed when cleared", () => {
  const window = MergeWindow.from(range(5000), { merge: Math.max });
  while (window.size > 1) window.leaveFront();
  assert.equal(window.storage.ring.directory.buckets.filter(Boolean).length, 1);
  window.clear();
  assert.equal(window.storage.ring.front.length, 16);
  window.destroy();
  window.clear();
  assertRefused(window, () => window.addBack(1), typeError(/destroyed/));
});

Deno.test("a clone answers as its original does, at any point of a repair", () => {
  const window = new MergeWindow({ merge: join, maxSize: 21 });
  for (const n of range(70)) {
    window.addBack(letter(n));
    const copy = window.clone();
    assertHolds(copy, [...window]);
    for (; !copy.isEmpty(); copy.leaveFront()) {
      assert.equal(copy.merged(), copy.toArray().join(""));
    }
  }
});

// One `undefined` would make V8 box every double in that bucket.
Deno.test("a window of numbers stores only numbers, as it grows or is cloned", () => {
  const window = new MergeWindow({ merge: join });
  for (const n of range(300)) {
    window.addBack(n + 0.5);
    if (n % 3 === 2) window.leaveFront();
    for (const { storage } of [window, window.clone()]) {
      assert.ok(storage.ring.front.every(Number.isFinite));
    }
  }
});

Deno.test("merge gets two arguments, where reduce would give it four", () => {
  const window = MergeWindow.from([9, 2, 5], { merge: Math.max });
  assert.equal(window.merged(), 9);
  assert.equal(window.toArray().reduce((a, b) => Math.max(a, b)), 9);
  assert.equal(window.toArray().reduce(Math.max), NaN);
});

Deno.test("a product that overflows differs from a reduction's", () => {
  const [items, merge] = [[0, 1e200, 1e200, 1e200], (a, b) => a * b];
  assert.equal(MergeWindow.from(items, { merge }).merged(), NaN);
  assert.equal(items.reduce(merge), 0);
});

Deno.test("clearing a long window visits no slot", () => {
  const window = MergeWindow.from(range(3000), { merge: Math.max });
  const clear = () => window.clear();
  assert.deepEqual(sizesAtCalls(BucketRing, "slotBeside", clear), []);
  assertHolds(window, []);
});
