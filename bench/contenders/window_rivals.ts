/* Ways to know the greatest of the last `size` integers. Each is a contender. */

import mmax from "@stdlib/stats-incr-mmax";
import { type Contender, define } from "./contender.ts";
import { MonotonicDeque, TwoStacks } from "./windows_by_hand.ts";

export const WINDOW_RIVALS: Contender[] = [
  define({
    name: "monotonic deque",
    make: (size) => new MonotonicDeque(size!),
    addBack: (c, value) => c.add(value as number),
    maximum: (c) => c.maximum(),
  }),
  define({
    name: "two stacks",
    make: (maxSize) =>
      new TwoStacks<number>({ merge: (a, b) => a > b ? a : b, maxSize }),
    addBack: (c, value) => c.addBack(value as number),
    maximum: (c) => c.merged(),
  }),
  define({
    name: "@stdlib/stats-incr-mmax",
    make: (size) => mmax(size!),
    addBack: (c, value) => c(value as number),
    maximum: (c) => c()!,
  }),
];
