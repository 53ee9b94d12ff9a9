import assert from "node:assert/strict";
import { join } from "node:path";
import deno from "../../deno.json" with { type: "json" };
import lock from "../../package-lock.json" with { type: "json" };
import npm from "../../package.json" with { type: "json" };
import { useNpmName } from "../../scripts/npm_name.js";
import { inScratch, libraryFiles, PROJECT } from "../../scripts/shell.ts";
import { readText } from "../support/output.js";

Deno.test("the manifests name one version and one licence", () => {
  assert.deepEqual([npm.version, lock.version], [deno.version, deno.version]);
  assert.equal(npm.license, deno.license);
});

Deno.test("an install fetches nothing but the compiler, and that from git alone", () => {
  const lists = Object.keys(npm).filter((key) => /dependencies$/i.test(key));
  assert.deepEqual(lists, ["devDependencies"]);
  assert.deepEqual(Object.keys(npm.devDependencies), ["typescript"]);
});

Deno.test("the lock files work with any registry", () => {
  for (const name of ["deno.lock", "package-lock.json"]) {
    assert.doesNotMatch(readText(name), /https?:/);
  }
});

Deno.test("the library has no call for which dnt injects a polyfill", () => {
  const polyfilled =
    /\.(hasOwn|findLast\w*|replaceAll|fromAsync|withResolvers)\(/;
  for (const path of libraryFiles()) {
    assert.doesNotMatch(readText(path), polyfilled);
  }
});

Deno.test("a built package's examples import the npm name", () =>
  inScratch(async (folder) => {
    const path = join(folder, "esm/mod.d.ts");
    await Deno.mkdir(join(folder, "esm"));
    await Deno.copyFile(join(PROJECT, "mod.ts"), path);
    useNpmName(folder);
    assert.match(await Deno.readTextFile(path), /Squeue \} from "squeue";/);
  }));
