/* Adding and leaving at the ends, an element at a time. */

import type { Workload } from "./workload.ts";

/** Adds at the back and leaves at the front of a queue that holds `size`. */
export const steady: Workload = (setup) => {
  const { addBack, leaveFront, pool, unwrap, times } = setup;
  const queue = setup.filled();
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
export const fill: Workload = (setup) => {
  const { make, addBack, leaveFront: leave, pool, unwrap, size, times } = setup;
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
export const sawtooth: Workload = (setup) => {
  const { addBack: push, leaveBack: pop, pool, unwrap, size, times } = setup;
  const stack = setup.make();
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
export const straddle: Workload = (setup) => {
  const { addBack, leaveBack, pool, unwrap, times } = setup;
  const c = setup.filled();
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

/** Adds at a pseudo-random end, and leaves at another. */
export const bothEnds: Workload = (setup) => {
  const { addBack, addFront, leaveBack, leaveFront } = setup;
  const { pool, unwrap, times } = setup;
  const queue = setup.filled();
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

/** Adds `size` elements to a lasting collection, then empties it in a loop. */
export const draining: Workload = (setup) => {
  const { addBack, drain, isEmpty, leaveFront } = setup;
  const { pool, unwrap, size, times } = setup;
  const c = setup.make();
  const round = (): number => {
    let sum = 0;
    for (let n = 0; n < size; n++) addBack(c, pool[n & 1023]);
    if (drain) { for (const value of drain(c)) sum += unwrap(value); }
    else while (!isEmpty(c)) sum += unwrap(leaveFront(c));
    return sum;
  };
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) sum ^= round() + n;
    return sum;
  };
};
