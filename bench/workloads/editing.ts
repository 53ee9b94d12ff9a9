/* Changing a collection of `size` in the middle, or its order. */

import type { Workload } from "./workload.ts";

export const setting: Workload = (setup) => {
  const { set, at, pool, unwrap, size, times } = setup;
  const c = setup.filled();
  return () => {
    for (let n = 0; n < times; n++) set(c, n * 37 % size, pool[n & 1023]);
    return unwrap(at(c, size >> 1));
  };
};

/** Removes at an index that jumps about, and adds at the back to make up. */
export const removing: Workload = (setup) => {
  const { removeAt, addBack, at, pool, unwrap, size, times } = setup;
  const c = setup.filled();
  return () => {
    for (let n = 0; n < times; n++) {
      removeAt(c, n * 1237 % size);
      addBack(c, pool[n & 1023]);
    }
    return unwrap(at(c, size >> 1));
  };
};

/** Removes a given element, as when a waiting job is cancelled, and adds it. */
export const cancelling: Workload = (setup) => {
  const { remove, removeAt, addBack, at, unwrap, size, times } = setup;
  const c = setup.filled();
  const byHand = (value: unknown): void => {
    for (let n = 0; n < size; n++) {
      if (at(c, n) === value) return void removeAt(c, n);
    }
  };
  return () => {
    for (let n = 0, random = 1; n < times; n++) {
      random = (Math.imul(random, 1664525) + 1013904223) | 0;
      const value = at(c, (random >>> 2) % size);
      if (remove) remove(c, value);
      else byHand(value);
      addBack(c, value);
    }
    return unwrap(at(c, size >> 1));
  };
};

/** Inserts at an index that jumps about, and leaves at the back to make up. */
export const inserting: Workload = (setup) => {
  const { insertAt, leaveBack, at, pool, unwrap, size, times } = setup;
  const c = setup.filled();
  return () => {
    for (let n = 0; n < times; n++) {
      insertAt(c, n * 1237 % size, pool[n & 1023]);
      leaveBack(c);
    }
    return unwrap(at(c, size >> 1));
  };
};

/** Puts 2 elements in place of 3, and adds at the back to make up. */
export const splicing: Workload = (setup) => {
  const { splice, addBack, at, pool, unwrap, size, times } = setup;
  const c = setup.filled();
  return () => {
    for (let n = 0; n < times; n++) {
      splice(c, 1 + n * 1237 % (size - 4), 3, pool[n & 1023], pool[1]);
      addBack(c, pool[2]);
    }
    return unwrap(at(c, size >> 1));
  };
};

/** Removes every 8th element, and adds at the back to make up. */
export const retaining: Workload = (setup) => {
  const { retain, addBack, leaveFront, sizeOf, peekFront } = setup;
  const { pool, unwrap, size, times } = setup;
  const c = setup.filled();
  const keeps = (_: unknown, index: number) => (index & 7) !== 0;
  const byHand = (): void => {
    for (let n = 0; n < size; n++) {
      const value = leaveFront(c);
      if (keeps(value, n)) addBack(c, value);
    }
  };
  return () => {
    for (let round = 0; round < times; round++) {
      if (retain) retain(c, keeps);
      else byHand();
      for (let n = sizeOf(c); n < size; n++) addBack(c, pool[n & 1023]);
    }
    return unwrap(peekFront(c));
  };
};

export const reversing: Workload = ({ filled, reverse, at, unwrap, times }) => {
  let c = filled();
  return () => {
    for (let n = 0; n < times; n++) c = reverse(c);
    return unwrap(at(c, 1));
  };
};

export const rotating: Workload = (setup) => {
  const { rotate, addFront, leaveBack, peekFront, unwrap, times } = setup;
  const c = setup.filled();
  return () => {
    for (let n = 0; n < times; n++) {
      if (rotate) rotate(c);
      else addFront(c, leaveBack(c));
    }
    return unwrap(peekFront(c));
  };
};

/** Pushes, swaps the top two and pops. */
export const swapping: Workload = (setup) => {
  const { swap, addBack, leaveBack, pool, unwrap, times } = setup;
  const stack = setup.filled();
  return () => {
    let sum = 0;
    for (let n = 0; n < times; n++) {
      addBack(stack, pool[n & 1023]);
      swap(stack);
      sum = (sum + unwrap(leaveBack(stack))) | 0;
    }
    return sum;
  };
};
