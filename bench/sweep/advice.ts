/* What a sweep's figures say to someone who must choose. */

import { BucketStack } from "../../mod.ts";
import type { Point, Sweep } from "./sweep.ts";

/** Figures within this factor of each other count as level. */
const CLOSE = 1.25;

const DEFAULT = new BucketStack().bucketSize;

function compared(ours: Point, other: Point): string {
  const times = (figure: "time" | "bytes") =>
    (ours[figure] / other[figure]).toFixed(2);
  return `${times("time")} times the time and ${
    times("bytes")
  } times the memory`;
}

export function advise({ title, points }: Sweep): string[] {
  const [array, list, ...ours] = points;
  const cost = ({ time, bytes }: Point): number => time * bytes;
  const [best] = ours.toSorted((a, b) => cost(a) - cost(b));
  const good = ours.filter((point) => cost(point) <= cost(best) * CLOSE);
  const choice = good.find(({ bucketSize }) => bucketSize === DEFAULT) ?? best;
  const verdict = array.time * CLOSE < choice.time
    ? "For speed alone, use the array."
    : choice.time * CLOSE < array.time
    ? "The BucketStack is the faster one."
    : "In speed the two are about level.";
  const lines = [
    `${title}: choose bucketSize ${choice.name}.`,
    `  Near the best in time and memory together: ${
      good.map(({ name }) => name).join("; ")
    }.`,
    `  Against an array it takes ${compared(choice, array)},`,
    `  and stalls ${choice.stall.toFixed(1)} ms where the array stalls ` +
    `${array.stall.toFixed(1)}. ${verdict}`,
    `  Against a linked list it takes ${compared(choice, list)}.`,
  ];
  if (good.includes(ours[0])) return lines;
  return [
    ...lines,
    `  bucketSize ${ours[0].name} would take ${compared(ours[0], choice)}.`,
  ];
}
