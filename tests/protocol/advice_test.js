/*
 * Every error that gives advice. Each test makes the mistake, does what the message
 * says, and checks for the result that the caller was after.
 */

import assert from "node:assert/strict";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { assertHolds, typeError } from "../support/invariants.js";

const merge = (a, b) => a + b;
const CLASSES = [[Squeue], [BucketStack], [MergeWindow, { merge }]];

/** What the `TypeError` of `mistake` says after `rule`, which it must begin with. */
function adviceAfter(rule, mistake) {
  let advice;
  assert.throws(mistake, ({ name, message }) => {
    assert.deepEqual([name, message.slice(0, rule.length)], [
      "TypeError",
      rule,
    ]);
    advice = message.slice(rule.length).replace(/^\. /, "");
    return true;
  });
  return advice;
}

const notOptions = ({ name }, got) =>
  `Cannot create a ${name}: expected an options object, got ${got}`;

/** Runs the code that `pattern` captures in `advice`, with the caller's `names`. */
function follow(advice, pattern, names) {
  assert.match(advice, pattern);
  const scope = { Squeue, BucketStack, MergeWindow, ...names };
  const code = `return ${advice.match(pattern)[1]}`;
  return new Function(...Object.keys(scope), code)(...Object.values(scope));
}

// Arguments in place of the options.

for (const [Class, options] of CLASSES) {
  Deno.test(`${Class.name}: what may mean several things gets only the options' names`, () => {
    const mistakes = [
      ["100", () => new Class(100)],
      ["0", () => new Class(0)],
      ["2", () => Class.from(1, 2, 3)],
      ["2", () => Class.from([1, 2, 3], 2)],
      ['"100"', () => new Class("100")],
      ['"b"', () => Class.from("a", "b")],
      ["null", () => new Class(null)],
      ["true", () => Class.from([1], true)],
    ];
    const known = Class === BucketStack
      ? "bucketSize"
      : Class === Squeue
      ? "merge, maxSize, onDrop"
      : "merge, summarize, maxSize, onDrop";
    for (const [got, mistake] of mistakes) {
      const message = `${notOptions(Class, got)}. Known options: ${known}`;
      assert.throws(mistake, typeError(message));
    }
  });

  Deno.test(`${Class.name}: a function for from is shown how to map`, () => {
    const f = (_, index) => 2 * index;
    for (const items of [["a", "b"], { length: 2 }]) {
      const advice = adviceAfter(
        notOptions(Class, "a function"),
        () => Class.from(items, f, options),
      );
      const pattern = /To map items, omit it and pass (.*) as items$/;
      const mapped = follow(advice, pattern, { items, f });
      assertHolds(Class.from(mapped, options), [0, 2]);
      assert.equal(advice.includes("merge"), Class !== BucketStack);
    }
  });
}

const ITEMS = [["an array", [1, 2, 3]], ["an object", new Set([1, 2, 3])]];

Deno.test("Squeue: items for the constructor end in a squeue, with its options", () => {
  for (const [got, items] of ITEMS) {
    const options = { maxSize: 2 };
    const advice = adviceAfter(
      notOptions(Squeue, got),
      () => new Squeue(items, options),
    );
    const pattern = /use (.*), with any options second$/;
    assertHolds(follow(advice, pattern, { items }), [1, 2, 3]);
    const filled = advice.replace("(items)", "(items, options)");
    assertHolds(follow(filled, pattern, { items, options }), [2, 3]);
  }
});

Deno.test("BucketStack: items for the constructor are shown both orders", () => {
  for (const [got, items] of ITEMS) {
    const advice = adviceAfter(
      notOptions(BucketStack, got),
      () => new BucketStack(items),
    );
    const stack = new BucketStack();
    const pushAll = (items) => stack.pushAll(items);
    follow(advice, /^On a new stack, (\S+) puts the last/, { pushAll, items });
    assert.deepEqual([stack.pop(), stack.size], [[...items].pop(), 2]);
    assertHolds(follow(advice, /(\S+) puts the first/, { items }), [1, 2, 3]);
  }
});

Deno.test("MergeWindow: items for the constructor end in a window", () => {
  for (const [got, items] of ITEMS) {
    const advice = adviceAfter(
      notOptions(MergeWindow, got),
      () => new MergeWindow(items, { merge, maxSize: 2 }),
    );
    const pattern = /use (.*), with any other options beside merge$/;
    assert.equal(follow(advice, pattern, { items, merge }).merged(), 6);
    const filled = advice.replace("merge }", "merge, maxSize: 2 }");
    assert.equal(follow(filled, pattern, { items, merge }).merged(), 5);
  }
});

Deno.test("MergeWindow: adding the missing merge keeps the items, with no limit", () => {
  const calls = [
    [(...last) => MergeWindow.from([1, 2, 3], ...last), 6],
    [(...last) => new MergeWindow(...last), undefined],
  ];
  for (const [make, sum] of calls) {
    const advice = adviceAfter(notOptions(MergeWindow, "undefined"), make);
    const pattern = /^Pass (.*) as the last argument$/;
    const window = make(follow(advice, pattern, { merge }));
    assert.deepEqual([window.tryMerged(), window.maxSize], [sum, Infinity]);
  }
});

Deno.test("a function for the options is first shown how to merge", () => {
  const mergedBy = (c) => c.merged?.() ?? (c.mergeBack(), c.peekBack());
  for (const Class of [Squeue, MergeWindow]) {
    const calls = [
      (options) => Class.from([7, 2], options),
      (options) => {
        const c = new Class(options);
        for (const value of [7, 2]) c.addBack(value);
        return c;
      },
    ];
    for (const make of calls) {
      const f = Math.max;
      const advice = adviceAfter(
        notOptions(Class, "a function"),
        () => make(f),
      );
      const options = follow(advice, /^To merge by it, set ({.*?})/, { f });
      assert.equal(mergedBy(make(options)), 7);
    }
  }
});

Deno.test("options after a function are shown into the object with merge", () => {
  const [items, f] = [[9, 1, 2, 3], Math.max];
  for (const Class of [Squeue, MergeWindow]) {
    const advice = adviceAfter(
      notOptions(Class, "a function"),
      () => Class.from(items, f, { maxSize: 3 }),
    );
    const pattern = /set ({.*?}), with any other options in the same object\./;
    const filled = advice.replace("f }", "f, maxSize: 3 }");
    const c = Class.from(items, follow(filled, pattern, { f }));
    assertHolds(c, [1, 2, 3]);
    assert.equal(c.merged?.() ?? (c.mergeBack(), c.peekBack()), 3);
  }
});

// The default merge.

/** Each call that merges, with the arguments that make one element of 1 and 2. */
const MERGES = ["Front", "Back"].flatMap((end) => [
  [[1, 2], (squeue) => squeue[`merge${end}`]()],
  [[1, 2], (squeue) => squeue[`merge${end}While`](() => true)],
  [
    [end === "Back" ? 1 : 2],
    (squeue) => squeue[`coalesce${end}`](end === "Back" ? 2 : 1, () => true),
  ],
]);

Deno.test("each call that lacks a merge works once it is given as advised", () => {
  const rule = "Cannot merge 1 and 2: only two strings merge by default";
  for (const [items, call] of MERGES) {
    const advice = adviceAfter(rule, () => call(Squeue.from(items)));
    const pattern = /^Create the squeue with the option (.*)$/;
    const squeue = Squeue.from(items, follow(advice, pattern, { f: merge }));
    call(squeue);
    assertHolds(squeue, [3]);
  }
});

// Changes in a loop or a callback.

const changed = (action, noun) =>
  `Cannot ${action}: the ${noun} was changed meanwhile`;

const LOOPS = [
  ["iterate", (c, body) => {
    for (const value of c) body(value);
  }],
  ["iterate", (c, body) => c.reversed().forEach(body)],
  ["forEach", (c, body) => c.forEach(body)],
];

const NOUNS = { Squeue: "squeue", BucketStack: "stack", MergeWindow: "window" };

for (const [Class, options] of CLASSES) {
  const noun = NOUNS[Class.name];
  const add = (c) => c.push ? c.push("x") : c.addBack("x");

  Deno.test(`${Class.name}: a change in a loop gets no advice`, () => {
    for (const [action, loop] of LOOPS) {
      for (const change of [add, (c) => c.drain().next()]) {
        const c = Class.from("abc", options);
        assert.throws(
          () => loop(c, () => change(c)),
          typeError(changed(action, noun)),
        );
      }
    }
  });

  Deno.test(`${Class.name}: a change in equals gets no advice`, () => {
    for (const items of ["a", "ab"]) {
      for (const isSame of [true, false]) {
        const c = Class.from(items, options);
        assert.throws(
          () => c.equals(items, () => (add(c), isSame)),
          typeError(changed("iterate", noun)),
        );
      }
    }
  });
}

Deno.test("Squeue: a predicate or a merge gets no advice", () => {
  const holds = () => true;
  const calls = [
    ...[
      "retain",
      "find",
      "findIndex",
      "findLast",
      "findLastIndex",
      "removeFirst",
    ].map((
      c,
    ) => [c, (f) => [f]]),
    ...["Front", "Back"].flatMap((end) => [
      [`leave${end}While`, (f) => [f]],
      [`merge${end}`, (f) => ["f", f]],
      [`merge${end}While`, (f) => [f]],
      [`merge${end}While`, (f) => [holds, f]],
      [`coalesce${end}`, (f) => ["c", f]],
      [`coalesce${end}`, (f) => ["c", holds, f]],
    ]),
  ];
  for (const [call, argumentsWith] of calls) {
    const squeue = Squeue.from("ab");
    assert.throws(
      () => squeue[call](...argumentsWith(() => squeue.addBack("x"))),
      typeError(changed(call, "squeue")),
    );
  }
});

Deno.test("MergeWindow: a predicate or a merge gets no advice", () => {
  const calls = [
    ["leaveFrontWhile", (w) => w.leaveFrontWhile(() => w.clear())],
    ["merge", (w) => w.addBack("c")],
    ["merge", (w) => w.merged()],
  ];
  for (const [action, call] of calls) {
    let meddle = merge;
    const window = MergeWindow.from("ab", { merge: (a, b) => meddle(a, b) });
    meddle = () => window.clear();
    assert.throws(() => call(window), typeError(changed(action, "window")));
  }
});
