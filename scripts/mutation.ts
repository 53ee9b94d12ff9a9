/* deno task mutation: has Stryker break a copy of the library, bit by bit. */

import { join } from "node:path";
import {
  copyProject,
  inScratch,
  install,
  libraryFiles,
  PROJECT,
} from "./shell.ts";
import { TOOLS } from "./tools.ts";

/** The quick and broad ones come first, since the first failure ends a run. */
const SUITES = [
  "protocol/options",
  "squeue/merge",
  "bucket_stack/calls",
  "squeue/calls",
  "squeue/max_size",
  "chain/buckets",
  "protocol/protocol",
  "ring/buckets",
  "merge_window/calls",
  "protocol/inspect",
  "protocol/release",
  "protocol/proxy",
  "protocol/limits",
  "protocol/observer",
  "model/model",
];

const config = {
  mutate: libraryFiles(),
  inPlace: true,
  testRunner: "command",
  commandRunner: {
    command: `"${Deno.execPath()}" test --allow-all --no-check --fail-fast ` +
      "--v8-flags=--max-old-space-size=512 suites.js",
  },
  timeoutMS: 10_000,
  timeoutFactor: 1.2,
  thresholds: { high: 95, low: 95, break: 95 },
  reporters: ["progress-append-only", "clear-text", "json"],
  jsonReporter: { fileName: join(PROJECT, "reports/mutation.json") },
};

const { code } = await inScratch(async (folder) => {
  const [tools, copy] = [join(folder, "tools"), join(folder, "copy")];
  await install(tools, [TOOLS.stryker]);
  await copyProject(copy);
  const imports = SUITES.map((name) => `import "./tests/${name}_test.js";\n`);
  await Deno.writeTextFile(join(copy, "suites.js"), imports.join(""));
  await Deno.writeTextFile(join(copy, "stryker.json"), JSON.stringify(config));
  return await new Deno.Command(join(tools, "node_modules/.bin/stryker"), {
    args: ["run", "stryker.json", ...Deno.args],
    cwd: copy,
  }).spawn().status;
});
Deno.exit(code);
