/*
 * Times one row, or one contender in some programs, with the library of another
 * commit as one more contender.
 */

import process from "node:process";
import type { Kind } from "../rows/elements.ts";
import { timeRow } from "../measure/timing.ts";
import { contendersIn, GROUPS, prepareProgram } from "../programs/programs.ts";
import { timePrograms } from "../programs/timing.ts";
import { prepare } from "../rows/prepare.ts";
import { ROWS } from "../rows/rows.ts";

/** That commit's rows and programs, which run today's workloads. */
export function timeBeside(rows: typeof ROWS, groups: typeof GROUPS): void {
  const [name, choice, round] = process.argv.slice(2);
  const times = name in GROUPS
    ? timeGroup(groups, name, choice)
    : timeRowBeside(rows, name, choice as Kind, Number(round));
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

function timeGroup(
  before: typeof GROUPS,
  group: string,
  who: string,
): Record<string, number> {
  const ours = contendersIn(group).at(-1)!.name;
  if (who !== "commit" && who !== ours) return timePrograms(GROUPS[group], who);
  // Both versions take the trial run, so that it favours neither.
  const runnable = (who === ours ? GROUPS : before)[group].filter((listed) =>
    canRun(prepareProgram(listed, listed.contenders.at(-1)!))
  );
  return timePrograms(runnable, ours);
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
