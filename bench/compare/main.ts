/* deno task compare: the ratios of chosen programs and rows, for a short tuning loop. */

import { cpSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { copyProject, inScratch, PROJECT, run } from "../../scripts/shell.ts";
import { KINDS } from "../rows/elements.ts";
import {
  commandsFor,
  denoCommand,
  type Runtime,
  RUNTIMES,
} from "../measure/runtimes.ts";
import { geometricMean, median } from "../measure/statistics.ts";
import { PROGRAMS } from "../programs/programs.ts";
import { type Race, rivalsIn, ROWS } from "../rows/rows.ts";

const USAGE =
  "deno task compare [PATTERN] [--commit HEAD] [--on Deno,Node,Bun] " +
  "[--kind integers,objects] [--rounds 3]";

const ENTRY = `import { timeBeside } from "./now/bench/compare/worker.ts";
import { ROWS } from "./before/bench/rows/rows.ts";
import { PROGRAMS } from "./before/bench/programs/programs.ts";
timeBeside(ROWS, PROGRAMS);`;

function choose<T extends string>(list: string, known: readonly T[]): T[] {
  return list.split(",").map((word) => {
    const found = known.find((name) =>
      name.toLowerCase() === word.toLowerCase()
    );
    if (found !== undefined) return found;
    throw new Error(`"${word}" is none of ${known.join(", ")}`);
  });
}

/** Lays out the working tree and `commit`, each with today's benchmark. */
async function layOut(folder: string, commit: string): Promise<string> {
  const [before, archive] = [
    join(folder, "before"),
    join(folder, "before.tar"),
  ];
  await copyProject(join(folder, "now"));
  await run(["git", "archive", "--prefix=before/", "-o", archive, commit]);
  await run(["tar", "-xf", archive, "-C", folder]);
  cpSync(join(PROJECT, "bench"), join(before, "bench"), { recursive: true });
  // An older commit may lack a class, which must fail only when it is used.
  const module = join(before, "mod.ts");
  const source = await Deno.readTextFile(module);
  for (const name of Object.keys(await import("../../mod.ts"))) {
    if (source.includes(`export { ${name} }`)) continue;
    const absent = `export const ${name} = undefined;\n`;
    await Deno.writeTextFile(module, absent, { append: true });
  }
  await Deno.writeTextFile(join(folder, "entry.ts"), ENTRY);
  return join(folder, "entry.ts");
}

/** For each round, the times of each race's contenders. */
type Rounds = Record<string, Record<string, number>>[];

/** Prints a race's line, and returns its ratio against denque, or NaN. */
function printLine(row: Race, rounds: Rounds): number {
  const times = rounds.map((round) => round[row.name]);
  const ours = row.contenders.at(-1)!.name;
  const ratio = (name: string) => median(times.map((t) => t[name] / t[ours]));
  const [fastest] = rivalsIn(row).sort((a, b) => ratio(a) - ratio(b));
  const cells = [median(times.map((t) => t[ours]))]
    .concat(["commit", "denque", fastest].map(ratio))
    .map((n) => (Number.isNaN(n) ? "–" : n.toFixed(2)).padStart(9));
  console.log(`${row.name.padEnd(32)}${cells.join("")}  ${fastest}`);
  return ours === "Squeue" ? ratio("denque") : NaN;
}

async function printTable(
  title: string,
  unit: string,
  races: Race[],
  time: (race: Race) => Promise<Rounds>,
): Promise<void> {
  if (races.length === 0) return;
  const header = [unit, "commit", "denque", "fastest"].map((h) =>
    h.padStart(9)
  );
  console.log(`\n${title.padEnd(32)}${header.join("")}`);
  const ratios: number[] = [];
  for (const race of races) {
    const ratio = printLine(race, await time(race));
    if (!Number.isNaN(ratio)) ratios.push(ratio);
  }
  if (ratios.length < 2) return;
  console.log(`Mean against denque: ${geometricMean(ratios).toFixed(2)}`);
}

async function main(folder: string): Promise<void> {
  const { values, positionals: [pattern = ""] } = parseArgs({
    allowPositionals: true,
    options: {
      commit: { type: "string", default: "HEAD" },
      on: { type: "string", default: "Deno" },
      kind: { type: "string", default: "integers" },
      rounds: { type: "string", default: "3" },
    },
  });
  const [runtimes, kinds] = [
    choose(values.on, RUNTIMES),
    choose(values.kind, KINDS),
  ];
  const rows = ROWS.filter(({ name }) => new RegExp(pattern).test(name));
  const programs = PROGRAMS.filter(({ name }) =>
    new RegExp(pattern).test(`programs: ${name}`)
  );
  if (rows.length + programs.length === 0) {
    throw new Error(`no program or row matches "${pattern}"`);
  }
  if (!/^[1-9]\d*$/.test(values.rounds)) {
    throw new Error(`--rounds takes a count, got "${values.rounds}"`);
  }
  const entry = await layOut(folder, values.commit);
  const commands: Partial<Record<Runtime, string[]>> = `${runtimes}` === "Deno"
    ? { Deno: denoCommand(entry) }
    : await commandsFor(entry, folder, join(folder, "compiled"));
  for (const runtime of runtimes) {
    const time = async (...args: string[]): Promise<Rounds> => {
      const rounds: Rounds = [];
      while (rounds.length < Number(values.rounds)) {
        const command = [...commands[runtime]!, ...args, `${rounds.length}`];
        rounds.push(JSON.parse(await run(command)));
      }
      return rounds;
    };
    // Each process runs all the programs, whichever of them are shown.
    let together: Promise<Rounds> | undefined;
    await printTable(
      `${runtime}, programs`,
      "ms",
      programs,
      () => together ??= time("programs", "mixed"),
    );
    for (const kind of kinds) {
      await printTable(
        `${runtime}, ${kind}`,
        "ns",
        rows,
        ({ name }) => time(name, kind),
      );
    }
  }
}

await inScratch(main).catch((error: Error) => {
  console.error(`compare: ${error.message}\nUsage: ${USAGE}`);
  Deno.exit(2);
});
