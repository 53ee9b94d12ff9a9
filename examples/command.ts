/* What the command-line examples share: their arguments, input and way to fail. */

import process from "node:process";
import { parseArgs } from "node:util";

export interface Command {
  /** Its file in `examples/`, without the ending. */
  name: string;
  /** What may follow that, such as "[-n N] [FILE]". */
  syntax: string;
}

interface Option {
  type: "string";
  short: string;
  default: string;
}

function usage({ name, syntax }: Command): string {
  return `Usage: deno run --allow-read examples/${name}.ts ${syntax}`;
}

/** The options, and one path at most. After `--help` or a mistake, it exits. */
export function readArguments<Name extends string>(
  command: Command,
  options?: Record<Name, Option>,
): { values: Record<Name, string>; path: string | undefined } {
  try {
    const { values: { help, ...values }, positionals: [path, extra] } =
      parseArgs({
        args: Deno.args,
        options: { ...options, help: { type: "boolean", short: "h" } },
        allowPositionals: true,
      });
    if (help) {
      console.log(usage(command));
      Deno.exit(0);
    }
    if (extra !== undefined) {
      throw new Error(`one path at most, but also got ${extra}`);
    }
    return { values: values as Record<Name, string>, path };
  } catch (error) {
    const [reason] = (error as Error).message.split("\n");
    console.error(`${usage(command)}\n${command.name}: ${reason}`);
    Deno.exit(1);
  }
}

/** Deno's own errors name the path only sometimes. */
export class ReadError extends Error {
  constructor(path: string, cause: unknown) {
    const reason = (cause as Error).message.replace(/ \(os error.*/s, "");
    super(`cannot read ${path}: ${reason}`, { cause });
  }
}

/** The bytes of the file at `path`, or without one, of standard input. */
export async function* readBytes(path?: string): AsyncGenerator<Uint8Array> {
  try {
    yield* (path === undefined ? Deno.stdin : await Deno.open(path)).readable;
  } catch (cause) {
    throw new ReadError(path ?? "standard input", cause);
  }
}

/** Gives `read` a file's bytes, or for "-" standard input. Its errors name the file. */
export async function withInput<Result>(
  path: string = "-",
  read: (input: AsyncIterable<Uint8Array>) => Promise<Result>,
): Promise<Result> {
  if (path === "-") return await read(readBytes());
  return await read(readBytes(path)).catch((cause: Error) => {
    if (cause instanceof ReadError) throw cause;
    throw new Error(`${path}: ${cause.message}`, { cause });
  });
}

/** Runs `main` and writes what it returns, or one line about why it failed. */
export async function runCommand(
  { name }: Command,
  main: () => Promise<Uint8Array | void> | void,
): Promise<void> {
  function fail(error: Error & { code?: string }): never {
    // A reader such as `head` may close the pipe once it has enough.
    if (error.code === "EPIPE") Deno.exit(0);
    console.error(`${name}: ${error.message.split("\n")[0]}`);
    Deno.exit(1);
  }
  process.stdout.on("error", fail);
  try {
    const output = await main();
    // A write to a file throws at once, where one to a pipe reports an event.
    if (output) process.stdout.write(output);
  } catch (error) {
    fail(error as Error);
  }
}
