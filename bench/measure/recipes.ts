/* How a plain program makes and fills each contender. */

import { LARGE_SIZE } from "../sweep/plan.ts";

/** `add` puts `ELEMENT` in the collection `c`. */
type Recipe = [imports: string, make: string, add: string];

/** A path from this folder, as a program must write it to import it. */
export const url = (path: string): string =>
  JSON.stringify(import.meta.resolve(path));
const ours = (name: string) => `import { ${name} } from ${url("../../mod.ts")}`;
const npm = (name: string) => `import Rival from "${name}"`;
const lists = `import * as lists from ${url("../contenders/linked_list.ts")}`;
const byHand = `import * as windows from ${
  url("../contenders/windows_by_hand.ts")
}`;

export const LARGE_STACK = `bucketSize ${LARGE_SIZE}`;

const WINDOW_SIZE = 5_000_000;

export const RECIPES: Record<string, Recipe> = {
  "Squeue": [ours("Squeue"), "new Squeue()", "c.addBack(ELEMENT)"],
  "BucketStack": [ours("BucketStack"), "new BucketStack()", "c.push(ELEMENT)"],
  [LARGE_STACK]: [
    ours("BucketStack"),
    `new BucketStack({ bucketSize: ${LARGE_SIZE} })`,
    "c.push(ELEMENT)",
  ],
  "array": ["", "[]", "c.push(ELEMENT)"],
  "linked list": [lists, "new lists.LinkedStack()", "c.push(ELEMENT)"],
  "denque": [npm("denque"), "new Rival()", "c.push(ELEMENT)"],
  "js-sdsl": [
    `import { Deque } from "js-sdsl"`,
    "new Deque()",
    "c.pushBack(ELEMENT)",
  ],
  "@blakeembrey/deque": [
    npm("@blakeembrey/deque"),
    "new Rival.Deque()",
    "c.push(ELEMENT)",
  ],
  "double-ended-queue": [
    npm("double-ended-queue"),
    "new Rival()",
    "c.push(ELEMENT)",
  ],
  "fastds": [
    `import { RingBuffer } from "fastds"`,
    "new RingBuffer()",
    "c.push(ELEMENT)",
  ],
  "fast-fifo": [npm("fast-fifo"), "new Rival()", "c.push(ELEMENT)"],
  "MergeWindow": [
    ours("MergeWindow"),
    `new MergeWindow({ merge: Math.max, maxSize: ${WINDOW_SIZE} })`,
    "c.addBack(random(n)), c.merged()",
  ],
  "monotonic deque": [
    byHand,
    `new windows.MonotonicDeque(${WINDOW_SIZE})`,
    "c.add(random(n)), c.maximum()",
  ],
  "two stacks": [
    byHand,
    `new windows.TwoStacks({ merge: Math.max, maxSize: ${WINDOW_SIZE} })`,
    "c.addBack(random(n)), c.merged()",
  ],
  "@stdlib/stats-incr-mmax": [
    npm("@stdlib/stats-incr-mmax"),
    `Rival(${WINDOW_SIZE})`,
    "c(random(n))",
  ],
};
