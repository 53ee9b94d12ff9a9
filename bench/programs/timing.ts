/*
 * Times one contender in a group of programs, which share this process as the parts
 * of an application do. In a shared heap, it would pay for its rivals' garbage.
 */

import { median } from "../measure/statistics.ts";
import { checksumCheck } from "../rows/prepare.ts";
import { isQuadratic, type Listed, prepareProgram } from "./programs.ts";

const WARM_UP_TURNS = 4;
const TURNS = 7;

/** Milliseconds a run, for each of `programs` that the contender `who` can run. */
export function timePrograms(
  programs: Listed[],
  who: string,
): Record<string, number> {
  const entries = programs.flatMap((listed) =>
    listed.contenders.filter(({ name }) => name === who).map((dialect) => ({
      listed,
      run: prepareProgram(listed, dialect),
      firstTurn: isQuadratic(listed, dialect) ? TURNS - 1 : -WARM_UP_TURNS,
      times: [] as number[],
      sum: NaN,
    }))
  );
  for (let turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
    for (const entry of entries.filter(({ firstTurn }) => turn >= firstTurn)) {
      const start = performance.now();
      entry.sum = entry.run();
      if (turn >= 0) entry.times.push(performance.now() - start);
    }
  }
  // The baseline gives the checksum to meet, and shares the heap only from here on.
  for (const { listed, sum } of entries) {
    const [check, [baseline]] = [checksumCheck(listed), listed.contenders];
    check(baseline, prepareProgram(listed, baseline)());
    check({ name: who }, sum);
  }
  return Object.fromEntries(
    entries.map(({ listed, times }) => [listed.name, median(times)]),
  );
}
