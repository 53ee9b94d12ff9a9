/* The denque columns of docs/migrating.md, run as written against denque. */

import assert from "node:assert/strict";
import Denque from "denque";
import { BucketStack, Squeue } from "../../mod.ts";
import { capture, readText } from "../support/output.js";

const PAGE = readText("docs/migrating.md");

/** The rows of the table under `heading`, each cell as its code, if it is code. */
function rowsUnder(heading) {
  const [table] = PAGE.split(`${heading}\n`)[1].match(/(^\|.*\n)+/m);
  return table.trim().split("\n").slice(2).map((line) =>
    line.split("|").slice(1, -1).map((cell) =>
      cell.trim().match(/^`([^`]*)`$/)?.[1]
    )
  );
}

function evaluate(code, q) {
  const names = {
    q,
    Denque,
    Squeue,
    x: 9,
    xs: [8, 9],
    i: 1,
    n: 2,
    items: [5, 6],
  };
  const source = /^(new|Squeue|q\b)/.test(code) ? code : `q.${code}`;
  return new Function(...Object.keys(names), `return ${source}`)(
    ...Object.values(names),
  );
}

const plain = (value) => value?.toArray?.() ?? value;

Deno.test("each call of denque's does what the Squeue call beside it does", () => {
  const rows = rowsUnder("## Calls").filter(([, theirs]) => theirs);
  assert.ok(rows.length >= 18);
  for (const [, theirs, , ours] of rows) {
    // The guide says where an empty one differs.
    const needsElements = /^(remove|splice)/.test(theirs);
    for (const items of needsElements ? [[1, 2, 3, 4]] : [[1, 2, 3, 4], []]) {
      const [denque, squeue] = [new Denque(items), Squeue.from(items)];
      const [expected, actual] = [
        evaluate(theirs, denque),
        evaluate(ours, squeue),
      ];
      if (!ours.startsWith("add")) {
        assert.deepEqual(plain(actual), plain(expected), theirs);
      }
      assert.deepEqual(squeue.toArray(), denque.toArray(), theirs);
    }
  }
});

Deno.test("splice differs as the guide says", () => {
  const rows = rowsUnder("### splice");
  assert.ok(rows.length >= 3);
  for (const [call, ...cells] of rows) {
    const results = [new Denque([1, 2, 3, 4]), Squeue.from([1, 2, 3, 4])].map((
      q,
    ) => evaluate(call, q));
    assert.deepEqual(
      results,
      cells.map((cell) => new Function(`return ${cell}`)()),
      call,
    );
  }
});

Deno.test("capacity differs from maxSize as the guide says", () => {
  const unbounded = new Denque([], { capacity: 0 });
  unbounded.push(1);
  assert.equal(unbounded.length, 1);
  assert.throws(() => new Squeue({ maxSize: 0 }), RangeError);

  assert.deepEqual(new Denque([1, 2, 3], { capacity: 2 }).toArray(), [1, 2, 3]);
  const squeue = Squeue.from([1, 2, 3], { maxSize: 2 });
  assert.deepEqual(squeue.toArray(), [2, 3]);

  const full = new Denque([2, 3], { capacity: 2 });
  full.splice(1, 0, 9);
  assert.deepEqual(full.toArray(), [9, 3]);
  assert.throws(() => squeue.splice(1, 0, 9), RangeError);
  assert.equal(squeue.length, undefined);
});

Deno.test("indexes differ as the guide says", () => {
  const [denque, squeue] = [new Denque([1, 2]), Squeue.from([1, 2])];
  assert.deepEqual([denque.get(undefined), denque.peekAt(1.5)], [
    undefined,
    undefined,
  ]);
  assert.deepEqual([squeue.at(undefined), squeue.at(1.5)], [1, 2]);
  squeue[0] = 9;
  assert.deepEqual([squeue[1], ...squeue], [undefined, 1, 2]);
});

Deno.test("a length of 0 removes nothing, as the guide says", () => {
  const squeue = Squeue.from([1, 2]);
  squeue.length = 0;
  assert.deepEqual([...squeue], [1, 2]);
});

Deno.test("push and String fail silently, as the guide says", () => {
  const stack = new BucketStack();
  stack.push(1, 2, 3);
  stack.push(...[]);
  assert.deepEqual([...stack], [undefined, 1]);
  const squeue = Squeue.from([1, 2]);
  assert.equal(String(squeue), "[object Object]");
  assert.equal(squeue.toArray().join(), String([1, 2]));
});

Deno.test("a merge function in the direction's place merges nothing", () => {
  const add = (a, b) => a + b;
  for (const call of ["mergeFront", "mergeBack"]) {
    const squeue = Squeue.from([1, 2]);
    const { err } = capture(() => squeue[call](add));
    assert.match(err.join(), /^Error, illegal direction /);
    assert.deepEqual([...squeue], [1, 2]);
    squeue[call]("f", add);
    assert.deepEqual([...squeue], [3]);
  }
});
