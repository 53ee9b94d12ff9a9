/* Writes results into the manual: between its markers, and as its charts. */

import { join } from "node:path";
import { PROJECT, run } from "../../scripts/shell.ts";
import { drawStudy } from "../sweep/chart.ts";
import { withoutStalls } from "../sweep/stack_sweep.ts";
import type { Results } from "./collect.ts";
import { fillTable } from "./flood_fills.ts";
import { Summary } from "./summary.ts";
import { tables } from "./tables.ts";

const PAGES = ["README.md", "docs/performance.md", "docs/benchmarks.md"];
const MARKED = /(<!-- measured: (\S+) -->)[^]*?(<!-- end -->)/g;

export async function publish(
  { setting, rounds, groups, tradeoff, fills }: Results,
): Promise<void> {
  const summary = new Summary(rounds, groups);
  // The table of stalls gives those at 10 million, and each figure stands once.
  const byElements = tradeoff.byElements.map(withoutStalls);
  const parts: Record<string, string> = {
    setting,
    "flood-fills": fillTable(fills),
    ...tables(summary, { ...tradeoff, byElements }),
  };
  for (const page of PAGES) {
    const text = await Deno.readTextFile(join(PROJECT, page));
    const filled = text.replace(MARKED, (_, open, name, close) => {
      if (!(name in parts)) throw new Error(`${page}: no table "${name}"`);
      return [open, parts[name], close].join("\n\n");
    });
    await Deno.writeTextFile(join(PROJECT, page), filled);
  }
  const charts = {
    "docs/by_elements.svg": { byElements, bySize: [] },
    "docs/large_stack.svg": { byElements: [], bySize: [tradeoff.bySize[0]] },
  };
  for (const [path, shown] of Object.entries(charts)) {
    await Deno.writeTextFile(join(PROJECT, path), drawStudy(shown));
  }
  await run(["deno", "fmt", ...PAGES]);
}
