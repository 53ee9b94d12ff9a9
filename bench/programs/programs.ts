/* The list of whole programs, and setting them up to run. */

import process from "node:process";
import type { Run } from "../workloads/workload.ts";
import {
  ARRAY_QUEUE,
  type Dialect,
  QUEUES,
  STACKS,
  translate,
  WINDOWS,
} from "./dialects.ts";
import type { Kit, Program } from "./program.ts";
import * as queues from "./queues.ts";
import * as short from "./short_queues.ts";
import * as stacks from "./stacks.ts";
import * as windows from "./windows.ts";

export interface Listed {
  name: string;
  program: Program;
  /** The baseline comes first, and ours last. */
  contenders: Dialect[];
}

const list = (all: Dialect[], programs: Record<string, Program>): Listed[] =>
  Object.entries(programs).map(([name, program]) => ({
    name,
    program,
    contenders: all.filter((dialect) => translate(`${program}`, dialect)),
  }));

const QUEUE_PROGRAMS: Listed[] = list(QUEUES, {
  "rate limiter": queues.rateLimiter,
  "breadth-first search": queues.breadthFirst,
  "frames of events": queues.frames,
  "scheduler": queues.scheduler,
  "log tail": queues.logTail,
  "command queue": queues.commandQueue,
  "shortest paths": queues.shortestPaths,
  "coalescing tokens": queues.tokens,
});

/** js-sdsl takes 33 KB for each queue, and so gigabytes here. */
const LIGHT_QUEUES = QUEUES.filter(({ name }) => name !== "js-sdsl");

const SHORT_PROGRAMS: Listed[] = list(LIGHT_QUEUES, {
  "last pages of visitors": short.visitors,
  "mailboxes": short.mailboxes,
  "recent events by key": short.recentEvents,
  "small searches": short.smallSearches,
  "connections": short.connections,
});

const STACK_PROGRAMS: Listed[] = list(STACKS, {
  "depth-first search": stacks.depthFirst,
  "postfix evaluator": stacks.postfix,
  "names in scopes": stacks.scopes,
  "price spans": stacks.spans,
});

const WINDOW_PROGRAMS: Listed[] = list(WINDOWS, {
  "slowest request": windows.slowest,
  "turnover of a minute": windows.turnover,
  "payments of a minute": windows.payments,
  "ranges of sensors": windows.sensors,
});

export const GROUPS: Record<string, Listed[]> = {
  "queues": QUEUE_PROGRAMS,
  "short queues": SHORT_PROGRAMS,
  "stacks": STACK_PROGRAMS,
  "windows": WINDOW_PROGRAMS,
};

/** The first program of each group is one that all its contenders can run. */
export const contendersIn = (group: string): Dialect[] =>
  GROUPS[group][0].contenders;

export const PROGRAMS: Listed[] = Object.values(GROUPS).flat();

/** The program whose queue grows so long that an array's `shift` is linear on V8. */
export const LONG_QUEUE = "breadth-first search";

/** Such a run takes as long as a hundred of the others, so one must do. */
export const isQuadratic = ({ name }: Listed, dialect: Dialect): boolean =>
  name === LONG_QUEUE && dialect === ARRAY_QUEUE &&
  !("bun" in process.versions);

/** Compiles a copy of a program for one contender, and gives it its input. */
export function prepareProgram({ program }: Listed, dialect: Dialect): Run {
  const { name, Class, calls, makeBounded, Summarizing = Class } = dialect;
  // The comment keeps the engine from reusing code that it compiled before.
  const source = `/* ${name} */ return ${translate(`${program}`, dialect)}`;
  const copy: Program = new Function(source)();
  let seed = 1;
  return copy({
    Queue: Class,
    Stack: Class,
    Window: Class,
    SummarizingWindow: Summarizing,
    byHand: calls !== undefined,
    hasToArray: Class === Array ||
      "toArray" in (Class as typeof Object).prototype,
    makeBounded,
    random(below) {
      seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
      return Math.floor((seed >>> 0) / 2 ** 32 * below);
    },
  } as Kit);
}
