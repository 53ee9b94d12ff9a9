import assert from "node:assert/strict";
import { readText, runDeno } from "../support/output.js";

const SQUEUE = `squeue is:\n\tgamma\n\tbeta\n\talpha\n\tdelta
squeue is:\n\tdelta\n\talpha\n\tbeta\n\tgamma
squeue is:\n\tgammabeta\n\talpha\n\tdelta
squeue is:\n\tgammabeta\n\tdeltaalpha
squeue is:\n\tdeltaalpha
squeue is:\n\teta\n\tzeta
front: eta, back: zeta
squeue is:\n\tgamma\n\tbeta\n\talpha
`;

const STACK = `top: alpha\ntop: beta\ntop: gamma\ntop: delta
stack is:\n\tdelta\n\tgamma\n\tbeta\n\talpha
stack is:
stack is:\n\talice
stack is:
stack is:\n\tbob\n\tbob
stack is:\n\tmike\n\tbob\n\tbob
stack is:\n\tbob\n\tmike\n\tbob
stack is:
`;

const STDERR = "Error, illegal direction k\n";

Deno.test("the walkthroughs, byte for byte", () => {
  assert.deepEqual(runDeno(["run", "examples/walkthroughs.ts"]), {
    status: 0,
    stdout: SQUEUE + STACK,
    stderr: STDERR,
  });
});

Deno.test("each caption names the calls of its block", () => {
  const blocks = readText("examples/walkthroughs.ts").split("caption?.(");
  assert.ok(blocks.length > 1);
  for (const block of blocks.slice(1)) {
    const [caption] = block.split("\n");
    const calls = block.matchAll(/(?:squeue|stack)\.(?!print|destroy)(\w+)/g);
    for (const [, call] of calls) assert.ok(caption.includes(call), caption);
  }
});

Deno.test("the demo runs them, then works on a file", () => {
  const { status, stdout, stderr } = runDeno(["task", "-q", "demo", "LICENSE"]);
  assert.deepEqual([status, stderr], [0, STDERR]);
  const bare = stdout.replaceAll(/^-- .*\n/gm, "");
  assert.ok(bare.includes(SQUEUE) && bare.includes(STACK));
  assert.doesNotMatch(stdout, /^(?!-- ).*\n(squeue is|stack is|front):/m);
  assert.match(stdout, /^-- .*print\("k"\), a mistake on purpose/m);
  assert.match(stdout, /^ {6}1 SOFTWARE\.$/m);
  assert.match(stdout, /^first, line \d+: 2025-/m);
  assert.match(stdout, /^lines: 21, writes: 1$/m);
});
