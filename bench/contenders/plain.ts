/* Arrays and linked lists as contenders. They need no package. */

import { type Contender, define } from "./contender.ts";
import { LinkedDeque, LinkedStack } from "./linked_list.ts";

export const ARRAY: Contender = define({
  name: "array",
  make: (): unknown[] => [],
  addBack: (c, value) => c.push(value),
  leaveBack: (c) => c.pop(),
  addFront: (c, value) => c.unshift(value),
  leaveFront: (c) => c.shift(),
  at: (c, index) => c[index],
  iterable: (c) => c,
});

/** An array with its top last, whose calls give their results top first. */
export const ARRAY_STACK: Contender = define({
  ...ARRAY as Contender<unknown[]>,
  clone: (c) => c.slice(),
  peekBack: (c) => c[c.length - 1],
  at: (c, index) => c[c.length - 1 - index],
  toArray: (c) => c.toReversed(),
});

export const LINKED_DEQUE: Contender = define({
  name: "linked list",
  make: () => new LinkedDeque<unknown>(),
  addBack: (c, value) => c.addBack(value),
  leaveBack: (c) => c.leaveBack(),
  addFront: (c, value) => c.addFront(value),
  leaveFront: (c) => c.leaveFront(),
  iterable: (c) => c,
});

export const LINKED_STACK: Contender = define({
  name: "linked list",
  make: () => new LinkedStack<unknown>(),
  addBack: (c, value) => c.push(value),
  leaveBack: (c) => c.pop(),
});
