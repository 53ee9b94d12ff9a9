/*
 * Builds the npm package into dist/. npm runs this as `prepare`, also on an
 * install from git, so it needs nothing but Node and TypeScript.
 */

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { useNpmName } from "./npm_name.js";

// TypeScript 7 exports its manifest, but not bin/tsc.
const manifest = createRequire(import.meta.url).resolve(
  "typescript/package.json",
);
const tsc = join(manifest, "../bin/tsc");

/**
 * Keeps only the declarations that users can reach, and has them import ".js"
 * as the code does, which tsc leaves undone.
 */
function tidyDeclarations(folder) {
  const names = readdirSync(folder, { recursive: true });
  for (const name of names.filter((name) => name.endsWith(".d.ts"))) {
    const path = `${folder}/${name}`;
    if (name.startsWith("internal")) rmSync(path);
    else {
      const text = readFileSync(path, "utf8");
      writeFileSync(path, text.replaceAll(/(from "\.\/\w+)\.ts"/g, '$1.js"'));
    }
  }
}

rmSync("dist", { recursive: true, force: true });
for (const [format, module] of [["esm", "es2022"], ["cjs", "commonjs"]]) {
  const folder = `dist/${format}`;
  const build = (...options) =>
    execFileSync(process.execPath, [
      tsc,
      ...["--project", "tsconfig.build.json", "--module", module],
      ...["--outDir", folder, ...options],
    ], { stdio: "inherit" });
  // The doc comments belong in the declarations alone.
  build("--emitDeclarationOnly");
  build("--removeComments", "--declaration", "false");
  tidyDeclarations(folder);
  useNpmName(folder);
}
writeFileSync(
  "dist/cjs/package.json",
  JSON.stringify({ type: "commonjs", sideEffects: false }),
);
