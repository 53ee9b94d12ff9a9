/* What a queue costs by its length, beside an array and a linked list. */

import { showProgress } from "../support/output.ts";
import type { Plan } from "./plan.ts";
import { type Sweep, timeOf, work } from "./points.ts";

const QUEUES = ["array", "Squeue", "linked list"];

/** Rounds interleave, so a noisy minute hits all. Memory needs only one. */
export async function studyQueue(
  { lengths, kind, rounds }: Plan,
): Promise<Sweep[]> {
  const entries = lengths.flatMap((length) =>
    QUEUES.map((name) => ({ name, length, bytes: NaN, times: [] as number[] }))
  );
  for (let round = 0, done = 0; round < rounds; round++) {
    for (const entry of entries) {
      const { name, length } = entry;
      const measure = (figure: string): Promise<number> =>
        work("queue_worker.ts", [figure, name, `${length}`, kind]);
      showProgress(
        ++done,
        rounds * entries.length,
        `${name} as a queue: ${length} ${kind}`,
      );
      if (round === 0) entry.bytes = await measure("bytes");
      entry.times.push(await measure("time"));
    }
  }
  return lengths.map((elements) => ({
    title: `A steady queue of ${kind}`,
    elements,
    points: entries.filter(({ length }) => length === elements)
      .map(({ name, bytes, times }) => ({ name, bytes, ...timeOf(times) })),
  }));
}
