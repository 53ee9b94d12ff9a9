/* Runs the flood fill with each stack on each runtime, and makes its table. */

import { join } from "node:path";
import { PROJECT, run } from "../../scripts/shell.ts";
import { checksumCheck } from "../rows/prepare.ts";
import { table } from "./markdown.ts";
import { formatNumber, showProgress } from "../support/output.ts";
import { compile, type Runtime, RUNTIMES } from "../support/runtimes.ts";
import { median } from "../support/statistics.ts";

const ROUNDS = 9;
const WAYS = ["centre", "corner", "late"];
const RIVALS = ["array", "Int32Array"];
const OURS = "BucketStack";

/** A shell stands between, since on Linux a child inherits its parent's peak memory. */
const AFRESH = ["sh", "-c", '"$@"; exit', "sh"];

/** One way to fill on one runtime, done by each stack in turn. */
export interface Fill {
  way: string;
  runtime: Runtime;
  stacks: Record<string, { deepest: number; time: number; memory: number }>;
}

export async function measureFills(folder: string): Promise<Fill[]> {
  const source = join(PROJECT, "bench/programs/flood_fill.ts");
  const commandFor = await compile([source], PROJECT, folder);
  const fills = Array.from({ length: ROUNDS }).flatMap(() =>
    WAYS.flatMap((way) =>
      RUNTIMES.map((runtime): Fill => ({ way, runtime, stacks: {} }))
    )
  );
  for (const [done, { way, runtime, stacks }] of fills.entries()) {
    const name = `${runtime} / flood fill / ${way}`;
    showProgress(done + 1, fills.length, name);
    const check = checksumCheck({ name });
    for (const who of [...RIVALS, OURS]) {
      const command = [...AFRESH, ...commandFor(runtime, source), who, way];
      stacks[who] = JSON.parse(await run(command));
      check({ name: who }, stacks[who].deepest);
    }
  }
  return fills;
}

export function fillTable(fills: Fill[]): string {
  const columns = (["time", "memory"] as const).flatMap((figure) =>
    RUNTIMES.map((on) => ({ figure, on }))
  );
  const line = (rival: string, way: string): string[] => {
    const chosen = fills.filter((fill) => fill.way === way);
    const millions = formatNumber(chosen[0].stacks[OURS].deepest / 1e6, 0);
    const ratios = columns.map(({ figure, on }) =>
      chosen.filter(({ runtime }) => runtime === on)
        .map(({ stacks }) => stacks[rival][figure] / stacks[OURS][figure])
    );
    return [
      `${rival}, ${millions} million`,
      ...ratios.map((all) => formatNumber(median(all), 1)),
    ];
  };
  return table([
    ["Rival, deepest stack", ...columns.map((c) => `${c.on}, ${c.figure}`)],
    ...RIVALS.flatMap((rival) => WAYS.map((way) => line(rival, way))),
  ]);
}
