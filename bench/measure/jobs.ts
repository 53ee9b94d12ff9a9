/* The measurements. Each runs in a process of its own, by its name. */

import type { Contender } from "../contenders/contender.ts";
import { type Kind, KINDS } from "../rows/elements.ts";
import { SQUEUE, STACK, WINDOW } from "../contenders/ours.ts";
import { ARRAY, LINKED_STACK, NPM_QUEUES } from "../contenders/rivals.ts";
import {
  BOUNDARY_ROWS,
  MAIN_ROWS,
  type Row,
  SQUEUE_ROWS,
  STACK_ROWS,
  SWEEP_ROWS,
  WINDOW_ROWS,
  WINDOWS,
} from "../rows/rows.ts";
import { type Figures, MEMORY_JOBS, sweepMemory } from "./memory.ts";
import type { Runtime } from "./runtimes.ts";
import { stallProgram } from "./stalls.ts";
import { timeAlone, timeRow } from "./timing.ts";

/**
 * The worker runs a job with `measure`, in a process for each of its `parts`.
 * A `program` runs alone, `repeats` times.
 */
export type Job =
  | {
    runtime: Runtime;
    parts: number;
    measure(round: number, part: number): Figures;
  }
  | { program: string; repeats: number };

export const USUAL_KINDS: Kind[] = ["integers", "objects"];
export const WEIGHED: Contender[] = [
  SQUEUE,
  STACK,
  ARRAY,
  LINKED_STACK,
  ...NPM_QUEUES,
];

export const jobName = (...parts: string[]): string => parts.join(" / ");

export function listJobs(): Map<string, Job> {
  const jobs = new Map<string, Job>();
  const time = (runtime: Runtime, rows: Row[], kinds: Kind[]): void => {
    for (const row of rows) {
      for (const kind of kinds) {
        jobs.set(jobName(runtime, row.name, kind), {
          runtime,
          parts: row.apart ? row.contenders.length : 1,
          measure: (round, part) =>
            row.apart ? timeAlone(row, kind, part) : timeRow(row, kind, round),
        });
      }
    }
  };
  const weigh = (parts: string[], measure: () => Figures) =>
    jobs.set(jobName("Deno", ...parts), { runtime: "Deno", parts: 1, measure });
  const stall = (parts: string[], program: string, repeats: number) =>
    jobs.set(jobName("Deno", "stall", ...parts), { program, repeats });

  for (const runtime of ["Deno", "Node", "Bun"] as const) {
    time(runtime, SQUEUE_ROWS, USUAL_KINDS);
    time(runtime, [...STACK_ROWS, ...WINDOW_ROWS], ["integers"]);
  }
  time("Deno", [...STACK_ROWS, ...BOUNDARY_ROWS], USUAL_KINDS);
  time("Deno", MAIN_ROWS, KINDS);
  time("Deno", SWEEP_ROWS, ["integers"]);
  for (const [name, measure] of Object.entries(MEMORY_JOBS)) {
    for (const who of [...WEIGHED, WINDOW]) {
      weigh([name, who.name], () => measure(who));
    }
  }
  for (const { name } of [...WEIGHED, ...WINDOWS]) {
    stall([name], stallProgram(name, 1e7, 1e7), 3);
  }
  for (const { name, size, contenders } of SWEEP_ROWS) {
    for (const who of contenders) {
      weigh([name, who.name], () => sweepMemory(who, size));
      stall([name, who.name], stallProgram(who.name, size, 1e6), 1);
    }
  }
  return jobs;
}
