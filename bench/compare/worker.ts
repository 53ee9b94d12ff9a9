/* Times one row, with the library of another commit as one more contender. */

import process from "node:process";
import type { Kind } from "../support/elements.ts";
import { timeRow } from "../rows/timing.ts";
import { ROWS } from "../rows/rows.ts";

/** `before` has that commit's rows, which run today's workloads. */
export function timeBeside(before: typeof ROWS): void {
  const [name, kind, round] = process.argv.slice(2) as [string, Kind, string];
  const [row, old] = [ROWS, before].map((r) => r.find((r) => r.name === name)!);
  const commit = { ...old.contenders.at(-1)!, name: "commit" };
  const contenders = [commit, ...row.contenders];
  const times = timeRow({ ...row, contenders }, kind, Number(round));
  console.log(JSON.stringify(times));
}
