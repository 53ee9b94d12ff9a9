/*
 * What is timed. A workload sets up, then returns a run that gives a checksum.
 *
 * `rows.ts` compiles a copy of a workload for each contender, so that no call
 * site is shared. A workload can therefore use nothing but its arguments.
 */

import type { Contender } from "./contenders.ts";
import type { Elements } from "./elements.ts";

export type Run = () => number;
export type Workload = (
  contender: Required<Contender>,
  elements: Elements,
  size: number,
  times: number,
) => Run;

/** Adds at the back and leaves at the front of a queue that holds `size`. */
export const steady: Workload = (contender, { pool, unwrap }, size, times) => {
  const { make, addBack, leaveFront } = contender;
  const queue = make();
  for (let n = 0; n < size; n++) addBack(queue, pool[n & 1023]);
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      addBack(queue, pool[n & 1023]);
      sum = (sum + (unwrap(leaveFront(queue)) ^ n)) | 0;
    }
    return sum;
  };
};

/** Makes a collection, adds `size` elements at the back and takes them out. */
export const fill: Workload = (contender, { pool, unwrap }, size, times) => {
  const { make, addBack, leaveFront: leave } = contender;
  return () => {
    let sum = 0;
    for (let round = 0; round < times; round++) {
      const c = make();
      for (let n = 0; n < size; n++) addBack(c, pool[n & 1023]);
      for (let n = 0; n < size; n++) sum = (sum + (unwrap(leave(c)) ^ n)) | 0;
    }
    return sum;
  };
};

/** Pushes `size` elements on one lasting stack and pops them, over and over. */
export const sawtooth: Workload = (contender, elements, size, times) => {
  const { make, addBack: push, leaveBack: pop } = contender;
  const { pool, unwrap } = elements;
  const stack = make();
  return () => {
    let sum = 0;
    for (let round = 0; round < times; round++) {
      for (let n = 0; n < size; n++) push(stack, pool[n & 1023]);
      for (let n = 0; n < size; n++) sum = (sum + (unwrap(pop(stack)) ^ n)) | 0;
    }
    return sum;
  };
};

/** Adds two elements at the back of `size` others, and takes them out again. */
export const straddle: Workload = (contender, elements, size, times) => {
  const { make, addBack, leaveBack } = contender;
  const { pool, unwrap } = elements;
  const c = make();
  for (let n = 0; n < size; n++) addBack(c, pool[n & 1023]);
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      addBack(c, pool[n & 1023]);
      addBack(c, pool[0]);
      sum = (sum + (unwrap(leaveBack(c)) ^ unwrap(leaveBack(c)) ^ n)) | 0;
    }
    return sum;
  };
};

export const iterate: Workload = (contender, { pool, unwrap }, size) => {
  const { make, addBack, iterable } = contender;
  const queue = make();
  for (let n = 0; n < size; n++) addBack(queue, pool[n & 1023]);
  return () => {
    let sum = 0;
    let n = 0;
    for (const value of iterable(queue)) {
      sum = (sum + (unwrap(value) ^ n++)) | 0;
    }
    return sum;
  };
};

/** Reads pseudo-random indexes, and other ones in each run. */
export const scatter: Workload = (contender, { pool, unwrap }, size, times) => {
  const { make, addBack, at } = contender;
  const queue = make();
  for (let n = 0; n < size; n++) addBack(queue, pool[n & 1023]);
  let seed = 0;
  return () => {
    let sum = 0;
    let random = ++seed;
    for (let n = 0; n < times; n++) {
      random = (Math.imul(random, 1664525) + 1013904223) | 0;
      sum = (sum + unwrap(at(queue, (random >>> 2) % size))) | 0;
    }
    return sum;
  };
};

/** Adds at a pseudo-random end, and leaves at another. */
export const bothEnds: Workload = (contender, elements, size, times) => {
  const { make, addBack, addFront, leaveBack, leaveFront } = contender;
  const { pool, unwrap } = elements;
  const queue = make();
  for (let n = 0; n < size; n++) addBack(queue, pool[n & 1023]);
  return () => {
    let sum = 0;
    for (let n = 0, random = 1; n < times; n++) {
      random = (Math.imul(random, 1664525) + 1013904223) | 0;
      if (random < 0) addFront(queue, pool[n & 1023]);
      else addBack(queue, pool[n & 1023]);
      const value = random & (1 << 29) ? leaveFront(queue) : leaveBack(queue);
      sum = (sum + (unwrap(value) ^ n)) | 0;
    }
    return sum;
  };
};

/**
 * Adds at the back, and merges the last two into the greater. A rival has no
 * such call, so it does what its user would: it takes two out and adds one.
 */
export const merging: Workload = (contender, { pool, unwrap }, size, times) => {
  const { make, addBack, leaveBack, mergeBack } = contender;
  const greater = (a: unknown, b: unknown) => unwrap(a) > unwrap(b) ? a : b;
  const queue = make();
  for (let n = 0; n < size; n++) addBack(queue, pool[n & 1023]);
  return () => {
    addBack(queue, pool[0]);
    for (let n = 0; n < times; n++) {
      addBack(queue, pool[n & 1023]);
      if (mergeBack !== undefined) mergeBack(queue, greater);
      else addBack(queue, greater(leaveBack(queue), leaveBack(queue)));
    }
    return unwrap(leaveBack(queue));
  };
};

/** Breadth-first search from the middle of a square grid, one fifth walls. */
export const search: Workload = (contender, { wrap, unwrap }, size) => {
  const { make, addBack, leaveFront } = contender;
  const side = Math.sqrt(size) + 2;
  const steps = [1, -1, side, -side];
  const walls = new Uint8Array(side * side).fill(1);
  for (let y = 1, random = 1; y < side - 1; y++) {
    for (let x = 1; x < side - 1; x++) {
      random = (Math.imul(random, 1664525) + 1013904223) | 0;
      walls[y * side + x] = (random >>> 8) % 5 === 0 ? 1 : 0;
    }
  }
  const start = walls.indexOf(0, (side * side + side) / 2);
  const seen = walls.slice();
  return () => {
    seen.set(walls);
    seen[start] = 1;
    const queue = make();
    addBack(queue, wrap(start));
    let sum = 0;
    for (let done = 0, added = 1; done < added; done++) {
      const cell = unwrap(leaveFront(queue));
      sum = (sum + (cell ^ done)) | 0;
      for (let n = 0; n < 4; n++) {
        const next = cell + steps[n];
        if (seen[next] === 1) continue;
        seen[next] = 1;
        addBack(queue, wrap(next));
        added++;
      }
    }
    return sum;
  };
};
