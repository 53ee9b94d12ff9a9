/* What a contender costs in heap. Each job needs a new process. */

import type { Contender } from "../contenders/contender.ts";
import { ELEMENTS, type Elements } from "../support/elements.ts";
import { liveBytes } from "../support/heap.ts";
import { RECIPES, url } from "./recipes.ts";

const BATCH = 1000;

/** Keeps what is measured alive until the process ends. */
const kept: unknown[] = [];

interface Filled {
  collections: unknown[];
  /** The heap in use before the first was made. */
  baseline: number;
}

/** Adds `total` elements in all, to collections of `size`. */
function fill(
  { make, addBack }: Contender,
  { wrap }: Elements,
  size: number,
  total: number,
): Filled {
  const collections = new Array<unknown>(total / size).fill(undefined);
  kept.push(collections);
  const baseline = liveBytes();
  let current: unknown;
  const addBatch = (first: number): void => {
    for (let n = first; n < first + BATCH; n++) {
      if (n % size === 0) current = collections[n / size] = make();
      addBack(current, wrap(n));
    }
  };
  for (let first = 0; first < total; first += BATCH) addBatch(first);
  return { collections, baseline };
}

export type Figures = Record<string, number>;

export const MEMORY_JOBS = {
  integers(contender: Contender): Figures {
    const size = 10_000_000;
    const filled = fill(contender, ELEMENTS.integers, size, size);
    const bytes = (liveBytes() - filled.baseline) / size;
    // An array's `shift` is too slow for this, so stacks and arrays pop.
    const leave = contender.name === "array"
      ? contender.leaveBack
      : contender.leaveFront ?? contender.leaveBack;
    for (let left = size; left > 10; left--) leave!(filled.collections[0]);
    return { bytes, left: liveBytes() - filled.baseline };
  },

  doubles(contender: Contender): Figures {
    const size = 10_000_000;
    const { baseline } = fill(contender, ELEMENTS.doubles, size, size);
    return { bytes: (liveBytes() - baseline) / size };
  },

  single(contender: Contender): Figures {
    const count = 20_000;
    const { baseline } = fill(contender, ELEMENTS.integers, 1, count);
    return { bytes: (liveBytes() - baseline) / count };
  },
};

/**
 * Weighs 10 million doubles, after another collection of the class has held objects.
 * The two have calls of their own, as two parts of an application do.
 */
export function mixedProgram(name: string): string {
  const [imports, make, call] = RECIPES[name];
  const fill = (count: number, element: string): string =>
    `(() => {
      const c = ${make};
      for (let n = 0; n < ${count}; n++) ${call.replace("ELEMENT", element)};
      return c;
    })()`;
  return `${imports};
    import { liveBytes } from ${url("../support/heap.ts")};
    globalThis.objects = ${fill(10_000, "{ id: n }")};
    const baseline = liveBytes();
    globalThis.doubles = ${fill(1e7, "n + 0.5")};
    console.log(JSON.stringify({ bytes: (liveBytes() - baseline) / 1e7 }));`;
}
