/* The installed package, as its users' bundlers and compilers take it. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { run } from "../shell.ts";
import { assertTour, type Tool } from "./support.ts";

/** Each is a few percent above its bundle, so that growth shows. */
const MAX_BYTES: Record<string, number> = {
  Squeue: 34_300,
  BucketStack: 18_200,
  MergeWindow: 31_000,
};

/** A word that only this class's code holds. */
const MARKS = {
  Squeue: "mergeFront",
  BucketStack: "bucketSize",
  MergeWindow: "backSize",
};

/** Returns the sizes. */
export async function checkBundles(cwd: string, tool: Tool): Promise<string> {
  const sizes: string[] = [];
  for (const name of Object.keys(MARKS)) {
    const entry = `export { ${name} } from "squeue";`;
    await Deno.writeTextFile(join(cwd, "entry.js"), entry);
    const flags = ["--bundle", "--minify", "--format=esm"];
    const bundle = await tool("esbuild", "entry.js", ...flags);
    for (const [owner, mark] of Object.entries(MARKS)) {
      assert.equal(bundle.includes(mark), owner === name, `${mark} in ${name}`);
    }
    assert.ok(bundle.length < MAX_BYTES[name], `${name}: ${bundle.length}`);
    const [plain, zipped] = [bundle, gzipSync(bundle)]
      .map(({ length }) => (length / 1024).toFixed(1));
    sizes.push(`${name} ${plain} KB (${zipped} KB gzipped)`);
  }
  return sizes.join(", ");
}

/** What makes an ES2020 build slow is a lowered field, so it must have none. */
export async function checkEs2020(cwd: string, tool: Tool): Promise<void> {
  const flags = ["--bundle", "--platform=node", "--format=esm"];
  const bundle = await tool(
    "esbuild",
    "import.js",
    "--target=es2020",
    ...flags,
  );
  assert.doesNotMatch(bundle, /__publicField|__private/);
  await Deno.writeTextFile(join(cwd, "es2020.js"), bundle);
  assertTour(await run(["node", "es2020.js"], { cwd }));
}

export async function checkReactNative(cwd: string): Promise<void> {
  for (const format of ["esm", "cjs"]) {
    assertTour(await run(["node", "react_native.js", format], { cwd }));
  }
}
