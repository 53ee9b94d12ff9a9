/* Times one row or all programs, with the library of another commit as one more contender. */

import process from "node:process";
import type { Kind } from "../rows/elements.ts";
import { timeRow } from "../measure/timing.ts";
import { prepareProgram, PROGRAMS } from "../programs/programs.ts";
import { timePrograms } from "../programs/timing.ts";
import { prepare } from "../rows/prepare.ts";
import { ROWS } from "../rows/rows.ts";

/** That commit's rows and programs, which run today's workloads. */
export function timeBeside(rows: typeof ROWS, programs: typeof PROGRAMS): void {
  const [name, kind, round] = process.argv.slice(2) as [string, Kind, string];
  const times = name === "programs"
    ? timePrograms(withCommit(programs), Number(round))
    : { [name]: timeRowBeside(rows, name, kind, Number(round)) };
  console.log(JSON.stringify(times));
}

/** An older commit may lack a call or an option, and then gets no figure. */
function canRun(trial: () => unknown): boolean {
  try {
    trial();
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

function withCommit(before: typeof PROGRAMS): typeof PROGRAMS {
  return PROGRAMS.map((listed, index) => {
    const commit = { ...before[index].contenders.at(-1)!, name: "commit" };
    if (!canRun(prepareProgram(listed, { ...commit, name: "trial" }))) {
      return listed;
    }
    return { ...listed, contenders: [commit, ...listed.contenders] };
  });
}

function timeRowBeside(
  before: typeof ROWS,
  name: string,
  kind: Kind,
  round: number,
): Record<string, number> {
  const [row, old] = [ROWS, before].map((r) => r.find((r) => r.name === name)!);
  const commit = { ...old.contenders.at(-1)!, name: "commit" };
  const contenders = [...row.contenders];
  if (canRun(() => prepare(row, { ...commit, name: "trial" }, kind)())) {
    contenders.unshift(commit);
  }
  return timeRow({ ...row, contenders }, kind, round);
}
