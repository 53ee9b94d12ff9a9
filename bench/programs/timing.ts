/* Times all the programs in this process, as the parts of one application. */

import { median } from "../measure/statistics.ts";
import { checksumCheck } from "../rows/prepare.ts";
import { type Listed, prepareProgram } from "./programs.ts";

const WARM_UP_TURNS = 12;
const TURNS = 21;

export const figureName = (program: string, contender: string): string =>
  `${program}: ${contender}`;

/** Milliseconds a run, by `figureName`. `round` decides who goes first. */
export function timePrograms(
  programs: Listed[],
  round: number,
): Record<string, number> {
  const entries = programs.flatMap((listed) => {
    const check = checksumCheck(listed);
    return listed.dialects.map((_, index, all) => {
      const dialect = all[(index + round) % all.length];
      const run = prepareProgram(listed, dialect);
      const name = figureName(listed.name, dialect.name);
      return { name, run: () => check(dialect, run()), times: [] as number[] };
    });
  });
  for (let turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
    for (const { run, times } of entries) {
      const start = performance.now();
      run();
      if (turn >= 0) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, median(times)]),
  );
}
