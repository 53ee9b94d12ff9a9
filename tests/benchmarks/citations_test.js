/* A comment that explains an odd shape names its benchmark, so that it can be run. */

import assert from "node:assert/strict";
import { PROGRAMS } from "../../bench/programs/programs.ts";
import { ROWS, SWEEP_ROWS } from "../../bench/rows/rows.ts";
import { libraryFiles } from "../../scripts/shell.ts";
import { readText } from "../support/output.js";

const rows = [...ROWS, ...SWEEP_ROWS].map(({ name }) => name);

/** A "benchmark" is all the rows whose names start alike, as `--filter` finds them. */
const EXISTS = {
  benchmark: (cited) => rows.some((name) => name.startsWith(cited)),
  row: (cited) => rows.includes(cited),
  program: (cited) => PROGRAMS.some(({ name }) => name === cited),
  "`deno task scale`,": (cited) =>
    readText("bench/scale/extremes.ts").includes(`after ${cited},`),
};

/** The library's comments, each on one line, without their examples. */
const COMMENTS = libraryFiles().map(readText).join("\n")
  .match(/\/\*[^]*?\*\/|(\/\/.*\s*)+/g)
  .map((comment) =>
    comment.replaceAll(/```[^]*?```/g, "").replaceAll(/\n\s*(\/\/|\*)/g, "")
  ).join("\n");

// Any brackets that end in a quoted name count, so a new way to cite fails here.
Deno.test("each benchmark, row and program that the source cites exists", () => {
  const cited = [...COMMENTS.matchAll(/\(([^()\n]+) "([^"]+)"\)/g)];
  const missing = cited.filter(([, kind, name]) => !EXISTS[kind]?.(name));
  assert.deepEqual(missing.map(([citation]) => citation), []);
  const kinds = new Set(cited.map(([, kind]) => kind));
  assert.deepEqual(kinds, new Set(Object.keys(EXISTS)));
});
