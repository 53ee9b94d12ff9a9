import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

/** A file of the project, by its path from the top. */
export const readText = (path) => Deno.readTextFileSync(join(PROJECT, path));

/** Runs `action` and returns what it gave the console, a string for each call. */
export function capture(action) {
  const { log, error } = console;
  const lines = { out: [], err: [] };
  console.log = (line) => lines.out.push(line);
  console.error = (line) => lines.err.push(line);
  try {
    action();
  } finally {
    Object.assign(console, { log, error });
  }
  return lines;
}

/** Runs Deno in the project. The output has one character for each byte. */
export function runDeno(args, input = "", env = {}) {
  const { status, stdout, stderr } = spawnSync(Deno.execPath(), args, {
    cwd: PROJECT,
    env: { ...Deno.env.toObject(), NO_COLOR: "1", ...env },
    input,
    encoding: "latin1",
  });
  return { status, stdout, stderr };
}

/** Runs `action` without the warnings that Vue gives for each ignored write. */
export function quietly(action) {
  const { warn } = console;
  console.warn = () => {};
  try {
    return action();
  } finally {
    console.warn = warn;
  }
}
