import assert from "node:assert/strict";
import { moreSlots } from "../../internal/slots.ts";

/** How many throwaway copies come with a bucket. They keep V8's pauses short. */
function garbageFor(length, size) {
  const { slice } = Array.prototype;
  let copies = 0;
  Array.prototype.slice = function () {
    assert.ok(++copies < 100);
    return slice.call(this);
  };
  try {
    assert.equal(moreSlots(length, size).length, length);
  } finally {
    Array.prototype.slice = slice;
  }
  return copies;
}

Deno.test("only a large collection of movable buckets makes garbage", () => {
  assert.equal(garbageFor(1024, 2 ** 20), 3);
  assert.equal(garbageFor(1024, 2 ** 20 - 1), 0);
  assert.equal(garbageFor(2 ** 14, 2 ** 20), 0);
});
