/* Gets a benchmark program ready to run on Deno, Node and Bun. */

import { join, relative } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { install, run } from "../../scripts/shell.ts";
import { TOOLS } from "../../scripts/tools.ts";
import { NPM_QUEUES } from "../contenders/rivals.ts";
import { WINDOW_RIVALS } from "../contenders/window_rivals.ts";

export const RUNTIMES = ["Deno", "Node", "Bun"] as const;
export type Runtime = typeof RUNTIMES[number];

const imports: Record<string, string> = config.imports;

/** The npm rivals, each with its version. */
export const PACKAGES: string[] = [...NPM_QUEUES, ...WINDOW_RIVALS]
  .map(({ name }) => name).filter((name) => name in imports)
  .map((name) => imports[name].replace("npm:", ""));

/** Gives the command that runs a source file on a runtime. */
export type CommandFor = (runtime: Runtime, source: string) => string[];

export function denoCommand(source: string): string[] {
  const flags = ["--allow-all", "--v8-flags=--expose-gc"];
  return [Deno.execPath(), "run", "--config=deno.json", ...flags, source];
}

/**
 * Gets `sources`, which are files under `root`, ready for each runtime. Node
 * and Bun get them in `folder` as `tsc` compiles them, as npm's users do.
 */
export async function compile(
  sources: string[],
  root: string,
  folder: string,
): Promise<CommandFor> {
  await install(folder, [...PACKAGES, TOOLS.typescript, TOOLS.bun]);
  // Windows cannot spawn what stands in node_modules/.bin.
  const [tsc, bun] = ["typescript/bin/tsc", "bun/bin/bun.exe"]
    .map((path) => join(folder, "node_modules", path));
  await run([
    ...["node", tsc],
    ...["--ignoreConfig", "--noCheck", "--rewriteRelativeImportExtensions"],
    ...["--target", "es2022", "--module", "esnext"],
    ...["--rootDir", root, "--outDir", folder, ...sources],
  ]);
  return (runtime, source) => {
    if (runtime === "Deno") return denoCommand(source);
    const compiled = join(folder, relative(root, source).replace(/ts$/, "js"));
    return [runtime === "Node" ? "node" : bun, "--expose-gc", compiled];
  };
}
