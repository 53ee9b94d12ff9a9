/* The option `summarize`. The model tests run it too. */

import assert from "node:assert/strict";
import { MergeWindow } from "../../mod.ts";
import { range, tinyWindow } from "../support/collections.js";
import {
  assertHolds,
  assertRefused,
  typeError,
} from "../support/invariants.js";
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

  test("a put-back summarizes those that had left, and no others", () => {
    for (const count of range(9)) {
      let asked = [];
      const summarize = (letter) => (asked.push(letter), upper(letter));
      const window = wrap(MergeWindow.from("abcdefghi", { summarize, merge }));
      asked = [];
      assert.throws(
        () => window.leaveFrontWhile(failingAfter(count)),
        /predicate/,
      );
      for (const n of range(9)) {
        assert.equal(window.merged(), "ABCDEFGHI".slice(n));
        window.leaveFront();
      }
      assert.deepEqual(asked.sort(), [..."abcdefghi".slice(0, count)]);
    }
  });

  test("a throw in a put-back loses nothing, and hides no error", () => {
    for (const count of range(5, 2)) {
      let bad;
      const summarize = (x) => x === bad ? assert.fail("no summary") : upper(x);
      const window = wrap(MergeWindow.from("abcdefg", { summarize, merge }));
      const predicate = failingAfter(count, () => bad = "b");
      assert.throws(
        () => window.leaveFrontWhile(predicate),
        /the predicate failed/,
      );
      assertHolds(unwrap(window), [..."abcdefg"]);
      for (const _ of "ab") {
        assert.throws(() => window.merged(), /no summary/);
        window.leaveFront();
      }
      // The answer needs no summary from here on.
      bad = "c";
      assert.equal(window.merged(), "CDEFG");
    }
  });

  test("a change in a put-back stays, and loses nothing", () => {
    let meddle = () => {};
    const summarize = (letter) => (meddle(), upper(letter));
    const window = wrap(MergeWindow.from("abcde", { summarize, merge }));
    const arm = () => meddle = () => (meddle = () => {}, window.addBack("x"));
    assert.throws(() => window.leaveFrontWhile(failingAfter(3, arm)), CHANGED);
    assertHolds(unwrap(window), [..."abcdex"]);
    for (const n of range(6)) {
      assert.equal(window.merged(), "ABCDEX".slice(n));
      window.leaveFront();
    }
  });
}

Deno.test("after a merge has thrown, merged() summarizes afresh", () => {
  let [isBroken, summaries] = [true, 0];
  const window = MergeWindow.from("abc", {
    summarize: (letter) => (summaries++, upper(letter)),
    merge: (a, b) => isBroken ? assert.fail() : a + b,
  });
  [isBroken, summaries] = [false, 0];
  assert.deepEqual([window.merged(), summaries], ["ABC", 3]);
});
