/* Times one row in this process: its contenders side by side, or one alone. */

import type { Kind } from "../support/elements.ts";
import { checksumCheck, prepare, useAllKinds } from "./prepare.ts";
import type { Row } from "./rows.ts";
import { collectGarbage } from "../support/heap.ts";
import { mean, median, repeat } from "../support/statistics.ts";

/** A heap that is still growing makes the first 20 or so large runs slow. */
const WARM_UP = { runs: 25, milliseconds: 40 };
/** Many short turns, so that a slow spell of the machine hits every contender. */
const SAMPLE = { runs: 1, milliseconds: 3 };
const TURNS = 11;
/** Enough large runs to take in a few full collections. */
const ALONE = { runs: 15, milliseconds: 250 };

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
    return { name: contender.name, run, times: [] as number[] };
  });
  // Once, and before any warms up: a forced collection can discard compiled code.
  collectGarbage();
  for (const { run } of entries) repeat(run, WARM_UP);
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
  return { [contender.name]: mean(times) * 1e6 / row.steps };
}
