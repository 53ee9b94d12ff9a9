/* Timing programs in turns, with real workers. Nothing here asserts a time. */

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { denoCommand } from "../../bench/support/runtimes.ts";
import { GROUPS, LONG_QUEUE } from "../../bench/programs/programs.ts";
import { overTurns, timeRound } from "../../bench/programs/timing.ts";
import { inScratch } from "../../scripts/shell.ts";

const urlOf = (name) =>
  JSON.stringify(import.meta.resolve(`../../bench/programs/${name}`));

/**
 * The real worker, with programs that log their runs and give the checksum 1. Each
 * runs `during` as well, and `atStart` comes first. Both can read `who`.
 */
const workerSource = (log, { atStart = "", during = "" }) => `
  import { PROGRAMS } from ${urlOf("programs.ts")};
  const [, who] = Deno.args;
  const note = (event, program) => Deno.writeTextFileSync(
    ${JSON.stringify(log)},
    JSON.stringify({ event, program, who, pid: Deno.pid }) + "\\n",
    { append: true },
  );
  note("start");
  ${atStart};
  let runs = 0;
  globalThis.runProgram = (program) => {
    note("begin", program);
    runs++;
    ${during};
    note("end", program);
    return 1;
  };
  for (const listed of PROGRAMS) {
    listed.program = "() => () => runProgram(" + JSON.stringify(listed.name) + ")";
  }
  await import(${urlOf("worker.ts")});`;

/** Times a round, and gives it or its error with the log. No worker may be left. */
const play = (group, script = {}, failures) =>
  inScratch(async (folder) => {
    const [source, log] = [join(folder, "worker.js"), join(folder, "log")];
    writeFileSync(source, workerSource(log, script));
    const older = { ...script, atStart: "globalThis.isOlder = true" };
    writeFileSync(`${source}.old.js`, workerSource(log, older));
    const worker = denoCommand(source);
    const outcome = await timeRound(
      group,
      worker,
      failures && { worker: denoCommand(`${source}.old.js`), failures },
    )
      .then((round) => ({ round }), (error) => ({ error }));
    const events = readFileSync(log, "utf8").trim().split("\n")
      .map((line) => JSON.parse(line));
    for (const pid of new Set(events.map(({ pid }) => pid))) {
      assert.throws(() => process.kill(pid, 0), { code: "ESRCH" });
    }
    const only = (wanted) => events.filter(({ event }) => event === wanted);
    return { ...outcome, events, starts: only("start"), runs: only("begin") };
  });

Deno.test("a turn has one process at a time run one program, in a shuffled order", async () => {
  const { round, events, starts, runs } = await play("stacks");
  assert.equal(starts.length, 2);
  assert.deepEqual(
    events.filter(({ event }) => event !== "start"),
    runs.flatMap((run) => [run, { ...run, event: "end" }]),
  );
  const names = GROUPS["stacks"].map(({ name }) => name);
  assert.deepEqual(
    runs.map(({ program }) => program),
    Array(14).fill(names.flatMap((name) => [name, name])).flat(),
  );
  const firsts = runs.filter((_, n) => n % 2 === 0).map(({ who }) => who);
  assert.deepEqual(new Set(firsts), new Set(["array", "BucketStack"]));
  for (const name of names) {
    assert.deepEqual(
      round[name].map(Object.keys),
      Array(9).fill(["array", "BucketStack"]),
    );
  }
});

Deno.test("a quadratic program runs once a process, and one that lacks a call never", async () => {
  const { round, runs } = await play("queues");
  const count = (who, program) =>
    runs.filter((run) => run.who === who && run.program === program).length;
  assert.equal(count("array", LONG_QUEUE), 1);
  assert.equal(count("array", "log tail"), 14);
  assert.equal(count("Squeue", LONG_QUEUE), 14);
  assert.equal(count("fast-fifo", "shortest paths"), 0);
  const paired = round[LONG_QUEUE].filter((t) => "array" in t && "Squeue" in t);
  assert.equal(paired.length, 1);
});

Deno.test("a checksum that differs in a single turn ends the round", async () => {
  const during = `if (who === "BucketStack" && runs === 30) return 2`;
  const { error } = await play("stacks", { during });
  assert.equal(
    error.message,
    "postfix evaluator: BucketStack gave 2, others 1",
  );
});

Deno.test("a worker that dies is named with its reason, and the others end", async () => {
  const deaths = [
    [{ atStart: "throw new Error('no library')" }, /status 1\n.*no library/],
    [{ during: "Deno.exit(0)" }, /status 0/],
    // Windows has no signals, and gives a status.
    [
      { during: "Deno.kill(Deno.pid, 'SIGKILL')" },
      Deno.build.os === "windows" ? /status \d+/ : /SIGKILL/,
    ],
    // Between two runs, while it waits.
    [{ during: "setTimeout(Deno.exit, 0, 3)" }, /status 3/],
  ];
  for (const [death, reason] of deaths) {
    const [[when, code]] = Object.entries(death);
    const script = { [when]: `if (who === "BucketStack") ${code}` };
    const { error } = await play("stacks", script);
    assert.match(error.message, /^[\w -]+: the process of BucketStack ended/);
    assert.match(error.message, reason);
  }
});

Deno.test("a program that throws ends the round", async () => {
  const during = `if (who === "BucketStack") throw new TypeError("broken")`;
  const { error } = await play("stacks", { during }, new Map());
  assert.match(error.message, /^[\w -]+: BucketStack threw TypeError: broken/);
});

Deno.test("in an older commit it costs one figure, and its error is kept", async () => {
  const failures = new Map();
  const during = `if (globalThis.isOlder && program === "price spans") {
    throw new TypeError("no call");
  }`;
  const { round } = await play("stacks", { during }, failures);
  const timed = (program) => Object.keys(round[program][0]).join();
  assert.equal(timed("price spans"), "array,BucketStack");
  assert.equal(timed("names in scopes"), "array,BucketStack,commit");
  assert.deepEqual([...failures.keys()], ["price spans"]);
  assert.match(failures.get("price spans"), /^TypeError: no call/);
});

Deno.test("a figure is the median of the rounds' medians of each turn's ratio", () => {
  const roundOf = (...pairs) => ({
    program: pairs.map(([rival, ours]) => ({ rival, ours })),
  });
  const rounds = [
    // The medians of the times would give 4 / 3 here.
    roundOf([2, 1], [20, 10], [4, 3]),
    roundOf([undefined, 1], [undefined, 1], [9, 1]),
    roundOf([1, 1], [1, 1], [1, 1]),
  ];
  assert.equal(overTurns(rounds, "program", (t) => t.rival / t.ours), 2);
  assert.equal(overTurns(rounds, "program", (t) => t.absent / t.ours), NaN);
});
