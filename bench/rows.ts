/* The rows of the benchmark: a workload, its size, and who takes part. */

import {
  ARRAY,
  type Contender,
  LINKED_DEQUE,
  LINKED_STACK,
  NPM_DEQUES,
  SQUEUE,
  STACK,
  stackOf,
} from "./contenders.ts";
import { ELEMENTS, type Kind } from "./elements.ts";
import * as workloads from "./workloads.ts";

export interface Row {
  name: string;
  workload: workloads.Workload;
  size: number;
  times: number;
  /** How many steps a run takes, such as an add with its removal. */
  steps: number;
  /** The baseline comes first, and ours last. */
  contenders: Contender[];
}

const M = 1_000_000;
const DEQUES = [ARRAY, LINKED_DEQUE, ...NPM_DEQUES, SQUEUE];
/** An array's `shift` turns quadratic in a long queue. */
const LONG_DEQUES = DEQUES.slice(1);
const STACKS = [ARRAY, LINKED_STACK, ...NPM_DEQUES, STACK];

const having = (call: keyof Contender) => DEQUES.filter((c) => c[call]);
const lastInFirstOut = (c: Contender) => ({ ...c, leaveFront: c.leaveBack });
const mirrored = (c: Contender): Contender => ({
  ...c,
  addBack: c.addFront!,
  leaveBack: c.leaveFront!,
  mergeBack: c.mergeFront,
});

/** A contender that starts out with `size` elements. */
function holding(contender: Contender, name: string, size: number): Contender {
  return { ...contender, name, held: size };
}

function row(
  name: string,
  workload: workloads.Workload,
  [size, times, steps = times]: number[],
  contenders: Contender[],
): Row {
  return { name, workload, size, times, steps, contenders };
}

const { steady, fill, iterate, scatter, bothEnds, merging, search } = workloads;
const { sawtooth, straddle } = workloads;

export const SQUEUE_ROWS: Row[] = [
  row("steady at 16", steady, [16, 100_000], DEQUES),
  row("steady at 1,000", steady, [1000, 100_000], DEQUES),
  row("steady at 1M", steady, [M, M], LONG_DEQUES),
  row("fill and drain 1,000", fill, [1000, 100, 100_000], DEQUES),
  row("fill and drain 1M", fill, [M, 1, M], LONG_DEQUES),
  row("make, use 4, drop", fill, [4, 2000], DEQUES),
  row("for…of over 1M", iterate, [M, 1, M], having("iterable")),
  row("scattered at over 1M", scatter, [M, 100_000], having("at")),
];

export const OTHER_SQUEUE_ROWS: Row[] = [
  row("both ends at 1,000", bothEnds, [1000, 50_000], DEQUES),
  row("merge at the front", merging, [1000, 50_000], DEQUES.map(mirrored)),
  row("merge at the back", merging, [1000, 50_000], DEQUES),
  row("search a grid of 1M", search, [M, 1, M], DEQUES),
];

export const STACK_ROWS: Row[] = [
  row("push then pop 1M", fill, [M, 1, M], STACKS.map(lastInFirstOut)),
  row("sawtooth of 100", sawtooth, [100, 1000, 100_000], STACKS),
];

/** The buckets of both classes end at 2,048 elements. */
export const BOUNDARY_ROWS: Row[] = [SQUEUE, STACK].flatMap((ours) => [
  row(`${ours.name}, 1 up and down`, steady, [0, 100_000], [
    holding(lastInFirstOut(ours), "mid-bucket", 2500),
    holding(lastInFirstOut(ours), "at a boundary", 2048),
  ]),
  row(`${ours.name}, 2 up and down`, straddle, [0, 50_000, 100_000], [
    holding(ours, "mid-bucket", 2500),
    holding(ours, "at a boundary", 2047),
  ]),
]);

export const ROWS: Row[] = [
  ...SQUEUE_ROWS,
  ...OTHER_SQUEUE_ROWS,
  ...STACK_ROWS,
  ...BOUNDARY_ROWS,
];

export const BUCKET_SIZES: number[] = Array.from(
  { length: 17 },
  (_, power) => 2 ** power,
);

const SWEPT = [ARRAY, LINKED_STACK, ...BUCKET_SIZES.map(stackOf)]
  .map(lastInFirstOut);

export const SWEEP_ROWS: Row[] = [
  row("sweep, stacks of 100", fill, [100, 1000, 100_000], SWEPT),
  row("sweep, a stack of 1M", fill, [M, 1, M], SWEPT),
];

/** Sets a workload up for one contender, on call sites of its own. */
export function prepare(
  { name, workload, size, times }: Row,
  contender: Contender,
  kind: Kind,
): workloads.Run {
  // The comment keeps the engine from reusing code that it compiled before.
  const source = `/* ${name} ${contender.name} ${kind} */ return ${workload}`;
  const copy: workloads.Workload = new Function(source)();
  const elements = ELEMENTS[kind === "mixed" ? "integers" : kind];
  const calls = contender as Required<Contender>;
  return copy(calls, elements, contender.held ?? size, times);
}

/** Has every contender do a little of every workload, with every kind. */
export function useAllKinds(): void {
  for (const kind of ["integers", "doubles", "objects"] as const) {
    for (const row of ROWS) {
      const size = Math.min(row.size, 2500);
      const times = Math.min(row.times, Math.ceil(10_000 / (size || 1)) + 50);
      for (const contender of row.contenders) {
        prepare({ ...row, size, times }, contender, kind)();
      }
    }
  }
}

/** Makes a check that every contender in a row gives the same checksum. */
export function checksumCheck(row: Row): (who: Contender, sum: number) => void {
  let expected: number | undefined;
  return ({ name }, sum) => {
    expected ??= sum;
    if (sum === expected) return;
    throw new Error(`${row.name}: ${name} gave ${sum}, others ${expected}`);
  };
}
