/* The measurements. Each runs in a process of its own, by its name. */

import type { Contender } from "../contenders/contender.ts";
import { type Kind, KINDS } from "../rows/elements.ts";
import { SQUEUE, STACK, WINDOW } from "../contenders/ours.ts";
import { ARRAY, LINKED_STACK, NPM_QUEUES } from "../contenders/rivals.ts";
import { PROGRAMS } from "../programs/programs.ts";
import { timePrograms } from "../programs/timing.ts";
import {
  BOUNDARY_ROWS,
  MAIN_ROWS,
  type Row,
  SQUEUE_ROWS,
  STACK_ROWS,
  WINDOW_ROWS,
  WINDOWS,
} from "../rows/rows.ts";
import { type Figures, MEMORY_JOBS } from "./memory.ts";
import { type Runtime, RUNTIMES } from "./runtimes.ts";
import { stallProgram } from "./stalls.ts";
import { timeAlone, timeRow } from "./timing.ts";

/**
 * Each round runs a job `repeats` times. The worker runs one with `measure`, in a
 * process for each of its `parts`. A `program` runs alone.
 */
export type Job =
  & { repeats?: number }
  & (
    | {
      runtime: Runtime;
      parts?: number;
      measure(round: number, part: number): Figures;
    }
    | { program: string }
  );

export const USUAL_KINDS: Kind[] = ["integers", "objects"];
export const WEIGHED: Contender[] = [
  SQUEUE,
  STACK,
  ARRAY,
  LINKED_STACK,
  ...NPM_QUEUES,
];

export const jobName = (...parts: string[]): string => parts.join(" / ");

function programFigures(round: number): Figures {
  const figures: Figures = {};
  for (
    const [program, times] of Object.entries(timePrograms(PROGRAMS, round))
  ) {
    for (const who in times) figures[jobName(program, who)] = times[who];
  }
  return figures;
}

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
  for (const runtime of RUNTIMES) {
    // A program can have a fast and a slow mode, so these get more processes.
    jobs.set(jobName(runtime, "programs"), {
      runtime,
      repeats: 3,
      measure: programFigures,
    });
    time(runtime, SQUEUE_ROWS, USUAL_KINDS);
    time(runtime, [...STACK_ROWS, ...WINDOW_ROWS], ["integers"]);
  }
  time("Deno", [...STACK_ROWS, ...BOUNDARY_ROWS], USUAL_KINDS);
  time("Deno", MAIN_ROWS, KINDS);
  for (const [name, weigh] of Object.entries(MEMORY_JOBS)) {
    for (const who of [...WEIGHED, WINDOW]) {
      jobs.set(jobName("Deno", name, who.name), {
        runtime: "Deno",
        measure: () => weigh(who),
      });
    }
  }
  for (const { name } of [...WEIGHED, ...WINDOWS]) {
    jobs.set(jobName("Deno", "stall", name), {
      program: stallProgram(name),
      repeats: 3,
    });
  }
  return jobs;
}
