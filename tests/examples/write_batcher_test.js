import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { batchWrites } from "../../examples/write_batcher.ts";

/** A batcher's writer, and the end of its pipe into `write`. */
function piped(limit, write) {
  const { readable, writable } = batchWrites(limit);
  return [writable.getWriter(), readable.pipeTo(new WritableStream({ write }))];
}

Deno.test("write batcher: fills batches to the limit, in order", async () => {
  const sent = [];
  const [writer, done] = piped(4, (batch) => void sent.push([...batch]));
  const reused = new Uint8Array(5);
  for (const bytes of [[1], [2, 3], [4], [5], [], [6, 7, 8, 9, 10], [11]]) {
    reused.set(bytes);
    await writer.write(reused.subarray(0, bytes.length));
  }
  await Promise.all([writer.close(), done]);
  assert.deepEqual(sent, [[1, 2, 3, 4], [5], [6, 7, 8, 9, 10], [11]]);
});

Deno.test("write batcher: a batch that can grow no more goes at once", async () => {
  const cases = [
    [8, [3, 5], [8]],
    [8, [8], [8]],
    [8, [2, 30], [2, 30]],
    [8, [2, 8, 7], [2, 8]],
    [8, [3, 4], []],
    [8.5, [3, 5], [8]],
    [1, [1, 1], [1, 1]],
    [Infinity, [30], []],
  ];
  for (const [limit, writes, expected] of cases) {
    const sent = [];
    const [writer, done] = piped(limit, ({ length }) => void sent.push(length));
    for (const length of writes) await writer.write(new Uint8Array(length));
    await setTimeout(0);
    assert.deepEqual(sent, expected, `${writes} at a limit of ${limit}`);
    await Promise.all([writer.close(), done]);
  }
});

Deno.test("write batcher: a slow sink holds the writer back, and gets all", async () => {
  let [written, sent] = [0, 0];
  const [writer, done] = piped(2, async ({ length }) => {
    await setTimeout(1);
    assert.ok(written - sent <= 6, `${written - sent} bytes wait`);
    sent += length;
  });
  for (; written < 41; written++) await writer.write(Uint8Array.of(written));
  await Promise.all([writer.close(), done]);
  assert.equal(sent, 41);
});

Deno.test("write batcher: the failure of an async sink reaches both ends", async () => {
  const [writer, done] = piped(1, () => Promise.reject(new Error("offline")));
  await writer.write(Uint8Array.of(1));
  await assert.rejects(done, /offline/);
  await assert.rejects(writer.write(Uint8Array.of(2)), /offline/);
});

Deno.test("write batcher: refuses a limit below 1, and a chunk of text", async () => {
  assert.throws(() => batchWrites(0), RangeError);
  const batches = ReadableStream.from(["text"]).pipeThrough(batchWrites(9));
  await assert.rejects(Array.fromAsync(batches), /must be a Uint8Array/);
});

Deno.test("write batcher: a chunk whose buffer was transferred fails the stream", async () => {
  const [writer, done] = piped(9, () => {});
  const chunk = Uint8Array.of(1, 2);
  structuredClone(chunk, { transfer: [chunk.buffer] });
  await assert.rejects(writer.write(chunk), /detached/);
  await assert.rejects(done, /detached/);
});
