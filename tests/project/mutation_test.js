/* A suite that `deno task mutation` leaves out lets mutants live that it would kill. */

import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { PROJECT, readText } from "../support/output.js";

Deno.test("the mutation task lists each suite of the library, and no other", () => {
  const suites = globSync("*/*_test.js", { cwd: `${PROJECT}/tests` })
    .map((path) => path.replace("\\", "/").replace("_test.js", ""))
    .filter((suite) => !/^(benchmarks|examples|manual|project)\//.test(suite));
  const listed = [
    ...readText("scripts/mutation.ts").matchAll(/suites:\s+["`]([^"`]+)/g),
  ]
    .flatMap(([, names]) => names.split(/\s+/));
  assert.deepEqual(new Set(listed), new Set(suites));
});
