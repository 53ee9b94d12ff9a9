/* What a stack costs by its bucket size and by its elements, beside its rivals. */

import { formatNumber, showProgress } from "../support/output.ts";
import { median } from "../support/statistics.ts";
import { DEFAULT_SIZE, LARGE_SIZE, type Plan, STALLS_FROM } from "./plan.ts";
import { type Point, type Sweep, timeOf, work } from "./points.ts";

export interface Study {
  /** Each has the linked list, and every bucket size. */
  bySize: Sweep[];
  /** Each has the default bucket size, and the large one if it fills any. */
  byElements: Sweep[];
}

/** A rival's name, or a bucket size. */
type Who = string | number;

type Figures =
  & Record<"time" | "bytes" | "stall" | "pace", number>
  & Pick<Point, "unused">;

/** A slot, and a share of the bucket's link, array and header, on 64-bit V8. */
export const modelBytes = (bucketSize: number): number =>
  8 + (40 + 32 + 16) / bucketSize;

/** The machine's speed drifts, so each time is scaled to the `usual` pace. */
function summarize(who: Who, all: Figures[], usual: number): Point {
  return {
    name: `${who}`,
    bucketSize: typeof who === "number" ? who : undefined,
    ...timeOf(all.map(({ time, pace }) => time * usual / pace)),
    bytes: median(all.map(({ bytes }) => bytes)),
    stall: median(all.map(({ stall }) => stall)),
    unused: all[0].unused,
  };
}

function titleOf(elements: number, kind: string): string {
  const noun = elements === 1 ? kind.replace(/s$/, "") : kind;
  return `A stack of ${formatNumber(elements, 0)} ${noun}`;
}

export const withoutStalls = (sweep: Sweep): Sweep => ({
  ...sweep,
  points: sweep.points.map((point) => ({ ...point, stall: undefined })),
});

/** Each figure takes a process. Rounds interleave, so a noisy minute hits all. */
export async function studyStack(plan: Plan): Promise<Study> {
  const sizes = [...new Set([...plan.bucketSizes, DEFAULT_SIZE])];
  const everyone = ["array", "linked list", ...sizes.sort((a, b) => a - b)];
  const few = (elements: number): Who[] =>
    elements > LARGE_SIZE
      ? ["array", DEFAULT_SIZE, LARGE_SIZE]
      : ["array", DEFAULT_SIZE];
  const bySize = plan.elements.map((n): [number, Who[]] => [n, everyone]);
  const byElements = plan.range.map((n): [number, Who[]] => [n, few(n)]);

  // By the worker's arguments, so a stack that is in both is measured once.
  const figures = new Map<string, Figures[]>();
  for (const [elements, all] of [...bySize, ...byElements]) {
    for (const who of all) figures.set(`${who}: ${elements}`, []);
  }
  const total = plan.rounds * figures.size;
  for (let done = 0; done < total;) {
    for (const [key, all] of figures) {
      showProgress(++done, total, `${key} ${plan.kind}`);
      all.push(await work("stack_worker.ts", [...key.split(": "), plan.kind]));
    }
  }

  const usual = median([...figures.values()].flat().map(({ pace }) => pace));
  const toSweep = ([elements, all]: [number, Who[]]): Sweep => ({
    title: titleOf(elements, plan.kind),
    elements,
    points: all.map((who) =>
      summarize(who, figures.get(`${who}: ${elements}`)!, usual)
    ),
  });
  return {
    bySize: bySize.map(toSweep),
    byElements: byElements.map(toSweep).map((sweep) =>
      sweep.elements < STALLS_FROM ? withoutStalls(sweep) : sweep
    ),
  };
}
