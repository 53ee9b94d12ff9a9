/* The installed tarball, on each runtime and in each tool. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { install, PROJECT, run } from "../shell.ts";
import { TOOLS, USERS_TOOLS } from "../tools.ts";
import { checkBundles, checkEs2020, checkReactNative } from "./compilers.ts";
import {
  check,
  copyConsumer,
  serving,
  type Tool,
  TOUR_OUTPUT,
  tourOn,
} from "./support.ts";

function findChromium(): string {
  const onPath = (Deno.env.get("PATH") ?? "").split(delimiter)
    .map((folder) => join(folder, "chromium")).find(existsSync);
  const found = Deno.env.get("CHROMIUM") ?? onPath;
  if (found !== undefined) return found;
  throw new Error(
    "Put chromium on PATH, or set CHROMIUM to the browser's path",
  );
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
  const files = ["typed.ts", "typed.cts", "passes.mts"];
  await tool("tsc", ...strict, "--module", "nodenext", ...files);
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

export async function checkTarball(
  tarball: string,
  cwd: string,
): Promise<void> {
  const chromium = findChromium();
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
