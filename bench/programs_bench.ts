import type { Dialect } from "./programs/dialects.ts";
import {
  GROUPS,
  isQuadratic,
  type Listed,
  prepareProgram,
} from "./programs/programs.ts";
import { checksumCheck } from "./rows/prepare.ts";
import type { Run } from "./workloads/workload.ts";

/** Deno then calls the function three times, which is its least. */
const ONCE = { n: 1, warmup: 0 };

for (const programs of Object.values(GROUPS)) {
  const checks = new Map(
    programs.map((listed) => [listed, checksumCheck(listed)]),
  );
  const prepared = new Map<Dialect, Map<Listed, Run>>();

  /** Waits for a contender's first benchmark, so that a filter skips the rest. */
  const prepare = (dialect: Dialect): Map<Listed, Run> => {
    const runs = new Map<Listed, Run>();
    for (
      const listed of programs.filter((p) => p.contenders.includes(dialect))
    ) {
      const run = prepareProgram(listed, dialect);
      // So each program is timed after the others of its group have run.
      if (!isQuadratic(listed, dialect)) checks.get(listed)!(dialect, run());
      runs.set(listed, run);
    }
    prepared.set(dialect, runs);
    return runs;
  };

  for (const listed of programs) {
    for (const [index, dialect] of listed.contenders.entries()) {
      Deno.bench({
        name: `${dialect.name} (${listed.name})`,
        group: `program: ${listed.name}`,
        baseline: index === 0,
        ...isQuadratic(listed, dialect) && ONCE,
        fn(timer) {
          const run = (prepared.get(dialect) ?? prepare(dialect)).get(listed)!;
          timer.start();
          const sum = run();
          timer.end();
          checks.get(listed)!(dialect, sum);
        },
      });
    }
  }
}
