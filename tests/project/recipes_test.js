/* The manual's recipes as they are printed, on the input that trips such code. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { PROJECT } from "../support/output.js";

/** Runs the code under `heading`, after `edit`, and returns the variables `names`. */
async function recipe(
  heading,
  names,
  edit = (code) => code,
  page = "docs/recipes.md",
) {
  const text = await Deno.readTextFile(join(PROJECT, page));
  const [, code] = text.split(`# ${heading}\n`)[1].match(/```ts\n([^]*?)```/);
  const source = edit(code.replaceAll(/^(assert\.|console\.log).*$/gm, ""))
    .replace('"squeue"', JSON.stringify(import.meta.resolve("../../mod.ts")));
  const module = `${source}\nexport default { ${names} }; // ${Math.random()}`;
  const url = `data:application/typescript,${encodeURIComponent(module)}`;
  return (await import(url)).default;
}

/** An edit that gives a recipe's loop other input. */
const over = (input) => (code) =>
  code.replace(/(for \(const \w+ of ).*(\) \{)$/m, `$1${input}$2`);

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

Deno.test("minimum and maximum skip what is missing", async () => {
  const { recent, record } = await recipe(
    "Minimum and maximum",
    "recent, record",
  );
  const after = (...readings) => (readings.forEach(record), recent.merged());
  assert.deepEqual(after(5, NaN, 7), { min: 5, max: 7 });
  assert.deepEqual(after(null), { min: 7, max: 7 });
  assert.deepEqual(after(undefined, NaN), { min: Infinity, max: -Infinity });
  assert.deepEqual(after(-Infinity, 0), { min: -Infinity, max: 0 });
});

Deno.test("the mean is infinite only while a reading is", async () => {
  const cases = [
    ["Infinity, 1, 2, 3", Infinity],
    ["1, 2, -Infinity, 3", -Infinity],
    ["1, NaN", NaN],
    ["Infinity, NaN, 2, 2, 4, 4", 3],
    ["1e308, 1e308", 1e308],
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

Deno.test("a changing newest value counts before any minute has closed", async () => {
  const heading = "A newest value that is still changing";
  const { total } = await recipe(heading, "total", over("[]"));
  assert.equal(total(), 1);
});

Deno.test("runs keep whole characters apart", async () => {
  for (
    const [heading, page] of [["Runs"], ["The three classes", "README.md"]]
  ) {
    const { runs } = await recipe(heading, "runs", over('"😀😀😎🙏"'), page);
    assert.deepEqual([...runs], ["😀😀", "😎", "🙏"]);
  }
});

Deno.test("intervals may nest, and be endless", async () => {
  const cases = [
    ["[1, 10], [2, 3], [11, 12]", [[1, 10], [11, 12]]],
    ["[2, 3], [5, 6], [1, 10]", [[1, 10]]],
    ["[-Infinity, 0], [1, Infinity], [2, 3]", [[-Infinity, 0], [1, Infinity]]],
  ];
  for (const [meetings, expected] of cases) {
    const { busy } = await recipe("Intervals", "busy", over(`[${meetings}]`));
    assert.deepEqual([...busy], expected);
  }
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
});

Deno.test("binary search places the infinities", async () => {
  const { lowerBound } = await recipe(
    "Sorting and binary search",
    "lowerBound",
  );
  assert.deepEqual([-Infinity, Infinity].map(lowerBound), [0, 4]);
});

Deno.test("saving follows JSON's rules", async () => {
  const edit = (code) =>
    code.replace('"bottom", "top"', '-0, "😀", NaN, Infinity, -Infinity');
  const { restored } = await recipe("Saving and restoring", "restored", edit);
  assert.deepEqual([...restored], [null, null, null, "😀", 0]);
});
