/* Ordinary mistakes that would lose data in silence. Each throws, and changes nothing. */

import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import {
  assertHolds,
  assertRefused,
  typeError,
} from "../support/invariants.js";

const merge = (a, b) => a + b;
const CLASSES = [
  [Squeue, { maxSize: 3 }, ["addFront", "addBack"], [
    "addAllFront",
    "addAllBack",
  ]],
  [BucketStack, {}, ["push"], ["pushAll"]],
  [MergeWindow, { merge, maxSize: 3 }, ["addBack"], []],
];

const refuses = (c, call, args, why) =>
  assertRefused(c, () => c[call](...args), typeError(`Cannot ${call}: ${why}`));

for (const [Class, options, adds, bulkAdds] of CLASSES) {
  const test = (title, body) => Deno.test(`${Class.name}: ${title}`, body);

  test("an add takes exactly one argument, which may be undefined", () => {
    for (const items of ["", "abc"]) {
      for (const call of [...adds, ...bulkAdds]) {
        for (const args of [[], [[1], [2]], [[1], undefined], [1, 2, 3]]) {
          const why = `it takes exactly 1 argument, got ${args.length}`;
          refuses(Class.from(items, options), call, args, why);
        }
      }
    }
    for (const call of adds) {
      const c = new Class(options);
      c[call](undefined);
      assertHolds(c, [undefined]);
    }
  });

  test("nothing may follow the options", () => {
    const refusal = (rule) =>
      typeError(`Cannot create a ${Class.name}: ${rule}`);
    for (const first of [options, undefined]) {
      assert.throws(
        () => new Class(first, options),
        refusal("the constructor takes at most 1 argument, got 2"),
      );
      assert.throws(
        () => Class.from({ [Symbol.iterator]: assert.fail }, first, options),
        refusal("from takes at most 2 arguments, got 3"),
      );
    }
  });

  test("drain takes no count", () => {
    const c = Class.from("abc", options);
    refuses(c, "drain", [2], "it takes no arguments, got 1");
  });

  test("only from takes a string for its characters", () => {
    const c = Class.from("abc", options);
    assertHolds(c, ["a", "b", "c"]);
    for (const call of bulkAdds) {
      for (const text of ["new", ""]) {
        const rule = "items must be an iterable other than a string";
        refuses(c, call, [text], `${rule}, got "${text}"`);
      }
      const other = new Class();
      other[call](Object("aa"));
      assertHolds(other, ["a", "a"]);
    }
  });

  test("other calls ignore extra arguments, as an event handler must", () => {
    const c = Class.from("abc", options);
    assert.equal((c.pop ?? c.leaveFront).call(c, "event"), "a");
    c.clear.bind(c)("event");
    assertHolds(c, []);
  });
}

Deno.test("insertAt and set take exactly one value", () => {
  for (const call of ["insertAt", "set"]) {
    for (const args of [[], [0], [0, "x", "y"]]) {
      const why = `it takes exactly 2 arguments, got ${args.length}`;
      refuses(Squeue.from("ab"), call, args, why);
    }
  }
  const squeue = Squeue.from("ab");
  squeue.set(0, undefined);
  assertHolds(squeue, [undefined, "b"]);
});

Deno.test("a removal from anywhere takes no count and no thisArg", () => {
  const firsts = {
    remove: 2,
    removeAt: 1,
    removeFirst: assert.fail,
    retain: assert.fail,
  };
  for (const [call, first] of Object.entries(firsts)) {
    for (const args of [[], [first, 1], [first, undefined]]) {
      const why = `it takes exactly 1 argument, got ${args.length}`;
      refuses(Squeue.from([2, undefined, 4]), call, args, why);
    }
  }
  assert.equal(Squeue.from([undefined]).remove(undefined), true);
});

/** Each call that asks a callback, with the arguments that come before that. */
const ASKING = [
  ...["retain", "removeFirst", "find", "findIndex", "findLast", "findLastIndex"]
    .map((
      call,
    ) => [Squeue, call]),
  ...["Front", "Back"].flatMap((end) => [
    [Squeue, `leave${end}While`],
    [Squeue, `merge${end}While`],
    [Squeue, `coalesce${end}`, "x"],
  ]),
  [MergeWindow, "leaveFrontWhile"],
  ...CLASSES.map(([Class]) => [Class, "equals", "abc"]),
];

for (const [Class, call, ...before] of ASKING) {
  const make = () => Class.from("abc", Class === BucketStack ? {} : { merge });

  Deno.test(`${Class.name}: ${call} refuses a promise for an answer`, () => {
    const name = call === "equals" ? "same" : "predicate";
    const foreign = runInNewContext("Promise.resolve(false)");
    for (const promise of [Promise.resolve(true), foreign, { then() {} }]) {
      const args = [...before, () => promise];
      refuses(make(), call, args, `${name} must not return a promise`);
    }
  });

  Deno.test(`${Class.name}: ${call} takes any other answer by its truth`, () => {
    const outcome = (
      answer,
      c = make(),
    ) => [c[call](...before, () => answer), ...c];
    for (
      const answer of [
        1,
        "no",
        {},
        { then: 1 },
        Object.create(null),
        0,
        "",
        null,
      ]
    ) {
      assert.deepEqual(outcome(answer), outcome(Boolean(answer)));
    }
    assert.notDeepEqual(outcome(true), outcome(false));
  });
}

Deno.test("a promise that comes late leaves all in place", () => {
  const late = (value) => value !== "b" || Promise.resolve(true);
  for (const call of ["leaveFrontWhile", "leaveBackWhile", "retain"]) {
    const squeue = Squeue.from("abc");
    assert.throws(() => squeue[call](late), typeError(/a promise$/));
    assertHolds(squeue, [..."abc"]);
  }
});
