/* The manual's recipes as they are printed, on the input that trips such code. */

import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import * as fc from "fast-check";
import { proxy, subscribe } from "valtio/vanilla";
import { reactive, watch } from "vue";
import { Squeue } from "../../mod.ts";
import { range } from "../support/collections.js";
import { readText } from "../support/output.js";

/** Runs the code under `heading`, after `edit`, and returns the variables `names`. */
async function recipe(heading, names, edit = (code) => code) {
  const text = readText("docs/recipes.md");
  const [, code] = text.split(`# ${heading}\n`)[1].match(/```ts\n([^]*?)```/);
  const source = edit(code.replaceAll(/^assert\..*$/gm, ""))
    .replace('"squeue"', JSON.stringify(import.meta.resolve("../../mod.ts")));
  const module = `${source}\nexport default { ${names} }; // ${Math.random()}`;
  const url = `data:application/typescript,${encodeURIComponent(module)}`;
  return (await import(url)).default;
}

/** An edit that gives a recipe's loop other input. */
const over = (input) => (code) =>
  code.replace(
    /(for \(const \w+ of ).*?(\) (?:\{|recent.*))$/m,
    `$1${input}$2`,
  );

Deno.test("work lists: a node may have any name", async () => {
  const edit = (code) => code.replace('"d"', '"constructor"');
  assert.deepEqual(await recipe("Work lists", "wide, deep", edit), {
    wide: "abcconstructor",
    deep: "abconstructorc",
  });
});

Deno.test("batches: a send may add jobs, and then fail", async () => {
  const { jobs, sendBatch } = await recipe("Batches", "jobs, sendBatch");
  jobs.addBack("d");
  await assert.rejects(sendBatch(() => (jobs.addBack("e"), assert.fail())));
  assert.deepEqual([...jobs], ["c", "d", "e"]);
});

Deno.test("batches: a job that always fails blocks those behind it", async () => {
  const { jobs, sendBatch } = await recipe("Batches", "jobs, sendBatch");
  jobs.addAllBack(["d", "e"]);
  const send = (batch) => assert.ok(!batch.includes("c"));
  for (const _ of range(3)) await assert.rejects(sendBatch(send));
  assert.deepEqual([...jobs], ["c", "d", "e"]);
});

Deno.test("bounded queues: a dropped job may ask again", async () => {
  const { waiting } = await recipe("Bounded queues", "waiting");
  const heard = [];
  const again = (answer) => heard.push(`again ${answer}`);
  waiting.addAllBack([
    () => waiting.addBack(again),
    (a) => heard.push(a),
    (a) => heard.push(a),
  ]);
  for (const settle of waiting.drain()) settle("done");
  assert.deepEqual(heard, ["too busy", "done", "again done"]);
});

Deno.test("the rate limiter ignores a wall clock that is set back", async () => {
  const clocks = `let wall = 0, steady = 0;
    const Date = { now: () => wall }, performance = { now: () => steady };
    const at = (w, s) => (wall = w, steady = s, allow());`;
  const { at } = await recipe("A rate limiter", "at", (code) => clocks + code);
  const walls = [3600000, 3600001, 0, 5000, 60000];
  assert.deepEqual(
    [0, 1, 2, 5002, 60002].map((steady, n) => at(walls[n], steady)),
    [true, true, false, true, true],
  );
});

Deno.test("shutting down answers each job once, also one that asks again", async () => {
  const edit = (code) => code.slice(0, code.indexOf("const answer"));
  const { waiting, ask, shutDown } = await recipe(
    "Shutting down",
    "waiting, ask, shutDown",
    edit,
  );
  const answers = [ask()];
  waiting.addBack(() => answers.push(ask().catch(({ name }) => name)));
  answers.push(ask());
  shutDown();
  shutDown();
  assert.deepEqual(await Promise.all(answers), [
    "shut down",
    "shut down",
    "TypeError",
  ]);
});

const capped = () => recipe("A cap by weight", "recent, add");

Deno.test("a cap by weight holds, and a bad item costs no other", async () => {
  for (const make of [(n) => "x".repeat(n), (n) => new Uint8Array(n)]) {
    const { recent, add } = await capped();
    const after = (n) => (add(make(n)), Array.from(recent, (x) => x.length));
    assert.throws(() => after(11), RangeError);
    for (const bad of [5, null, undefined, {}, [1]]) {
      assert.throws(() => add(bad), TypeError);
    }
    assert.deepEqual([after(2), after(10), after(9)], [[3, 5, 2], [10], [9]]);
    for (const _ of range(99)) after(0);
    assert.deepEqual(after(0), Array(10).fill(0));
  }
});

Deno.test("a cap by weight stays right, whatever else happens to its chunks", async () => {
  const mishaps = [
    (chunks) => chunks.clear(),
    (chunks) => chunks.leaveFront(),
    (chunks) => chunks.peekFront().buffer.transfer(),
  ];
  for (const mishap of mishaps) {
    for (const lengths of [[6, 4], [1, 1, 8]]) {
      const { recent, add } = await capped();
      add(new Uint8Array(9));
      mishap(recent);
      for (const length of lengths) add(new Uint8Array(length));
      assert.deepEqual(Array.from(recent, ({ length }) => length), lengths);
      assert.equal(recent.merged(), 10);
    }
  }
});

Deno.test("a cap by weight refuses NaN, if items are measured another way", async () => {
  const edit = (code) => code.replace("item.byteLength", "item.w * item.h");
  const { recent, add } = await recipe("A cap by weight", "recent, add", edit);
  assert.throws(() => add({ w: 2 }), /weight is not a number/);
  for (const _ of range(9)) add({ w: 2, h: 2 });
  assert.deepEqual([recent.size, recent.merged()], [2, 8]);
});

Deno.test("a cap by weight holds, though an item grows before a failed call", async () => {
  const { recent, add } = await capped();
  const buffer = new ArrayBuffer(2, { maxByteLength: 99 });
  add(new Uint8Array(buffer));
  add("");
  buffer.resize(99);
  assert.throws(() => recent.leaveFrontWhile(() => recent.at(1).length >= 0));
  for (const _ of range(9)) add("four");
  assert.deepEqual([recent.merged(), ...recent], [8, "four", "four"]);
});

Deno.test("the rate limiter's wait follows a limit that changes", async () => {
  const { allow, wait, setLimit } = await recipe(
    "A rate limiter",
    "allow, wait, setLimit: (n) => limit = n",
  );
  setLimit(5);
  assert.ok([0, 100, 200, 300, 400].every(allow));
  const waitAt = (limit) => (setLimit(limit), wait(500));
  assert.deepEqual([6, 5, 1, 2].map(waitAt), [0, 500, 900, 800]);
  assert.deepEqual([1299, 1300].map(allow), [false, true]);
});

Deno.test("a caller waits its turn, though timers wake early", async () => {
  const clock = `let time = 0;
    const performance = { now: () => time };
    const setTimeout = (wake, ms) => wake(time += ms - 0.5);`;
  const { waitForTurn, now } = await recipe(
    "A rate limiter",
    "waitForTurn, now: performance.now",
    (code) => clock + code,
  );
  const turns = [];
  while (turns.length < 5) turns.push((await waitForTurn(), now()));
  assert.deepEqual(turns, [0, 0, 1000, 1000, 2000]);
});

/** The rate limiter, on a clock that moves only when it is told to. */
function limiterWithClock() {
  const timers = JSON.stringify(import.meta.resolve("@sinonjs/fake-timers"));
  const clock = `import { createClock } from ${timers};
    const clock = createClock();
    const performance = { now: () => clock.now }, { setTimeout } = clock;`;
  const names =
    "waitForTurn, wait, expiries, clock, setLimit: (n) => limit = n";
  return recipe("A rate limiter", names, (code) => clock + code);
}

Deno.test("callers get their turns in the order of asking", async () => {
  const { waitForTurn, clock } = await limiterWithClock();
  const turns = [];
  // The later ones ask just as a place comes free, before the waiting ones wake.
  const asked = [0, 0, 0, 0, 0, 0, 1000, 1000, 2000, 2000];
  for (const [caller, time] of asked.entries()) {
    const served = () => turns.push([caller, clock.now]);
    clock.setTimeout(() => waitForTurn().then(served), time);
  }
  await clock.runAllAsync();
  assert.deepEqual(turns, asked.map((_, n) => [n, (n >> 1) * 1000]));
});

Deno.test("a caller in a tight loop leaves another its turns", async () => {
  const { waitForTurn, clock } = await limiterWithClock();
  let turns = "";
  async function keepAsking(name) {
    while (turns.length < 10) {
      await waitForTurn();
      turns += name;
    }
  }
  const both = Promise.all([
    keepAsking("a"),
    new Promise((wake) => clock.setTimeout(wake, 500))
      .then(() => keepAsking("b")),
  ]);
  await clock.runAllAsync();
  await both;
  assert.equal(turns, "aaababababa");
});

Deno.test("a caller that gives up still uses its turn", async () => {
  const { waitForTurn, clock } = await limiterWithClock();
  const sleep = (ms) => new Promise((wake) => clock.setTimeout(wake, ms));
  const now = () => clock.now;
  const impatient = range(20)
    .map(() => Promise.race([waitForTurn(), sleep(100)]).then(now));
  const late = sleep(200).then(waitForTurn).then(now);
  await clock.runAllAsync();
  assert.equal(Math.max(...await Promise.all(impatient)), 100);
  assert.equal(await late, 10_000);
});

Deno.test("a raised limit reaches those who wait within a second", async () => {
  const { waitForTurn, clock, setLimit } = await limiterWithClock();
  const turns = range(8).map(() => waitForTurn().then(() => clock.now));
  clock.setTimeout(() => setLimit(50), 10);
  await clock.runAllAsync();
  assert.deepEqual(await Promise.all(turns), [0, 0, ...Array(6).fill(1000)]);
});

Deno.test("a busy process can bunch the starts", async () => {
  const { waitForTurn, clock } = await limiterWithClock();
  const helper = async () => await waitForTurn();
  const starts = range(4).map(async (caller) => {
    await helper();
    const start = clock.now;
    if (caller === 0) clock.now += 300;
    return start;
  });
  await clock.runAllAsync();
  assert.deepEqual(await Promise.all(starts), [0, 300, 1000, 1000]);
});

const HOUR = 3_600_000;

Deno.test("a rate limiter that is restored elsewhere waits out the old uptime", async () => {
  const [old, fresh] = [await limiterWithClock(), await limiterWithClock()];
  old.clock.tick(HOUR);
  await Promise.all([old.waitForTurn(), old.waitForTurn()]);
  fresh.expiries.addAllBack(JSON.parse(JSON.stringify(old.expiries)));
  assert.deepEqual([old.wait(), fresh.wait()], [1000, HOUR + 1000]);
});

Deno.test("the last n seconds that are restored elsewhere last an hour", async () => {
  const start = () => recipe("The last n seconds", "recent, record, total");
  const [old, fresh] = [await start(), await start()];
  old.record(5, HOUR);
  const saved = JSON.stringify(old.recent);
  for (const entry of JSON.parse(saved)) fresh.recent.addBack(entry);
  assert.deepEqual([60_000, HOUR, HOUR + 60_000].map(fresh.total), [5, 5, 0]);
});

const FRACTIONS = [0.1, 0.3, 1 / 3, 0.7, 999.9, 123456.789];

Deno.test("the rate limiter allows a call after exactly a second, or its wait", async () => {
  const { expiries, allow, wait } = await recipe(
    "A rate limiter",
    "expiries, allow, wait",
  );
  for (const start of FRACTIONS) {
    for (const delay of [0, ...FRACTIONS.slice(0, 5)]) {
      expiries.clear();
      const now = start + delay;
      assert.deepEqual([start, start, now].map(allow), [true, true, false]);
      assert.equal(allow(now + wait(now) - 1.01), false);
      assert.equal(allow(now + wait(now)), true);
    }
    expiries.clear();
    assert.ok([start, start, start + 1000].every(allow));
  }
});

Deno.test("the last n seconds end on time, and leave no error behind", async () => {
  const { record, total } = await recipe("The last n seconds", "record, total");
  for (const [lap, fraction] of FRACTIONS.entries()) {
    const start = lap * 1e6 + fraction;
    record(1e20, start);
    record(fraction, start + 1);
    assert.equal(total(start + 59_999), 1e20 + fraction);
    assert.equal(total(start + 60_000), fraction);
    assert.equal(total(start + 1e5), 0);
  }
});

const SIZES = [1, 2, 3, 7, 20, 100];

/** An edit that gives a recipe's window another size. */
const sized = (size) => (code) =>
  code.replace(/maxSize: \d+/, `maxSize: ${size}`);

Deno.test("a flat signal has exactly its mean, and no variance", async () => {
  for (const size of SIZES) {
    const { recent } = await recipe("Mean and variance", "recent", sized(size));
    for (const mean of [3, ...FRACTIONS]) {
      for (let n = 1; n <= 3 * size; n++) {
        recent.addBack(mean);
        if (n >= size) {
          assert.deepEqual(recent.merged(), { n: size, mean, squares: 0 });
        }
      }
    }
  }
});

/** The mean and the squared deviations of `steps`, each a count of 1,024ths. */
function exactFigures(steps) {
  let [sum, squares] = [0n, 0n];
  for (const step of steps) {
    sum += BigInt(step);
    squares += BigInt(step) ** 2n;
  }
  const n = steps.length;
  return {
    mean: Number(sum) / n / 1024,
    squares: Number(BigInt(n) * squares - sum * sum) / n / 1024 ** 2,
  };
}

Deno.test("a million readings far from 0 keep their mean and variance", async () => {
  const size = 1_000_000;
  let seed = 1;
  const steps = range(size + 200_000)
    .map(() => (seed = Math.imul(seed, 1664525) + 1013904223 | 0) >>> 22);
  const exact = exactFigures(steps.slice(-size));
  for (const offset of [0, 1e6, 1e9, 1e12, -1e12]) {
    const { recent } = await recipe("Mean and variance", "recent", sized(size));
    for (const step of steps) recent.addBack(offset + step / 1024);
    const { mean, squares } = recent.merged();
    // At 1e12 that is 0.1%. An offset of 0 stands for a base that was subtracted.
    const tolerance = 1e-12 + Math.abs(offset) * 1e-15;
    assert.ok(Math.abs(squares / exact.squares - 1) < tolerance, `${offset}`);
    assert.ok(
      Math.abs(mean - offset - exact.mean) < 10 * tolerance,
      `${offset}`,
    );
  }
});

Deno.test("idle stretches change neither mean nor variance", async () => {
  const { recent } = await recipe("Mean and variance", "recent");
  const orders = [[0, 0, 3, 7], [3, 0, 0, 7], [3, 7, 0, 0], [0, 3, 0, 7]];
  for (const order of orders) {
    for (const x of order) recent.addBack(x || null);
    assert.deepEqual(recent.merged(), { n: 2, mean: 5, squares: 8 });
  }
});

Deno.test("rolling figures of fractions and spikes match a plain pass", async () => {
  const readings = [...FRACTIONS, -1e15, ...FRACTIONS, 1e9 + 0.5, ...FRACTIONS];
  const sum = (values) => values.reduce((a, b) => a + b);
  const assertNear = (a, b) =>
    assert.ok(Math.abs(a - b) <= Math.abs(b) * 1e-12);
  for (const size of SIZES) {
    const { recent } = await recipe("Mean and variance", "recent", sized(size));
    const range = await recipe("Minimum and maximum", "recent", sized(size));
    recent.clear();
    range.recent.clear();
    for (const [n, x] of readings.entries()) {
      recent.addBack(x);
      range.recent.addBack(x);
      const held = readings.slice(0, n + 1).slice(-size);
      const mean = sum(held) / held.length;
      assertNear(recent.merged().mean, mean);
      assertNear(
        recent.merged().squares,
        sum(held.map((x) => (x - mean) ** 2)),
      );
      assert.deepEqual(range.recent.merged(), {
        min: Math.min(...held),
        max: Math.max(...held),
      });
    }
  }
});

Deno.test("minimum and maximum skip what is missing", async () => {
  const { recent } = await recipe("Minimum and maximum", "recent");
  const record = (x) => recent.addBack(x);
  const after = (...readings) => (readings.forEach(record), recent.merged());
  assert.deepEqual(after(5, NaN, 7), { min: 5, max: 7 });
  assert.deepEqual(after(null), { min: 7, max: 7 });
  assert.deepEqual(after(undefined, NaN), { min: Infinity, max: -Infinity });
  assert.deepEqual(after(-Infinity, 0), { min: -Infinity, max: 0 });
});

Deno.test("a reading that is text is refused, and evicts nothing", async () => {
  for (const heading of ["Minimum and maximum", "Mean and variance"]) {
    const { recent } = await recipe(heading, "recent");
    const before = [recent.merged(), ...recent];
    for (const reading of ["4", "", 4n, true, [4]]) {
      assert.throws(() => recent.addBack(reading), /not a number/);
    }
    assert.deepEqual([recent.merged(), ...recent], before);
  }
});

Deno.test("the mean is infinite only while a reading is", async () => {
  const cases = [
    ["Infinity, 1, 2, 3", Infinity],
    ["1, 2, -Infinity, 3", -Infinity],
    ["1, NaN", NaN],
    ["Infinity, NaN, 2, 2, 4, 4", 3],
    ["Infinity, Infinity", Infinity],
    ["Infinity, -Infinity", NaN],
    ["1e308, 1e308", 1e308],
    ["1e308, -1e308", 0],
  ];
  for (const [readings, expected] of cases) {
    const { mean } = await recipe(
      "Mean and variance",
      "mean",
      over(`[${readings}]`),
    );
    assert.equal(mean, expected, readings);
  }
});

Deno.test("a reading that is not finite has no variance, unless it is alone", async () => {
  const squaresOf = async (readings) =>
    (await recipe("Mean and variance", "squares", over(`[${readings}]`)))
      .squares;
  for (const reading of [Infinity, -Infinity, NaN]) {
    assert.equal(await squaresOf([reading]), 0);
    for (const other of [1, reading]) {
      assert.equal(Number.isFinite(await squaresOf([reading, other])), false);
    }
  }
});

Deno.test("a changing newest value counts before any minute has closed", async () => {
  const heading = "A newest value that is still changing";
  const { total } = await recipe(heading, "total", over("[]"));
  assert.equal(total(), 1);
});

Deno.test("runs keep whole characters apart", async () => {
  const { runs } = await recipe("Runs", "runs", over('"😀😀😎🙏"'));
  assert.deepEqual([...runs], ["😀😀", "😎", "🙏"]);
});

Deno.test("intervals may nest, and be endless", async () => {
  const cases = [
    ["[1, 10], [2, 3], [11, 12]", [[1, 10], [11, 12]]],
    ["[2, 3], [5, 6], [1, 10]", [[1, 10]]],
    ["[0.1, 0.3], [0.3, 0.7], [0.71, 1]", [[0.1, 0.7], [0.71, 1]]],
    ["[-Infinity, 0], [1, Infinity], [2, 3]", [[-Infinity, 0], [1, Infinity]]],
  ];
  for (const [meetings, expected] of cases) {
    const { busy } = await recipe("Intervals", "busy", over(`[${meetings}]`));
    assert.deepEqual([...busy], expected);
  }
});

Deno.test("intervals in any order give what sorting them first does", async () => {
  const heading = "Intervals in any order";
  const { received, receive } = await recipe(heading, "received, receive");
  const point = fc.oneof(fc.nat(30), fc.constantFrom(0.5, Infinity, -Infinity));
  const interval = fc.tuple(point, fc.constantFrom(0, 1, 2, 5, 0.25))
    .map(([start, length]) => [start, start + length]);
  fc.assert(
    fc.property(fc.array(interval, { maxLength: 30 }), (intervals) => {
      const expected = [];
      for (const [start, end] of intervals.toSorted(([a], [b]) => a - b || 0)) {
        const last = expected.at(-1);
        if (last && start <= last[1]) last[1] = Math.max(last[1], end);
        else expected.push([start, end]);
      }
      received.clear();
      for (const [start, end] of intervals) receive(start, end);
      for (const bad of [[2, 1], [NaN, 1], [1]]) {
        assert.throws(() => receive(...bad), RangeError);
      }
      assert.deepEqual([...received], expected);
    }),
    { numRuns: 1000 },
  );
});

Deno.test("undo steps stay apart when the clock goes back", async () => {
  const { history, record } = await recipe("Undo steps", "history, record");
  const stepsAt = (...times) => {
    history.clear();
    for (const time of times) record("😀", time);
    return history.size;
  };
  assert.equal(stepsAt(10000, 20000, 30000, 5000), 4);
  assert.equal(stepsAt(10000, 9800, 10100), 2);
  assert.equal(stepsAt(0, NaN, Infinity, 1), 4);
  for (const start of FRACTIONS) assert.equal(stepsAt(start, start + 500), 2);
});

Deno.test("a paste that is not marked joins the steps on both sides", async () => {
  const unmarked = (code) => code.replace(", isApart: true", "");
  const { steps } = await recipe("Undo steps", "steps", unmarked);
  assert.deepEqual(steps, ["a", "hitext!"]);
});

Deno.test("a deep watcher that sorts comes to rest", async () => {
  const edit = (code) =>
    code.replace(/^const items[^]*?\n\n/m, "function sort(sorted) {$&}\n");
  const { sort } = await recipe("Sorting and binary search", "sort", edit);
  const object = (n) => ({ n, valueOf: () => n });
  for (const [wrap, observe] of [[reactive, watch], [proxy, subscribe]]) {
    for (const element of [Number, object]) {
      const sorted = wrap(Squeue.from([3, 1, 2, 1].map((n) => element(n))));
      let runs = 0;
      observe(sorted, () => ++runs < 9 && sort(sorted));
      sorted.addBack(element(0));
      await setTimeout(0);
      assert.deepEqual([runs, Array.from(sorted, Number)], [2, [
        0,
        1,
        1,
        2,
        3,
      ]]);
    }
  }
});

Deno.test("binary search places the infinities", async () => {
  const { upperBound } = await recipe(
    "Sorting and binary search",
    "upperBound",
  );
  assert.deepEqual([-Infinity, 19.9, 20.1, Infinity].map(upperBound), [
    0,
    1,
    2,
    4,
  ]);
});

Deno.test("a sorted insert keeps equals in their order of arrival", async () => {
  const { sorted, upperBound } = await recipe(
    "Sorting and binary search",
    "sorted, upperBound",
  );
  sorted.clear();
  for (const name of ["2a", "1a", "2b", "3a", "2c", "1b"]) {
    const priority = parseInt(name);
    sorted.insertAt(upperBound(priority), { name, valueOf: () => priority });
  }
  const names = Array.from(sorted, ({ name }) => name);
  assert.equal(names.join(" "), "1a 1b 2a 2b 2c 3a");
});

Deno.test("saving follows JSON's rules", async () => {
  const edit = (code) =>
    code.replace('"bottom", "top"', '-0, "😀", NaN, Infinity, -Infinity');
  const { restored } = await recipe("Saving and restoring", "restored", edit);
  assert.deepEqual([...restored], [null, null, null, "😀", 0]);
});
