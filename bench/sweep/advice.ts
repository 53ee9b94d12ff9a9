/* What the figures say to someone who must choose. */

import { formatNumber, formatRatio } from "../measure/output.ts";
import { DEFAULT_SIZE } from "./plan.ts";
import type { Point, Sweep } from "./points.ts";

/** Level means within a tenth. Stalls vary so much that only a factor of 2 counts. */
const CLOSE = { time: 1.1, bytes: 1.1, stall: 2 };

/** How far time and memory, multiplied, may be from the best size's. */
const NEAR_BEST = 1.25;

type Figure = keyof typeof CLOSE;

const FIGURES = Object.keys(CLOSE) as Figure[];

const beats = (a: Point, b: Point, figure: Figure): boolean =>
  (a[figure] ?? NaN) * CLOSE[figure] < (b[figure] ?? NaN);

const NOUNS = { time: "time", bytes: "memory", stall: "stalls" };

const winsOver = (a: Point, b: Point): string[] =>
  FIGURES.filter((figure) => beats(a, b, figure)).map((f) => NOUNS[f]);

function compared(ours: Point, other: Point): string {
  const time = (ours.time / other.time).toFixed(2);
  const bytes = (ours.bytes / other.bytes).toFixed(2);
  return `${time} times the time and ${bytes} times the memory`;
}

function headline(array: Point, choice: Point): string {
  const wins = winsOver(choice, array);
  if (wins.length > 0) {
    const list = new Intl.ListFormat("en-GB").format(wins);
    return `choose bucketSize ${choice.name}, which beats an array in ${list}`;
  }
  const winsAll = beats(array, choice, "time") &&
    FIGURES.every((figure) => array[figure]! < choice[figure]!);
  return winsAll
    ? "use an array. It wins on every count"
    : "use an array. No bucket size is clearly better on any count";
}

function onSpeed(array: Point, choice: Point): string {
  if (beats(array, choice, "time")) return "For speed alone, use the array.";
  return beats(choice, array, "time")
    ? "The BucketStack is the faster one."
    : "In speed the two are level.";
}

export function advise({ title, points }: Sweep): string[] {
  const [array, list, ...ours] = points;
  const cost = ({ time, bytes }: Point): number => time * bytes;
  const byCost = ours.toSorted((a, b) => cost(a) - cost(b));
  const good = ours.filter((p) => cost(p) <= cost(byCost[0]) * NEAR_BEST);
  const preferred = [
    ...good.filter((p) => p.bucketSize === DEFAULT_SIZE),
    ...byCost,
  ];
  const choice = preferred.find((p) => winsOver(p, array).length > 0) ??
    preferred[0];
  const [smoothest] = ours.toSorted((a, b) => a.stall! - b.stall!);
  const stall = (point: Point): string => `${formatNumber(point.stall, 1)} ms`;
  const lines = [
    `Near the best in time and memory together: ${
      good.map(({ name }) => name).join("; ")
    }.`,
    `Against an array, bucketSize ${choice.name} takes ${
      compared(choice, array)
    },`,
    `and stalls ${stall(choice)} against ${stall(array)}. ${
      onSpeed(array, choice)
    }`,
    `Against a linked list it takes ${compared(choice, list)}.`,
  ];
  if (beats(smoothest, choice, "stall")) {
    lines.push(
      `For the shortest stalls, ${
        stall(smoothest)
      }, choose bucketSize ${smoothest.name}.`,
      `That takes ${compared(smoothest, choice)} of ${choice.name}.`,
    );
  }
  if (!good.includes(ours[0]) && ours[0] !== choice) {
    lines.push(
      `bucketSize ${ours[0].name} would take ${compared(ours[0], choice)}.`,
    );
  }
  const first = `${title}: ${headline(array, choice)}.`;
  return [first, ...lines.map((line) => `  ${line}`)];
}

/** The sweeps from which on ours, the second in each, is always clearly ahead. */
const leading = (sweeps: Sweep[], figure: Figure): Sweep[] =>
  sweeps.slice(
    sweeps.findLastIndex(({ points: [array, ours] }) =>
      !beats(ours, array, figure)
    ) + 1,
  );

function leads(sweeps: Sweep[]): string[] {
  const last = sweeps.at(-1)!;
  return FIGURES.filter((figure) => last.points[0][figure] !== undefined).map(
    (figure) => {
      const [first] = leading(sweeps, figure);
      const count = formatNumber((first ?? last).elements, 0);
      const range = first
        ? `from ${count} elements up`
        : `not at ${count} elements`;
      return `  in ${NOUNS[figure]}: ${range}`;
    },
  );
}

export const adviseOnElements = (sweeps: Sweep[]): string =>
  ["The default stack is clearly ahead of an array", ...leads(sweeps)].join(
    "\n",
  );

function queueHeadline(sweeps: Sweep[]): string {
  const speeds = leading(sweeps, "time")
    .map(({ points: [array, ours] }) => array.time / ours.time);
  if (speeds.length === 0) return "for speed, an array will do";
  const range = new Set(
    [Math.min(...speeds), Math.max(...speeds)].map(formatRatio),
  );
  return `choose Squeue, which is ${
    [...range].join(" to ")
  } times as fast where it leads`;
}

export const adviseOnQueue = (sweeps: Sweep[]): string =>
  [
    `${sweeps[0].title}: ${queueHeadline(sweeps)}.`,
    "It is clearly ahead of an array",
    ...leads(sweeps),
    "One lasting queue is its best case. Many short ones can be faster as arrays.",
  ].join("\n");
