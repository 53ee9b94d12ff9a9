/* Runs every job several times, in turn, so that a noisy minute hits them all. */

import { cpus, type } from "node:os";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { inScratch, install, PROJECT, run } from "../../scripts/shell.ts";
import { TOOLS } from "../../scripts/tools.ts";
import { NPM_DEQUES } from "../contenders.ts";
import { listJobs, type Runtime } from "./jobs.ts";
import type { Figures } from "./memory.ts";

const ROUNDS = 5;

export interface Results {
  /** The hardware and the versions, as a sentence. */
  setting: string;
  /** For each job, the figures of each round. */
  rounds: Record<string, Figures[]>;
}

const imports: Record<string, string> = config.imports;
const RIVALS = NPM_DEQUES.map(({ name }) => imports[name].replace("npm:", ""));

/** Node and Bun get the worker as `tsc` compiles it, as npm's users do. */
async function prepare(folder: string): Promise<Record<Runtime, string[]>> {
  await install(folder, [...RIVALS, TOOLS.typescript, TOOLS.bun]);
  const bin = (name: string): string => join(folder, "node_modules/.bin", name);
  const source = "bench/measure/worker.ts";
  await run([
    bin("tsc"),
    ...["--ignoreConfig", "--noCheck", "--rewriteRelativeImportExtensions"],
    ...["--target", "es2022", "--module", "esnext"],
    ...["--rootDir", PROJECT, "--outDir", folder, source],
  ]);
  const compiled = join(folder, source.replace(/ts$/, "js"));
  return {
    Deno: ["deno", "run", "--allow-all", "--v8-flags=--expose-gc", source],
    Node: ["node", "--expose-gc", compiled],
    Bun: [bin("bun"), "--expose-gc", compiled],
  };
}

async function describe(commands: Record<Runtime, string[]>): Promise<string> {
  const version = async (runtime: Runtime): Promise<string> =>
    (await run([commands[runtime][0], "--version"])).trim().replace(/^v/, "");
  return `Measured on ${cpus().length} cores of an ${cpus()[0].model.trim()} ` +
    `under ${type()}, with Deno ${Deno.version.deno}, ` +
    `Node ${await version("Node")} and Bun ${await version("Bun")}, against ` +
    `${RIVALS.map((rival) => `\`${rival}\``).join(", ")}. ` +
    `Each figure is a median over ${ROUNDS} processes.`;
}

function showProgress(done: number, total: number, name: string): void {
  const line = `${done}/${total} ${name}`;
  const text = Deno.stderr.isTerminal() ? `\r\x1b[K${line}` : `${line}\n`;
  Deno.stderr.writeSync(new TextEncoder().encode(text));
}

export function collect(): Promise<Results> {
  return inScratch(async (folder) => {
    const commands = await prepare(folder);
    const jobs = listJobs();
    const rounds: Results["rounds"] = {};
    for (let round = 0, done = 0; round < ROUNDS; round++) {
      for (const [name, { runtime }] of jobs) {
        showProgress(++done, ROUNDS * jobs.size, name);
        const output = await run([...commands[runtime], name, `${round}`]);
        (rounds[name] ??= []).push(JSON.parse(output));
      }
    }
    return { setting: await describe(commands), rounds };
  });
}
