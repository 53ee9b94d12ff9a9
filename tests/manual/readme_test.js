/* What the README shows is what the code gives. */

import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bucketHeadline } from "../../bench/measure/tables.ts";
import { inScratch } from "../../scripts/shell.ts";
import { PROJECT, readText, runDeno } from "../support/output.js";

const README = readText("README.md");
const EXAMPLES = [...README.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) =>
  code
);

/** Checks the types of `code` and runs it, as a user does who imports by path. */
const runAsUser = (code) =>
  inScratch(async (folder) => {
    const [config, main] = ["deno.json", "main.ts"].map((n) => join(folder, n));
    const [, json] = README.match(/`({ "imports".*?})`/);
    const clone = pathToFileURL(PROJECT).pathname;
    assert.match(json, /"file:\/\/\/path\/to\/clone\//);
    await Deno.writeTextFile(config, json.replace("/path/to/clone/", clone));
    await Deno.writeTextFile(main, code);
    return runDeno(["run", "--quiet", "--check", "--config", config, main]);
  });

Deno.test("the README's examples print what their comments say", async () => {
  assert.equal(EXAMPLES.length, 2);
  for (const example of EXAMPLES) {
    const comments = [...example.matchAll(/console\.log\(.*; \/\/ (.*\n)/g)];
    assert.deepEqual(await runAsUser(example), {
      status: 0,
      stdout: comments.map(([, printed]) => printed).join(""),
      stderr: "",
    });
  }
});

Deno.test("the README's collections know the types of their elements", async () => {
  const { status, stderr } = await runAsUser(`${EXAMPLES[1]}
    const text: string = Squeue.from("a").peekFront();
    const numbers: number[] = [stack.pop(), recent.merged(), ...sums];
    // @ts-expect-error: it holds numbers alone.
    stack.push(text);`);
  assert.deepEqual([status, stderr], [0, ""]);
});

Deno.test("the README's first command starts without fetching anything", () =>
  inScratch((folder) => {
    const [, command] = README.match(/```sh\nnpx -y deno@\S+ (.*)/);
    const { status, stderr } = runDeno(command.split(" "), "", {
      DENO_DIR: folder,
    });
    assert.deepEqual([status, stderr], [0, "Error, illegal direction k\n"]);
    assert.deepEqual(globSync("npm/*", { cwd: folder }), []);
  }));

/** The cells of a Markdown table, without its rule. */
const cellsOf = (table) =>
  table.match(/^\|.*/gm).toSpliced(1, 1)
    .map((line) => line.split("|").slice(1, -1).map((cell) => cell.trim()));

const measured = (page, name) =>
  cellsOf(page.split(`<!-- measured: ${name} -->`)[1].split("<!-- end -->")[0]);

Deno.test("the README's table of buckets is what measure makes of the full one", () => {
  const [, ...rows] = measured(readText("docs/benchmarks.md"), "large-sweep");
  const points = rows.map(([name, time, , bytes]) => (
    { name, bucketSize: +name || undefined, time: +time, bytes: +bytes }
  ));
  assert.deepEqual(
    measured(README, "headline-buckets"),
    cellsOf(bucketHeadline({ points })),
  );
});
