/* Writes results into the manual: between its markers, and as its charts. */

import { join } from "node:path";
import { PROJECT, run } from "../../scripts/shell.ts";
import { SWEEP_ROWS } from "../rows/rows.ts";
import { drawSweep } from "./charts.ts";
import type { Results } from "./collect.ts";
import { Summary } from "./summary.ts";
import { tables } from "./tables.ts";

const PAGES = ["README.md", "docs/performance.md", "docs/benchmarks.md"];
const MARKED = /(<!-- measured: (\S+) -->)[^]*?(<!-- end -->)/g;

const CHARTS = [
  { path: "docs/small_stack.svg", title: "Stacks of 100 integers" },
  { path: "docs/large_stack.svg", title: "A stack of 1,000,000 integers" },
];

export async function publish({ setting, rounds }: Results): Promise<void> {
  const summary = new Summary(rounds);
  const parts: Record<string, string> = { setting, ...tables(summary) };
  for (const page of PAGES) {
    const text = await Deno.readTextFile(join(PROJECT, page));
    const filled = text.replace(MARKED, (_, open, name, close) => {
      if (!(name in parts)) throw new Error(`${page}: no table "${name}"`);
      return [open, parts[name], close].join("\n\n");
    });
    await Deno.writeTextFile(join(PROJECT, page), filled);
  }
  for (const [index, { path, title }] of CHARTS.entries()) {
    const svg = drawSweep(title, summary.sweep(SWEEP_ROWS[index]));
    await Deno.writeTextFile(join(PROJECT, path), svg);
  }
  await run(["deno", "fmt", ...PAGES]);
}
