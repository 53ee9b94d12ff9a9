/* A test that expects no calls is worth only as much as its spy. */

import assert from "node:assert/strict";
import { BucketRing } from "../../internal/ring/bucket_ring.ts";
import { OwnedRing } from "../../internal/ring/owned_ring.ts";
import { Squeue } from "../../mod.ts";
import { setCounter, sizesAtCalls } from "../support/calls.js";

Deno.test("a spy refuses what is no method of the class itself", () => {
  const cases = [[BucketRing, "gone"], [BucketRing, "size"], [
    OwnedRing,
    "get",
  ]];
  for (const [Class, name] of cases) {
    assert.throws(() => sizesAtCalls(Class, name, () => {}), /has no method/);
  }
});

Deno.test("a counter that does not exist cannot be moved", () => {
  assert.throws(() => setCounter(new Squeue().ring, "gone", 1), /no counter/);
});
