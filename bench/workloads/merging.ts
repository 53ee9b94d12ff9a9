/* Merging neighbours at the back. The front mirrors it. */

import type { Workload } from "./workload.ts";

/** Adds at the back, and merges the last two into the greater. */
export const pairs: Workload = (setup) => {
  const { addBack, leaveBack, mergeBack, pool, unwrap, times } = setup;
  const greater = (a: unknown, b: unknown) => unwrap(a) > unwrap(b) ? a : b;
  const queue = setup.filled();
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

/** Adds, then merges while the last two are of one run of 4. Keeps `size`. */
export const runs: Workload = (setup) => {
  const { addBack, leaveBack, leaveFront, at, sizeOf, mergeBackWhile } = setup;
  const { pool, unwrap, size, times } = setup;
  const same = (a: unknown, b: unknown) => unwrap(a) >> 2 === unwrap(b) >> 2;
  const greater = (a: unknown, b: unknown) => unwrap(a) > unwrap(b) ? a : b;
  const queue = setup.filled();
  const mergeByHand = (): void => {
    for (let held = sizeOf(queue); held > 1; held--) {
      const index = held - 2;
      if (!same(at(queue, index), at(queue, index + 1))) break;
      addBack(queue, greater(leaveBack(queue), leaveBack(queue)));
    }
  };
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      addBack(queue, pool[n & 1023]);
      if (mergeBackWhile !== undefined) mergeBackWhile(queue, same, greater);
      else mergeByHand();
      if (sizeOf(queue) > size) sum = (sum + unwrap(leaveFront(queue))) | 0;
    }
    return sum;
  };
};

/** The same runs, merged before they are added. */
export const coalescing: Workload = (setup) => {
  const { addBack, leaveBack, leaveFront, peekBack, coalesceBack } = setup;
  const { isEmpty, sizeOf, pool, unwrap, size, times } = setup;
  const same = (a: unknown, b: unknown) => unwrap(a) >> 2 === unwrap(b) >> 2;
  const greater = (a: unknown, b: unknown) => unwrap(a) > unwrap(b) ? a : b;
  const queue = setup.filled();
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      let value = pool[n & 1023];
      if (coalesceBack !== undefined) coalesceBack(queue, value, same, greater);
      else {
        while (!isEmpty(queue) && same(peekBack(queue), value)) {
          value = greater(leaveBack(queue), value);
        }
        addBack(queue, value);
      }
      if (sizeOf(queue) > size) sum = (sum + unwrap(leaveFront(queue))) | 0;
    }
    return sum;
  };
};
