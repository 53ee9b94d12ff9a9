/*
 * What is timed. A workload sets up, then returns a run that gives a checksum.
 *
 * `prepare.ts` compiles a copy of a workload for each contender, so that no call
 * site is shared. A workload can therefore use nothing but its arguments. Where
 * a rival lacks a call, the workload does by hand what the rival's user would.
 */

import type { Contender } from "../contenders/contender.ts";
import type { Elements } from "../support/elements.ts";

export interface Setup extends Required<Contender>, Elements {
  size: number;
  times: number;
  /** Makes a collection of `size` elements from the pool. */
  filled(): unknown;
  /** Makes an array of `size` elements from the pool. */
  listed(): unknown[];
}

export type Run = () => number;
export type Workload = (setup: Setup) => Run;
