/*
 * A whole program sets up its input, then returns a run that gives a checksum.
 *
 * It is written once, in the library's own calls. Each contender gets its own
 * compiled copy, with the calls renamed to its dialect, so the copy is the plain
 * code that its user would write. A program can use nothing but its arguments.
 */

import type { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import type { Run } from "../workloads/workload.ts";

export interface Kit {
  Queue: typeof Squeue;
  Stack: typeof BucketStack;
  Window: typeof MergeWindow;
  /** A window that takes `summarize`. For a rival that is a class of its own. */
  SummarizingWindow: typeof MergeWindow;
  /** Whether this is a rival, whose user writes a loop where we have a call. */
  byHand: boolean;
  /** Whether it has `toArray`, by any name. */
  hasToArray: boolean;
  /** Makes a queue that drops by itself, if the contender can. */
  makeBounded?<T>(maxSize: number): Squeue<T>;
  /** The next pseudo-random integer from 0 to `below` - 1. */
  random(below: number): number;
}

export type Program = (kit: Kit) => Run;
