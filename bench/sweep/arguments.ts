/* The command line of `deno task tradeoff`. */

import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ELEMENTS } from "../rows/elements.ts";
import { LARGE_AND_SMALL, type Plan } from "./sweep.ts";

const KINDS = Object.keys(ELEMENTS);
const SIZES = "1,4,16,64,256,1024,4096,16384,65536";

export const HELP = `Usage: deno task tradeoff [OPTIONS]

Shows what each bucket size of a BucketStack costs on this machine, in time,
memory and stalls, beside an array and a linked list.

  --elements N,...  elements in a stack, up to 10000000 (${LARGE_AND_SMALL})
  --kind KIND       ${KINDS.join(", ")} (integers)
  --sizes N,...     bucket sizes, up to 16777216
                    (${SIZES})
  --rounds N        processes for each figure, up to 99 (5)
  --chart PATH      also write a chart to PATH, as SVG
  --help            show this`;

function toCount(option: string, text: string, most: number): number {
  if (/^\d+$/.test(text) && +text >= 1 && +text <= most) return +text;
  throw new Error(
    `--${option} takes whole numbers from 1 to ${most}, got "${text}"`,
  );
}

/** A list refuses a leading zero, which would hide "1,000" for 1 and 0. */
function toCounts(option: string, list: string, most: number): number[] {
  if (/,0/.test(list)) {
    throw new Error(
      `--${option} takes a list without leading zeros or thousands separators, got "${list}"`,
    );
  }
  return [
    ...new Set(list.split(",").map((n) => toCount(option, n.trim(), most))),
  ];
}

/** A task runs in the project, and a path is meant from where it was typed. */
function toChartPath(text: string): string {
  const path = resolve(Deno.env.get("INIT_CWD") ?? ".", text);
  const isFolder = (path: string) =>
    existsSync(path) && statSync(path).isDirectory();
  if (isFolder(dirname(path)) && !isFolder(path)) return path;
  throw new Error(
    `--chart takes a file in a folder that exists, got "${text}"`,
  );
}

/** Returns `undefined` for `--help`. */
export function readArguments(
  args: string[],
): Plan & { chart?: string } | undefined {
  const { values } = parseArgs({
    args,
    options: {
      elements: { type: "string", default: `${LARGE_AND_SMALL}` },
      kind: { type: "string", default: "integers" },
      sizes: { type: "string", default: SIZES },
      rounds: { type: "string", default: "5" },
      chart: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return undefined;
  if (!KINDS.includes(values.kind)) {
    throw new Error(
      `--kind takes one of ${KINDS.join(", ")}, got "${values.kind}"`,
    );
  }
  return {
    elements: toCounts("elements", values.elements, 10_000_000),
    kind: values.kind,
    bucketSizes: toCounts("sizes", values.sizes, 2 ** 24).sort((a, b) => a - b),
    rounds: toCount("rounds", values.rounds, 99),
    chart: values.chart === undefined ? undefined : toChartPath(values.chart),
  };
}
