/*
 * The npm tools that scripts install into a scratch folder. They stay out of
 * package.json because an install from git fetches all that is listed there.
 */

import manifest from "../package.json" with { type: "json" };

export const TOOLS = {
  attw: "@arethetypeswrong/cli@0.18.5",
  bun: "bun@1.5.0",
  esbuild: "esbuild@0.28.2",
  playwright: "playwright-core@1.66.1",
  publint: "publint@0.3.25",
  // Version 10 needs Node 22.
  stryker: "@stryker-mutator/core@9",
  typescript: `typescript@${manifest.devDependencies.typescript}`,
};
