import assert from "node:assert/strict";
import { BucketStack } from "../../mod.ts";
import {
  assertHolds,
  assertRefused,
  rangeError,
  typeError,
} from "../support/invariants.js";

Deno.test("seven elements in buckets of five", () => {
  const stack = new BucketStack({ bucketSize: 5 });
  stack.pushAll("alpha beta gamma delta epsilon zeta eta".split(" "));
  assert.deepEqual([stack.size, stack.bucketCount, stack.capacity], [7, 2, 10]);
});

Deno.test("pushAll pushes in turn, and takes the stack itself", () => {
  const stack = new BucketStack({ bucketSize: 3 });
  stack.pushAll([1, 2]);
  stack.pushAll(stack);
  assertHolds(stack, [1, 2, 2, 1]);
  assertRefused(
    stack,
    () => stack.pushAll(null),
    typeError("Cannot pushAll: items must be iterable, got null"),
  );
});

Deno.test("too few elements are refused", () => {
  const stack = new BucketStack();
  const refuses = (call, message) =>
    assertRefused(stack, () => stack[call](), rangeError(message));
  refuses("pop", "Cannot pop: the stack is empty");
  refuses("top", "Cannot read the top: the stack is empty");
  assert.equal(stack.tryPop(), undefined);
  assert.equal(stack.tryTop(), undefined);
  stack.push(1);
  assert.equal(stack.tryTop(), 1);
  refuses(
    "swap",
    "Cannot swap: the stack holds 1 element and needs at least 2",
  );
});

Deno.test("a destroyed stack names the call that it refuses", () => {
  const stack = new BucketStack();
  stack.destroy();
  for (const call of ["push", "pushAll"]) {
    const error = typeError(`Cannot ${call}: the stack was destroyed`);
    assertRefused(stack, () => stack[call]([]), error);
  }
});

Deno.test("pushAll neither reads for a destroyed stack nor revives one", () => {
  const error = typeError("Cannot pushAll: the stack was destroyed");
  const stack = new BucketStack();
  let reads = 0;
  function* destroying() {
    stack.destroy();
    yield ++reads;
  }
  assert.throws(() => stack.pushAll(destroying()), error);
  assert.throws(() => stack.pushAll(destroying()), error);
  assert.deepEqual([reads, stack.size], [1, 0]);
});

Deno.test("the figures are read-only", () => {
  for (const name of ["size", "bucketSize", "bucketCount", "capacity"]) {
    assert.throws(() => new BucketStack()[name] = 3, TypeError);
  }
});
