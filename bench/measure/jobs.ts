/* The measurements. Each runs in a process of its own, by its name. */

import {
  ARRAY,
  type Contender,
  LINKED_DEQUE,
  NPM_DEQUES,
  SQUEUE,
  STACK,
} from "../contenders.ts";
import { type Kind, KINDS } from "../elements.ts";
import { ROWS, SQUEUE_ROWS, STACK_ROWS, SWEEP_ROWS } from "../rows.ts";
import { type Figures, MEMORY_JOBS, sweepMemory } from "./memory.ts";
import { timeRow } from "./timing.ts";

export type Runtime = "Deno" | "Node" | "Bun";

export interface Job {
  runtime: Runtime;
  measure(round: number): Figures;
}

export const HEADLINE_ROWS = [...SQUEUE_ROWS, ...STACK_ROWS];
export const HEADLINE_KINDS: Kind[] = ["integers", "objects"];
export const WEIGHED: Contender[] = [
  SQUEUE,
  STACK,
  ARRAY,
  LINKED_DEQUE,
  ...NPM_DEQUES,
];

export const jobName = (...parts: string[]): string => parts.join(" / ");

export function listJobs(): Map<string, Job> {
  const jobs = new Map<string, Job>();
  const add = (runtime: Runtime, parts: string[], measure: Job["measure"]) =>
    jobs.set(jobName(runtime, ...parts), { runtime, measure });
  const time = (runtime: Runtime, rows: typeof ROWS, kinds: Kind[]): void => {
    for (const row of rows) {
      for (const kind of kinds) {
        add(runtime, [row.name, kind], (round) => timeRow(row, kind, round));
      }
    }
  };
  time("Deno", ROWS, KINDS);
  time("Deno", SWEEP_ROWS, ["integers"]);
  time("Node", HEADLINE_ROWS, HEADLINE_KINDS);
  time("Bun", HEADLINE_ROWS, HEADLINE_KINDS);
  for (const [name, measure] of Object.entries(MEMORY_JOBS)) {
    for (const who of WEIGHED) {
      add("Deno", [name, who.name], () => measure(who));
    }
  }
  for (const { name, size, contenders } of SWEEP_ROWS) {
    for (const who of contenders) {
      add("Deno", [name, who.name], () => sweepMemory(who, size));
    }
  }
  return jobs;
}
