/* Compiles one of the package's builds as Metro does, and takes the tour. */

import { transformFileSync } from "@babel/core";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import process from "node:process";
import { inspect } from "node:util";
import { tour } from "./tour.js";

const [format] = process.argv.slice(2);
const folder = `./native-${format}`;
const presets = ["module:@react-native/babel-preset"];

cpSync(`node_modules/squeue/dist/${format}`, folder, { recursive: true });
writeFileSync(`${folder}/package.json`, '{ "type": "commonjs" }');
for (const name of readdirSync(folder, { recursive: true })) {
  if (!name.endsWith(".js")) continue;
  const path = `${folder}/${name}`;
  writeFileSync(path, transformFileSync(path, { presets }).code);
}
tour((await import(`${folder}/mod.js`)).default, inspect);
