/*
 * Runs both walkthroughs and the features, then the other examples on a real file.
 *
 *   deno run --allow-read examples/demo.ts [FILE]
 */

import { Buffer } from "node:buffer";
import { basename, dirname, join, relative } from "node:path";
import { busiest } from "./busiest.ts";
import { readArguments, readBytes, runCommand } from "./command.ts";
import {
  showBucketSizes,
  showOwnMerge,
  showSharedIteration,
} from "./features.ts";
import { readLines } from "./lines.ts";
import { tail } from "./log_tail.ts";
import { breadthFirst, depthFirst } from "./walk.ts";
import { squeueWalkthrough, stackWalkthrough } from "./walkthroughs.ts";
import { batchWrites } from "./write_batcher.ts";

const PROJECT = dirname(import.meta.dirname!);
const COMMAND = { name: "demo", syntax: "[FILE]" };

function heading(text: string): void {
  console.log(`\n== ${text} ==`);
}

function caption(calls: string): void {
  console.log(`-- ${calls}`);
}

async function showTail(path: string): Promise<void> {
  const runs = await tail(readBytes(path), 5);
  heading(`The last 5 runs of equal lines in ${basename(path)}`);
  console.log(runs.toString().trimEnd());
}

async function showBatches(path: string): Promise<void> {
  heading("Its lines, merged into writes of up to 4 KB");
  let lineCount = 0;
  let writeCount = 0;
  async function* writes(): AsyncGenerator<Uint8Array> {
    for await (const lines of readLines(readBytes(path))) {
      for (const line of lines) yield Buffer.from(`${line}\n`, "latin1");
      lineCount += lines.length;
    }
  }
  const batches = ReadableStream.from(writes()).pipeThrough(batchWrites(4096));
  for await (const _ of batches) writeCount++;
  console.log(`lines: ${lineCount}, writes: ${writeCount}`);
}

async function showBusiest(path: string): Promise<void> {
  heading(`The busiest 2 seconds in ${basename(path)}, by a MergeWindow`);
  const found = await busiest(readBytes(path), 2);
  console.log(found.toString().trimEnd());
}

function showWalks(root: string): void {
  heading(`The first 3 steps of each walk through ${basename(root)}/`);
  for (const walk of [depthFirst, breadthFirst]) {
    const paths = [...walk(root)].slice(0, 3).map((path) =>
      relative(root, path)
    );
    console.log(`${walk.name}: ${paths.join(", ")}`);
  }
}

const { path = join(PROJECT, "squeue.ts") } = readArguments(COMMAND);
console.log(
  `Squeue is a library of three collections that keep their elements in buckets:
a deque that can merge neighbours, a stack, and a window with a rolling merge.
This tours their calls and features, and then puts them to work on real files.`,
);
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

await runCommand(COMMAND, async () => {
  await showTail(path);
  await showBatches(path);
  await showBusiest(join(PROJECT, "examples/dpkg.log"));
  showWalks(join(PROJECT, "tests"));
});

heading("To measure buckets against an array on this machine");
console.log(
  "deno bench --filter sweep   time by bucket size, in half a minute",
);
console.log("deno task tradeoff          memory too, and advice, in 3 minutes");
console.log('Without Deno installed, write "npx -y deno@2.9.6" for "deno".');
