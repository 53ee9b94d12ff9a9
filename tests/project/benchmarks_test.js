/* The benchmarks' own logic. Nothing here asserts a time. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { prepareProgram, PROGRAMS } from "../../bench/programs/programs.ts";
import { advise } from "../../bench/sweep/advice.ts";
import { inScratch } from "../../scripts/shell.ts";
import { runDeno } from "../support/output.js";

const tradeoff = (...args) =>
  runDeno(["run", "--allow-all", "bench/sweep/main.ts", ...args]);

Deno.test("each whole program gives one result on every contender", () => {
  for (const listed of PROGRAMS) {
    const sums = listed.contenders.map((who) => prepareProgram(listed, who)());
    assert.ok(sums.length > 1 && sums[0] !== 0, listed.name);
    assert.equal(new Set(sums).size, 1, listed.name);
  }
});

Deno.test("tradeoff measures a case of the user's, and draws it", () =>
  inScratch(async (folder) => {
    const chart = join(folder, "chart.svg");
    const { status, stdout, stderr } = tradeoff(
      ..."--elements 50 --kind objects --sizes 7 --rounds 1 --chart".split(" "),
      chart,
    );
    assert.equal(status, 0, stderr);
    assert.match(stderr, /^3\/3 /m);
    assert.match(stdout, /^array .*\nlinked list .*\n7 .* 6 +[\d.]+$/m);
    assert.match(stdout, /A stack of 50 objects: choose bucketSize 7/);
    assert.match(await Deno.readTextFile(chart), /^<svg[^]*of 50 objects/);
  }));

Deno.test("tradeoff explains itself, and refuses a bad value at once", () => {
  assert.match(tradeoff("--help").stdout, /--elements[^]*--kind[^]*--sizes/);
  const cases = [
    ["--elements=0", /--elements takes whole numbers from 1 to/],
    ["--elements=1,500,000", /without leading zeros or thousands/],
    ["--sizes=4,x", /--sizes takes .* got "x"/],
    ["--sizes=16777217", /--sizes takes whole numbers from 1 to 16777216/],
    ["--kind=strings", /--kind takes one of integers, doubles, objects/],
    ["--chart=absent/chart.svg", /--chart takes a file in a folder that/],
    ["--size=4", /Unknown option '--size'/],
  ];
  for (const [argument, message] of cases) {
    const { status, stdout, stderr } = tradeoff(argument);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});

Deno.test("tradeoff's advice follows the figures", () => {
  const adviceFor = (arrayTime, times) => {
    const point = (name, time) => ({
      name,
      bucketSize: +name,
      time,
      bytes: 8,
      stall: 1,
    });
    const ours = Object.entries(times).map((entry) => point(...entry));
    const points = [point("array", arrayTime), point("list", 40), ...ours];
    return advise({ title: "A stack", points }).join("\n");
  };
  assert.match(
    adviceFor(5, { 1: 50, 64: 9, 1024: 10 }),
    /choose bucketSize 1024[^]*2\.00 times the time[^]*use the array[^]*1 would take 5\.00/,
  );
  assert.match(
    adviceFor(30, { 64: 9, 1024: 20 }),
    /bucketSize 64[^]*the faster/,
  );
  assert.match(adviceFor(10, { 64: 10 }), /about level/);
});
