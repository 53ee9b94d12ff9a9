/* deno task tradeoff: what a bucket costs and buys on this machine. */

import { advise } from "./advice.ts";
import { HELP, readArguments } from "./arguments.ts";
import { cellsOf, type Sweep, sweep } from "./sweep.ts";

function printTable(swept: Sweep): void {
  console.log(`\n${swept.title}`);
  for (const [name, ...cells] of cellsOf(swept)) {
    console.log(name.padEnd(12) + cells.map((c) => c.padStart(14)).join(""));
  }
}

async function main(): Promise<void> {
  const plan = readArguments(Deno.args);
  if (plan === undefined) return console.log(HELP);
  const sweeps = await sweep(plan);
  sweeps.forEach(printTable);
  console.log(
    "\nTime is for a push and its pop. Bytes leave out the elements' own objects." +
      "\nA stall is the slowest 1,000 pushes, until a million elements or more are held.",
  );
  for (const swept of sweeps) console.log(`\n${advise(swept).join("\n")}`);
  if (plan.chart === undefined) return;
  const { drawSweeps } = await import("./chart.ts");
  await Deno.writeTextFile(plan.chart, drawSweeps(sweeps));
}

await main().catch((error: Error) => {
  console.error(`tradeoff: ${error.message}\nFor the options, add --help.`);
  Deno.exit(2);
});
