/*
 * Prints the last runs of equal lines, as `uniq -c FILE | tail -n N` does.
 *
 *   deno run --allow-read examples/log_tail.ts [-n N] [FILE]
 *
 * Without a file, or with "-", it reads standard input.
 */

import { Buffer } from "node:buffer";
import { Squeue } from "../mod.ts";
import { readArguments, runCommand, withInput } from "./command.ts";
import { detach, readLines } from "./lines.ts";

interface Run {
  line: string;
  count: number;
}

/** The last `keep` runs of `input`, laid out as `uniq -c` does. */
export async function tail(
  input: AsyncIterable<Uint8Array>,
  keep: number,
): Promise<Buffer> {
  const runs = new Squeue<Run>({
    maxSize: Math.max(keep, 1),
    merge: (a, b) => ({ line: a.line, count: a.count + b.count }),
  });
  const isSameLine = (a: Run, b: Run): boolean => a.line === b.line;
  for await (const lines of readLines(input)) {
    let started = 0;
    for (const line of lines) {
      if (runs.coalesceBack({ line, count: 1 }, isSameLine) === 0) started++;
    }
    // Where most lines start a run, their chunk is little more than they are.
    if (started > 0 && started < lines.length / 2) {
      for (const run of runs.slice(-started)) run.line = detach(run.line);
    }
  }
  const rows = runs.slice(0, keep)
    .map(({ line, count }) => `${String(count).padStart(7)} ${line}\n`);
  return Buffer.from(rows.join(""), "latin1");
}

if (import.meta.main) {
  const command = { name: "log_tail", syntax: "[-n N] [FILE]" };
  const { values, path } = readArguments(command, {
    lines: { type: "string", short: "n", default: "10" },
  });
  await runCommand(command, () => {
    if (!/^\d+$/.test(values.lines)) {
      throw new Error(`-n takes a whole number, got "${values.lines}"`);
    }
    return withInput(path, (input) => tail(input, Number(values.lines)));
  });
}
