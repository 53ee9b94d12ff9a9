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

const FEATURES = `== A merge function of your own ==
A Squeue<Order> whose merge adds the counts: 4 pears, 2 plums, 3 plums
After mergeBack: 4 pears, 5 plums

== One function that takes any Collection<T> ==
Squeue given a,b,c: spread a,b,c; reversed c,b,a; drain a,b,c; size 0
BucketStack given 1,2,3: spread 3,2,1; reversed 1,2,3; drain 3,2,1; size 0

== The same 2500 elements at four bucket sizes ==
bucketSize 1: bucketCount 2500, 0 unused slots
bucketSize 16: bucketCount 157, 12 unused slots
bucketSize 256: bucketCount 10, 60 unused slots
bucketSize 1024: bucketCount 3, 572 unused slots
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

Deno.test("the demo shows the features, and ends with the commands that measure", () => {
  const { status, stdout } = runDeno(["task", "-q", "demo"]);
  assert.equal(status, 0);
  assert.match(stdout, /^Squeue is a library .*\n.*\n.*\n\n== Squeue ==\n/);
  const [, deep, wide] = stdout.match(/^depthFirst: (.*)\nbreadthFirst: (.*)/m);
  assert.notEqual(deep, wide);
  assert.ok(stdout.includes(FEATURES), stdout);
  assert.match(
    stdout,
    /\ndeno bench --filter sweep .*\ndeno task tradeoff .*\n.*\n$/,
  );
});
