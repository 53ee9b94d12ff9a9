/* Each example that takes arguments, given the wrong ones. */

import assert from "node:assert/strict";
import { readText, runDeno } from "../support/output.js";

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
    const mistakes = [["--bogus"], [good, "extra"]];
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
