/* Runs every job several times, in turn, so that a noisy minute hits them all. */

import { cpus, type } from "node:os";
import { join } from "node:path";
import { inScratch, PROJECT, run } from "../../scripts/shell.ts";
import { type Round, timeRound } from "../programs/timing.ts";
import { USUAL_PLAN } from "../sweep/plan.ts";
import { type Study, studyStack } from "../sweep/stack_sweep.ts";
import { type Fill, measureFills } from "./flood_fills.ts";
import { type Job, listJobs } from "./jobs.ts";
import type { Figures } from "./memory.ts";
import { showProgress } from "../support/output.ts";
import {
  type CommandFor,
  compile,
  PACKAGES,
  type Runtime,
} from "../support/runtimes.ts";

const ROUNDS = 3;
const WORKER = join(PROJECT, "bench/measure/worker.ts");
const PROGRAM_WORKER = join(PROJECT, "bench/programs/worker.ts");

export interface Results {
  /** The hardware and the versions, as a sentence. */
  setting: string;
  /** For each job, the figures of each round. */
  rounds: Record<string, Figures[]>;
  /** For each job that is a group of programs, the turns of each round. */
  groups: Record<string, Round[]>;
  tradeoff: Study;
  fills: Fill[];
}

async function describe(commandFor: CommandFor): Promise<string> {
  const version = async (runtime: Runtime): Promise<string> => {
    const [program] = commandFor(runtime, WORKER);
    return (await run([program, "--version"])).trim().replace(/^v/, "");
  };
  return `Measured on ${cpus().length} cores of an ${cpus()[0].model.trim()} ` +
    `under ${type()}, with Deno ${Deno.version.deno}, ` +
    `Node ${await version("Node")} and Bun ${await version("Bun")}, against ` +
    `${PACKAGES.map((rival) => `\`${rival}\``).join(", ")}.`;
}

/** The figures of one repeat, from all its parts. */
async function runJob(
  name: string,
  job: Exclude<Job, { group: string }>,
  turn: number,
  commandFor: CommandFor,
): Promise<Figures> {
  if ("program" in job) {
    const deno = ["deno", "eval", "--v8-flags=--expose-gc"];
    return JSON.parse(await run([...deno, job.program]));
  }
  const figures: Figures = {};
  const worker = commandFor(job.runtime, WORKER);
  for (let part = 0; part < (job.parts ?? 1); part++) {
    const command = [...worker, name, `${turn}`, `${part}`];
    Object.assign(figures, JSON.parse(await run(command)));
  }
  return figures;
}

export function collect(): Promise<Results> {
  return inScratch(async (folder) => {
    const commandFor = await compile([WORKER, PROGRAM_WORKER], PROJECT, folder);
    const jobs = listJobs();
    const rounds: Results["rounds"] = {};
    const groups: Results["groups"] = {};
    for (let round = 0, done = 0; round < ROUNDS; round++) {
      for (const [name, job] of jobs) {
        showProgress(++done, ROUNDS * jobs.size, name);
        if (job.steady && round > 0) continue;
        for (let repeat = 0; repeat < (job.repeats ?? 1); repeat++) {
          if ("group" in job) {
            const worker = commandFor(job.runtime, PROGRAM_WORKER);
            (groups[name] ??= []).push(await timeRound(job.group, worker));
          } else {
            const figures = rounds[name] ??= [];
            figures.push(await runJob(name, job, figures.length, commandFor));
          }
        }
      }
    }
    const tradeoff = await studyStack(USUAL_PLAN);
    const fills = await measureFills(folder);
    const setting = await describe(commandFor);
    return { setting, rounds, groups, tradeoff, fills };
  });
}
