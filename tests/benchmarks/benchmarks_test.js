/* The benchmarks' own logic. Nothing here asserts a time. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { ARRAY_QUEUE } from "../../bench/programs/dialects.ts";
import {
  contendersIn,
  GROUPS,
  prepareProgram,
  PROGRAMS,
} from "../../bench/programs/programs.ts";
import { checksumCheck, prepare } from "../../bench/rows/prepare.ts";
import { ROWS, SWEEP_ROWS } from "../../bench/rows/rows.ts";
import {
  advise,
  adviseOnElements,
  adviseOnQueue,
} from "../../bench/sweep/advice.ts";
import { readArguments } from "../../bench/sweep/arguments.ts";
import {
  alignCells,
  cellsByElements,
  cellsByLength,
  cellsBySize,
} from "../../bench/sweep/cells.ts";
import { drawStudy } from "../../bench/sweep/chart.ts";
import { explainOverhead } from "../../bench/sweep/overhead.ts";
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

Deno.test("an array runs every queue program", () => {
  const queues = [...GROUPS["queues"], ...GROUPS["short queues"]];
  assert.ok(queues.every(({ contenders }) => contenders.includes(ARRAY_QUEUE)));
});

Deno.test("each row gives one result on every contender", () => {
  for (const row of [...ROWS, ...SWEEP_ROWS]) {
    const check = checksumCheck(row);
    const size = Math.min(row.size, 2500);
    const short = { ...row, size, times: Math.min(row.times, 200) };
    for (const contender of row.contenders) {
      const sum = prepare(short, contender, "objects")();
      assert.ok(Number.isFinite(sum), `${row.name}: ${contender.name}`);
      check(contender, sum);
    }
  }
});

Deno.test("a group's first program has all its contenders", () => {
  for (const [group, programs] of Object.entries(GROUPS)) {
    const all = new Set(programs.flatMap(({ contenders }) => contenders));
    assert.deepEqual(new Set(contendersIn(group)), all);
  }
});

Deno.test("tradeoff measures a case of the user's, and draws it", () =>
  inScratch(async (folder) => {
    const chart = join(folder, "chart.svg");
    const { status, stdout, stderr } = tradeoff(
      ..."--elements 1 --kind objects --sizes 7,100 --rounds 1 --chart".split(
        " ",
      ),
      chart,
    );
    assert.equal(status, 0, stderr);
    assert.match(stderr, /^Read --sizes 7,100 as the list/);
    assert.match(stderr, /^5\/5 /m);
    assert.match(
      stdout,
      /^array .*\nlinked list .*\n7 .* 6 +\d+(,\d{3})*(\.\d+)?$/m,
    );
    assert.match(
      stdout,
      /^1024 .*\n\n.*against an array\nElements.*\n1 +\d+(,\d{3})*(\.\d+)? /m,
    );
    assert.match(stdout, /A stack of 1 object: (use an array|choose)/);
    assert.match(
      stdout,
      /^A steady queue of objects\nLength.*\n1( +\d+(,\d{3})*(\.\d+)?){7}$/m,
    );
    assert.match(stdout, /^A steady queue of objects: (choose|for speed)/m);
    assert.ok(stdout.includes(`Wrote the chart to ${chart}, as SVG`));
    assert.match(
      await Deno.readTextFile(chart),
      /^<svg[^]*of 1 object[^]*A steady queue of objects/,
    );
  }));

Deno.test("tradeoff says what a bucket costs, under the table that shows it", () => {
  const { stdout } = tradeoff("--elements=100", "--sizes=4", "--rounds=1");
  assert.match(stdout, /^1024 .*\nGoing by sizes 4 and 1024, .* of \d+ bytes/m);
});

Deno.test("tradeoff explains itself, and refuses a bad value at once", () => {
  assert.match(
    tradeoff("--help").stdout,
    /--elements[^]*--kind.*default integers[^]*--sizes/,
  );
  const cases = [
    ["--elements=0", /--elements takes whole numbers from 1 to/],
    ["--elements=1,500,000", /without leading zeros or thousands/],
    ["--sizes=1k", /got "1k"\. Write a number as 16384, 16_384 or 1e6/],
    ["--elements=1M", /got "1M"\. Write a number as/],
    ["--sizes=1.5e0", /--sizes takes whole numbers/],
    ["--sizes=4,x", /--sizes takes .* got "x"/],
    ["--sizes=16777217", /--sizes takes whole numbers from 1 to 16777216/],
    ["--kind=strings", /--kind takes one of integers, doubles, objects/],
    ["--chart=absent/chart.svg", /--chart takes a file in a folder that/],
    ["--chart=chart.png", /its file must end in \.svg, got "chart\.png"/],
    ["--size=4", /Unknown option '--size'/],
  ];
  for (const [argument, message] of cases) {
    const { status, stdout, stderr } = tradeoff(argument);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});

Deno.test("tradeoff reads numbers as people write them", () => {
  const sizes = (list) => readArguments([`--sizes=${list}`]).bucketSizes;
  assert.deepEqual(sizes("16_384,1e6,2.5E3"), [16384, 1e6, 2500]);
  assert.deepEqual(sizes("16, 384"), [16, 384]);
  assert.deepEqual(sizes("128,256,512"), [128, 256, 512]);
  assert.deepEqual(readArguments(["--elements=1e6,10"]).range, [10, 1e6]);
  assert.deepEqual(readArguments(["--elements=1e6,10"]).lengths, [10, 1e6]);
  assert.equal(readArguments([]).range.at(-1), 1e7);
});

Deno.test("tradeoff takes what could be meant otherwise, and says how", () => {
  const plan = readArguments(["--sizes=16,384", "--elements=10,100"]);
  assert.deepEqual([plan.bucketSizes, plan.elements], [[16, 384], [10, 100]]);
  assert.deepEqual(plan.doubts, [
    "Read --elements 10,100 as the list 10, 100. For one number, write --elements 10100.",
    "Read --sizes 16,384 as the list 16, 384. For one number, write --sizes 16384.",
  ]);
  for (const list of ["64, 256", "64,1024", "128,256,512", "256"]) {
    assert.deepEqual(readArguments([`--sizes=${list}`]).doubts, []);
  }
});

Deno.test("tradeoff's columns stay apart, however wide", () => {
  const cells = [["a", "ns", "Quartiles"], [
    "1",
    "120.1",
    "1,120.1 to 1,120.1",
  ]];
  const lines = alignCells(cells);
  assert.deepEqual(lines.map((line) => line.split(/ {2,}/)), cells);
  assert.equal(lines[0].length, lines[1].length);
});

/** A sweep of `[time, bytes, stall]` for the array, and for each bucket size. */
function sweepOf(array, sizes, elements = 1e6) {
  const all = [
    ["array", array],
    ["list", [40, 40, 9]],
    ...Object.entries(sizes),
  ];
  const points = all.map(([name, [time, bytes = 8, stall = 1]]) => (
    { name, bucketSize: +name, time, spread: [time, time], bytes, stall }
  ));
  return { title: "A stack", elements, points };
}

Deno.test("tradeoff's advice follows the figures", () => {
  const advice = (...args) => advise(sweepOf(...args)).join("\n");
  assert.match(
    advice([5, 12], { 1: [50], 64: [9], 1024: [10] }),
    /choose bucketSize 1024[^]*2\.00 times the time[^]*use the array[^]*1 would take 5\.00/,
  );
  assert.match(
    advice([30], { 64: [9], 1024: [20] }),
    /bucketSize 64[^]*the faster one\.\n.*best case.*for memory/,
  );
  assert.doesNotMatch(advice([5], { 1024: [9] }), /best case/);
  assert.match(
    advice([10], { 64: [10] }),
    /clearly better on any count[^]*are level/,
  );
  assert.match(
    advice([5, 8, 1], { 2: [20, 52, 9], 1024: [9, 9, 3] }),
    /^A stack: use an array\. It wins on every count/,
  );
  assert.match(
    advice([10, 8, 1], { 1024: [10.5, 9, 2] }),
    /use an array\. It wins in memory, and is level in time[^]*are level/,
  );
  const stalling = (stall) =>
    advice([9, 12, 90], { 1024: [9, 8, 60], 16384: [18, 8, stall] });
  assert.match(
    stalling(3),
    /shortest stalls, 3\.0 ms, choose bucketSize 16384\.\n.* 2\.00 times the time/,
  );
  assert.doesNotMatch(stalling(50), /shortest/);
});

Deno.test("the size that tradeoff names itself beats the array at something", () => {
  const lines = advise(
    sweepOf([10, 10, 4], { 1024: [40, 8, 4], 16384: [14, 16, 5] }),
  );
  assert.match(
    lines[0],
    /choose bucketSize 1024, which beats an array in memory, for 4\.00 times the time\.$/,
  );
  assert.match(lines[2], /bucketSize 1024 takes/);
  assert.match(
    advise(sweepOf([10, 10, 9], { 64: [10, 10, 2], 1024: [10, 10, 9] }))[0],
    /choose bucketSize 64, which beats an array in stalls\.$/,
  );
});

Deno.test("tradeoff picks a faster array over a trifling saving", () => {
  const headline = (...args) => advise(sweepOf(...args))[0];
  const slower = { 1024: [15, 8.5, 1] };
  assert.equal(
    headline([10, 10.5, 1], slower, 1000),
    "A stack: use an array. Buckets take 1.50 times the time, to save only 2 KB.",
  );
  assert.match(headline([10, 10.5, 1], slower, 100), /only 200 bytes\.$/);
  assert.match(
    headline([10, 10.5, 1], slower, 1e6),
    /choose bucketSize 1024, .* in memory, for 1\.50 times the time\.$/,
  );
  assert.match(headline([15, 10.5, 1], slower, 1000), /choose .* memory\.$/);
  // A small stack's stalls come from filling many.
  assert.match(headline([10, 8.5, 9], slower, 1000), /use an array/);
  assert.match(headline([10, 8.5, 9], slower, 1e6), /choose .* stalls, for/);
});

Deno.test("tradeoff says from where a whole program saves memory, if it offers a saving", () => {
  const caveat = /for memory,\n.*about ten million.*Deno and Node alone/;
  const advice = (elements) =>
    advise(sweepOf([10, 10.5], { 1024: [15, 8.5] }, elements)).join("\n");
  assert.match(advice(1e6), caveat);
  assert.doesNotMatch(advice(1000), caveat);
  assert.match(adviseOnElements([sweepOf([10], {})]), caveat);
});

Deno.test("tradeoff calls level figures level", () => {
  assert.equal(
    advise(sweepOf([5, 8.15, 1], { 1024: [9, 8.16, 3] }))[0],
    "A stack: use an array. It wins in time and stalls, and is level in memory.",
  );
});

Deno.test("a bucket's overhead leaves out the unused slots and the stack itself", () => {
  // Here a bucket costs 70 bytes, and a stack 200.
  const explained = (elements, size) => {
    const points = [size, 1024].map((bucketSize) => {
      const buckets = Math.ceil(elements / bucketSize);
      const slots = buckets * bucketSize;
      const bytes = (200 + 70 * buckets + 8 * slots) / elements;
      return { name: bucketSize, bucketSize, bytes, unused: slots - elements };
    });
    return explainOverhead({
      elements,
      points: [{ name: "array" }, ...points],
    });
  };
  for (const [elements, size] of [[1e6, 1], [1e6, 64], [100, 16], [100, 64]]) {
    assert.match(explained(elements, size)[0], / of 70 bytes /);
  }
  for (
    const [elements, size] of [[1e6, 256], [100, 256], [1, 1], [1e6, 1024]]
  ) {
    assert.deepEqual(explained(elements, size), []);
  }
});

Deno.test("a small stack's stall is headed as that of filling many", () => {
  const heading = (elements) => cellsBySize({ elements, points: [] })[0].at(-1);
  assert.equal(heading(100), "Stall filling 10,000 stacks, ms");
  assert.equal(heading(1e6), "Stall, ms");
});

Deno.test("tradeoff says from how many elements a lead lasts", () => {
  const sweeps = [[5, 8, 1], [20, 7, 1], [5, 7, 1]].map((ours, n) => {
    const sweep = sweepOf([10, 8, 1], { 1024: ours }, 10 ** (n + 1));
    return { ...sweep, points: sweep.points.toSpliced(1, 1) };
  });
  assert.match(
    adviseOnElements(sweeps),
    /time: ahead from 1,000 .*\n.*memory: ahead from 100 .*\n.*stalls: level at 1,000 .*\n.*best case/,
  );
});

/** The sweeps of a queue of 10, 100 and so on, where ours takes 10 ns and 8 bytes. */
const queuesOf = (...arrays) =>
  arrays.map(([time, bytes], n) => ({
    title: "A queue",
    elements: 10 ** (n + 1),
    points: [{ time, bytes }, { time: 10, bytes: 8 }, { time: 30, bytes: 48 }],
  }));

Deno.test("tradeoff's advice on a queue follows the figures", () => {
  assert.match(
    adviseOnQueue(queuesOf([10.5, 8], [25, 8], [26_123, 12])),
    /^A queue: choose Squeue, which is 2\.5 to 2,600 times[^]*time: ahead from 100 .*\n.*memory: ahead from 1,000 .*\nOne/,
  );
  assert.match(adviseOnQueue(queuesOf([30, 8])), /which is 3\.0 times/);
  assert.match(
    adviseOnQueue(queuesOf([9.5, 4.4])),
    /an array will do[^]*time: level at 10 .*\n.*memory: behind at 10 elements, with 1\.82 times/,
  );
});

Deno.test("each ratio in tradeoff's tables is the array's figure over ours", () => {
  const sweeps = queuesOf([25, 4]);
  assert.deepEqual(cellsByElements(sweeps)[1], ["10", "2.50", "0.83", "0.50"]);
  assert.deepEqual(
    cellsByLength(sweeps)[1],
    "10 2.5 10.0 25.0 30.0 8.0 4.0 48.0".split(" "),
  );
});

Deno.test("a chart of one bucket size still shows the rivals", () => {
  const bySize = [sweepOf([5], { 1024: [9] })];
  const svg = drawStudy({ bySize, byElements: [] });
  for (const color of ["#d55e00", "#009e73"]) {
    const symbols = svg.match(new RegExp(`fill="${color}"`, "g"));
    assert.ok(symbols.length >= 3, color);
  }
});
