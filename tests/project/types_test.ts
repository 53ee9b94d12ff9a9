/* The type checker does most of this file's work. */

import assert from "node:assert/strict";
import { BucketStack, type Collection, Squeue } from "../../mod.ts";

Deno.test("types follow the elements", () => {
  const mixed = Squeue.from([1, "a"]);
  const text: string | undefined = mixed.find((x) => typeof x === "string");
  const copy: Squeue<number | string> = mixed.clone();
  const stack: BucketStack<number> = BucketStack.from([1]).clone();
  const both: Collection<unknown>[] = [copy, stack];
  // @ts-expect-error: the result may be undefined.
  const popped: number = stack.tryPop();
  assert.deepEqual([text, popped, both.length], ["a", 1, 2]);
});

Deno.test("what fails at run time fails to compile", () => {
  // @ts-expect-error: unknown option.
  assert.throws(() => new Squeue({ capacity: 1 }));
  // @ts-expect-error: not an options object.
  assert.throws(() => new BucketStack(3));
  // @ts-expect-error: read-only.
  assert.throws(() => new Squeue().size = 1);
});
