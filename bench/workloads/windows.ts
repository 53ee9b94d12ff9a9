/* Queues that keep only what is recent. */

import type { Workload } from "./workload.ts";

/** Adds to a full queue of at most `size`. */
export const bounded: Workload = (setup) => {
  const { make, makeBounded, addBack, leaveFront, peekFront, sizeOf } = setup;
  const { pool, unwrap, size, times } = setup;
  const queue = makeBounded ? makeBounded(size) : make();
  return () => {
    for (let n = 0; n < times; n++) {
      addBack(queue, pool[n & 1023]);
      if (!makeBounded && sizeOf(queue) > size) leaveFront(queue);
    }
    return unwrap(peekFront(queue));
  };
};

/**
 * Adds an element for each tick of a clock that wraps round, and expires those
 * that are `size` ticks old. Time passes unevenly: 0 to 3 ticks between looks.
 */
export const expiry: Workload = (setup) => {
  const { addBack, leaveFront, leaveFrontWhile, peekFront, isEmpty } = setup;
  const { pool, unwrap, size, times } = setup;
  const queue = setup.make();
  let now = 0;
  const isOld = (value: unknown) => ((now - unwrap(value)) & 1023) > size;
  return () => {
    let expired = 0;
    for (let n = 0; n < times; n++) {
      for (let k = n & 3; k > 0; k--) {
        addBack(queue, pool[now = now + 1 & 1023]);
      }
      if (leaveFrontWhile) expired += leaveFrontWhile(queue, isOld).length;
      else {
        for (; !isEmpty(queue) && isOld(peekFront(queue)); expired++) {
          leaveFront(queue);
        }
      }
    }
    return expired;
  };
};

/** Adds pseudo-random integers to a window of `size`, and asks for the greatest. */
export const rollingRandom: Workload = (setup) => {
  const { make, addBack, maximum, size, times } = setup;
  const window = make(size);
  let seed = 1;
  return () => {
    let sum = 0;
    let random = seed++;
    for (let n = 0; n < times; n++) {
      random = (Math.imul(random, 1664525) + 1013904223) | 0;
      addBack(window, random >>> 8);
      sum = (sum + maximum(window)) | 0;
    }
    return sum;
  };
};

/** The same with a full window of integers that only fall. */
export const rollingFall: Workload = (setup) => {
  const { make, addBack, maximum, size, times } = setup;
  const window = make(size);
  let level = 1e9;
  for (let n = 0; n < size; n++) addBack(window, level--);
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      addBack(window, level--);
      sum = (sum + maximum(window)) | 0;
    }
    return sum;
  };
};
