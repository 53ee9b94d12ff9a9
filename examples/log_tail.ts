/*
 * Prints the last runs of equal lines, as `uniq -c FILE | tail -n N` does.
 *
 *   deno run --allow-read examples/log_tail.ts [-n N] [FILE]
 *
 * Without a file, or with "-", it reads standard input.
 */

import { Buffer } from "node:buffer";
import process from "node:process";
import { parseArgs } from "node:util";
import { Squeue } from "../mod.ts";
import { readLines } from "./lines.ts";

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
    // One more than we keep: a new line needs a place until it has been merged.
    maxSize: keep + 1,
    merge: (a, b) => ({ line: a.line, count: a.count + b.count }),
  });
  const isSameLine = (a: Run, b: Run): boolean => a.line === b.line;
  for await (const lines of readLines(input)) {
    for (const line of lines) {
      runs.addBack({ line, count: 1 });
      runs.mergeBackWhile(isSameLine);
    }
  }
  if (runs.size > keep) runs.leaveFront();
  const rows = runs.toArray()
    .map(({ line, count }) => `${String(count).padStart(7)} ${line}\n`);
  return Buffer.from(rows.join(""), "latin1");
}

async function tailOfFile(path: string, keep: number): Promise<Buffer> {
  try {
    const source = path === "-" ? Deno.stdin : await Deno.open(path);
    return await tail(source.readable, keep);
  } catch (cause) {
    const reason = (cause as Error).message.replace(/ \(os error.*/s, "");
    throw new Error(`cannot read ${path}: ${reason}`, { cause });
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { lines: { type: "string", short: "n", default: "10" } },
    allowPositionals: true,
  });
  const [path = "-", ...others] = positionals;
  if (others.length > 0) throw new Error("give one file at most");
  if (!/^\d+$/.test(values.lines)) {
    throw new Error(`-n takes a whole number, got "${values.lines}"`);
  }
  process.stdout.write(await tailOfFile(path, Number(values.lines)));
}

function fail(error: Error & { code?: string }): never {
  // A reader such as `head` may close the pipe once it has enough.
  if (error.code === "EPIPE") Deno.exit(0);
  console.error(`log_tail: ${error.message.split("\n")[0]}`);
  Deno.exit(1);
}

if (import.meta.main) {
  process.stdout.on("error", fail);
  await main().catch(fail);
}
