/*
 * The longest pause while a collection fills, as a user's program would meet it.
 * How V8 collects depends on all else that a process has run, so each of these
 * programs loads nothing but its contender.
 */

type Recipe = [imports: string, make: string, add: string];

const url = (path: string) => JSON.stringify(import.meta.resolve(path));
const ours = (name: string) => `import { ${name} } from ${url("../../mod.ts")}`;
const npm = (name: string) => `import Rival from "${name}"`;
const lists = `import * as lists from ${url("../contenders/linked_list.ts")}`;
const byHand = `import * as windows from ${
  url("../contenders/windows_by_hand.ts")
}`;

const WINDOW_SIZE = 5_000_000;

const RECIPES: Record<string, Recipe> = {
  "Squeue": [ours("Squeue"), "new Squeue()", "c.addBack(ELEMENT)"],
  "BucketStack": [ours("BucketStack"), "new BucketStack()", "c.push(ELEMENT)"],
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

const ELEMENTS = { "integers": "n", "new objects": "{ id: n }" };
export type Element = keyof typeof ELEMENTS;

/** Adds 10 million elements, and times each 1,000. */
export function stallProgram(name: string, element: Element): string {
  const [imports, make, call] = RECIPES[name];
  const add = call.replace("ELEMENT", ELEMENTS[element]);
  return `${imports};
    const random = (n) => Math.imul(n ^ n >>> 7, 0x9e3779b1) >>> 8;
    const c = ${make};
    let stall = 0;
    for (let first = 0; first < 1e7; first += 1000) {
      const start = performance.now();
      for (let n = first; n < first + 1000; n++) ${add};
      stall = Math.max(stall, performance.now() - start);
    }
    console.log(JSON.stringify({ stall }));`;
}
