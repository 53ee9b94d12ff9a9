/* Shows a minified library from another realm, which is where Jest runs it. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import process from "node:process";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";

const library = runInNewContext(
  `${readFileSync(process.argv[2], "utf8")}; library`,
);
for (const [name, Class] of Object.entries(library)) {
  const items = Array.from({ length: 12 }, () => ({}));
  const merge = name === "MergeWindow" ? (left) => left : undefined;
  const parent = Class.from(items, { merge });
  for (const item of items) item.parent = parent;
  for (const colors of [false, true]) {
    const shown = inspect(parent, { depth: 6, colors });
    assert.ok(shown.startsWith(`${name}(12) [`) && shown.length < 1000, shown);
    assert.equal(shown.match(/\[Circular\]/g).length, 12);
  }
}
