/* What the command-line examples share: their input, and how they fail. */

import process from "node:process";

/** Gives `read` the bytes of the one file named, or else of standard input. */
export async function withInput<Result>(
  [path = "-", ...others]: string[],
  read: (input: AsyncIterable<Uint8Array>) => Promise<Result>,
): Promise<Result> {
  if (others.length > 0) throw new Error("give one file at most");
  async function* input(): AsyncGenerator<Uint8Array> {
    try {
      yield* (path === "-" ? Deno.stdin : await Deno.open(path)).readable;
    } catch (cause) {
      const reason = (cause as Error).message.replace(/ \(os error.*/s, "");
      throw new Error(`cannot read ${path}: ${reason}`, { cause });
    }
  }
  return await read(input());
}

/** Writes what `main` returns, or one line about why it failed. */
export async function runCommand(
  name: string,
  main: () => Promise<Uint8Array>,
): Promise<void> {
  function fail(error: Error & { code?: string }): never {
    // A reader such as `head` may close the pipe once it has enough.
    if (error.code === "EPIPE") Deno.exit(0);
    console.error(`${name}: ${error.message.split("\n")[0]}`);
    Deno.exit(1);
  }
  process.stdout.on("error", fail);
  process.stdout.write(await main().catch(fail));
}
