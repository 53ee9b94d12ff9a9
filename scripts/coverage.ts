/* deno task coverage: fails unless the tests reach all of the library. */

import { join, relative } from "node:path";
import { inScratch, libraryFiles, PROJECT, run } from "./shell.ts";

const report = await inScratch(async (folder) => {
  const test = [
    "deno",
    "test",
    "--allow-all",
    "--parallel",
    "--reporter=dot",
    "tests",
  ];
  await run([...test, `--coverage=${folder}`]);
  return await Deno.readTextFile(join(folder, "lcov.info"));
});

/** The protocol's file holds only types. */
const unseen = new Set(libraryFiles().filter((n) => n !== "collection.ts"));
const gaps: string[] = [];

for (const record of report.split("end_of_record")) {
  const path = record.match(/^SF:(.*)$/m)?.[1];
  const name = relative(PROJECT, path ?? PROJECT);
  if (!unseen.delete(name)) continue;
  const missed = /^(?:DA:(\d+),0|BRDA:(\d+),\d+,\d+,[-0])$/gm;
  for (const [, line, branch] of record.matchAll(missed)) {
    const what = line ? "line" : "branch";
    gaps.push(`${name}:${line ?? branch}: no test runs this ${what}`);
  }
}
for (const name of unseen) gaps.push(`${name}: no test loads this file`);

if (gaps.length > 0) {
  console.error(gaps.join("\n"));
  Deno.exit(1);
}
console.log("The tests reach every line and branch of the library.");
