/* The measurements. Each runs in a process of its own, by its name. */

import type { Contender } from "../contenders/contender.ts";
import { ELEMENTS, type Kind } from "../support/elements.ts";
import {
  SQUEUE,
  STACK,
  SUMMARIZING_WINDOW,
  WINDOW,
} from "../contenders/ours.ts";
import { ARRAY, LINKED_STACK } from "../contenders/plain.ts";
import { NPM_QUEUES } from "../contenders/rivals.ts";
import { GROUPS } from "../programs/programs.ts";
import {
  BOUNDARY_ROWS,
  type Row,
  SAMPLE_ROWS,
  SQUEUE_ROWS,
  STACK_ROWS,
  WINDOW_ROWS,
  WINDOWS,
} from "../rows/rows.ts";
import { USUAL_PLAN } from "../sweep/plan.ts";
import { timeSteady } from "../sweep/steady.ts";
import { type Figures, MEMORY_JOBS, mixedProgram } from "./memory.ts";
import { LARGE_STACK } from "./recipes.ts";
import { type Runtime, RUNTIMES } from "../support/runtimes.ts";
import { type Element, FORMS, stallProgram } from "./stalls.ts";
import { timeAlone, timeRow } from "../rows/timing.ts";

/**
 * Each round runs a job `repeats` times, or only the first does if it is `steady`.
 * The worker runs one with `measure`, in a process for each of its `parts`. A
 * `program` runs alone, and a `group` of whole programs in turns.
 */
export type Job =
  & { repeats?: number; steady?: boolean }
  & (
    | {
      runtime: Runtime;
      parts?: number;
      measure(round: number, part: number): Figures;
    }
    | { program: string }
    | { runtime: Runtime; group: string }
  );

export const WEIGHED: Contender[] = [
  SQUEUE,
  STACK,
  ARRAY,
  LINKED_STACK,
  ...NPM_QUEUES,
];

export const WEIGHED_WINDOWS: Contender[] = [WINDOW, SUMMARIZING_WINDOW];

export const STALLED: string[] = WEIGHED.map(({ name }) => name).toSpliced(
  2,
  0,
  LARGE_STACK,
);

export const STEADY_KINDS = ["objects", "integers"] as const;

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
  for (const runtime of RUNTIMES) {
    for (const group in GROUPS) {
      // A program can have a fast and a slow mode, so these get more processes.
      jobs.set(jobName(runtime, group), { runtime, group, repeats: 2 });
    }
    time(runtime, [...SQUEUE_ROWS, ...STACK_ROWS], ["integers"]);
    for (const kind of STEADY_KINDS) {
      for (const length of USUAL_PLAN.lengths) {
        jobs.set(jobName(runtime, `queue of ${length}`, kind), {
          runtime,
          parts: 2,
          measure(_, part) {
            const who = [ARRAY, SQUEUE][part];
            return { [who.name]: timeSteady(who, length, ELEMENTS[kind]) };
          },
        });
      }
    }
  }
  time("Deno", [...SQUEUE_ROWS, ...STACK_ROWS], ["objects"]);
  time("Deno", [...WINDOW_ROWS, ...BOUNDARY_ROWS], ["integers"]);
  time("Deno", SAMPLE_ROWS, ["doubles", "mixed"]);
  for (const [name, weigh] of Object.entries(MEMORY_JOBS)) {
    for (const who of [...WEIGHED, ...WEIGHED_WINDOWS]) {
      jobs.set(jobName("Deno", name, who.name), {
        runtime: "Deno",
        steady: true,
        measure: () => weigh(who),
      });
    }
  }
  for (const { name } of WEIGHED) {
    jobs.set(jobName("Deno", "mixed doubles", name), {
      program: mixedProgram(name),
      steady: true,
    });
  }
  const stall = (names: string[], element: Element, repeats: number): void => {
    for (const name of names) {
      for (const form of FORMS) {
        const program = stallProgram(name, element, form);
        jobs.set(jobName("Deno", "stall", name, element, form), {
          program,
          repeats,
        });
      }
    }
  };
  // With integers the two forms share one range, which so has as many processes.
  stall([...STALLED, ...WINDOWS.map(({ name }) => name)], "integers", 1);
  stall(STALLED, "new objects", 2);
  return jobs;
}
