/*
 * Runs one contender's programs of a group, each when asked. They share this process
 * as the parts of an application do. In a heap shared with its rivals, a contender
 * would pay for their garbage.
 */

import process from "node:process";
import { createInterface } from "node:readline";
import { GROUPS, isQuadratic, prepareProgram } from "./programs.ts";

/** A line of standard input, as JSON. */
export type Request = { program: string; isLastTurn: boolean };

/** A line of standard output: milliseconds and the checksum, unless nothing ran. */
export type Answer = { time: number; sum: number } | { error: string } | null;

const [group, who] = process.argv.slice(2);

const entries = new Map(
  GROUPS[group].flatMap((listed) =>
    listed.contenders.filter(({ name }) => name === who).map((dialect) => {
      const run = prepareProgram(listed, dialect);
      return [listed.name, { run, once: isQuadratic(listed, dialect) }];
    })
  ),
);

function answer({ program, isLastTurn }: Request): Answer {
  const { run, once } = entries.get(program) ?? {};
  if (!run || once && !isLastTurn) return null;
  try {
    const start = performance.now();
    const sum = run();
    return { time: performance.now() - start, sum };
  } catch (error) {
    return { error: (error as Error).stack! };
  }
}

// The input ends when the parent does. On Node, `readSync` would throw EAGAIN here.
for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(answer(JSON.parse(line))));
}
