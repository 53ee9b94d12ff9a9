/* BucketStack one below, at and one above its bucket boundaries. */

import assert from "node:assert/strict";
import { BucketStack } from "../../mod.ts";
import { range } from "../support/collections.js";
import { assertHolds } from "../support/invariants.js";

for (const bucketSize of [1, 2, 3, 5, 100, undefined]) {
  const length = new BucketStack({ bucketSize }).bucketSize;
  const sizes = [1, 2, 3].flatMap((n) => range(3, n * length - 1));
  const test = (name, body) =>
    Deno.test(`bucketSize ${bucketSize ?? "default"}: ${name}`, body);
  const pushed = (size) => {
    const stack = new BucketStack({ bucketSize });
    for (const value of range(size)) stack.push(value);
    return stack;
  };

  test("pushes and pops round each boundary", () => {
    for (const size of sizes) {
      const stack = pushed(size);
      assertHolds(stack, range(size).reverse());
      assertHolds(stack.clone(), range(size).reverse());
      assert.equal(stack.clone().bucketSize, length);
      assert.ok(stack.capacity >= size && stack.capacity < size + length);
      for (let left = size; left > 0; left--) {
        assert.equal(stack.bucketCount, Math.ceil(left / length));
        assert.ok(stack.capacity <= (stack.bucketCount + 1) * length);
        assert.equal(stack.top(), left - 1);
        assert.equal(left % 2 ? stack.pop() : stack.tryPop(), left - 1);
      }
      assertHolds(stack, []);
      assert.equal(stack.bucketCount, 0);
      assert.ok(stack.capacity <= length);
    }
  });

  test("swaps within a bucket and across a boundary", () => {
    for (const size of sizes.filter((size) => size >= 2)) {
      const stack = pushed(size);
      stack.swap();
      assertHolds(stack, [size - 2, size - 1, ...range(size - 2).reverse()]);
    }
  });

  test("crossing a boundary back and forth reuses one bucket", () => {
    for (const size of [0, length, 2 * length]) {
      const stack = pushed(size);
      stack.push(0);
      const { slots } = stack.chain;
      stack.pop();
      assert.equal(stack.capacity, size + slots.length);
      stack.push(0);
      assert.equal(stack.chain.slots, slots);
    }
  });

  test("a swap below an emptied bucket finds the top two", () => {
    const stack = pushed(2 * length + 1);
    stack.pop();
    stack.swap();
    assert.deepEqual([stack.pop(), stack.pop()], range(2, 2 * length - 2));
  });

  test("a new or cleared stack holds no bucket", () => {
    assert.equal(pushed(0).capacity, 0);
    const stack = pushed(2 * length + 1);
    stack.pop();
    stack.clear();
    assert.deepEqual([stack.capacity, stack.bucketSize], [0, length]);
  });
}

Deno.test("the bucket that a pop leaves is the next push's spare", () => {
  const stack = BucketStack.from(range(7), { bucketSize: 3 });
  const { slots } = stack.chain;
  stack.pop();
  stack.pop();
  assert.equal(stack.capacity, 9);
  stack.pushAll([0, 0]);
  assert.equal(stack.chain.slots, slots);
});

Deno.test("the first bucket grows by need", () => {
  const capacities = (options) => {
    const stack = new BucketStack(options);
    return [...new Set(range(1025).map(() => (stack.push(0), stack.capacity)))];
  };
  assert.deepEqual(capacities(), [8, 32, 128, 512, 1024, 2048]);
  assert.deepEqual(capacities({ bucketSize: 2 ** 24 }), [
    8,
    32,
    128,
    512,
    2048,
  ]);
});

Deno.test("capacity counts a spare above a sole bucket, and no more than a bulk add needs", () => {
  const stack = BucketStack.from(range(4), { bucketSize: 3 });
  stack.pop();
  stack.pop();
  assert.equal(stack.capacity, 6);
  assert.deepEqual([8, 9].map((n) => BucketStack.from(range(n)).capacity), [
    8,
    32,
  ]);
});

Deno.test("a clone is laid out as if pushed, whatever its original went through", () => {
  for (const bucketSize of [1, 3, 40, 1024]) {
    const made = (size) => BucketStack.from(range(size), { bucketSize });
    const sizes = [0, 1, 2, 3].flatMap((n) => range(3, n * bucketSize));
    for (const size of sizes) {
      for (const popped of [0, 1, 2, bucketSize]) {
        const stack = made(size);
        stack.pushAll(range(popped));
        for (let n = 0; n < popped; n++) stack.pop();
        const copy = stack.clone();
        assert.deepEqual(copy, made(size));
        copy.clear();
        assertHolds(stack, range(size));
      }
    }
  }
});
