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
 * Merges neighbouring chunks while they fit in `limit` bytes. A longer chunk
 * goes out alone. Each merge copies the batch, which suits limits of some KB.
 */
export class WriteBatcher {
  private readonly batches = new Squeue({ merge: concatBytes });

  constructor(
    private readonly limit: number,
    private readonly send: (batch: Uint8Array) => void,
  ) {
    if (!(limit >= 1)) {
      throw new RangeError(`limit must be at least 1, got ${limit}`);
    }
  }

  /** Takes a copy of `chunk`, and sends the batches that can grow no more. */
  write(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    this.batches.coalesceBack(
      new Uint8Array(chunk),
      (a, b) => a.length + b.length <= this.limit,
    );
    this.sendAllBut(1);
  }

  /** Sends all that is waiting. */
  flush(): void {
    this.sendAllBut(0);
  }

  /** A batch leaves only once it is sent, so a failed send loses nothing. */
  private sendAllBut(kept: number): void {
    while (this.batches.size > kept) {
      this.send(this.batches.peekFront());
      this.batches.leaveFront();
    }
  }
}

if (import.meta.main) {
  const batcher = new WriteBatcher(16, (batch) => {
    console.log(JSON.stringify(new TextDecoder().decode(batch)));
  });
  for (const word of "many small writes become a few large ones".split(" ")) {
    batcher.write(new TextEncoder().encode(`${word} `));
  }
  batcher.flush();
}
