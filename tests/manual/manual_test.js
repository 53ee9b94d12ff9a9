/* `deno test --doc` runs the manual's TypeScript. This checks the rest. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { PROJECT, readText as read } from "../support/output.js";

const DOCS = [...Deno.readDirSync(join(PROJECT, "docs"))]
  .map(({ name }) => `docs/${name}`).filter((path) => path.endsWith(".md"));

for (const page of ["README.md", "CHANGELOG.md", ...DOCS]) {
  Deno.test(`${page}: each block is run, by the doc tests or by CI`, () => {
    const script = read(".ci/run").split("\n");
    for (
      const [, kind, body] of read(page).matchAll(/^```(.*)\n([^]*?)^```/gm)
    ) {
      assert.ok(["ts", "sh", "text"].includes(kind), `a block of "${kind}"`);
      if (kind !== "sh") continue;
      for (const line of body.trim().split("\n")) {
        assert.ok(script.includes(line), line);
      }
    }
  });

  Deno.test(`${page}: its links, paths and tasks exist`, () => {
    const text = read(page);
    for (const [, target] of text.matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)) {
      assert.ok(existsSync(join(PROJECT, dirname(page), target)), target);
    }
    for (
      const [, path] of text.matchAll(
        /`((?:bench|examples|internal)\/[a-z_/.]*)`/g,
      )
    ) {
      assert.ok(existsSync(join(PROJECT, path)), path);
    }
    const { tasks } = JSON.parse(read("deno.json"));
    for (const [, task] of text.matchAll(/deno task ([\w:]+)/g)) {
      assert.ok(task in tasks, task);
    }
  });
}

Deno.test("the README lists every page, and the API page every member", () => {
  for (const page of DOCS) assert.ok(read("README.md").includes(page), page);
  for (const { prototype } of [Squeue, BucketStack, MergeWindow]) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (["constructor", "watchedStorage"].includes(name)) continue;
      assert.match(read("docs/api.md"), new RegExp(`\`${name}[(\`]`));
    }
  }
});
