/* The examples that keep lines do not keep the chunks that those were cut from. */

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { busiest } from "../../examples/busiest.ts";
import { tail } from "../../examples/log_tail.ts";
import { range } from "../support/collections.js";
import { assertOnceCollected } from "../support/garbage.js";

const CHUNKS = 300;
const lineOf = (n) =>
  `2025-06-24 14:36:25 install ${`${n}`.padStart(11, "0")}\n`;
const heapUsed = () => Deno.memoryUsage().heapUsed;

/** Yields about 19 MB, and then checks the heap while its reader still holds all. */
async function* measuredInput(chunkOf) {
  const before = await assertOnceCollected(heapUsed);
  for (const n of range(CHUNKS)) yield Buffer.from(chunkOf(n));
  await assertOnceCollected(() => {
    const growth = heapUsed() - before;
    assert.ok(growth < 4e6, `${growth} bytes`);
  });
}

Deno.test("log tail: a line that repeats does not hold its chunk", async () => {
  const input = measuredInput((n) => lineOf(n).repeat(1600));
  const rows = range(CHUNKS).map((n) => `   1600 ${lineOf(n)}`);
  assert.equal(`${await tail(input, CHUNKS)}`, rows.join(""));
});

Deno.test("log tail: lines that all differ are not copied", async () => {
  const { parse } = JSON;
  let copies = 0;
  JSON.parse = (text) => (copies++, parse(text));
  try {
    await tail([Buffer.from(range(100).map(lineOf).join(""))], 100);
    assert.equal(copies, 0);
    await tail([Buffer.from(lineOf(0).repeat(100))], 100);
    assert.equal(copies, 1);
  } finally {
    JSON.parse = parse;
  }
});

Deno.test("busiest: a line among blank ones does not hold its chunk", async () => {
  const blanks = `${" ".repeat(39)}\n`.repeat(1599);
  const input = measuredInput((n) => lineOf(n) + blanks);
  assert.match(
    `${await busiest(input, 1)}`,
    /^lines: 300\n[^]*0299\n +300 install\n$/,
  );
});
