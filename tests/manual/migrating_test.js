/* The npm queues' columns of docs/migrating.md, run as written against them. */

import assert from "node:assert/strict";
import Denque from "denque";
import FIFO from "fast-fifo";
import _ from "lodash";
import Queue from "yocto-queue";
import { BucketStack, Squeue } from "../../mod.ts";
import { range } from "../support/collections.js";
import { readText } from "../support/output.js";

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

function evaluate(code, q, x = 9) {
  const names = {
    q,
    Denque,
    FIFO,
    Queue,
    Squeue,
    x,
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

for (const [column, name] of ["yocto-queue", "fast-fifo"].entries()) {
  Deno.test(`each call of ${name}'s does what the Squeue call beside it does`, () => {
    const [make, add, leave, ...others] = rowsUnder(
      "### yocto-queue and fast-fifo",
    ).map((row) => [row[column], row.at(-1)]).filter(([theirs]) => theirs);
    assert.ok(others.length >= 4);
    const numbers = range(40);
    for (const items of [[], numbers, numbers.map((id) => ({ id }))]) {
      for (const calls of [add, leave, ...others]) {
        const [expected, actual] = [0, 1].map((side) => {
          const q = evaluate(make[side]);
          for (const item of items) evaluate(add[side], q, item);
          const result = evaluate(calls[side], q);
          return [
            result?.next ? [...result] : result,
            range(items.length + 2).map(() => evaluate(leave[side], q)),
          ];
        });
        assert.deepEqual(actual, expected, calls[0]);
      }
    }
  });
}

Deno.test("fast-fifo's argument and undefined differ as the guide says", () => {
  const [fifo, capped] = [new FIFO(2), new Squeue({ maxSize: 2 })];
  for (const id of range(3)) fifo.push({ id }), capped.addBack({ id });
  assert.deepEqual([fifo.shift().id, capped.leaveFront().id], [0, 1]);

  const [blocked, squeue] = [new FIFO(), Squeue.from([undefined, 1])];
  for (const value of squeue) blocked.push(value);
  assert.ok(!range(3).map(() => blocked.shift()).includes(1));
  assert.deepEqual([...squeue.drain()], [undefined, 1]);
});

Deno.test("yocto-queue's iterator carries on after an add, and ours throws", () => {
  const grow = (q, add) => {
    q[add]({ depth: 0 });
    for (const { depth } of q) if (depth < 2) q[add]({ depth: depth + 1 });
    return q.size;
  };
  assert.equal(grow(new Queue(), "enqueue"), 3);
  assert.throws(() => grow(new Squeue(), "addBack"), TypeError);
});

Deno.test("a length getter has the limits that the guide names", () => {
  class WithLength extends Squeue {
    get length() {
      return this.size;
    }
  }
  const queue = new WithLength();
  queue.addAllBack(["a", "b"]);
  assert.deepEqual(
    [queue.length, queue.clone().length, WithLength.from(queue).length],
    [2, undefined, undefined],
  );
  assert.deepEqual(_.toArray(queue), [undefined, undefined]);
  assert.deepEqual(_.toArray(queue.clone()), ["a", "b"]);
});

Deno.test("a stack's at(-1) is its bottom, as the guide says", () => {
  const stack = new BucketStack();
  stack.pushAll([1, 2, 3]);
  assert.deepEqual([stack.at(-1), stack.tryTop()], [1, 3]);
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

Deno.test("String fails silently, as the guide says", () => {
  const squeue = Squeue.from([1, 2]);
  assert.equal(String(squeue), "[object Object]");
  assert.equal(squeue.toArray().join(), String([1, 2]));
});

Deno.test("lodash counts an empty squeue's field, as the guide says", () => {
  const squeue = new Squeue();
  assert.deepEqual([_.isEmpty(squeue), _.size(squeue)], [false, 1]);
  assert.deepEqual([squeue.isEmpty(), squeue.size], [true, 0]);
});
