/* Runs every job several times, in turn, so that a noisy minute hits them all. */

import { cpus, type } from "node:os";
import { join } from "node:path";
import { inScratch, PROJECT, run } from "../../scripts/shell.ts";
import { USUAL_PLAN } from "../sweep/plan.ts";
import { type Study, studyStack } from "../sweep/stack_sweep.ts";
import { type Fill, measureFills } from "./flood_fills.ts";
import { type Job, listJobs } from "./jobs.ts";
import type { Figures } from "./memory.ts";
import { showProgress } from "./output.ts";
import { commandsFor, PACKAGES, type Runtime } from "./runtimes.ts";

const ROUNDS = 3;

export interface Results {
  /** The hardware and the versions, as a sentence. */
  setting: string;
  /** For each job, the figures of each round. */
  rounds: Record<string, Figures[]>;
  tradeoff: Study;
  fills: Fill[];
}

async function describe(commands: Record<Runtime, string[]>): Promise<string> {
  const version = async (runtime: Runtime): Promise<string> =>
    (await run([commands[runtime][0], "--version"])).trim().replace(/^v/, "");
  return `Measured on ${cpus().length} cores of an ${cpus()[0].model.trim()} ` +
    `under ${type()}, with Deno ${Deno.version.deno}, ` +
    `Node ${await version("Node")} and Bun ${await version("Bun")}, against ` +
    `${PACKAGES.map((rival) => `\`${rival}\``).join(", ")}.`;
}

/** The figures of one repeat, from all its parts. */
async function runJob(
  name: string,
  job: Job,
  turn: number,
  commands: Record<Runtime, string[]>,
): Promise<Figures> {
  if ("program" in job) {
    const deno = ["deno", "eval", "--v8-flags=--expose-gc"];
    return JSON.parse(await run([...deno, job.program]));
  }
  const figures: Figures = {};
  for (let part = 0; part < (job.parts ?? 1); part++) {
    const command = [...commands[job.runtime], name, `${turn}`, `${part}`];
    Object.assign(figures, JSON.parse(await run(command)));
  }
  return figures;
}

export function collect(): Promise<Results> {
  return inScratch(async (folder) => {
    const commands = await commandsFor(
      join(PROJECT, "bench/measure/worker.ts"),
      PROJECT,
      folder,
    );
    const jobs = listJobs();
    const rounds: Results["rounds"] = {};
    for (let round = 0, done = 0; round < ROUNDS; round++) {
      for (const [name, job] of jobs) {
        showProgress(++done, ROUNDS * jobs.size, name);
        if (job.steady && round > 0) continue;
        const figures = rounds[name] ??= [];
        for (let repeat = 0; repeat < (job.repeats ?? 1); repeat++) {
          figures.push(await runJob(name, job, figures.length, commands));
        }
      }
    }
    const tradeoff = await studyStack(USUAL_PLAN);
    const fills = await measureFills(folder);
    return { setting: await describe(commands), rounds, tradeoff, fills };
  });
}
