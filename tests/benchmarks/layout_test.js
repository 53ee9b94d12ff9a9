/* Imports between the folders of bench/ run one way, as contributing.md says. */

import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { dirname } from "node:path";
import { PROJECT, readText } from "../support/output.js";

/** A folder imports only from earlier layers. */
const LAYERS = [
  ["contenders"],
  ["support"],
  ["workloads"],
  ["rows"],
  ["programs", "sweep"],
  ["compare", "measure", "scale"],
];
const layerOf = (folder) => LAYERS.findIndex((all) => all.includes(folder));

Deno.test("each folder of bench/ imports only from those before it", () => {
  const imports = globSync("*/*.ts", { cwd: `${PROJECT}/bench` }).flatMap((
    path,
  ) =>
    [...readText(`bench/${path}`).matchAll(/"\.\.\/(\w+)\/\w+\.ts"/g)]
      .map(([, folder]) => [path, folder])
  );
  assert.ok(imports.length > 50);
  const isWrong = ([path, folder]) =>
    !(layerOf(folder) >= 0 && layerOf(folder) < layerOf(dirname(path)));
  assert.deepEqual(imports.filter(isWrong), []);
});
