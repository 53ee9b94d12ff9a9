/* What each bucket size costs, beside an array and a linked list. */

import { join } from "node:path";
import { run } from "../../scripts/shell.ts";
import { formatNumber, showProgress } from "../measure/output.ts";
import { median } from "../measure/statistics.ts";

export interface Plan {
  /** The elements in a stack, for each sweep. */
  elements: number[];
  kind: string;
  bucketSizes: number[];
  rounds: number;
}

export interface Point {
  name: string;
  /** Absent for the array and the linked list, as `unused` is. */
  bucketSize?: number;
  /** Nanoseconds for a push and its pop: the median, and the quartiles. */
  time: number;
  spread: [number, number];
  bytes: number;
  stall: number;
  unused?: number;
}

export interface Sweep {
  title: string;
  points: Point[];
}

export const LARGE_AND_SMALL: number[] = [1_000_000, 100];

type Figures = Pick<Point, "time" | "bytes" | "stall" | "unused"> & {
  pace: number;
};

const WORKER = [
  ...["deno", "run", "--allow-sys", "--allow-env", "--allow-read"],
  "--v8-flags=--expose-gc,--max-old-space-size=8192",
  join(import.meta.dirname!, "worker.ts"),
];

/** A slot, and a share of the bucket's link, array and header, on 64-bit V8. */
export const modelBytes = (bucketSize: number): number =>
  8 + (40 + 32 + 16) / bucketSize;

/** The machine's speed drifts, so each time is scaled to the `usual` pace. */
function summarize(who: string | number, all: Figures[], usual: number): Point {
  const times = all.map(({ time, pace }) => time * usual / pace).sort((a, b) =>
    a - b
  );
  const quarter = times.length >> 2;
  return {
    name: typeof who === "number" ? formatNumber(who, 0) : who,
    bucketSize: typeof who === "number" ? who : undefined,
    time: median(times),
    spread: [times[quarter], times.at(-1 - quarter)!],
    bytes: median(all.map(({ bytes }) => bytes)),
    stall: median(all.map(({ stall }) => stall)),
    unused: all[0].unused,
  };
}

/** Each figure takes a process. Rounds interleave, so a noisy minute hits all. */
export async function sweep(plan: Plan): Promise<Sweep[]> {
  const { kind, rounds } = plan;
  const contenders = ["array", "linked list", ...plan.bucketSizes];
  const stacks = plan.elements.map((elements) => ({
    elements,
    title: `A stack of ${formatNumber(elements, 0)} ${kind}`,
    figures: contenders.map((): Figures[] => []),
  }));
  const total = rounds * stacks.length * contenders.length;
  for (let done = 0; done < total;) {
    for (const { elements, title, figures } of stacks) {
      for (const [index, who] of contenders.entries()) {
        showProgress(++done, total, `${title}: ${who}`);
        const output = await run([...WORKER, `${who}`, `${elements}`, kind]);
        figures[index].push(JSON.parse(output));
      }
    }
  }
  const usual = median(
    stacks.flatMap(({ figures }) => figures.flat().map(({ pace }) => pace)),
  );
  return stacks.map(({ title, figures }) => ({
    title,
    points: contenders.map((who, index) =>
      summarize(who, figures[index], usual)
    ),
  }));
}

/** A sweep as the cells of a table, its header first. */
export function cellsOf({ points }: Sweep): string[][] {
  return [
    [
      "bucketSize",
      "ns",
      "Quartiles",
      "Bytes each",
      "Unused slots",
      "Stall, ms",
    ],
    ...points.map((point) => [
      point.name,
      formatNumber(point.time, 1),
      point.spread.map((time) => formatNumber(time, 1)).join(" to "),
      formatNumber(point.bytes, 2),
      formatNumber(point.unused, 0),
      formatNumber(point.stall, 1),
    ]),
  ];
}
