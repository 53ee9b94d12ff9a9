/* Ends that go back and forth over a bucket's boundary make no new array. */

import assert from "node:assert/strict";
import { BucketStack, Squeue } from "../../mod.ts";
import { range } from "../support/collections.js";

/** How often `action` calls `Array`, as the library does for each bucket. */
function arraysMade(action) {
  const Original = Array;
  let made = 0;
  globalThis.Array = new Proxy(Original, {
    apply: (_, __, args) => (made++, Original(...args)),
    construct: (_, args) => (made++, Original(...args)),
  });
  try {
    action();
  } finally {
    globalThis.Array = Original;
  }
  return made;
}

function assertSettles(collection, calls) {
  const lap = () => calls.split(" ").forEach((call) => collection[call](1));
  range(3).forEach(lap);
  const made = arraysMade(() => [1, 2, 3].forEach(lap));
  assert.equal(made, 0, `${calls} at ${collection.size}`);
}

const SIZES = [1024, 2048, 4096].flatMap((size) => range(5, size - 2));

Deno.test("growing is seen to make arrays", () => {
  const items = range(3000).values();
  assert.ok(arraysMade(() => Squeue.from(items)) >= 3);
});

Deno.test("a squeue's ends hover for free, one or both", () => {
  const laps = [
    "addBack leaveBack",
    "addFront leaveFront",
    "addBack addBack leaveBack leaveBack",
    "leaveFront leaveFront addFront addFront",
    "addFront addBack leaveFront leaveBack",
    "addBack addFront leaveFront leaveBack",
  ];
  for (const calls of laps) {
    for (const size of SIZES) {
      for (const left of [size, size - 1, 2]) {
        const squeue = Squeue.from(range(size));
        squeue.splice(0, size - left);
        assertSettles(squeue, calls);
      }
    }
  }
});

Deno.test("a stack's top hovers for free", () => {
  for (const size of SIZES) {
    assertSettles(BucketStack.from(range(size)), "push push pop pop");
  }
});
