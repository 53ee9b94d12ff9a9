/* What a stack's call costs, counted in steps and slots, where its result cannot show it. */

import assert from "node:assert/strict";
import { BucketChain } from "../../internal/chain/bucket_chain.ts";
import { read } from "../../internal/chain/passes.ts";
import { BucketStack } from "../../mod.ts";
import { sizesAtCalls } from "../support/calls.js";
import { range } from "../support/collections.js";

Deno.test("an array is pushed as one run", () => {
  const adds = [
    () => BucketStack.from(range(3000)),
    () => new BucketStack().pushAll(range(3000)),
  ];
  for (const add of adds) {
    assert.deepEqual(sizesAtCalls(BucketChain, "pushRun", add), [0]);
  }
});

Deno.test("an iterator's items are held in full runs", () => {
  const runs = read("pushAll", range(2049).values());
  assert.deepEqual(runs.map(({ length }) => length), [1024, 1024, 1]);
});

Deno.test("clear cuts a long bucket off in one step, and zeroes a short one", () => {
  for (const [bucketSize, left] of [[33, []], [32, Array(32).fill(0)]]) {
    const stack = BucketStack.from(range(2 * bucketSize, 1), { bucketSize });
    const buckets = [stack.chain.slots, stack.chain.below.slots];
    stack.clear();
    assert.deepEqual(buckets, [left, left]);
  }
});

Deno.test("a first bucket that grows moves its elements, and no slot beyond", () => {
  const stack = BucketStack.from(range(8, 1));
  const { slots } = stack.chain;
  stack.push(9);
  assert.deepEqual(slots, Array(8).fill(0));
});
