/* Running other programs, for the scripts and the measurements. */

import { cpSync, existsSync, globSync } from "node:fs";
import { dirname, join } from "node:path";

export const PROJECT: string = dirname(import.meta.dirname!);

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

/** Runs a program and returns its standard output. Throws if it fails. */
export async function run(
  [program, ...args]: string[],
  { cwd = PROJECT, env }: RunOptions = {},
): Promise<string> {
  const path = program === "deno" ? Deno.execPath() : program;
  const options = { args, cwd, env: { NO_COLOR: "1", ...env } };
  const { success, stdout, stderr } = await new Deno.Command(path, options)
    .output();
  const [out, err] = [stdout, stderr].map((b) => new TextDecoder().decode(b));
  if (success) return out;
  throw new Error(`${program} ${args.join(" ")} failed:\n${out}${err}`);
}

/** Gives `action` a new folder outside the checkout, and removes it after. */
export async function inScratch<T>(
  action: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = await Deno.makeTempDir({ prefix: "squeue-" });
  try {
    return await action(await Deno.realPath(folder));
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** Makes `folder` an empty npm project. */
export async function startProject(folder: string): Promise<void> {
  await Deno.mkdir(folder, { recursive: true });
  const manifest = { private: true, type: "module" };
  await Deno.writeTextFile(`${folder}/package.json`, JSON.stringify(manifest));
}

/** Makes `folder` an npm project with `packages` installed. */
export async function install(
  folder: string,
  packages: string[],
): Promise<void> {
  await startProject(folder);
  const quiet = ["--no-audit", "--no-fund"];
  await run(["npm", "install", ...quiet, ...packages], { cwd: folder });
}

/** The library's own source files, as paths from the top of the project. */
export function libraryFiles(): string[] {
  return globSync(["*.ts", "internal/**/*.ts"], { cwd: PROJECT }).sort();
}

/** Copies the project as it stands, without what git ignores, to `folder`. */
export async function copyProject(folder: string): Promise<void> {
  const list = ["git", "ls-files", "-z", "--cached", "--others"];
  const listed = await run([...list, "--exclude-standard"]);
  for (const path of listed.split("\0").filter(Boolean)) {
    const source = join(PROJECT, path);
    if (existsSync(source)) cpSync(source, join(folder, path));
  }
}
