/* The npm routes: the tarball on each runtime and tool, and a git install. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { install, PROJECT, run } from "../shell.ts";
import { TOOLS, USERS_TOOLS } from "../tools.ts";
import { checkBundles, checkEs2020, checkReactNative } from "./compilers.ts";
import {
  assertTour,
  check,
  copyConsumer,
  serving,
  type Tool,
  TOUR_OUTPUT,
} from "./support.ts";

const NEEDED =
  /^(LICENSE|README\.md|docs\/\w+\.(md|svg)|(dist\/cjs\/)?package\.json|dist\/(esm|cjs)\/(\w+\.d\.ts|[\w/]+\.js))$/;

function findChromium(): string {
  const onPath = (Deno.env.get("PATH") ?? "").split(delimiter)
    .map((folder) => join(folder, "chromium")).find(existsSync);
  const found = Deno.env.get("CHROMIUM") ?? onPath;
  if (found !== undefined) return found;
  throw new Error(
    "Put chromium on PATH, or set CHROMIUM to the browser's path",
  );
}

async function pack(source: string): Promise<string> {
  await run(["npm", "ci", "--no-audit", "--no-fund"], { cwd: source });
  const output = await run(["npm", "pack", "--json"], { cwd: source });
  const [{ filename, files }] = JSON.parse(output);
  const paths: string[] = files.map(({ path }: { path: string }) => path);
  for (const path of paths) assert.match(path, NEEDED);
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
  return join(source, filename);
}

async function checkTypes(cwd: string, tool: Tool): Promise<void> {
  await Deno.copyFile(join(cwd, "typed.ts"), join(cwd, "typed.cts"));
  const strict = [
    "--noEmit",
    "--strict",
    "--target",
    "es2022",
    "--lib",
    "es2022",
  ];
  await tool("tsc", ...strict, "--module", "nodenext", "typed.ts", "typed.cts");
  const bundler = ["--module", "esnext", "--moduleResolution", "bundler"];
  await tool("tsc", ...strict, ...bundler, "typed.ts");
  await tool("tsc", ...strict, ...bundler, "--skipLibCheck", "vue_types.ts");
}

/** The specs also run the manual's recipes for equality and for React. */
async function checkInTools(cwd: string, tool: Tool): Promise<void> {
  const page = await Deno.readTextFile(join(PROJECT, "docs/tools.md"));
  const [equality, log] = [...page.matchAll(/```ts\n([^]*?)```/g)].map((
    [, code],
  ) => code);
  await Deno.writeTextFile(
    join(cwd, "recipe.ts"),
    equality.replace('"expect"', '"vitest"'),
  );
  await Deno.writeTextFile(join(cwd, "use_log.ts"), log);
  await tool("vitest", "run", "tools.spec.js", "react.spec.js");
}

async function tourOn(runtime: string, cwd: string): Promise<void> {
  for (const entry of ["import.js", "require.cjs"]) {
    assertTour(await run([runtime, entry], { cwd }));
  }
}

export async function checkTarball(source: string, cwd: string): Promise<void> {
  const chromium = findChromium();
  const tarball = await pack(source);
  const { attw, bun, esbuild, playwright, publint, typescript } = TOOLS;
  const tools = [attw, bun, esbuild, playwright, publint, typescript];
  await install(cwd, [tarball, ...tools, ...USERS_TOOLS]);
  copyConsumer(cwd);
  const bin = (name: string): string => join(cwd, "node_modules/.bin", name);
  const tool: Tool = (name, ...args) => run([bin(name), ...args], { cwd });

  await check("Node, import and require", () => tourOn("node", cwd));
  await check("Bun, import and require", () => tourOn(bin("bun"), cwd));
  await check("Chromium", () =>
    serving(cwd, async (origin) => {
      const browse = ["node", "browse.js", chromium, `${origin}/index.html`];
      assert.equal(await run(browse, { cwd }), TOUR_OUTPUT);
    }));
  await check("publint and attw", async () => {
    await tool("publint", "--strict", tarball);
    await tool("attw", tarball);
  });
  await check("tsc, nodenext and bundler", () => checkTypes(cwd, tool));
  await check(
    "Vitest, chai, React, Vue, MobX and Immer",
    () => checkInTools(cwd, tool),
  );
  await check("a bundle holds one class", () => checkBundles(cwd, tool));
  await check("esbuild for ES2020", () => checkEs2020(cwd, tool));
  await check("React Native's Babel preset", () => checkReactNative(cwd));
  await check("shown from another realm", async () => {
    await tool(
      "esbuild",
      "squeue",
      "--bundle",
      "--minify",
      "--global-name=library",
      "--outfile=global.js",
    );
    await run(["node", "realm.js", "global.js"], { cwd });
  });
}

export async function checkGit(source: string, cwd: string): Promise<void> {
  await check("npm install from git", async () => {
    await install(cwd, [`git+${pathToFileURL(source)}`]);
    const installed = [...Deno.readDirSync(join(cwd, "node_modules"))]
      .map(({ name }) => name).filter((name) => !name.startsWith("."));
    assert.deepEqual(installed, ["squeue"]);
    copyConsumer(cwd);
    await tourOn("node", cwd);
  });
}
