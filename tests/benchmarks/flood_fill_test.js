/* The flood fill of the manual, and its table. Nothing here asserts a time. */

import assert from "node:assert/strict";
import { fillTable } from "../../bench/measure/flood_fills.ts";
import { runDeno } from "../support/output.js";

const floodFill = (...args) =>
  runDeno(["run", "--allow-all", "bench/programs/flood_fill.ts", ...args]);

Deno.test("the flood fill goes equally deep with each stack", () => {
  const depths = ["array", "Int32Array", "BucketStack"].map((who) =>
    JSON.parse(floodFill(who, "centre").stdout).deepest
  );
  assert.equal(new Set(depths).size, 1);
  assert.equal(Math.round(depths[0] / 1e6), 6);
});

Deno.test("the flood fill names its choices when it gets another", () => {
  const { status, stderr } = floodFill("array", "middle");
  assert.equal(status, 1);
  assert.match(stderr, /Usage: \S+ array\|\S+ centre\|corner\|late/);
});

Deno.test("each ratio of the flood fills is the median of the rival's over ours", () => {
  const fills = ["centre", "corner", "late"].flatMap((way, w) =>
    ["Deno", "Node", "Bun"].flatMap((runtime, r) =>
      [9, 0, 1].map((noise) => ({
        way,
        runtime,
        stacks: {
          array: { time: 10 * (w + noise), memory: 4 * (r + 1) },
          Int32Array: { time: 5, memory: 1 },
          BucketStack: { deepest: 6.2e6 * (w + 1), time: 10, memory: 4 },
        },
      }))
    )
  );
  const lines = fillTable(fills).split("\n");
  assert.match(lines[0], /\| Deno, time \|.*\| Bun, memory \|$/);
  assert.equal(
    lines[3],
    "| array, 12 million | 2.0 | 2.0 | 2.0 | 1.0 | 2.0 | 3.0 |",
  );
  assert.match(lines[5], /^\| Int32Array, 6 million \| 0\.5 /);
});
