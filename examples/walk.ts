/*
 * Walks a directory without recursion, depth first and breadth first.
 *
 *   deno run --allow-read examples/walk.ts [DIRECTORY]
 *
 * As `find` does, it reports a folder that it cannot read, lists all the rest,
 * and exits with 1.
 */

import { join } from "node:path";
import { BucketStack, Squeue } from "../mod.ts";
import { readArguments, ReadError, runCommand } from "./command.ts";

interface Entry {
  path: string;
  isDirectory: boolean;
}

/** Hears of a folder that cannot be read. If it returns, the walk goes on. */
type OnError = (error: ReadError) => void;

const stop: OnError = (error) => {
  throw error;
};

/** What a directory holds, by name. Symbolic links are not followed. */
function children({ path, isDirectory }: Entry, onError: OnError): Entry[] {
  if (!isDirectory) return [];
  try {
    return [...Deno.readDirSync(path)]
      .sort((a, b) => a.name < b.name ? -1 : 1)
      .map(({ name, isDirectory }) => ({
        path: join(path, name),
        isDirectory,
      }));
  } catch (cause) {
    onError(new ReadError(path, cause));
    return [];
  }
}

/** A root that cannot be read leaves nothing to go on with. */
const topLevel = (root: string): Entry[] =>
  children({ path: root, isDirectory: true }, stop);

export function* depthFirst(
  root: string,
  onError: OnError = stop,
): Generator<string> {
  const stack = BucketStack.from(topLevel(root));
  while (!stack.isEmpty()) {
    const entry = stack.pop();
    yield entry.path;
    stack.pushAll(children(entry, onError).reverse());
  }
}

export function* breadthFirst(
  root: string,
  onError: OnError = stop,
): Generator<string> {
  const queue = Squeue.from(topLevel(root));
  for (const entry of queue.drain()) {
    yield entry.path;
    queue.addAllBack(children(entry, onError));
  }
}

if (import.meta.main) {
  const command = { name: "walk", syntax: "[DIRECTORY]" };
  const { path: root = "." } = readArguments(command);
  // Both walks meet the same folders, and one report of each will do.
  const reported = new Set<string>();
  const report: OnError = ({ message }) => {
    if (!reported.has(message)) console.error(`${command.name}: ${message}`);
    reported.add(message);
    Deno.exitCode = 1;
  };
  await runCommand(command, () => {
    for (const walk of [depthFirst, breadthFirst]) {
      for (const path of walk(root, report)) {
        console.log(`${walk.name}\t${path}`);
      }
    }
  });
}
