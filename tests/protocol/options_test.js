import assert from "node:assert/strict";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { rangeError, typeError } from "../support/invariants.js";

const CLASSES = [
  {
    Class: Squeue,
    option: "maxSize",
    known: "merge, maxSize, onDrop",
    range: "up, or Infinity",
    good: [1, 2 ** 53, Infinity],
    bad: [-Infinity],
  },
  {
    Class: BucketStack,
    option: "bucketSize",
    known: "bucketSize",
    range: "to 16,777,216",
    good: [1, 2 ** 24 - 1, 2 ** 24],
    bad: [2 ** 24 + 1, Infinity],
  },
];

for (const { Class, option, known, range, good, bad } of CLASSES) {
  const { name } = Class;
  const refuses = (options, kind, why) => {
    const error = kind(`Cannot create a ${name}: ${why}`);
    assert.throws(() => new Class(options), error);
    assert.throws(() => Class.from([], options), error);
  };
  const rule = `${option} must be an integer from 1 ${range}`;

  Deno.test(`${name}: ${option} has a range`, () => {
    for (const value of good) {
      assert.equal(new Class({ [option]: value })[option], value);
    }
    for (const value of [0, -1, 1.5, NaN, ...bad]) {
      refuses({ [option]: value }, rangeError, `${rule}, got ${value}`);
    }
  });

  Deno.test(`${name}: a value of the wrong kind is shown safely`, () => {
    const shown = [
      ["3", '"3"'],
      ["x".repeat(40), `"${"x".repeat(40)}"`],
      ["x".repeat(41), `"${"x".repeat(40)}…"`],
      [3n, "3n"],
      [null, "null"],
      [Symbol("s"), "Symbol(s)"],
      [[3], "an array"],
      [Object.create(null), "an object"],
      [() => 3, "a function"],
    ];
    for (const [value, text] of shown) {
      refuses({ [option]: value }, typeError, `${rule}, got ${text}`);
    }
  });

  Deno.test(`${name}: an unknown option is refused, unless undefined`, () => {
    for (const key of ["capacity", "bucketsize"]) {
      const why = `unknown option "${key}". Known options: ${known}`;
      refuses({ [option]: 3, [key]: 3 }, typeError, why);
    }
    const absent = { [option]: undefined, merge: undefined, other: undefined };
    assert.deepEqual(new Class(absent), new Class());
  });

  Deno.test(`${name}: only own, listed names count as unknown`, () => {
    const inherited = Object.create({ [option]: 3, other: 1 });
    const hidden = Object.defineProperties({ [Symbol()]: 1 }, {
      [option]: { value: 3 },
      other: { get: assert.fail },
    });
    const bare = Object.assign(Object.create(null), { [option]: 3 });
    for (const options of [inherited, hidden, bare]) {
      assert.equal(new Class(options)[option], 3);
    }
    for (const key of ["toString", "hasOwnProperty", "0"]) {
      const why = `unknown option "${key}". Known options: ${known}`;
      refuses({ [option]: 0, [key]: null, later: 1 }, typeError, why);
    }
  });

  Deno.test(`${name}: options are neither changed nor kept`, () => {
    const options = { [option]: 3 };
    const made = new Class(options);
    assert.deepEqual(options, { [option]: 3 });
    options[option] = 4;
    assert.equal(made.clone()[option], 3);
  });
}

Deno.test("Squeue: merge must be a function", () => {
  assert.throws(
    () => new Squeue({ merge: "+" }),
    typeError('Cannot create a Squeue: merge must be a function, got "+"'),
  );
});

Deno.test("Squeue: onDrop must be a function", () => {
  assert.throws(
    () => new Squeue({ onDrop: null }),
    typeError("Cannot create a Squeue: onDrop must be a function, got null"),
  );
});

Deno.test("MergeWindow: merge is required", () => {
  const refuses = (options, why) =>
    assert.throws(
      () => new MergeWindow(options),
      typeError(`Cannot create a MergeWindow: ${why}`),
    );
  refuses({}, "merge must be a function, got undefined");
  refuses(
    { size: 3 },
    'unknown option "size". Known options: merge, summarize, maxSize, onDrop',
  );
});
