/* deno task tradeoff: what a bucket costs and buys on this machine. */

import { advise, adviseOnElements, adviseOnQueue } from "./advice.ts";
import { HELP, readArguments } from "./arguments.ts";
import {
  alignCells,
  cellsByElements,
  cellsByLength,
  cellsBySize,
} from "./cells.ts";
import { explainOverhead } from "./overhead.ts";
import { DEFAULT_SIZE } from "./plan.ts";
import { studyQueue } from "./queue_sweep.ts";
import { studyStack } from "./stack_sweep.ts";

function printTable(title: string, cells: string[][]): void {
  console.log(["", title, ...alignCells(cells)].join("\n"));
}

async function main(): Promise<void> {
  const plan = readArguments(Deno.args);
  if (plan === undefined) return console.log(HELP);
  for (const doubt of plan.doubts) console.error(doubt);
  const { bySize, byElements } = await studyStack(plan);
  const byLength = await studyQueue(plan);
  for (const sweep of bySize) {
    printTable(sweep.title, cellsBySize(sweep));
    for (const line of explainOverhead(sweep)) console.log(line);
  }
  printTable(
    `The default bucketSize of ${DEFAULT_SIZE} against an array`,
    cellsByElements(byElements),
  );
  console.log(
    "\nTime is for a push and its pop. Bytes leave out the elements' own objects." +
      "\nA stall is the slowest 1,000 pushes, until a million elements or more are held.",
  );
  for (const sweep of bySize) console.log(`\n${advise(sweep).join("\n")}`);
  if (byElements.length > 1) console.log(`\n${adviseOnElements(byElements)}`);
  printTable(byLength[0].title, cellsByLength(byLength));
  console.log(
    "\nTime is for an add at the back and a leave at the front. Bytes are for each element.",
  );
  console.log(`\n${adviseOnQueue(byLength)}`);
  if (plan.chart === undefined) return;
  const { drawStudy } = await import("./chart.ts");
  await Deno.writeTextFile(
    plan.chart,
    drawStudy({ bySize, byElements }, byLength),
  );
  console.log(`\nWrote the chart to ${plan.chart}, as SVG.`);
}

await main().catch((error: Error) => {
  console.error(`tradeoff: ${error.message}\nFor the options, add --help.`);
  Deno.exit(2);
});
