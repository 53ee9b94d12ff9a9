/*
 * Runs both walkthroughs and the features, then the other examples on a real file.
 *
 *   deno task demo [FILE]
 */

import { Buffer } from "node:buffer";
import { basename, dirname, join, relative } from "node:path";
import { busiest } from "./busiest.ts";
import {
  showBucketSizes,
  showOwnMerge,
  showSharedIteration,
} from "./features.ts";
import { readLines } from "./lines.ts";
import { tail } from "./log_tail.ts";
import { breadthFirst, depthFirst } from "./walk.ts";
import { squeueWalkthrough, stackWalkthrough } from "./walkthroughs.ts";
import { WriteBatcher } from "./write_batcher.ts";

const PROJECT = dirname(import.meta.dirname!);

function heading(text: string): void {
  console.log(`\n== ${text} ==`);
}

function caption(calls: string): void {
  console.log(`-- ${calls}`);
}

async function showTail(path: string): Promise<void> {
  const runs = await tail((await Deno.open(path)).readable, 5);
  heading(`The last 5 runs of equal lines in ${basename(path)}`);
  console.log(runs.toString().trimEnd());
}

async function showBatches(path: string): Promise<void> {
  heading("Its lines, merged into writes of up to 4 KB");
  let lineCount = 0;
  let writeCount = 0;
  const batcher = new WriteBatcher(4096, () => writeCount++);
  for await (const lines of readLines((await Deno.open(path)).readable)) {
    for (const line of lines) batcher.write(Buffer.from(`${line}\n`, "latin1"));
    lineCount += lines.length;
  }
  batcher.flush();
  console.log(`lines: ${lineCount}, writes: ${writeCount}`);
}

async function showBusiest(path: string): Promise<void> {
  heading(`The busiest 2 seconds in ${basename(path)}, by a MergeWindow`);
  const found = await busiest((await Deno.open(path)).readable, 2);
  console.log(found.toString().trimEnd());
}

function showWalks(root: string): void {
  heading(`The last 3 steps of each walk through ${basename(root)}/`);
  for (const walk of [depthFirst, breadthFirst]) {
    const paths = [...walk(root)].slice(-3).map((path) => relative(root, path));
    console.log(`${walk.name}: ${paths.join(", ")}`);
  }
}

heading("Squeue");
squeueWalkthrough(caption);
heading("BucketStack");
stackWalkthrough(caption);
heading("A merge function of your own");
showOwnMerge();
heading("One function that takes any Collection<T>");
showSharedIteration();
heading("The same 2500 elements at four bucket sizes");
showBucketSizes(2500);

const [path = join(PROJECT, "squeue.ts")] = Deno.args;
try {
  await showTail(path);
  await showBatches(path);
  await showBusiest(join(PROJECT, "examples/dpkg.log"));
  showWalks(join(PROJECT, "tests"));
} catch (error) {
  console.error(`demo: ${(error as Error).message}`);
  Deno.exit(1);
}

heading("To measure buckets against an array on this machine");
console.log(
  "deno bench --filter sweep   time by bucket size, in half a minute",
);
console.log("deno task tradeoff          memory too, and advice, in 3 minutes");
console.log('Without Deno installed, write "npx -y deno@2.9.6" for "deno".');
