/* Copying `size` elements into, out of and between collections. */

import type { Workload } from "./workload.ts";

export const toArrays: Workload = (setup) => {
  const { toArray, iterable, unwrap, size, times } = setup;
  const c = setup.filled();
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      const array = toArray ? toArray(c) : [...iterable(c)];
      sum += unwrap(array[n % size]);
    }
    return sum;
  };
};

export const fromArrays: Workload = (setup) => {
  const { from, make, addBack, peekBack, unwrap, times } = setup;
  const items = setup.listed();
  const byHand = (): unknown => {
    const c = make();
    for (let n = 0; n < items.length; n++) addBack(c, items[n]);
    return c;
  };
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      sum += unwrap(peekBack(from ? from(items) : byHand()));
    }
    return sum;
  };
};

export const cloning: Workload = (
  { filled, clone, peekBack, unwrap, times },
) => {
  const c = filled();
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) sum += unwrap(peekBack(clone(c)));
    return sum;
  };
};

/** Adds an array to a lasting collection, then takes its items out one by one. */
export const bursts: Workload = (setup) => {
  const { addAllBack, addBack, leaveFront, unwrap, size, times } = setup;
  const items = setup.listed();
  const c = setup.make();
  return () => {
    let sum = 0;
    for (let round = 0; round < times; round++) {
      if (addAllBack) addAllBack(c, items);
      else for (let n = 0; n < size; n++) addBack(c, items[n]);
      for (let n = 0; n < size; n++) {
        sum = (sum + (unwrap(leaveFront(c)) ^ n)) | 0;
      }
    }
    return sum;
  };
};
