/* The rows of the benchmark: a workload, its size, and who takes part. */

import { type Contender, lastInFirstOut } from "../contenders/contender.ts";
import {
  BUCKET_SIZES,
  SQUEUE,
  STACK,
  stackOf,
  WINDOW,
} from "../contenders/ours.ts";
import {
  ARRAY,
  ARRAY_STACK,
  LINKED_DEQUE,
  LINKED_STACK,
} from "../contenders/plain.ts";
import { NPM_DEQUES, NPM_QUEUES } from "../contenders/rivals.ts";
import { WINDOW_RIVALS } from "../contenders/window_rivals.ts";
import * as copying from "../workloads/copying.ts";
import * as editing from "../workloads/editing.ts";
import * as ends from "../workloads/ends.ts";
import * as merging from "../workloads/merging.ts";
import * as reading from "../workloads/reading.ts";
import * as windows from "../workloads/windows.ts";
import type { Workload } from "../workloads/workload.ts";

/** A row, or a whole program. */
export interface Race {
  name: string;
  contenders: { name: string }[];
}

export interface Row {
  name: string;
  workload: Workload;
  size: number;
  times: number;
  /** How many steps a run takes, such as an add with its removal. */
  steps: number;
  /** The baseline comes first, and ours last. */
  contenders: Contender[];
  /** Whether each contender is measured in a process of its own. */
  apart?: boolean;
}

function row(
  name: string,
  workload: Workload,
  [size, times, steps = times]: number[],
  contenders: Contender[],
): Row {
  return { name, workload, size, times, steps, contenders };
}

/** For runs that take megabytes, whose price depends on who shares the heap. */
const apart = (row: Row): Row => ({ ...row, apart: true });

const K = 1000;
const M = 1_000_000;
const PASSES = [10 * K, 5, 50 * K];

const DEQUES = [...NPM_DEQUES, SQUEUE];
const QUEUES = [...NPM_QUEUES, SQUEUE];
const PLAIN = [ARRAY, LINKED_DEQUE];
/** An array's `shift` turns quadratic in a long queue. */
const LONG_QUEUES = [LINKED_DEQUE, ...QUEUES];
const having = (call: keyof Contender) => DEQUES.filter((c) => c[call]);

const { steady, fill } = ends;

/** Most of these also run against arrays and lists. */
const MAIN_SQUEUE_ROWS: Row[] = [
  row("steady at 16", steady, [16, 50 * K], [...PLAIN, ...QUEUES]),
  row("steady at 1,000", steady, [K, 50 * K], [...PLAIN, ...QUEUES]),
  row("steady at 1M", steady, [M, 250 * K], LONG_QUEUES),
  row("fill and drain 1,000", fill, [K, 50, 50 * K], [...PLAIN, ...QUEUES]),
  apart(row("fill and drain 1M", fill, [M, 1, M], LONG_QUEUES)),
  row("make, use 4, drop", fill, [4, 2000], [...PLAIN, ...QUEUES]),
  row("for…of over 1M", reading.iterate, [M, 1, M], [
    ...PLAIN,
    ...having("iterable"),
  ]),
  row("scattered at over 1M", reading.scatter, [M, 50 * K], [ARRAY, ...DEQUES]),
  row("both ends at 1,000", ends.bothEnds, [K, 20 * K], [...PLAIN, ...DEQUES]),
  row("mergeBack", merging.pairs, [K, 20 * K], DEQUES),
];

export const SQUEUE_ROWS: Row[] = [
  ...MAIN_SQUEUE_ROWS,
  row("mergeBackWhile", merging.runs, [500, 10 * K], DEQUES),
  row("coalesceBack", merging.coalescing, [500, 10 * K], DEQUES),

  row("drain 1,000", ends.draining, [K, 20, 20 * K], QUEUES),

  row("full maxSize of 100", windows.bounded, [100, 20 * K], QUEUES),
  row("expiry by time", windows.expiry, [500, 10 * K], QUEUES),

  row("toArray of 100,000", copying.toArrays, [100 * K, 1, 100 * K], DEQUES),
  row("from 100", copying.fromArrays, [100, 500, 50 * K], DEQUES),
  row("clone of 100,000", copying.cloning, [100 * K, 1, 100 * K], DEQUES),
  row("addAllBack of 3", copying.bursts, [3, 5 * K, 15 * K], QUEUES),
  row("addAllBack of 1,000", copying.bursts, [K, 20, 20 * K], QUEUES),

  row("scattered at in 1,000", reading.scatter, [K, 20 * K], DEQUES),
  row("forEach", reading.visit, PASSES, DEQUES),
  row("reversed", reading.backwards, PASSES, DEQUES),
  row("find in 1,000", reading.finding, [K, 125], DEQUES),
  row("indexOf in 1,000", reading.locating, [K, 125], DEQUES),

  row("removeAt in 5,000", editing.removing, [5 * K, 40], having("removeAt")),
  row("splice in 5,000", editing.splicing, [5 * K, 40], having("splice")),
  row("retain of 5,000", editing.retaining, [5 * K, 4, 20 * K], QUEUES),
  row("rotate(1) at 100", editing.rotating, [100, 20_001], DEQUES),
];

const STACKS = [ARRAY, LINKED_STACK, ...NPM_DEQUES, STACK];
const PAIR = [ARRAY_STACK, STACK].map(lastInFirstOut);

const MAIN_STACK_ROWS: Row[] = [
  apart(row("push then pop 1M", fill, [M, 1, M], STACKS.map(lastInFirstOut))),
  row("sawtooth of 100", ends.sawtooth, [100, 500, 50 * K], STACKS),
];

export const STACK_ROWS: Row[] = [
  ...MAIN_STACK_ROWS,
  row("stack: for…of", reading.iterate, PASSES, PAIR),
  row("stack: reversed", reading.backwards, PASSES, PAIR),
  row("stack: forEach", reading.visit, PASSES, PAIR),
  row("stack: toArray", copying.toArrays, PASSES, PAIR),
  row("stack: clone", copying.cloning, PASSES, PAIR),
  row("stack: pushAll of 3", copying.bursts, [3, 5 * K, 15 * K], PAIR),
];

export const WINDOWS: Contender[] = [...WINDOW_RIVALS, WINDOW];

/** These run with integers alone. One rival needs short runs on falling input. */
export const WINDOW_ROWS: Row[] = [
  row("rolling maximum of 100", windows.rollingRandom, [100, 20 * K], WINDOWS),
  row(
    "rolling maximum of 10,000",
    windows.rollingRandom,
    [10 * K, 20 * K],
    WINDOWS,
  ),
  row("falling maximum of 100", windows.rollingFall, [100, 2 * K], WINDOWS),
  row("falling maximum of 10,000", windows.rollingFall, [10 * K, 500], WINDOWS),
];

/** A contender that starts out with `size` elements. */
function holding(contender: Contender, name: string, size: number): Contender {
  return { ...contender, name, held: size };
}

/** The buckets of both classes end at 2,048 elements. */
export const BOUNDARY_ROWS: Row[] = [SQUEUE, STACK].map((ours) =>
  row(`${ours.name}, 2 up and down`, ends.straddle, [0, 25 * K, 50 * K], [
    holding(ours, "mid-bucket", 2500),
    holding(ours, "at a boundary", 2047),
  ])
);

export const MAIN_ROWS: Row[] = [...MAIN_SQUEUE_ROWS, ...MAIN_STACK_ROWS];
export const ROWS: Row[] = [
  ...SQUEUE_ROWS,
  ...STACK_ROWS,
  ...WINDOW_ROWS,
  ...BOUNDARY_ROWS,
];

/** What also runs with doubles, and with mixed kinds of element. */
export const SAMPLE_ROWS: Row[] = MAIN_ROWS.filter(({ name }) =>
  /^(steady at 1,000|fill and drain 1M|make|mergeBack|sawtooth)/.test(name)
);

const SWEPT = [ARRAY, LINKED_STACK, ...BUCKET_SIZES.map(stackOf)]
  .map(lastInFirstOut);

export const SWEEP_ROWS: Row[] = [
  row("sweep, stacks of 100", fill, [100, 1000, 100_000], SWEPT),
  row("sweep, a stack of 1M", fill, [M, 1, M], SWEPT),
];

/** Whom our figure in a row is against: npm's queues, or else the baseline. */
export function rivalsIn({ contenders }: Race): string[] {
  const names = contenders.map(({ name }) => name);
  if (names.at(-1) !== "Squeue") return [names[0]];
  return names.filter((name) => NPM_QUEUES.some((c) => c.name === name));
}
