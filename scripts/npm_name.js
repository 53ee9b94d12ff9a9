import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** Has the examples in a built package import its npm name, and not JSR's. */
export function useNpmName(folder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.includes("node_modules") || !/\.[jt]s$/.test(name)) continue;
    const path = `${folder}/${name}`;
    const text = readFileSync(path, "utf8");
    writeFileSync(path, text.replaceAll('"@squeue/squeue"', '"squeue"'));
  }
}
