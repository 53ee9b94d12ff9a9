/* "Changes during iteration" in docs/migrating.md, with each cure run as written. */

import assert from "node:assert/strict";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { assertHolds } from "../support/invariants.js";
import { readText } from "../support/output.js";

const SECTION = readText("docs/migrating.md")
  .split("### Changes during iteration\n")[1].split("\n### ")[0];

/** Each row's code, by the cells before it. */
const CURES = new Map(
  [...SECTION.matchAll(/^\| (.*?) +\| `(.*)` +\|$/gm)]
    .map(([, purpose, code]) => [purpose.replace(/ +\| /, ": "), code]),
);

const merge = (a, b) => a + b;
const FROM = {
  squeue: (items) => Squeue.from(items),
  stack: (items) => BucketStack.from(items, { bucketSize: 2 }),
  window: (items) => MergeWindow.from(items, { merge, maxSize: 9 }),
};
const ALL = Object.keys(FROM);

const add = (c, value) => c.push ? c.push(value) : c.addBack(value);

/** Runs `code` on a collection of 1 to 5. `body` is what `use` does besides. */
function follow(code, noun, { body, holds, stays } = {}) {
  const [c, used] = [FROM[noun]([1, 2, 3, 4, 5]), []];
  const use = (x) => (used.push(x), body?.(c, x));
  const run = new Function("c", "use", "holds", "stays", code);
  run(c, use, (x) => holds(x, used), stays);
  const left = c.toArray();
  assertHolds(c, left);
  if (noun === "window" && left.length > 0) {
    assert.deepEqual([c.merged(), c.maxSize], [left.reduce(merge), 9]);
  }
  return { used: used.join(""), left: left.join("") };
}

const followed = new Set();

/** Tests the row for `purpose` on each of `nouns`. */
function testCure(purpose, nouns, check) {
  followed.add(purpose);
  for (const noun of nouns) {
    Deno.test(`${noun}: the cure "${purpose}" works`, () =>
      check((how) => follow(CURES.get(purpose), noun, how), noun));
  }
}

const removesEvens = (run) => {
  assert.equal(run({ stays: (x) => x % 2 === 1 }).left, "135");
  assert.equal(run({ stays: () => false }).left, "");
};
testCure("Remove some elements", ["squeue"], removesEvens);
testCure("Stack: Remove some elements", ["stack"], removesEvens);
testCure("Window: Remove some elements", ["window"], removesEvens);

const stopsAtThree = (run) => {
  assert.deepEqual(run({ holds: (x) => x !== 3 }), { used: "12", left: "345" });
  assert.deepEqual(run({ holds: () => true }), { used: "12345", left: "" });
  assert.equal(run({ holds: (_, used) => used.length < 2 }).used, "12");
};
testCure("Remove until a condition fails", ["squeue", "window"], stopsAtThree);
testCure("Stack: Remove until a condition fails", ["stack"], stopsAtThree);

const adding = { body: (c, x) => x === 2 && add(c, 9) };
const removing = { body: (c) => c.drain().next() };

/** Checks that the loop empties each collection, in the order given for it. */
const takesAll = (orders) => (run, noun) =>
  assert.deepEqual(run(adding), { used: orders[noun], left: "" });

testCure(
  "Take out all, added ones too",
  ALL,
  takesAll({ squeue: "123459", stack: "129345", window: "123459" }),
);
testCure("The same from the back", ["squeue"], takesAll({ squeue: "543291" }));

testCure("Visit those there at the start", ALL, (run, noun) => {
  const left = noun === "stack" ? "912345" : "123459";
  assert.deepEqual(run(adding), { used: "12345", left });
  assert.deepEqual(run(removing), { used: "12345", left: "" });
});

Deno.test("each cure in the guide has its test", () => {
  assert.deepEqual(new Set(CURES.keys()), followed);
});

Deno.test("the guide quotes the error as it is thrown", () => {
  const squeue = Squeue.from([1, 2]);
  assert.throws(
    () => {
      for (const x of squeue) squeue.remove(x);
    },
    (error) => SECTION.includes(`\n${error}\n`),
  );
});

Deno.test("the cures lose elements in the ways that the guide warns of", () => {
  const draining = CURES.get("Take out all, added ones too");
  const breaking = (code) => code.replace("use(x)", "break");
  for (const noun of ALL) {
    assert.equal(follow(draining, noun, removing).used, "135");
    assert.equal(follow(breaking(draining), noun).left, "2345");
  }
  const byIndex = "c.clone().forEach((x, i) => x < 3 && c.removeAt(i))";
  assert.equal(follow(byIndex, "squeue").left, "245");
});
