/* The npm routes: a tarball into each package manager, and npm from git. */

import assert from "node:assert/strict";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { install, run, startProject } from "../shell.ts";
import { TOOLS } from "../tools.ts";
import { check, copyConsumer, tourOn } from "./support.ts";

const NEEDED =
  /^(LICENSE|(README|CHANGELOG)\.md|docs\/\w+\.(md|svg)|(dist\/cjs\/)?package\.json|dist\/(esm|cjs)\/(\w+\.d\.ts|[\w/]+\.js))$/;

const gitUrl = (source: string): string => `git+${pathToFileURL(source)}`;

/** Makes the tarball in `cwd`, as the README says to, and returns its path. */
export async function pack(source: string, cwd: string): Promise<string> {
  const output = await run(["npm", "pack", "--json", gitUrl(source)], { cwd });
  const [{ filename, files }] = JSON.parse(output);
  const paths: string[] = files.map(({ path }: { path: string }) => path);
  for (const path of paths) assert.match(path, NEEDED);
  assert.ok(paths.includes("CHANGELOG.md"), "The changelog is not packed");
  for (const page of paths.filter((path) => path.endsWith(".md"))) {
    const text = await Deno.readTextFile(join(source, page));
    for (const [, target] of text.matchAll(/\]\(([\w./-]+)[#)]/g)) {
      const path = posix.join(page, "..", target);
      assert.ok(
        paths.includes(path),
        `${page} links to ${target}, which is not packed`,
      );
    }
  }
  const readme = await Deno.readTextFile(join(source, "README.md"));
  assert.ok(readme.includes(filename), `The README must name ${filename}`);
  return join(cwd, filename);
}

export async function checkManagers(
  tarball: string,
  folder: string,
): Promise<void> {
  const tools = join(folder, "tools");
  await install(tools, [TOOLS.bun, TOOLS.pnpm]);
  const [bun, pnpm] = ["bun", "pnpm"]
    .map((name) => join(tools, "node_modules/.bin", name));
  const routes = {
    npm: { add: ["npm", "install", "--ignore-scripts"], runtime: "node" },
    pnpm: { add: [pnpm, "add"], runtime: "node" },
    Bun: { add: [bun, "add"], runtime: bun },
  };
  for (const [name, { add, runtime }] of Object.entries(routes)) {
    await check(`the tarball, added by ${name}`, async () => {
      const cwd = join(folder, name);
      await startProject(cwd);
      await run([...add, tarball], { cwd });
      copyConsumer(cwd);
      await tourOn(runtime, cwd);
    });
  }
}

export async function checkGit(source: string, cwd: string): Promise<void> {
  await check("npm install from git", async () => {
    await install(cwd, [gitUrl(source)]);
    const installed = [...Deno.readDirSync(join(cwd, "node_modules"))]
      .map(({ name }) => name).filter((name) => !name.startsWith("."));
    assert.deepEqual(installed, ["squeue"]);
    copyConsumer(cwd);
    await tourOn("node", cwd);
  });
}

/** A build from git would update a stale lock file in silence. */
export async function checkLock(source: string): Promise<void> {
  await check("package-lock.json agrees with package.json", async () => {
    await run(["npm", "ci", "--dry-run", "--ignore-scripts"], { cwd: source });
  });
}
