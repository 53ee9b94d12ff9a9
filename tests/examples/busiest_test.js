import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { busiest } from "../../examples/busiest.ts";
import { readText, runDeno } from "../support/output.js";

const LOG = readText("examples/dpkg.log");

const command = (args, input) =>
  runDeno(["run", "--allow-read", "examples/busiest.ts", ...args], input);
const report = async (text, seconds) =>
  `${await busiest([Buffer.from(text)], seconds)}`;

/** Tries the window that ends at each line, from scratch. */
function recompute(log, seconds) {
  const lines = log.trimEnd().split("\n").map((text, index) => {
    const [day, clock, action] = text.split(" ");
    return {
      text,
      number: index + 1,
      action,
      time: Date.parse(`${day}T${clock}Z`),
    };
  });
  const best = lines
    .map(({ time }, end) =>
      lines.slice(0, end + 1).filter((line) =>
        time - line.time < seconds * 1000
      )
    )
    .reduce((best, next) => next.length > best.length ? next : best);
  const counts = Object.entries(Object.groupBy(best, ({ action }) => action))
    .sort(([a, x], [b, y]) => y.length - x.length || a.localeCompare(b))
    .map(([action, { length }]) => `${String(length).padStart(7)} ${action}\n`);
  const [first, last] = [best[0], best.at(-1)].map((line) =>
    `line ${line.number}: ${line.text}`
  );
  return `lines: ${best.length}\nfirst, ${first}\nlast, ${last}\n${
    counts.join("")
  }`;
}

Deno.test("busiest: agrees with a plain recomputation", async () => {
  assert.equal(await report(LOG.replaceAll("\n", "\r"), 2), recompute(LOG, 2));
  for (const seconds of [1, 2, 3, 10]) {
    assert.equal(await report(LOG, seconds), recompute(LOG, seconds));
  }
  assert.equal(
    command(["-w", "2s", "examples/dpkg.log"]).stdout,
    recompute(LOG, 2),
  );
  assert.equal(
    command(["-w", "1m"], Buffer.from(`\ufeff${LOG}`.replaceAll("\n", "\r\n")))
      .stdout,
    recompute(LOG, 60),
  );
});

Deno.test("busiest: skips blank lines, and starts anew when time goes back", async () => {
  const log = ["02:59:58 a", "", "02:00:00 b", "02:00:01"].map((end) =>
    end && `2025-10-26 ${end}`
  );
  assert.match(
    await report(log.join("\n"), 3600),
    /^lines: 2\nfirst, line 3: .*\n.*\n +1 \(none\)\n +1 b\n$/,
  );
  assert.equal(await report("", 1), "lines: 0\n");
});

Deno.test("busiest: bad input gets one line and a failure", () => {
  const cases = [
    [
      [],
      "2025-06-24 14:36:25 a\noops\n",
      /^busiest: line 2 does not start with a time .*"oops"\n$/,
    ],
    [[], "2025-02-30 00:00:00 a\n", /^busiest: line 1 does not start/],
    [["-w", "0"], "", /^busiest: -w takes a time .* got "0"\n$/],
    [["absent.log"], "", /^busiest: cannot read absent\.log: [^\n]+\n$/],
  ];
  for (const [args, input, message] of cases) {
    const { status, stdout, stderr } = command(args, input);
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, message);
  }
});

Deno.test("busiest: an action may hold any character", async () => {
  const text = "2025-01-01 00:00:00 😠à a\n2025-01-01 00:00:00 😠à b\n";
  assert.match(await report(text, 1), /^ +2 😠à$/m);
});
