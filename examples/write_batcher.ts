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
 * `send` may write and flush, but a call ends only once it stops making batches.
 *
 * `send` must be synchronous: a batch is lost if its promise rejects. For an
 * `async` one, follow "Batches" in docs/recipes.md.
 */
export class WriteBatcher {
  private readonly batches = new Squeue({ merge: concatBytes });
  /** While batches are being sent, how many may stay to grow. */
  private kept: number | undefined;

  constructor(
    private readonly limit: number,
    private readonly send: (batch: Uint8Array) => void,
  ) {
    if (!(limit >= 1)) {
      throw new RangeError(`limit must be at least 1, got ${limit}`);
    }
  }

  /**
   * Takes a copy of `chunk`, and sends the batches that can grow no more. If
   * `send` throws, the chunk is already taken, and to write it again would send
   * it twice. Retry with `flush`.
   */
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

  /** A call from inside `send` leaves its work to the loop that is running. */
  private sendAllBut(kept: number): void {
    const isSending = this.kept !== undefined;
    this.kept = Math.min(kept, this.kept ?? kept);
    if (isSending) return;
    try {
      while (this.batches.size > this.kept || this.isFirstFull()) {
        this.sendFirst();
      }
    } finally {
      this.kept = undefined;
    }
  }

  /** Whether there is a first batch, and not one more byte would fit it. */
  private isFirstFull(): boolean {
    const first = this.batches.tryPeekFront();
    return first !== undefined && first.length + 1 > this.limit;
  }

  /** The batch is out of reach while it is sent, and comes back if that fails. */
  private sendFirst(): void {
    const batch = this.batches.leaveFront();
    try {
      this.send(batch);
    } catch (error) {
      this.batches.addFront(batch);
      throw error;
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
