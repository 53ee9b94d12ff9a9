/*
 * Finds the busiest stretch of time in dpkg's log, and counts its actions.
 *
 *   deno run --allow-read examples/busiest.ts [-w 60s] [FILE]
 *
 * Without a file, or with "-", it reads standard input. A window of 60s holds
 * lines that are less than 60 seconds apart, and the earliest wins a tie.
 */

import { Buffer } from "node:buffer";
import { MergeWindow } from "../mod.ts";
import { readArguments, runCommand, withInput } from "./command.ts";
import { detach, readLines } from "./lines.ts";

interface Line {
  number: number;
  text: string;
  /** In seconds. The log names no time zone, so its clock is taken as it reads. */
  time: number;
}

/** One line, or several in a row. */
interface Stretch {
  first: Line;
  last: Line;
  actions: Map<string, number>;
}

const UNITS: Record<string, number> = { "": 1, s: 1, m: 60, h: 3600, d: 86400 };

function toSeconds(text: string): number {
  const [, count, unit] = text.match(/^(\d+)([smhd]?)$/) ?? [];
  if (Number(count) > 0) return Number(count) * UNITS[unit];
  throw new Error(`-w takes a time such as 30s, 5m, 2h or 1d, got "${text}"`);
}

const isBlank = (line: string): boolean => line.trim() === "";

/** An action ends at an ASCII space: `\S` would stop at the byte A0 in a letter. */
function parse(text: string, number: number): Stretch {
  const [, day, clock, action = "(none)"] = text.match(
    /^\s*(\d{4}-\d\d-\d\d)[\sT]+(\d\d:\d\d:\d\d)(?:\s+([^\t-\r ]+)|\s*$)/,
  ) ?? [];
  const date = new Date(`${day}T${clock}Z`);
  // A day such as 30 February would roll over, and so not read the same.
  if (!date.toJSON()?.startsWith(`${day}T${clock}`)) {
    throw new Error(
      `line ${number} does not start with a time such as 2025-06-24 14:36:25: ` +
        JSON.stringify(Buffer.from(text, "latin1").toString().slice(0, 40)),
    );
  }
  const line = { number, text, time: date.getTime() / 1000 };
  return { first: line, last: line, actions: new Map([[action, 1]]) };
}

function join(left: Stretch, right: Stretch): Stretch {
  const actions = new Map(left.actions);
  for (const [action, count] of right.actions) {
    actions.set(action, (actions.get(action) ?? 0) + count);
  }
  return { first: left.first, last: right.last, actions };
}

function describe({ first, last, actions }: Stretch, size: number): string {
  const counts = [...actions]
    .sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1))
    .map(([action, count]) => `${String(count).padStart(7)} ${action}\n`);
  return `lines: ${size}\nfirst, line ${first.number}: ${first.text}\n` +
    `last, line ${last.number}: ${last.text}\n${counts.join("")}`;
}

/** Describes the most lines of `input` that fit in `seconds`. */
export async function busiest(
  input: AsyncIterable<Uint8Array>,
  seconds: number,
): Promise<Buffer> {
  const window = new MergeWindow({ merge: join });
  let best: Stretch | undefined;
  let most = 0;
  let number = 0;
  for await (const lines of readLines(input)) {
    // A lone CR ends a line too. Only the log tail, like `uniq`, reads past it.
    const texts = lines.flatMap((line) => line.split("\r"));
    // The window holds lines in a row, so only blank ones leave a chunk half used.
    const hasBlanks = texts.some(isBlank);
    for (const text of texts) {
      number++;
      if (isBlank(text)) continue;
      const stretch = parse(hasBlanks ? detach(text) : text, number);
      const { time } = stretch.last;
      // No window spans a clock that was set back, as at the end of summer time.
      if (time < (window.tryPeekBack()?.last.time ?? time)) window.clear();
      window.leaveFrontWhile(({ last }) => last.time <= time - seconds);
      window.addBack(stretch);
      if (window.size > most) [best, most] = [window.merged(), window.size];
    }
  }
  return Buffer.from(best ? describe(best, most) : "lines: 0\n", "latin1");
}

if (import.meta.main) {
  const command = { name: "busiest", syntax: "[-w 60s] [FILE]" };
  const { values, path } = readArguments(command, {
    window: { type: "string", short: "w", default: "60s" },
  });
  await runCommand(command, () => {
    const seconds = toSeconds(values.window);
    return withInput(path, (input) => busiest(input, seconds));
  });
}
