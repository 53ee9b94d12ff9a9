/* Who runs the programs, and how each spells our calls. */

import blakeembrey from "@blakeembrey/deque";
import Denque from "denque";
import DoubleEndedQueue from "double-ended-queue";
import FastFifo from "fast-fifo";
import { RingBuffer } from "fastds";
import { Deque as SdslDeque } from "js-sdsl";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { BareRing } from "../contenders/bare_ring.ts";
import { SummarizingStacks, TwoStacks } from "../contenders/windows_by_hand.ts";

export interface Dialect {
  name: string;
  Class: unknown;
  /** The class for a window with `summarize`, if that is another. */
  Summarizing?: unknown;
  /** Absent for our own classes. A program with a `null` call is left out. */
  calls?: Record<string, string | null>;
  makeBounded?(maxSize: number): unknown;
}

const AS_ARRAY = {
  ".addBack(": ".push(",
  ".addFront(": ".unshift(",
  ".leaveFront(": ".shift(",
  ".leaveBack(": ".pop(",
  ".size": ".length",
};

/** Bun gives a function's source without the parentheses after `new`. */
export const ARRAY_QUEUE: Dialect = {
  name: "array",
  Class: Array,
  calls: {
    ...AS_ARRAY,
    "new Queue()": "[]",
    "new Queue": "[]",
    ".isEmpty()": ".length === 0",
    ".peekFront()": "[0]",
    "pending.peekBack()": "pending[pending.length - 1]",
    ".at(n)": "[n]",
    ".clear()": ".length = 0",
    ".toArray()": ".slice()",
  },
};

/** Ours comes last. */
export const QUEUES: Dialect[] = [
  {
    name: "denque",
    Class: Denque,
    calls: { ...AS_ARRAY, ".at(": ".peekAt(" },
    makeBounded: (capacity) => new Denque([], { capacity }),
  },
  {
    name: "js-sdsl",
    Class: SdslDeque,
    calls: {
      ".addBack(": ".pushBack(",
      ".addFront(": ".pushFront(",
      ".leaveFront(": ".popFront(",
      ".leaveBack(": ".popBack(",
      ".peekFront(": ".front(",
      ".peekBack(": ".back(",
      ".at(": ".getElementByPos(",
      ".isEmpty(": ".empty(",
      ".size": ".length",
    },
  },
  {
    name: "@blakeembrey/deque",
    Class: blakeembrey.Deque,
    calls: {
      ".addBack(": ".push(",
      ".addFront(": ".pushLeft(",
      ".leaveFront(": ".popLeft(",
      ".leaveBack(": ".pop(",
      ".peekFront(": ".peek(0",
      ".peekBack(": ".peek(-1",
      ".at(": ".peek(",
      ".isEmpty()": ".size === 0",
    },
  },
  {
    name: "double-ended-queue",
    Class: DoubleEndedQueue,
    calls: { ...AS_ARRAY, ".at(": ".get(" },
  },
  {
    name: "fastds",
    Class: RingBuffer,
    calls: {
      ...AS_ARRAY,
      ".peekFront(": ".peekFirst(",
      ".peekBack(": ".peekLast(",
      ".at(": ".peekAt(",
    },
  },
  {
    name: "fast-fifo",
    Class: FastFifo,
    calls: {
      ...AS_ARRAY,
      ".peekFront(": ".peek(",
      ".addFront(": null,
      ".leaveBack(": null,
      ".at(": null,
    },
  },
  ARRAY_QUEUE,
  { name: "bare ring", Class: BareRing, calls: {} },
  {
    name: "Squeue",
    Class: Squeue,
    makeBounded: (maxSize) => new Squeue({ maxSize }),
  },
];

export const STACKS: Dialect[] = [
  {
    name: "array",
    Class: Array,
    calls: {
      "new Stack()": "[]",
      "new Stack": "[]",
      ".isEmpty()": ".length === 0",
      ".size": ".length",
      "days.top()": "days[days.length - 1]",
    },
  },
  { name: "BucketStack", Class: BucketStack },
];

export const WINDOWS: Dialect[] = [
  {
    name: "two stacks",
    Class: TwoStacks,
    Summarizing: SummarizingStacks,
    calls: {},
  },
  { name: "MergeWindow", Class: MergeWindow },
];

/** A program's source in a dialect, or `undefined` if that lacks a call. */
export function translate(
  source: string,
  { calls = {} }: Dialect,
): string | undefined {
  for (const [ours, theirs] of Object.entries(calls)) {
    if (!source.includes(ours)) continue;
    if (theirs === null) return undefined;
    source = source.replaceAll(ours, theirs);
  }
  // A negated `isEmpty()` that became a comparison.
  return source.replaceAll(/!(\w+\.\w+) === 0/g, "$1 !== 0");
}
