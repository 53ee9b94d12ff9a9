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
  pnpm: "pnpm@10.34.10",
  publint: "publint@0.3.25",
  // Version 10 needs Node 22.
  stryker: "@stryker-mutator/core@9",
  typescript: `typescript@${manifest.devDependencies.typescript}`,
};

/** What users combine the library with. The package check tries each. */
export const USERS_TOOLS: string[] = [
  "@babel/core@7",
  "@babel/runtime@7",
  "@react-native/babel-preset@0.81",
  "@vue/runtime-core@3.5.48",
  "chai4@npm:chai@4.5.0",
  "chai5@npm:chai@5.3.3",
  "happy-dom@21.0.4",
  "immer@11.2.15",
  "lodash@4.18.1",
  "mobx@7.1.8",
  "react@19.3.1",
  "react-dom@19.3.1",
  "valtio@2.3.2",
  "vite@6",
  "vitest@3.2.7",
];
