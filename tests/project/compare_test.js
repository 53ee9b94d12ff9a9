/* deno task compare, in a repository of its own. Nothing here asserts a time. */

import assert from "node:assert/strict";
import { appendFileSync, copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { copyProject, inScratch, PROJECT, run } from "../../scripts/shell.ts";

/** Sets the project against a commit that also has `change`, in two programs. */
const compareWith = (change) =>
  inScratch(async (folder) => {
    const [cwd, TMPDIR] = [join(folder, "project"), join(folder, "temporary")];
    const git = (...args) => run(["git", ...args], { cwd });
    await copyProject(cwd);
    mkdirSync(TMPDIR);
    appendFileSync(join(cwd, "bucket_stack.ts"), change);
    await git("init");
    await git("add", ".");
    await git(
      ...["-c", "user.name=Test", "-c", "user.email=test@example.com"],
      ...["commit", "--no-gpg-sign", "--no-verify", "-m", "Change the stack"],
    );
    copyFileSync(
      join(PROJECT, "bucket_stack.ts"),
      join(cwd, "bucket_stack.ts"),
    );
    const task = ["deno", "task", "compare", "depth-first|spans", "--rounds=1"];
    try {
      // The copy of the library is no part of this run's coverage.
      return await run(task, {
        cwd,
        env: { TMPDIR, DENO_COVERAGE_DIR: join(folder, "coverage") },
      });
    } finally {
      assert.deepEqual(readdirSync(TMPDIR), []);
      assert.equal(await git("status", "--short"), " M bucket_stack.ts\n");
    }
  });

Deno.test("compare gives no figure for a commit that lacks a call", async () => {
  const printed = await compareWith("delete BucketStack.prototype.pushAll;");
  assert.deepEqual(
    printed.trim().replace(/\d+\.\d\d/g, "N").replace(/ +/g, " ").split("\n"),
    [
      "Deno, stacks ms commit array denque fastest",
      "depth-first search N – N – N array",
      "price spans N N N – N array",
      "Mean – N N – N",
    ],
  );
});

Deno.test("compare refuses a commit that gives another checksum", () =>
  assert.rejects(
    compareWith("BucketStack.prototype.pushAll = () => {};"),
    /depth-first search: \w+ gave -?\d+, others -?\d+/,
  ));
