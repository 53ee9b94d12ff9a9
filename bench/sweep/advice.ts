/* What the figures say to someone who must choose. */

import { formatBytes, formatNumber, formatRatio } from "../support/output.ts";
import { DEFAULT_SIZE, STALLS_FROM } from "./plan.ts";
import type { Point, Sweep } from "./points.ts";

/** Level means within a tenth. Stalls vary so much that only a factor of 2 counts. */
const CLOSE = { time: 1.1, bytes: 1.1, stall: 2 };

/** How far time and memory, multiplied, may be from the best size's. */
const NEAR_BEST = 1.25;

/** To save fewer bytes than this in a whole stack is worth no loss of time. */
const TRIFLING_BYTES = 2 ** 20;

/** The sweeps weigh the live heap. This is what the flood fills show of a process. */
const BEST_CASE = [
  "A large, bare fill and drain is the stack's best case. In a whole program, pick it for memory,",
  "a gain that the manual (not this run) measured from about ten million elements, on Deno and Node alone.",
];

type Figure = keyof typeof CLOSE;

const FIGURES = Object.keys(CLOSE) as Figure[];

const beats = (a: Point, b: Point, figure: Figure): boolean =>
  (a[figure] ?? NaN) * CLOSE[figure] < (b[figure] ?? NaN);

const NOUNS = { time: "time", bytes: "memory", stall: "stalls" };

const winsOver = (a: Point, b: Point): Figure[] =>
  FIGURES.filter((figure) => beats(a, b, figure));

const listOf = (parts: string[]): string =>
  new Intl.ListFormat("en-GB").format(parts);

const named = (figures: Figure[]): string =>
  listOf(figures.map((figure) => NOUNS[figure]));

const times = (ours: Point, other: Point, figure: Figure): string =>
  `${(ours[figure]! / other[figure]!).toFixed(2)} times the ${NOUNS[figure]}`;

const compared = (ours: Point, other: Point): string =>
  `${times(ours, other, "time")} and ${times(ours, other, "bytes")}`;

const bytesSaved = (ours: Point, { points, elements }: Sweep): number =>
  (points[0].bytes - ours.bytes) * elements;

/** Where the array is clearly faster, a win must be large enough to pay for that. */
function isWorthIt(ours: Point, sweep: Sweep): boolean {
  const [array] = sweep.points;
  const wins = winsOver(ours, array);
  if (!beats(array, ours, "time")) return wins.length > 0;
  return wins.some((figure) =>
    figure === "bytes"
      ? bytesSaved(ours, sweep) >= TRIFLING_BYTES
      : sweep.elements >= STALLS_FROM
  );
}

function forBuckets(choice: Point, { points: [array] }: Sweep): string {
  const wins = named(winsOver(choice, array));
  const costs = winsOver(array, choice).map((f) => times(choice, array, f));
  const trade = costs.length > 0 ? `, for ${listOf(costs)}` : "";
  return `choose bucketSize ${choice.name}, which beats an array in ${wins}${trade}`;
}

function forArray(choice: Point, sweep: Sweep): string {
  const [array] = sweep.points;
  if (beats(choice, array, "bytes")) {
    const cost = times(choice, array, "time");
    const saving = formatBytes(bytesSaved(choice, sweep));
    return `Buckets take ${cost}, to save only ${saving}`;
  }
  const wins = winsOver(array, choice);
  if (wins.length === 0) return "No bucket size is clearly better on any count";
  if (wins.length === FIGURES.length) return "It wins on every count";
  const level = FIGURES.filter((figure) =>
    !wins.includes(figure) && !beats(choice, array, figure)
  );
  const rest = level.length > 0 ? `, and is level in ${named(level)}` : "";
  return `It wins in ${named(wins)}${rest}`;
}

const headline = (choice: Point, sweep: Sweep): string =>
  isWorthIt(choice, sweep)
    ? forBuckets(choice, sweep)
    : `use an array. ${forArray(choice, sweep)}`;

function onSpeed(array: Point, choice: Point): string {
  if (beats(array, choice, "time")) return "For speed alone, use the array.";
  return beats(choice, array, "time")
    ? "The BucketStack is the faster one."
    : "In speed the two are level.";
}

export function advise(sweep: Sweep): string[] {
  const [array, list, ...ours] = sweep.points;
  const cost = ({ time, bytes }: Point): number => time * bytes;
  const byCost = ours.toSorted((a, b) => cost(a) - cost(b));
  const good = ours.filter((p) => cost(p) <= cost(byCost[0]) * NEAR_BEST);
  const preferred = [
    ...good.filter((p) => p.bucketSize === DEFAULT_SIZE),
    ...byCost,
  ];
  const choice = preferred.find((p) => isWorthIt(p, sweep)) ??
    preferred.find((p) => winsOver(p, array).length > 0) ?? preferred[0];
  const [smoothest] = ours.toSorted((a, b) => a.stall! - b.stall!);
  const stall = (point: Point): string => `${formatNumber(point.stall, 1)} ms`;
  const isFlattered = beats(choice, array, "time") ||
    (beats(choice, array, "bytes") && isWorthIt(choice, sweep));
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
    ...isFlattered ? BEST_CASE : [],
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
  const first = `${sweep.title}: ${headline(choice, sweep)}.`;
  return [first, ...lines.map((line) => `  ${line}`)];
}

/** The sweeps from which on ours, the second in each, is always clearly ahead. */
const leading = (sweeps: Sweep[], figure: Figure): Sweep[] =>
  sweeps.slice(
    sweeps.findLastIndex(({ points: [array, ours] }) =>
      !beats(ours, array, figure)
    ) + 1,
  );

/** From where ours is ahead in a figure, or else how it stands at the largest size. */
function standing(sweeps: Sweep[], figure: Figure): string {
  const count = ({ elements }: Sweep): string =>
    `${formatNumber(elements, 0)} element${elements === 1 ? "" : "s"}`;
  const [first] = leading(sweeps, figure);
  if (first) return `ahead from ${count(first)} up`;
  const last = sweeps.at(-1)!;
  const [array, ours] = last.points;
  return beats(array, ours, figure)
    ? `behind at ${count(last)}, with ${times(ours, array, figure)}`
    : `level at ${count(last)}`;
}

const standings = (sweeps: Sweep[]): string[] =>
  FIGURES.filter((figure) => sweeps.at(-1)!.points[0][figure] !== undefined)
    .map((figure) => `  in ${NOUNS[figure]}: ${standing(sweeps, figure)}`);

export const adviseOnElements = (sweeps: Sweep[]): string =>
  ["The default stack against an array", ...standings(sweeps), ...BEST_CASE]
    .join("\n");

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
    "Against an array",
    ...standings(sweeps),
    "One lasting queue is its best case. Many short ones can be faster as arrays.",
  ].join("\n");
