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
};

Deno.test("each benchmark, row and program that the source cites exists", () => {
  const source = libraryFiles().map(readText).join("\n")
    .replaceAll(/\n\s*(\/\/|\*)/g, "");
  const cited = [...source.matchAll(/\((\w+) "([^"]+)"\)/g)];
  assert.ok(cited.length > 0);
  const missing = cited.filter(([, kind, name]) => !EXISTS[kind]?.(name));
  assert.deepEqual(missing.map(([citation]) => citation), []);
});
