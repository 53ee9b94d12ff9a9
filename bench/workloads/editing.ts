/* Changing a collection of `size` in the middle, or its order. */

import type { Workload } from "./workload.ts";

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
