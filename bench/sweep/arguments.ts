/* The command line of `deno task tradeoff`. */

import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ELEMENTS } from "../support/elements.ts";
import { DEFAULT_SIZE, type Plan, USUAL_PLAN } from "./plan.ts";

const KINDS = Object.keys(ELEMENTS);
const { elements, kind, bucketSizes, rounds } = USUAL_PLAN;

const MOST = { elements: 1e7, sizes: 2 ** 24 };
const FORMS = "16384, 16_384 or 1e6";

export const HELP = `Usage: deno task tradeoff [OPTIONS]

Shows what a Squeue and a BucketStack cost on this machine, beside an array and a
linked list: the queue by its length, and the stack by its elements and bucket size.

  --elements N,...  elements in a queue and in a stack, up to 1e7 (default 10 to
                    1e6 in a queue, 10 to 1e7 in a stack, and ${elements} by size)
  --kind KIND       ${KINDS.join(", ")} (default ${kind})
  --sizes N,...     bucket sizes up to 16777216, beside the stack's own ${DEFAULT_SIZE}
                    (default ${bucketSizes})
  --rounds N        processes for each figure, up to 99 (default ${rounds})
  --chart FILE.svg  also write a chart to that file
  --help            show this

Write a number as ${FORMS}. A comma separates two numbers.`;

function toCount(option: string, text: string, most: number): number {
  const isNumber = /^\d+(_\d+)*$|^\d+(\.\d+)?e\d+$/i.test(text);
  const count = isNumber ? Number(text.replaceAll("_", "")) : NaN;
  if (Number.isInteger(count) && count >= 1 && count <= most) return count;
  throw new Error(
    `--${option} takes whole numbers from 1 to ${most}, got "${text}". ` +
      `Write a number as ${FORMS}`,
  );
}

/** A list refuses a leading zero, which would hide "1,000" for 1 and 0. */
function toCounts(option: string, list: string, most: number): number[] {
  if (/,0/.test(list)) {
    throw new Error(
      `--${option} takes a list without leading zeros or thousands separators, ` +
        `got "${list}". Write a thousand as 1000, 1_000 or 1e3`,
    );
  }
  const counts = list.split(",").map((n) => toCount(option, n.trim(), most));
  return [...new Set(counts)];
}

/** A task runs in the project, and a path is meant from where it was typed. */
function toChartPath(text: string): string {
  if (!/\.svg$/i.test(text)) {
    throw new Error(
      `--chart writes SVG, so its file must end in .svg, got "${text}"`,
    );
  }
  const path = resolve(Deno.env.get("INIT_CWD") ?? ".", text);
  const isFolder = (path: string) =>
    existsSync(path) && statSync(path).isDirectory();
  if (isFolder(dirname(path)) && !isFolder(path)) return path;
  throw new Error(
    `--chart takes a file in a folder that exists, got "${text}"`,
  );
}

/** What was taken, but may have been meant otherwise. */
function doubtsOf(
  values: { elements?: string; sizes: string },
): string[] {
  const doubts: string[] = [];
  for (const option of ["elements", "sizes"] as const) {
    const list = values[option] ?? "";
    const joined = list.replaceAll(",", "");
    if (!/^\d{1,3}(,\d{3})+$/.test(list) || +joined > MOST[option]) continue;
    doubts.push(
      `Read --${option} ${list} as the list ${list.replaceAll(",", ", ")}. ` +
        `For one number, write --${option} ${joined}.`,
    );
  }
  return doubts;
}

/** Returns `undefined` for `--help`. */
export function readArguments(
  args: string[],
): Plan & { chart?: string; doubts: string[] } | undefined {
  const { values } = parseArgs({
    args,
    options: {
      elements: { type: "string" },
      kind: { type: "string", default: kind },
      sizes: { type: "string", default: `${bucketSizes}` },
      rounds: { type: "string", default: `${rounds}` },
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
  const chosen = values.elements === undefined
    ? undefined
    : toCounts("elements", values.elements, MOST.elements);
  const sorted = chosen?.toSorted((a, b) => a - b);
  return {
    elements: chosen ?? elements,
    range: sorted ?? USUAL_PLAN.range,
    lengths: sorted ?? USUAL_PLAN.lengths,
    kind: values.kind,
    bucketSizes: toCounts("sizes", values.sizes, MOST.sizes),
    rounds: toCount("rounds", values.rounds, 99),
    chart: values.chart === undefined ? undefined : toChartPath(values.chart),
    doubts: doubtsOf(values),
  };
}
