/* What a queue of one length costs. Each call needs a new process. */

import { type Contender, filled } from "../contenders/contender.ts";
import { liveBytes } from "../support/heap.ts";
import { mean, repeat } from "../support/statistics.ts";
import type { Elements } from "../support/elements.ts";

/** Bounded by time, since one `shift` of a long array can take milliseconds. */
const WARM_UP = { runs: 2, milliseconds: 30 };
const SAMPLE = { runs: 3, milliseconds: 40 };

/** Short queues are made until they hold about this many elements in all. */
const TOTAL = 1_000_000;

/** Nanoseconds to add at the back and leave at the front, at a constant length. */
export function timeSteady(
  who: Contender,
  length: number,
  elements: Elements,
): number {
  const { addBack, leaveFront } = who;
  const { pool, unwrap } = elements;
  const queue = filled(who, length, pool);
  let front = 0;
  function run(steps: number): void {
    for (let n = front, end = n + steps; n < end; n++) {
      addBack(queue, pool[(n + length) & 1023]);
      if (unwrap(leaveFront!(queue)) !== (n & 1023)) {
        throw new Error("a wrong element");
      }
    }
    front = (front + steps) & 1023;
  }
  // A run grows until it takes a millisecond, so that the clock costs nothing.
  let steps = 1;
  repeat(() => {
    const start = performance.now();
    run(steps);
    if (performance.now() - start < 1) steps *= 2;
  }, WARM_UP);
  return mean(repeat(() => run(steps), SAMPLE)) * 1e6 / steps;
}

/** Heap bytes for each element, in queues that have just been filled. */
export function weighQueue(
  who: Contender,
  length: number,
  elements: Elements,
): number {
  const queues = new Array<unknown>(Math.ceil(TOTAL / length)).fill(undefined);
  const baseline = liveBytes();
  for (const n of queues.keys()) queues[n] = filled(who, length, elements.pool);
  return (liveBytes() - baseline) / (queues.length * length);
}
