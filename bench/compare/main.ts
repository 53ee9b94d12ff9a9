/* deno task compare: the ratios of chosen programs and rows, for a short tuning loop. */

import { cpSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { copyProject, inScratch, PROJECT, run } from "../../scripts/shell.ts";
import { KINDS } from "../support/elements.ts";
import {
  type CommandFor,
  compile,
  denoCommand,
  RUNTIMES,
} from "../support/runtimes.ts";
import { geometricMean, median } from "../support/statistics.ts";
import { GROUPS, LONG_QUEUE, PROGRAMS } from "../programs/programs.ts";
import { overTurns, type Round, timeRound } from "../programs/timing.ts";
import { type Race, rivalsIn, ROWS } from "../rows/rows.ts";

const USAGE =
  "deno task compare [PATTERN] [--commit HEAD] [--on Deno,Node,Bun] " +
  "[--kind integers,objects] [--rounds 3]";

const ENTRY = `import { timeBeside } from "./now/bench/compare/worker.ts";
import { ROWS } from "./before/bench/rows/rows.ts";
timeBeside(ROWS);`;

/** What `layOut` leaves to run: a worker for rows, and each version's for programs. */
const WORKERS = [
  "entry.ts",
  "now/bench/programs/worker.ts",
  "before/bench/programs/worker.ts",
];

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
async function layOut(folder: string, commit: string): Promise<void> {
  const [before, archive] = [join(folder, "before"), "before.tar"];
  await copyProject(join(folder, "now"));
  const output = `--output=${join(folder, archive)}`;
  await run(["git", "archive", "--prefix=before/", output, commit]);
  // GNU tar would take the "C:" of a Windows path for a host.
  await run(["tar", "-xf", archive], { cwd: folder });
  cpSync(join(PROJECT, "bench"), join(before, "bench"), { recursive: true });
  await Deno.writeTextFile(join(folder, "entry.ts"), ENTRY);
}

/** Our time in a race, and another contender's divided by ours. It may be NaN. */
interface Outcome {
  time: number;
  ratio(name: string): number;
  /** What the commit threw in a program, as it does if it lacks a call. */
  failure?: string | undefined;
}

const oursIn = ({ contenders }: Race): string => contenders.at(-1)!.name;

/** A row's contenders share each process, so its ratios are paired. */
async function timeRow(
  worker: string[],
  rounds: number,
  row: Race,
  kind: string,
): Promise<Outcome> {
  const all: Record<string, number>[] = [];
  while (all.length < rounds) {
    const command = [...worker, row.name, kind, `${all.length}`];
    all.push(JSON.parse(await run(command)));
  }
  return {
    time: median(all.map((times) => times[oursIn(row)])),
    ratio: (name) => median(all.map((t) => t[name] / t[oursIn(row)])),
  };
}

/** Each process runs all the programs of a group, whichever of them are shown. */
async function timeGroup(
  [now, before]: string[][],
  rounds: number,
  group: string,
): Promise<(program: Race) => Outcome> {
  const ours = oursIn(GROUPS[group][0]);
  const all: Round[] = [];
  const older = { worker: before, failures: new Map<string, string>() };
  while (all.length < rounds) all.push(await timeRound(group, now, older));
  return ({ name }) => ({
    time: overTurns(all, name, (times) => times[ours]),
    ratio: (who) => overTurns(all, name, (times) => times[who] / times[ours]),
    failure: older.failures.get(name),
  });
}

function printLine(name: string, figures: number[], note = ""): void {
  const cells = figures.map((n) => (n > 0 ? n.toFixed(2) : "–").padStart(9));
  console.log(`${name.padEnd(32)}${cells.join("")}  ${note}`.trimEnd());
}

async function printTable(
  title: string,
  unit: string,
  races: Race[],
  outcomeOf: (race: Race) => Outcome | Promise<Outcome>,
): Promise<void> {
  if (races.length === 0) return;
  const header = [unit, "commit", "array", "denque", "fastest"].map((h) =>
    h.padStart(9)
  );
  console.log(`\n${title.padEnd(32)}${header.join("")}`);
  const columns: number[][] = [[], [], [], []];
  for (const race of races) {
    const { time, ratio, failure } = await outcomeOf(race);
    const [fastest] = rivalsIn(race).sort((a, b) => ratio(a) - ratio(b));
    const ratios = ["commit", "array", "denque", fastest].map(ratio);
    printLine(race.name, [time, ...ratios], fastest);
    if (failure) console.log(`  The commit threw ${failure.split("\n")[0]}`);
    if (race.name === LONG_QUEUE) ratios[1] = NaN;
    ratios.forEach((ratio, n) => ratio > 0 && columns[n].push(ratio));
  }
  if (races.length < 2) return;
  const means = columns.map((all) => all.length && geometricMean(all));
  const hasLong = races.some(({ name }) => name === LONG_QUEUE);
  printLine(
    "Mean",
    [NaN, ...means],
    hasLong ? `array: without ${LONG_QUEUE}` : "",
  );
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
  await layOut(folder, values.commit);
  const sources = WORKERS.map((path) => join(folder, path));
  const commandFor: CommandFor = `${runtimes}` === "Deno"
    ? (_, source) => denoCommand(source)
    : await compile(sources, folder, join(folder, "compiled"));
  for (const runtime of runtimes) {
    const [forRows, ...forPrograms] = sources.map((source) =>
      commandFor(runtime, source)
    );
    const rounds = Number(values.rounds);
    for (const [group, listed] of Object.entries(GROUPS)) {
      const shown = listed.filter((program) => programs.includes(program));
      if (shown.length === 0) continue;
      const outcomeOf = await timeGroup(forPrograms, rounds, group);
      await printTable(`${runtime}, ${group}`, "ms", shown, outcomeOf);
    }
    for (const kind of kinds) {
      const outcomeOf = (row: Race) => timeRow(forRows, rounds, row, kind);
      await printTable(`${runtime}, ${kind}`, "ns", rows, outcomeOf);
    }
  }
}

await inScratch(main).catch((error: Error) => {
  console.error(`compare: ${error.message}\nUsage: ${USAGE}`);
  Deno.exit(2);
});
