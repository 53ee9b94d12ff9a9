/* Each example that takes arguments, given the wrong ones. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { inScratch, run as runIn } from "../../scripts/shell.ts";
import { PROJECT, readText, runDeno } from "../support/output.js";

/** A path that each takes, and one of the wrong kind. */
const PATHS = {
  demo: ["LICENSE", "docs"],
  log_tail: ["LICENSE", "docs"],
  busiest: ["examples/dpkg.log", "docs"],
  walk: ["docs", "LICENSE"],
};

const run = (name, ...args) =>
  runDeno(["run", "--allow-read", `examples/${name}.ts`, ...args]);

/** The line that the example's own comment gives. */
const usageOf = (name) =>
  `Usage: ${readText(`examples/${name}.ts`).match(/deno run .*/)[0]}`;

for (const [name, [good, wrong]] of Object.entries(PATHS)) {
  Deno.test(`${name}: --help gives the usage line alone`, () => {
    const stdout = `${usageOf(name)}\n`;
    assert.deepEqual(run(name, "--help"), { status: 0, stdout, stderr: "" });
  });

  Deno.test(`${name}: a mistake gets the usage line, and then the reason`, () => {
    const mistakes = [["--bogus"], ...name === "demo" ? [] : [[good, "extra"]]];
    for (const args of mistakes) {
      const { status, stdout, stderr } = run(name, ...args);
      const [usage, reason, ...rest] = stderr.split("\n");
      assert.deepEqual([status, stdout, usage, rest], [1, "", usageOf(name), [
        "",
      ]]);
      assert.ok(reason.startsWith(`${name}: `) && reason.includes(args.at(-1)));
    }
  });

  Deno.test(`${name}: an error names its path`, () => {
    for (const path of [wrong, "absent"]) {
      const { status, stderr } = run(name, path);
      assert.equal(status, 1);
      assert.match(
        stderr,
        new RegExp(`^${name}: cannot read ${path}: \\w`, "m"),
      );
    }
  });
}

Deno.test("busiest: a bad line's error names the file", () => {
  assert.match(run("busiest", "LICENSE").stderr, /^busiest: LICENSE: line 1 /);
});

Deno.test("the demo reads a file whose name looks like a flag", () =>
  inScratch(async (cwd) => {
    await Deno.writeTextFile(join(cwd, "-a.log"), "only line\n");
    const demo = join(PROJECT, "examples/demo.ts");
    const stdout = await runIn(
      ["deno", "run", "--allow-read", demo, "-a.log"],
      { cwd },
    );
    assert.match(stdout, /^ {6}1 only line$/m);
  }));

Deno.test("the demo task warns of arguments after the file, and goes on", () => {
  const { status, stdout, stderr } = runDeno(
    ["task", "-q", "demo", "LICENSE", "README.md", "--bogus"],
  );
  assert.deepEqual([status, stdout], [0, run("demo", "--", "LICENSE").stdout]);
  assert.deepEqual(stderr.split("\n").slice(0, 2), [
    usageOf("demo"),
    "demo: ignoring README.md --bogus",
  ]);
});
