/*
 * Turns many small writes into a few large ones.
 *
 *   deno run examples/write_batcher.ts
 */

import { type Merge, Squeue } from "../mod.ts";

export const concatBytes: Merge<Uint8Array> = (left, right) => {
  const both = new Uint8Array(left.length + right.length);
  both.set(left);
  both.set(right, left.length);
  return both;
};

/**
 * Merges neighbouring chunks while they fit in `limit` bytes. A batch goes out as
 * soon as it can grow no more, and the last when the input ends. A longer chunk goes
 * out alone. Each merge copies the batch, which suits limits of some KB.
 *
 * A writer may reuse a chunk's buffer, but only once that write has resolved.
 */
export function batchWrites(
  limit: number,
): TransformStream<Uint8Array, Uint8Array> {
  if (!(limit >= 1)) {
    throw new RangeError(`limit must be at least 1, got ${limit}`);
  }
  const batches = new Squeue({ merge: concatBytes });
  const isFinished = (batch: Uint8Array): boolean =>
    batches.size > 1 || batch.length + 1 > limit;
  return new TransformStream({
    transform(chunk, output) {
      if (!(chunk instanceof Uint8Array)) {
        throw new TypeError("a chunk must be a Uint8Array");
      }
      // The copy comes first: it throws for a transferred buffer, which looks empty.
      const copy = new Uint8Array(chunk);
      if (copy.length === 0) return;
      batches.coalesceBack(copy, (a, b) => a.length + b.length <= limit);
      for (const batch of batches.leaveFrontWhile(isFinished)) {
        output.enqueue(batch);
      }
    },
    flush(output) {
      for (const batch of batches.drain()) output.enqueue(batch);
    },
  });
}

if (import.meta.main) {
  const words = "many small writes become a few large ones".split(/(?<= )/);
  const batches = ReadableStream.from(words)
    .pipeThrough(new TextEncoderStream())
    .pipeThrough(batchWrites(16));
  for await (const batch of batches) {
    console.log(JSON.stringify(new TextDecoder().decode(batch)));
  }
}
