/* Times one row in this process: its contenders side by side, or one alone. */

import type { Kind } from "../rows/elements.ts";
import { checksumCheck, prepare, useAllKinds } from "../rows/prepare.ts";
import type { Row } from "../rows/rows.ts";
import type { Run } from "../workloads/workload.ts";
import { collectGarbage } from "./heap.ts";
import { median } from "./statistics.ts";

/** A heap that is still growing makes the first 20 or so large runs slow. */
const WARM_UP = { runs: 25, milliseconds: 40 };
/** Many short turns, so that a slow spell of the machine hits every contender. */
const SAMPLE = { runs: 1, milliseconds: 3 };
const TURNS = 11;
/** Enough large runs to take in a few full collections. */
const ALONE = { runs: 15, milliseconds: 250 };

/** Runs until both minimums are met, and returns each run's milliseconds. */
function repeat(run: Run, least: typeof SAMPLE): number[] {
  const times: number[] = [];
  const end = performance.now() + least.milliseconds;
  while (times.length < least.runs || performance.now() < end) {
    const start = performance.now();
    run();
    times.push(performance.now() - start);
  }
  return times;
}

/** Nanoseconds a step, by contender. `round` decides who goes first. */
export function timeRow(
  row: Row,
  kind: Kind,
  round: number,
): Record<string, number> {
  if (kind === "mixed") useAllKinds();
  const check = checksumCheck(row);
  const entries = row.contenders.map((_, index, all) => {
    const contender = all[(index + round) % all.length];
    const run = prepare(row, contender, kind);
    check(contender, run());
    collectGarbage();
    repeat(run, WARM_UP);
    return { name: contender.name, run, times: [] as number[] };
  });
  for (let turn = 0; turn < TURNS; turn++) {
    for (const { run, times } of entries) times.push(...repeat(run, SAMPLE));
  }
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, median(times) * 1e6 / row.steps]),
  );
}

/** The same for one contender. It is a mean, so that it counts every pause. */
export function timeAlone(
  row: Row,
  kind: Kind,
  index: number,
): Record<string, number> {
  if (kind === "mixed") useAllKinds();
  const contender = row.contenders[index];
  const run = prepare(row, contender, kind);
  repeat(run, WARM_UP);
  const times = repeat(run, ALONE);
  // Ours gives the checksum to meet, and may share the heap only from here on.
  const check = checksumCheck(row);
  const ours = row.contenders.at(-1)!;
  check(ours, prepare(row, ours, kind)());
  check(contender, run());
  const mean = times.reduce((a, b) => a + b) / times.length;
  return { [contender.name]: mean * 1e6 / row.steps };
}
