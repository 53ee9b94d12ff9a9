/* What the figures say to someone who must choose. */

import { formatNumber } from "../measure/output.ts";
import { DEFAULT_SIZE } from "./plan.ts";
import type { Point, Sweep } from "./sweep.ts";

/** Figures within these factors of each other count as level. Stalls vary most. */
const CLOSE = { time: 1.25, bytes: 1.1, stall: 2 };

type Figure = keyof typeof CLOSE;

const FIGURES = Object.keys(CLOSE) as Figure[];

const beats = (a: Point, b: Point, figure: Figure): boolean =>
  a[figure] * CLOSE[figure] < b[figure];

const NOUNS = { time: "time", bytes: "memory", stall: "stalls" };

const winsOver = (a: Point, b: Point): string[] =>
  FIGURES.filter((figure) => beats(a, b, figure)).map((f) => NOUNS[f]);

function compared(ours: Point, other: Point): string {
  const [time, bytes] = FIGURES.map((f) => (ours[f] / other[f]).toFixed(2));
  return `${time} times the time and ${bytes} times the memory`;
}

function headline(array: Point, choice: Point): string {
  const wins = winsOver(choice, array);
  if (wins.length > 0) {
    const list = new Intl.ListFormat("en-GB").format(wins);
    return `choose bucketSize ${choice.name}, which beats an array in ${list}`;
  }
  const winsAll = beats(array, choice, "time") &&
    FIGURES.every((figure) => array[figure] < choice[figure]);
  return winsAll
    ? "use an array. It wins on every count"
    : "use an array. It wins or is level on every count";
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
  const good = ours.filter((p) => cost(p) <= cost(byCost[0]) * CLOSE.time);
  const preferred = [
    ...good.filter((p) => p.bucketSize === DEFAULT_SIZE),
    ...byCost,
  ];
  const choice = preferred.find((p) => winsOver(p, array).length > 0) ??
    preferred[0];
  const [smoothest] = ours.toSorted((a, b) => a.stall - b.stall);
  const stall = (point: Point): string => `${point.stall.toFixed(1)} ms`;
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

/** From how many elements on the default stack is clearly ahead, for each figure. */
export function adviseOnElements(sweeps: Sweep[]): string {
  const from = (figure: Figure): string => {
    const behind = sweeps.findLastIndex(({ points: [array, ours] }) =>
      !beats(ours, array, figure)
    );
    const first = sweeps[behind + 1];
    return first === undefined
      ? `not at ${formatNumber(sweeps[behind].elements, 0)} elements`
      : `from ${formatNumber(first.elements, 0)} elements up`;
  };
  return [
    "The default stack is clearly ahead of an array",
    `  in time: ${from("time")}`,
    `  in memory: ${from("bytes")}`,
    `  in stalls: ${from("stall")}`,
  ].join("\n");
}
