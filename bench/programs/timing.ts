/* Times all the programs in this process, as the parts of one application. */

import { median } from "../measure/statistics.ts";
import { checksumCheck } from "../rows/prepare.ts";
import { type Listed, prepareProgram } from "./programs.ts";

const WARM_UP_TURNS = 6;
const TURNS = 11;

/** Milliseconds a run, by program and contender. `round` decides who goes first. */
export function timePrograms(
  programs: Listed[],
  round: number,
): Record<string, Record<string, number>> {
  const entries = programs.flatMap((listed) => {
    const check = checksumCheck(listed);
    return listed.contenders.map((_, index, all) => {
      const dialect = all[(index + round) % all.length];
      const run = prepareProgram(listed, dialect);
      return {
        listed,
        dialect,
        run: () => check(dialect, run()),
        times: [] as number[],
      };
    });
  });
  for (let turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
    for (const { run, times } of entries) {
      const start = performance.now();
      run();
      if (turn >= 0) times.push(performance.now() - start);
    }
  }
  const figures: Record<string, Record<string, number>> = {};
  for (const { listed, dialect, times } of entries) {
    (figures[listed.name] ??= {})[dialect.name] = median(times);
  }
  return figures;
}
