/* deno task compare, in a repository of its own. Nothing here asserts a time. */

import assert from "node:assert/strict";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copyProject, inScratch, run } from "../../scripts/shell.ts";
import { readText } from "../support/output.js";

/** Sets the project against a commit in which `edit` has changed `file`. */
const compareWith = (file, edit, pattern = "depth-first|spans") =>
  inScratch(async (folder) => {
    const [cwd, TMPDIR] = [join(folder, "project"), join(folder, "temporary")];
    const git = (...args) => run(["git", ...args], { cwd });
    await copyProject(cwd);
    mkdirSync(TMPDIR);
    writeFileSync(join(cwd, file), edit(readText(file)));
    await git("init");
    await git("add", ".");
    await git(
      ...["-c", "user.name=Test", "-c", "user.email=test@example.com"],
      ...["commit", "--no-gpg-sign", "--no-verify", "-m", "Change the library"],
    );
    writeFileSync(join(cwd, file), readText(file));
    const task = ["deno", "task", "compare", pattern, "--rounds=1"];
    try {
      // The copy of the library is no part of this run's coverage.
      return await run(task, {
        cwd,
        env: { TMPDIR, DENO_COVERAGE_DIR: join(folder, "coverage") },
      });
    } finally {
      assert.deepEqual(readdirSync(TMPDIR), []);
      assert.equal(await git("status", "--short"), ` M ${file}\n`);
    }
  });

const withStack = (change) =>
  compareWith("bucket_stack.ts", (source) => source + change);

/** The printed lines, with N for each figure. */
const outline = (printed) =>
  printed.trim().replace(/\d+\.\d\d/g, "N").replace(/ +/g, " ").split("\n");

Deno.test("compare says what a commit threw, in place of its figure", async () => {
  const printed = await withStack("delete BucketStack.prototype.pushAll;");
  assert.deepEqual(outline(printed), [
    "Deno, stacks ms commit array denque fastest",
    "depth-first search N – N – N array",
    " The commit threw TypeError: stack.pushAll is not a function",
    "price spans N N N – N array",
    "Mean – N N – N",
  ]);
});

Deno.test("compare stops at a row that throws in the commit, and says why", () => {
  const without = (source) => `${source}delete BucketStack.prototype.pushAll;`;
  return assert.rejects(
    compareWith("bucket_stack.ts", without, "stack: pushAll"),
    /compare: [^]*pushAll is not a function/,
  );
});

Deno.test("compare refuses a commit that gives another checksum", () =>
  assert.rejects(
    withStack("BucketStack.prototype.pushAll = () => {};"),
    /depth-first search: \w+ gave -?\d+, others -?\d+/,
  ));
