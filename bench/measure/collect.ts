/* Runs every job several times, in turn, so that a noisy minute hits them all. */

import { cpus, type } from "node:os";
import { join } from "node:path";
import { inScratch, PROJECT, run } from "../../scripts/shell.ts";
import { type Job, listJobs } from "./jobs.ts";
import type { Figures } from "./memory.ts";
import { commandsFor, PACKAGES, type Runtime } from "./runtimes.ts";

const ROUNDS = 3;

export interface Results {
  /** The hardware and the versions, as a sentence. */
  setting: string;
  /** For each job, the figures of each round. */
  rounds: Record<string, Figures[]>;
}

async function describe(commands: Record<Runtime, string[]>): Promise<string> {
  const version = async (runtime: Runtime): Promise<string> =>
    (await run([commands[runtime][0], "--version"])).trim().replace(/^v/, "");
  return `Measured on ${cpus().length} cores of an ${cpus()[0].model.trim()} ` +
    `under ${type()}, with Deno ${Deno.version.deno}, ` +
    `Node ${await version("Node")} and Bun ${await version("Bun")}, against ` +
    `${PACKAGES.map((rival) => `\`${rival}\``).join(", ")}. ` +
    `Each speed and size is a median over ${ROUNDS} processes.`;
}

function showProgress(done: number, total: number, name: string): void {
  const line = `${done}/${total} ${name}`;
  const text = Deno.stderr.isTerminal() ? `\r\x1b[K${line}` : `${line}\n`;
  Deno.stderr.writeSync(new TextEncoder().encode(text));
}

/** The figures of one round: a set for each repeat, or one set from all parts. */
async function runJob(
  name: string,
  job: Job,
  round: number,
  commands: Record<Runtime, string[]>,
): Promise<Figures[]> {
  const figures: Figures[] = [];
  const count = "program" in job ? job.repeats : job.parts;
  for (let part = 0; part < count; part++) {
    const command = "program" in job
      ? ["deno", "eval", job.program]
      : [...commands[job.runtime], name, `${round}`, `${part}`];
    figures.push(JSON.parse(await run(command)));
  }
  return "program" in job ? figures : [Object.assign({}, ...figures)];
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
        (rounds[name] ??= []).push(...await runJob(name, job, round, commands));
      }
    }
    return { setting: await describe(commands), rounds };
  });
}
