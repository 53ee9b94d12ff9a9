/*
 * Measures one kind of stack at one size, and prints the figures as JSON. How V8
 * collects depends on all else that a process has run, so this runs nothing else.
 */

import { BucketStack } from "../../mod.ts";
import { LinkedStack } from "../contenders/linked_list.ts";
import { liveBytes } from "../support/heap.ts";
import { mean, repeat } from "../support/statistics.ts";
import { ELEMENTS } from "../support/elements.ts";

/** Small stacks are made until they hold about this many elements in all. */
const TOTAL = 1_000_000;
const WARM_UP = { runs: 2, milliseconds: 200 };
const SAMPLE = { runs: 3, milliseconds: 200 };

interface Stack {
  push(value: unknown): unknown;
  pop(): unknown;
  capacity?: number;
}

const [contender, elements, kind] = Deno.args;
const size = Number(elements);
const count = Math.ceil(TOTAL / size);
const { pool, unwrap } = ELEMENTS[kind as keyof typeof ELEMENTS];
const options = { bucketSize: Number(contender) };

function make(): Stack {
  if (contender === "array") return [];
  return contender === "linked list"
    ? new LinkedStack()
    : new BucketStack(options);
}

/** Fills the stacks and keeps them. A stall is the slowest 1,000 pushes. */
function weigh(): { bytes: number; stall: number; unused?: number } {
  const stacks = new Array<Stack | undefined>(count).fill(undefined);
  const total = count * size;
  const baseline = liveBytes();
  let stall = 0;
  for (let first = 0; first < total; first += 1000) {
    const start = performance.now();
    for (let n = first; n < Math.min(first + 1000, total); n++) {
      (stacks[n / size | 0] ??= make()).push(pool[n & 1023]);
    }
    stall = Math.max(stall, performance.now() - start);
  }
  const bytes = (liveBytes() - baseline) / total;
  const { capacity } = stacks[0]!;
  return { bytes, stall, unused: capacity && capacity - size };
}

function fillAndDrain(): void {
  const stack = make();
  for (let n = 0; n < size; n++) stack.push(pool[n & 1023]);
  for (let n = size - 1; n >= 0; n--) {
    if (unwrap(stack.pop()) !== (n & 1023)) throw new Error("a wrong element");
  }
}

function run(): void {
  for (let n = 0; n < count; n++) fillAndDrain();
}

const cells = new Int32Array(1024);

/** Fixed work that allocates nothing. Its time shows the machine's present pace. */
function yardstick(): void {
  for (let n = 0; n < TOTAL; n++) {
    cells[n & 1023] = unwrap(pool[n & 1023]) ^ cells[~n & 1023];
  }
}

const weighed = weigh();
const paces: number[] = [];
function pacedRun(): void {
  paces.push(...repeat(yardstick, { runs: 1, milliseconds: 0 }));
  run();
}
repeat(pacedRun, WARM_UP);
paces.length = 0;
// Means, so that every pause of the collector counts.
const both = mean(repeat(pacedRun, SAMPLE));
const pace = mean(paces);
const time = (both - pace) * 1e6 / (count * size);
console.log(JSON.stringify({ ...weighed, time, pace }));
