/* deno task compare: the ratios of chosen rows, for a short tuning loop. */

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
import { rivalsIn, type Row, ROWS } from "../rows/rows.ts";

const USAGE =
  "deno task compare [PATTERN] [--commit HEAD] [--on Deno,Node,Bun] " +
  "[--kind integers,objects] [--rounds 3]";

const ENTRY = `import { timeBeside } from "./now/bench/compare/worker.ts";
import { ROWS } from "./before/bench/rows/rows.ts";
timeBeside(ROWS);`;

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

/** Prints a row's line, and returns its ratio against denque, or NaN. */
async function compare(
  row: Row,
  command: string[],
  rounds: number,
): Promise<number> {
  const times: Record<string, number>[] = [];
  for (let round = 0; round < rounds; round++) {
    times.push(JSON.parse(await run([...command, `${round}`])));
  }
  const ours = row.contenders.at(-1)!.name;
  const ratio = (name: string) => median(times.map((t) => t[name] / t[ours]));
  const [fastest] = rivalsIn(row).sort((a, b) => ratio(a) - ratio(b));
  const cells = [median(times.map((t) => t[ours]))]
    .concat(["commit", "denque", fastest].map(ratio))
    .map((n) => (Number.isNaN(n) ? "–" : n.toFixed(2)).padStart(9));
  console.log(`${row.name.padEnd(32)}${cells.join("")}  ${fastest}`);
  return ours === "Squeue" ? ratio("denque") : NaN;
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
  if (rows.length === 0) throw new Error(`no row matches "${pattern}"`);
  if (!/^[1-9]\d*$/.test(values.rounds)) {
    throw new Error(`--rounds takes a count, got "${values.rounds}"`);
  }
  const entry = await layOut(folder, values.commit);
  const commands: Partial<Record<Runtime, string[]>> = `${runtimes}` === "Deno"
    ? { Deno: denoCommand(entry) }
    : await commandsFor(entry, folder, join(folder, "compiled"));
  const header = ["ns", "commit", "denque", "fastest"].map((h) =>
    h.padStart(9)
  );
  for (const runtime of runtimes) {
    for (const kind of kinds) {
      console.log(`\n${`${runtime}, ${kind}`.padEnd(32)}${header.join("")}`);
      const ratios: number[] = [];
      for (const row of rows) {
        const command = [...commands[runtime]!, row.name, kind];
        const ratio = await compare(row, command, Number(values.rounds));
        if (!Number.isNaN(ratio)) ratios.push(ratio);
      }
      if (ratios.length < 2) continue;
      console.log(`Mean against denque: ${geometricMean(ratios).toFixed(2)}`);
    }
  }
}

await inScratch(main).catch((error: Error) => {
  console.error(`compare: ${error.message}\nUsage: ${USAGE}`);
  Deno.exit(2);
});
