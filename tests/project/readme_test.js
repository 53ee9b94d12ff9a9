/* What the README shows is what the code gives. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { inScratch } from "../../scripts/shell.ts";
import { PROJECT, readText, runDeno } from "../support/output.js";

const README = readText("README.md");
const [, EXAMPLE] = README.match(/```ts\n([^]*?)```/);

/** Checks the types of `code` and runs it, as a user does who imports by path. */
const runAsUser = (code) =>
  inScratch(async (folder) => {
    const [config, main] = ["deno.json", "main.ts"].map((n) => join(folder, n));
    const imports = { squeue: join(PROJECT, "mod.ts") };
    await Deno.writeTextFile(config, JSON.stringify({ imports }));
    await Deno.writeTextFile(main, code);
    return runDeno(["run", "--quiet", "--check", "--config", config, main]);
  });

Deno.test("the README's example prints what its comments say", async () => {
  const comments = [...EXAMPLE.matchAll(/console\.log\(.*; \/\/ (.*\n)/g)];
  assert.deepEqual(await runAsUser(EXAMPLE), {
    status: 0,
    stdout: comments.map(([, printed]) => printed).join(""),
    stderr: "",
  });
});

Deno.test("the README's collections know the types of their elements", async () => {
  const { status, stderr } = await runAsUser(`${EXAMPLE}
    const text: string = lines.peekFront();
    const numbers: number[] = [stack.pop(), recent.merged(), ...sums];
    // @ts-expect-error: it holds numbers alone.
    stack.push(text);`);
  assert.deepEqual([status, stderr], [0, ""]);
});
