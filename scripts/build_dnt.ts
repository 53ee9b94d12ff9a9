/* deno task build:dnt: writes the npm package to npm/. It needs JSR. */

// deno-lint-ignore no-import-prefix -- no other task may depend on JSR.
import { build, emptyDir } from "jsr:@deno/dnt@^0.43";
import { cpSync } from "node:fs";
import manifest from "../package.json" with { type: "json" };
import { useNpmName } from "./npm_name.js";

const { name, version, description, keywords, license } = manifest;
const { sideEffects, engines } = manifest;

await emptyDir("./npm");
await build({
  entryPoints: ["./mod.ts"],
  outDir: "./npm",
  shims: {},
  test: false,
  compilerOptions: { target: "ES2022" },
  package: {
    name,
    version,
    description,
    keywords,
    license,
    sideEffects,
    engines,
  },
});
useNpmName("npm");
for (const path of ["LICENSE", "README.md", "CHANGELOG.md", "docs"]) {
  cpSync(path, `npm/${path}`, { recursive: true });
}

// Bundlers read `sideEffects` from the manifest nearest to a file.
for (const path of ["npm/esm/package.json", "npm/script/package.json"]) {
  const nested = JSON.parse(await Deno.readTextFile(path));
  await Deno.writeTextFile(path, JSON.stringify({ ...nested, sideEffects }));
}
const built = JSON.parse(await Deno.readTextFile("npm/package.json"));
built.exports["./package.json"] = "./package.json";
await Deno.writeTextFile("npm/package.json", JSON.stringify(built, null, 2));
