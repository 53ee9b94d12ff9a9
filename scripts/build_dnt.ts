/* deno task build:dnt: writes the npm package to npm/. It needs JSR. */

// deno-lint-ignore no-import-prefix -- no other task may depend on JSR.
import { build, emptyDir } from "jsr:@deno/dnt@^0.43";
import manifest from "../package.json" with { type: "json" };

const { name, version, description, keywords, license } = manifest;
const { sideEffects, engines } = manifest;

await emptyDir("./npm");
await build({
  entryPoints: ["./mod.ts"],
  outDir: "./npm",
  shims: {},
  test: false,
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
for (const file of ["LICENSE", "README.md"]) {
  await Deno.copyFile(file, `npm/${file}`);
}
