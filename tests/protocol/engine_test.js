/* How V8 keeps the storages, which no result shows. V8 itself is asked. */

import assert from "node:assert/strict";
import { runDeno } from "../support/output.js";

/** Runs `program` in a new engine, and returns the value that it gives `tell`. */
function ask(program) {
  const { stdout, stderr } = runDeno([
    "eval",
    "--v8-flags=--allow-natives-syntax",
    `import { BucketStack, Squeue } from "${
      import.meta.resolve("../../mod.ts")
    }";
    const native = (name) => new Function("x", "return %" + name + "(x)");
    const tell = (value) => console.log(JSON.stringify(value));
    ${program}`,
  ]);
  return JSON.parse(stdout || assert.fail(stderr));
}

Deno.test("a computed bucketSize leaves the counters small integers", () => {
  const seen = ask(`
    const isSmall = native("IsSmi");
    const box = { size: 0.5 };
    box.size = 4;
    const stack = new BucketStack({ bucketSize: box.size });
    for (let n = 0; n < 9; n++) stack.push(n);
    for (let n = 0; n < 3; n++) stack.pop();
    const { chain } = stack;
    const fields = ["bucketSize", "start", "used"];
    tell({
      given: isSmall(box.size),
      doubles: fields.filter((name) => !isSmall(chain[name])),
    });`);
  assert.deepEqual(seen, { given: false, doubles: [] });
});

Deno.test("a bucket that is cut from an array is of the sort that new ones are", () => {
  const seen = ask(`
    const items = [];
    while (items.length < 3000) items.push(1);
    tell([items, Squeue.from(items).ring.front].map(native("HasHoleyElements")));`);
  assert.deepEqual(seen, [false, true]);
});
