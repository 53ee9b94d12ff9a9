/* What a release has stored opens in every later one. Only add to this list. */

import assert from "node:assert/strict";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";

const STORED = '["first",2,null,{"last":[true]}]';

Deno.test("a squeue is stored front first", () => {
  const squeue = Squeue.from(JSON.parse(STORED));
  assert.equal(JSON.stringify(squeue), STORED);
  assert.equal(squeue.peekFront(), "first");
  assert.deepEqual(squeue.peekBack(), { last: [true] });
});

Deno.test("a stack is stored top first, whatever its bucket size", () => {
  for (const bucketSize of [1, 3, undefined]) {
    const pushed = new BucketStack({ bucketSize });
    pushed.pushAll([{ last: [true] }, null, 2, "first"]);
    assert.equal(JSON.stringify(pushed), STORED);
    const restored = BucketStack.from(JSON.parse(STORED), { bucketSize });
    assert.equal(restored.top(), "first");
    assert.deepEqual([...restored], [...pushed]);
  }
});

Deno.test("a window is stored oldest first, without its merges", () => {
  const merge = (left) => left;
  const window = MergeWindow.from(JSON.parse(STORED), { merge });
  assert.equal(JSON.stringify(window), STORED);
  assert.equal(window.merged(), "first");
});
