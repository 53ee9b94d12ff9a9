/* The option `summarize`. The model tests run it too. */

import assert from "node:assert/strict";
import { MergeWindow } from "../../mod.ts";
import { withWrapped } from "../support/calls.js";
import { outcomeOf } from "../support/changes.js";
import { range, tinyWindow } from "../support/collections.js";
import { assertOnceCollected } from "../support/garbage.js";
import {
  assertHolds,
  assertRefused,
  typeError,
} from "../support/invariants.js";
import { PROXIES } from "../support/proxies.js";
import { STORES } from "../support/stores.js";

const merge = (a, b) => a + b;
const upper = (letter) => letter.toUpperCase();
const CHANGED = typeError("Cannot summarize: the window was changed meanwhile");
const PLAIN = { wrap: (c) => c, unwrap: (c) => c };

/** A predicate that holds `count` times, then does `action` and throws. */
const failingAfter = (count, action = () => {}) => () =>
  count-- > 0 || (action(), assert.fail("the predicate failed"));

Deno.test("only merged() gives summaries", () => {
  const drops = [];
  const window = MergeWindow.from(["a", "bb", "ccc"], {
    summarize: (line) => line.length,
    merge,
    maxSize: 2,
    onDrop: (line) => drops.push(line),
  });
  window.addBack("dddd");
  assert.deepEqual([window.merged(), drops], [7, ["a", "bb"]]);
  assert.equal(JSON.stringify(window), '["ccc","dddd"]');
  const copy = window.clone();
  copy.addBack("e");
  assert.deepEqual([copy.merged(), copy.leaveFront(), copy.merged()], [
    5,
    "dddd",
    1,
  ]);
});

Deno.test("summarize must be a function, or undefined", () => {
  assert.throws(
    () => new MergeWindow({ merge, summarize: null }),
    typeError(
      "Cannot create a MergeWindow: summarize must be a function, got null",
    ),
  );
  const options = { merge, summarize: undefined };
  assert.equal(MergeWindow.from("ab", options).merged(), "ab");
});

Deno.test("it gets the element alone, once for each add, before any change", () => {
  const calls = [];
  const window = new MergeWindow({
    maxSize: 2,
    merge,
    summarize(...args) {
      calls.push([this, ...args, [...window].join("")]);
      return "";
    },
  });
  for (const letter of "abc") window.addBack(letter);
  window.clone().merged();
  window.maxSize = 1;
  window.leaveFrontWhile(() => window.merged() === "");
  assert.deepEqual(calls, [
    [undefined, "a", ""],
    [undefined, "b", "a"],
    [undefined, "c", "ab"],
  ]);
});

Deno.test("any value is a summary", () => {
  for (const summary of [undefined, null, NaN, -0, 0, Symbol(), () => {}]) {
    const window = tinyWindow(2, { summarize: () => summary, merge: (a) => a });
    for (const n of range(20)) window.addBack(n);
    for (const w of [window.clone(), window]) {
      for (; !w.isEmpty(); w.leaveFront()) assert.equal(w.merged(), summary);
    }
  }
});

Deno.test("if it throws in from, onDrop hears of nothing", () => {
  const summarize = () => assert.fail("planned");
  const options = { summarize, merge, maxSize: 1, onDrop: assert.fail };
  assert.throws(() => MergeWindow.from("ab", options), /planned/);
});

for (
  const [name, { wrap, unwrap }] of Object.entries({ plain: PLAIN, ...STORES })
) {
  const test = (title, body) => Deno.test(`${name}: ${title}`, body);

  test("the total stays right when a chunk's buffer is transferred", () => {
    const summarize = ({ byteLength }) => byteLength;
    const window = wrap(tinyWindow(2, { summarize, merge, maxSize: 9 }));
    for (const n of range(40, 1)) {
      const chunk = new ArrayBuffer(n);
      window.addBack(chunk);
      chunk.transfer();
      const total = range(n, 1).slice(-9).reduce(merge);
      assert.deepEqual([window.merged(), window.clone().merged()], [
        total,
        total,
      ]);
    }
  });

  test("if it throws or changes the window, nothing is added or evicted", () => {
    for (const maxSize of [3, 9]) {
      const summarize = (x) => x.call ? x() : upper(x);
      const options = { summarize, merge, maxSize, onDrop: assert.fail };
      const window = wrap(MergeWindow.from("abc", options));
      assertRefused(unwrap(window), () => window.addBack(1), /toUpperCase/);
      assert.throws(() => window.addBack(() => window.maxSize++), CHANGED);
      assert.throws(() => window.addBack(() => window.leaveFront()), CHANGED);
      assertHolds(unwrap(window), ["b", "c"]);
      assert.equal(window.merged(), "BC");
    }
  });

  /** Each summary tells which call made it, so a second call would show. */
  const numbering = (items, options) => {
    let calls = 0;
    const summarize = (letter) => `${letter}${calls++}`;
    const window = wrap(tinyWindow(1, { summarize, merge, ...options }));
    for (const item of items) window.addBack(item);
    return window;
  };

  /** Asserts the merge of the window and a clone, and of each rest as they drain. */
  const assertSummaries = (window, expected) => {
    const summaries = expected.split(" ");
    assertHolds(unwrap(window), summaries.map(([letter]) => letter));
    for (const w of [window.clone(), window]) {
      for (const n of range(summaries.length)) {
        assert.equal(w.merged(), summaries.slice(n).join(""));
        w.leaveFront();
      }
    }
  };

  test("a put-back returns each summary with its element", () => {
    for (const count of range(7)) {
      const window = numbering("abcdefg");
      for (const _ of [1, 2]) {
        const predicate = failingAfter(count);
        assert.throws(() => window.leaveFrontWhile(predicate), /predicate/);
      }
      window.addBack("h");
      assertSummaries(window, "a0 b1 c2 d3 e4 f5 g6 h7");
    }
  });

  test("so it does whatever the predicate has done meanwhile", () => {
    const cases = [
      [(w) => w.addBack("x"), "b1 c2 d3 e4 x5"],
      [(w) => [..."xyz"].forEach((x) => w.addBack(x)), "d3 e4 x5 y6 z7"],
      [(w) => w.leaveFront(), "a0 b1 c2 e4"],
      [(w) => w.clear(), "a0 b1 c2"],
      [(w) => w.maxSize = 3, "c2 d3 e4"],
      [(w) => w.maxSize = 1, "e4"],
    ];
    for (const [change, expected] of cases) {
      const window = numbering("abcde", { maxSize: 5 });
      const predicate = failingAfter(3, () => change(window));
      assert.throws(() => window.leaveFrontWhile(predicate), /predicate/);
      assertSummaries(window, expected);
    }
  });

  test("so it does if a merge changes the window, on the way out or back", () => {
    let stopped = 0;
    for (const nth of range(16)) {
      let calls = -Infinity;
      const window = numbering("abcdefghi", {
        merge: (a, b) => (calls++ === nth && window.addBack("x"), a + b),
      });
      calls = 0;
      assert.throws(() => window.leaveFrontWhile(failingAfter(7)));
      if (calls > nth) stopped++;
      else window.addBack((calls = Infinity, "x"));
      assertSummaries(window, "a0 b1 c2 d3 e4 f5 g6 h7 i8 x9");
    }
    assert.ok(stopped > 8, `${stopped}`);
  });

  test("after a merge has thrown, merged() goes by the same summaries", () => {
    let isBroken = true;
    const window = numbering("abcde", {
      merge: (a, b) => isBroken ? assert.fail("planned") : a + b,
    });
    assert.throws(() => window.merged(), /planned/);
    isBroken = false;
    assertSummaries(window, "a0 b1 c2 d3 e4");
  });

  test("a failed call leaves the total of transferred chunks as it was", () => {
    const summarize = (chunk) => chunk.byteLength;
    const window = wrap(new MergeWindow({ summarize, merge }));
    for (const _ of range(3)) {
      const chunk = new Uint8Array(10);
      window.addBack(chunk);
      chunk.buffer.transfer();
    }
    const predicate = () => window.at(1).length >= 0;
    assert.throws(() => window.leaveFrontWhile(predicate), TypeError);
    assert.deepEqual([window.merged(), window.size], [30, 3]);
  });

  test("and that of the differences between readings", () => {
    let last = 0;
    const summarize = (reading) => -last + (last = reading);
    const window = wrap(MergeWindow.from([10, 20, 30], { summarize, merge }));
    assert.throws(() => window.leaveFrontWhile(failingAfter(2)), /predicate/);
    assert.equal(window.merged(), 30);
    window.addBack(45);
    assert.equal(window.merged(), 45);
  });
}

Deno.test("a put-back needs no `at` of an array, which Hermes 0.12 lacks", () => {
  const window = MergeWindow.from("abc", { summarize: upper, merge });
  let outcome;
  withWrapped(Array, "at", () => undefined, () => {
    outcome = outcomeOf(() => window.leaveFrontWhile(failingAfter(2)));
  });
  assert.deepEqual(outcome, { error: "the predicate failed" });
  assert.equal(window.merged(), "ABC");
});

Deno.test("a put-back returns each summary behind any Proxy", () => {
  const options = {
    summarize: ({ id }) => ({ ids: [id] }),
    merge: (a, b) => ({ ids: [...a.ids, ...b.ids] }),
  };
  for (const [name, wrap] of Object.entries(PROXIES)) {
    const window = wrap(tinyWindow(1, options), () => {});
    for (const id of range(6)) window.addBack({ id });
    for (const element of window) element.id = "changed";
    assert.throws(() => window.leaveFrontWhile(failingAfter(5)), /predicate/);
    for (const n of range(6)) {
      assert.deepEqual([...window.merged().ids], range(6).slice(n), name);
      window.leaveFront();
    }
  }
});

Deno.test("a summary is held until its element leaves, and no longer", async () => {
  const putBack = (w, action) =>
    assert.throws(() => w.leaveFrontWhile(failingAfter(3, action)));
  const removals = [
    (w) => w.leaveFront(),
    (w) => w.leaveFrontWhile(() => w.size > 2),
    (w) => w.addBack(6),
    (w) => w.maxSize = 2,
    (w) => w.clear(),
    (w) => w.destroy(),
    (w) => putBack(w),
    (w) => putBack(w, () => w.maxSize = 4),
  ];
  const cases = removals.map((remove) => {
    const refs = [];
    const window = MergeWindow.from(range(6), {
      maxSize: 6,
      summarize: (id) => (refs[id] = new WeakRef({ id })).deref(),
      merge: () => ({}),
    });
    remove(window);
    return { window, refs, remove };
  });
  await assertOnceCollected(() => {
    for (const { window, refs, remove } of cases) {
      const alive = refs.flatMap((ref) => ref.deref()?.id ?? []);
      assert.deepEqual(alive, [...window], `${remove}`);
    }
  });
});
