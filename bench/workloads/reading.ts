/* Reading a collection of `size`, by index or in a pass. */

import type { Workload } from "./workload.ts";

export const iterate: Workload = ({ filled, iterable, unwrap, times }) => {
  const c = filled();
  const pass = (): number => {
    let sum = 0;
    for (const value of iterable(c)) sum = (sum + unwrap(value)) | 0;
    return sum;
  };
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) sum = (sum + pass()) | 0;
    return sum;
  };
};

export const backwards: Workload = (setup) => {
  const { reversed, at, unwrap, size, times } = setup;
  const c = setup.filled();
  const pass = (): number => {
    let sum = 0;
    if (reversed) { for (const value of reversed(c)) sum += unwrap(value); }
    else for (let n = size - 1; n >= 0; n--) sum += unwrap(at(c, n));
    return sum;
  };
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) sum = (sum + pass()) | 0;
    return sum;
  };
};

export const visit: Workload = (setup) => {
  const { forEach, at, unwrap, size, times } = setup;
  const c = setup.filled();
  let sum = 0;
  const add = (value: unknown, index: number): void => {
    sum = (sum + (unwrap(value) ^ index)) & 0xfffffff;
  };
  const byHand = (): void => {
    for (let n = 0; n < size; n++) add(at(c, n), n);
  };
  return () => {
    sum = 0;
    for (let n = 0; n < times; n++) forEach ? forEach(c, add) : byHand();
    return sum;
  };
};

/** Looks for each 8th element of the pool, by a predicate. */
export const finding: Workload = (setup) => {
  const { find, at, unwrap, size, times } = setup;
  const c = setup.filled();
  let wanted = 0;
  const isWanted = (value: unknown) => unwrap(value) === wanted;
  const byHand = (): unknown => {
    for (let n = 0; n < size; n++) {
      const value = at(c, n);
      if (isWanted(value)) return value;
    }
  };
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      wanted = n * 8 % size;
      sum += unwrap(find ? find(c, isWanted) : byHand());
    }
    return sum;
  };
};

/** Looks for the same elements by identity. */
export const locating: Workload = (setup) => {
  const { indexOf, at, pool, size, times } = setup;
  const c = setup.filled();
  const byHand = (wanted: unknown): number => {
    for (let n = 0; n < size; n++) if (at(c, n) === wanted) return n;
    return -1;
  };
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      const wanted = pool[n * 8 % size];
      sum += indexOf ? indexOf(c, wanted) : byHand(wanted);
    }
    return sum;
  };
};

/** Reads pseudo-random indexes, and other ones in each run. */
export const scatter: Workload = ({ filled, at, unwrap, size, times }) => {
  const queue = filled();
  // One long loop can stay in V8's middle tier, so a short one runs many times.
  const batch = (random: number): number => {
    let sum = 0;
    for (let n = 0; n < 1000; n++) {
      random = (Math.imul(random, 1664525) + 1013904223) | 0;
      sum = (sum + unwrap(at(queue, (random >>> 2) % size))) | 0;
    }
    return sum;
  };
  let seed = 0;
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n += 1000) sum = (sum + batch(++seed)) | 0;
    return sum;
  };
};
