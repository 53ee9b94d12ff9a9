import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Squeue } from "../../mod.ts";
import { range } from "../support/collections.js";
import {
  assertHolds,
  assertRefused,
  rangeError,
  typeError,
} from "../support/invariants.js";
import { capture } from "../support/output.js";

const PAIR_CALLS = ["mergeFront", "mergeBack"];
const WHILE_CALLS = ["mergeFrontWhile", "mergeBackWhile"];
const always = () => true;
const bracket = (left, right) => `(${left}${right})`;

Deno.test("the direction orders the pair, the same at either end", () => {
  const cases = [
    ["mergeFront", undefined, ["ab", "c"]],
    ["mergeFront", "r", ["ba", "c"]],
    ["mergeBack", undefined, ["a", "bc"]],
    ["mergeBack", "r", ["a", "cb"]],
  ];
  for (const [call, direction, expected] of cases) {
    const squeue = Squeue.from("abc");
    squeue[call](direction);
    assertHolds(squeue, expected);
  }
});

Deno.test("the call's function beats the squeue's, which a clone keeps", () => {
  const squeue = Squeue.from("abcd", { merge: bracket }).clone();
  squeue.mergeFront();
  squeue.mergeBack("f", (left, right) => `${left}+${right}`);
  assertHolds(squeue, ["(ab)", "c+d"]);
});

Deno.test("a function alone merges forward, and nothing may follow it", () => {
  const squeue = Squeue.from("abcde", { merge: assert.fail });
  squeue.mergeFront(bracket);
  squeue.mergeBack(bracket, undefined);
  assertHolds(squeue, ["(ab)", "c", "(de)"]);
  for (const call of PAIR_CALLS) {
    for (const [after, got] of [["r", '"r"'], [bracket, "a function"]]) {
      const why = `merge must be the last argument, got ${got} after it`;
      const error = typeError(`Cannot ${call}: ${why}`);
      assertRefused(squeue, () => squeue[call](bracket, after), error);
    }
  }
});

Deno.test("without a function, only two strings merge", () => {
  for (const pair of [[1, 2], ["a", 2], [1, "b"]]) {
    const squeue = Squeue.from(pair);
    const [left, right] = pair.map((value) => JSON.stringify(value));
    const error = typeError(
      `Cannot merge ${left} and ${right}: only two strings merge by default. ` +
        "Create the squeue with the option { merge: f }",
    );
    assertRefused(squeue, () => squeue.mergeFront(), error);
    assertRefused(squeue, () => squeue.mergeBackWhile(always), error);
  }
});

Deno.test("a merge needs two elements", () => {
  for (const call of PAIR_CALLS) {
    for (const [items, held] of [["", "0 elements"], ["a", "1 element"]]) {
      const squeue = Squeue.from(items);
      const why = `the squeue holds ${held} and needs at least 2`;
      const error = rangeError(`Cannot ${call}: ${why}`);
      assertRefused(squeue, () => squeue[call](), error);
    }
  }
});

Deno.test("an illegal direction is reported first, and nothing else happens", () => {
  for (const call of [...PAIR_CALLS, "print"]) {
    for (const items of [[], ["a", "b"]]) {
      for (const direction of ["k", "F", "", null, Symbol("s")]) {
        const squeue = Squeue.from(items);
        assert.deepEqual(capture(() => squeue[call](direction, 3)), {
          out: [],
          err: [`Error, illegal direction ${String(direction)}`],
        });
        assertHolds(squeue, items);
      }
    }
  }
});

Deno.test("merging while a predicate holds runs forward, and counts", () => {
  const seen = [];
  const isShort = (a, b) => (seen.push([a, b]), a.length + b.length < 6);
  const squeue = Squeue.from("abcdef");
  assert.equal(squeue.mergeFrontWhile(isShort, bracket), 2);
  assert.deepEqual(seen, [["a", "b"], ["(ab)", "c"], ["((ab)c)", "d"]]);
  assert.equal(squeue.mergeBackWhile(isShort), 2);
  assertHolds(squeue, ["((ab)c)", "def"]);
  assert.equal(squeue.mergeBackWhile(always), 1);
  assert.equal(squeue.mergeFrontWhile(assert.fail), 0);
});

Deno.test("merges refuse a non-function, with or without a pair", () => {
  const squeue = new Squeue();
  const refuses = (call, name, ...args) => {
    const why = `${name} must be a function, got null`;
    const error = typeError(`Cannot ${call}: ${why}`);
    assertRefused(squeue, () => squeue[call](...args), error);
  };
  for (const call of PAIR_CALLS) refuses(call, "merge", "f", null);
  for (const call of WHILE_CALLS) {
    refuses(call, "predicate", null);
    refuses(call, "merge", always, null);
  }
});

Deno.test("a merge function that throws loses nothing", () => {
  for (const call of PAIR_CALLS) {
    const squeue = Squeue.from("abc");
    const fail = () => assert.fail("no merge");
    assertRefused(squeue, () => squeue[call]("f", fail), /no merge/);
  }
});

Deno.test("merging while keeps the merges that it had finished", () => {
  const squeue = Squeue.from([1, "a", "b", "c"]);
  assert.throws(() => squeue.mergeBackWhile(always), TypeError);
  assertHolds(squeue, [1, "abc"]);
});

Deno.test("a callback's own change stays, and stops the merge", () => {
  const attempts = [
    (squeue, change) => squeue.mergeFront("f", change),
    (squeue, change) => squeue.mergeBack("r", change),
    (squeue, change) => squeue.mergeFrontWhile(always, change),
    (squeue, change) => squeue.mergeBackWhile(change),
  ];
  for (const attempt of attempts) {
    const squeue = Squeue.from("ab");
    assert.throws(
      () => attempt(squeue, () => squeue.addBack("c")),
      typeError(/^Cannot merge\w+: the squeue was changed/),
    );
    assertHolds(squeue, [..."abc"]);
  }
});

Deno.test("a merge sees what its predicate set", () => {
  const squeue = Squeue.from("ab");
  squeue.mergeBackWhile(() => (squeue.set(0, "x"), true));
  assertHolds(squeue, ["xb"]);
});

Deno.test("coalescing merges inwards, with left nearer the front", () => {
  const isShort = (left, right) => left.length + right.length < 6;
  const cases = [
    ["coalesceBack", ["a", "(b(cx))"]],
    ["coalesceFront", ["((xa)b)", "c"]],
  ];
  for (const [call, expected] of cases) {
    const squeue = Squeue.from("abc", { merge: bracket, maxSize: 3 });
    assert.equal(squeue[call]("x", isShort), 2);
    assertHolds(squeue, expected);
    squeue.clear();
    assert.equal(squeue[call]("x", assert.fail), 0);
    assertHolds(squeue, ["x"]);
  }
});

for (const call of ["coalesceFront", "coalesceBack"]) {
  Deno.test(`${call} is one change, or none`, () => {
    const squeue = Squeue.from(["a", "b", 1, "c", "d"]);
    const refuses = (args, why) =>
      assertRefused(squeue, () => squeue[call]("x", ...args), typeError(why));
    refuses([always], /^Cannot merge/);
    refuses([null], `Cannot ${call}: predicate must be a function, got null`);
    refuses([always, 3], `Cannot ${call}: merge must be a function, got 3`);
    assert.throws(
      () => squeue[call]("x", () => void squeue.leaveBack()),
      typeError(new RegExp(`^Cannot ${call}: the squeue was changed`)),
    );
    assertHolds(squeue, ["a", "b", 1, "c"]);
    squeue.destroy();
    refuses([always], `Cannot ${call}: the squeue was destroyed`);
  });
}

Deno.test("merging chunks one by one copies far more than joining them once", () => {
  let copied = 0;
  const concat = (parts) => {
    const whole = Buffer.concat(parts);
    copied += whole.length;
    return whole;
  };
  const chunks = Squeue.from(range(256).map((byte) => Buffer.of(byte)));
  const merging = chunks.clone();
  const whole = concat(chunks.splice(0, 256));
  assert.equal(copied, 256);
  copied = 0;
  merging.mergeFrontWhile(always, (a, b) => concat([a, b]));
  assert.deepEqual([...merging], [whole]);
  assert.equal(copied, 256 * 257 / 2 - 1);
});
