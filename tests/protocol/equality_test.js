/* Histories that assertion libraries take for equal, though they look inside. */

import assert from "node:assert/strict";
import { expect } from "expect";
import isEqual from "lodash/isEqual.js";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { range } from "../support/collections.js";

const merge = (left, right) => left + right;
/** At some other sizes, `from` takes a shorter first bucket than adding grows. */
const SIZES = [0, 1, 2, 3, 5, 8, 9, 33, 200, 1024, 2500];

function assertAllEqual([first, ...others]) {
  for (const other of others) {
    assert.deepStrictEqual(other, first);
    expect(other).toStrictEqual(first);
    assert.ok(isEqual(other, first));
  }
}

function added(c, items) {
  for (const item of items) c.push ? c.push(item) : c.addBack(item);
  return c;
}

const CLASSES = [[Squeue], [BucketStack], [MergeWindow, { merge }]];

for (const [Class, options] of CLASSES) {
  Deno.test(`${Class.name}: adds, from and a clone are deeply equal`, () => {
    for (const size of SIZES) {
      const c = added(new Class(options), range(size, 1));
      const other = added(new Class(options), range(size + 1, 1));
      assertAllEqual([c, c.clone(), Class.from([...c], options)]);
      assert.notDeepStrictEqual(c, other);
    }
  });
}

Deno.test("a window that has slid equals one made of the same items", () => {
  const options = { merge, maxSize: 3 };
  const window = added(new MergeWindow(options), [1, 2, 3]);
  assertAllEqual([
    added(window.clone(), [4, 5]),
    added(MergeWindow.from([1, 2, 3], options), [4, 5]),
    added(window, [4, 5]),
  ]);
});

Deno.test("windows are deeply equal, whichever way they were emptied", () => {
  const WAYS = [
    (window) => window.clear(),
    (window) => [...window.drain()],
    (window) => window.leaveFrontWhile(() => true),
  ];
  for (const before of [1, 2, 3, 9]) {
    for (const size of SIZES) {
      assertAllEqual(WAYS.map((empty) => {
        const window = added(new MergeWindow({ merge }), range(before, 1));
        empty(window);
        return added(window, range(size, 1));
      }));
    }
  }
});
