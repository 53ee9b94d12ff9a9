/*
 * Times a group of programs in turns. Each contender has a process, and one at a time
 * runs one program once. So the runs of a turn lie close in time, and the machine's
 * drift cancels in their ratio.
 */

import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import shuffle from "lodash/shuffle.js";
import { PROJECT } from "../../scripts/shell.ts";
import { median } from "../support/statistics.ts";
import { checksumCheck } from "../rows/prepare.ts";
import { contendersIn, GROUPS } from "./programs.ts";
import type { Answer, Request } from "./worker.ts";

const WARM_UP_TURNS = 5;
const TURNS = 9;

/** The milliseconds of each contender that ran. */
type Turn = Record<string, number>;

/** The timed turns of each program, from one set of processes. */
export type Round = Record<string, Turn[]>;

interface Running extends AsyncDisposable {
  name: string;
  ask(request: Request): Promise<Answer>;
}

function start(name: string, [program, ...args]: string[]): Running {
  const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
  const child = new Deno.Command(program, { args, cwd: PROJECT, ...pipes })
    .spawn();
  const requests = child.stdin.getWriter();
  const input = Readable.from(child.stdout);
  const answers = createInterface({ input })[Symbol.asyncIterator]();
  const complaints = child.stderr.text();
  return {
    name,
    async ask(request) {
      const line = new TextEncoder().encode(`${JSON.stringify(request)}\n`);
      // A dead worker takes no request. The end of its answers reports that.
      await requests.write(line).catch(() => {});
      const { done, value } = await answers.next();
      if (!done) return JSON.parse(value);
      const { signal, code } = await child.status;
      throw new Error(
        `${request.program}: the process of ${name} ended with ` +
          `${signal ?? `status ${code}`}\n${await complaints}`,
      );
    },
    [Symbol.asyncDispose]: () => child[Symbol.asyncDispose](),
  };
}

/** Another commit, whose library takes part as "commit". */
export interface Older {
  /** The command that runs its `worker.ts`. */
  worker: string[];
  /** Gets the error of each program that throws there, and so has no figure. */
  failures: Map<string, string>;
}

/** `worker` is the command that runs `worker.ts`. All processes end with the round. */
export async function timeRound(
  group: string,
  worker: string[],
  older?: Older,
): Promise<Round> {
  await using started = new AsyncDisposableStack();
  const names = contendersIn(group).map(({ name }) => name);
  const workers = names.map((name) =>
    started.use(start(name, [...worker, group, name]))
  );
  if (older) {
    const command = [...older.worker, group, names.at(-1)!];
    workers.push(started.use(start("commit", command)));
  }
  const round: Round = {};
  for (let turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
    for (const listed of GROUPS[group]) {
      const request = { program: listed.name, isLastTurn: turn === TURNS - 1 };
      const answers: Record<string, Answer> = {};
      for (const { name, ask } of shuffle(workers)) {
        answers[name] = await ask(request);
      }
      // In this order the baseline gives the checksum to meet.
      const [check, times] = [checksumCheck(listed), {} as Turn];
      for (const { name } of workers) {
        const answer = answers[name];
        if (answer === null) continue;
        if ("time" in answer) {
          check({ name }, answer.sum);
          times[name] = answer.time;
        } else if (name === "commit") {
          older!.failures.set(listed.name, answer.error);
        } else throw new Error(`${listed.name}: ${name} threw ${answer.error}`);
      }
      if (turn >= 0) (round[listed.name] ??= []).push(times);
    }
  }
  return round;
}

/**
 * A figure, such as a ratio, taken within each turn of `program`: the median of the
 * rounds' medians. A turn that lacks it is left out, and if all do it is NaN.
 */
export const overTurns = (
  rounds: Round[],
  program: string,
  figure: (times: Turn) => number,
): number =>
  median(
    rounds.map((round) =>
      median(round[program].map(figure).filter(Number.isFinite))
    ),
  );
