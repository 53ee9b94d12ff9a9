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

interface Group {
  /** The files to break. Each goes to the first group that matches it. */
  files: RegExp;
  /** The quick and broad ones come first, since the first failure ends a run. */
  suites: string;
  /** The tests in those that are about other files. */
  skip: RegExp;
}

/** A survivor runs all its suites, so each group gets only those that concern it. */
const GROUPS: Record<string, Group> = {
  inspect: {
    files: /inspect/,
    suites: "protocol/inspect",
    skip: /real console/,
  },
  transaction: {
    files: /transaction|storage|watched/,
    suites:
      `tools/work tools/cases tools/watchers protocol/proxy protocol/reactive
      protocol/observer tools/notices tools/other_proxies protocol/release
      merge_window/calls tools/effects tools/resting tools/table`,
    skip: /bounds/,
  },
  window: {
    files: /window/,
    suites:
      `protocol/options protocol/protocol merge_window/calls protocol/inspect
      protocol/release protocol/limits protocol/proxy model/model protocol/observer
      tools/cases tools/watchers tools/notices protocol/advice protocol/refusals
      protocol/leave_while protocol/stored_form tools/effects tools/failing
      merge_window/summaries`,
    skip:
      /^(Squeue|BucketStack|a full|a squeue of|toArray)|million|new wrapper/,
  },
  stack: {
    files: /bucket_stack|chain/,
    suites: `protocol/options bucket_stack/calls chain/buckets chain/work
      protocol/protocol protocol/inspect protocol/release protocol/limits
      protocol/proxy model/model protocol/observer tools/notices protocol/advice
      protocol/refusals protocol/stored_form protocol/hover protocol/engine
      tools/cases tools/effects`,
    skip:
      /^(Squeue|MergeWindow|a full|a squeue of|toArray)|million|new wrapper|500,000/,
  },
  squeue: {
    files: /./,
    suites: `protocol/options squeue/merge squeue/calls squeue/max_size
      bucket_stack/calls protocol/protocol protocol/limits ring/work ring/buckets
      protocol/advice protocol/refusals protocol/leave_while protocol/stored_form
      protocol/hover merge_window/calls protocol/inspect protocol/release
      protocol/proxy protocol/engine tools/cases model/model tools/watchers
      tools/notices tools/effects tools/failing`,
    skip:
      /^(BucketStack|MergeWindow)(?!: (merge|.* (option|range)))|million|500,000/,
  },
};

const THRESHOLD = 95;

function testProgram({ suites, skip }: Group): string {
  const imports = suites.split(/\s+/)
    .map((name) => `await import("./tests/${name}_test.js");`);
  return `const { test } = Deno;
    Deno.test = (name, body) => ${skip}.test(name) || test(name, body);
    ${imports.join("\n")}`;
}

/** Runs Stryker on `files`, and returns the status of each mutant. */
async function mutate(
  name: string,
  files: string[],
  folder: string,
): Promise<string[]> {
  const copy = join(folder, name);
  const report = join(PROJECT, `reports/mutation-${name}.json`);
  const config = {
    mutate: files,
    inPlace: true,
    testRunner: "command",
    commandRunner: {
      command: `"${Deno.execPath()}" test --allow-all --no-check --fail-fast ` +
        "--v8-flags=--max-old-space-size=512 suites.js",
    },
    timeoutMS: 4000,
    reporters: ["progress-append-only", "clear-text", "json"],
    jsonReporter: { fileName: report },
  };
  await copyProject(copy);
  await Deno.writeTextFile(join(copy, "suites.js"), testProgram(GROUPS[name]));
  await Deno.writeTextFile(join(copy, "stryker.json"), JSON.stringify(config));
  const { success } = await new Deno.Command(
    join(folder, "tools/node_modules/.bin/stryker"),
    {
      args: ["run", "stryker.json", ...Deno.args],
      cwd: copy,
    },
  ).spawn().status;
  if (!success) throw new Error(`Stryker failed on the group "${name}"`);
  const results: Record<string, { mutants: { status: string }[] }> =
    JSON.parse(await Deno.readTextFile(report)).files;
  return Object.values(results).flatMap(({ mutants }) =>
    mutants.map(({ status }) => status)
  );
}

const statuses = await inScratch(async (folder) => {
  await install(join(folder, "tools"), [TOOLS.stryker]);
  const names = Object.keys(GROUPS);
  const files = Object.groupBy(
    libraryFiles(),
    (path) => names.find((name) => GROUPS[name].files.test(path))!,
  );
  const all: string[] = [];
  for (const name of names.toReversed()) {
    all.push(...await mutate(name, files[name]!, folder));
  }
  return all;
});

const dead = statuses.filter((status) => /Killed|Timeout/.test(status)).length;
const score = 100 * dead / statuses.length;
console.log(
  `${dead} of ${statuses.length} mutants died: ${score.toFixed(1)}%.`,
);
if (!(score >= THRESHOLD)) Deno.exit(1);
