/*
 * Walks a directory without recursion, depth first and breadth first.
 *
 *   deno run --allow-read examples/walk.ts [DIRECTORY]
 */

import { join } from "node:path";
import { BucketStack, Squeue } from "../mod.ts";
import { readArguments, ReadError, runCommand } from "./command.ts";

interface Entry {
  path: string;
  isDirectory: boolean;
}

/** What a directory holds, by name. Symbolic links are not followed. */
function children({ path, isDirectory }: Entry): Entry[] {
  if (!isDirectory) return [];
  try {
    return [...Deno.readDirSync(path)]
      .sort((a, b) => a.name < b.name ? -1 : 1)
      .map(({ name, isDirectory }) => ({
        path: join(path, name),
        isDirectory,
      }));
  } catch (cause) {
    throw new ReadError(path, cause);
  }
}

export function* depthFirst(root: string): Generator<string> {
  const stack = BucketStack.from(children({ path: root, isDirectory: true }));
  while (!stack.isEmpty()) {
    const entry = stack.pop();
    yield entry.path;
    stack.pushAll(children(entry).reverse());
  }
}

export function* breadthFirst(root: string): Generator<string> {
  const queue = Squeue.from(children({ path: root, isDirectory: true }));
  for (const entry of queue.drain()) {
    yield entry.path;
    queue.addAllBack(children(entry));
  }
}

if (import.meta.main) {
  const command = { name: "walk", syntax: "[DIRECTORY]" };
  const { path: root = "." } = readArguments(command);
  await runCommand(command, () => {
    for (const walk of [depthFirst, breadthFirst]) {
      for (const path of walk(root)) console.log(`${walk.name}\t${path}`);
    }
  });
}
