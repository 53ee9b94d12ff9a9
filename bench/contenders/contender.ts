/*
 * The calls behind which every contender stands. Each has functions of its own,
 * however alike they read: a call site that met two classes would slow both.
 */

type Pair<Result> = (left: unknown, right: unknown) => Result;
type Visit = (value: unknown, index: number) => unknown;

/** A stack's top is its back. */
export interface Contender<C = unknown> {
  name: string;
  /** Takes the place of the row's size. */
  held?: number;

  /** Only a window takes a size. */
  make(size?: number): C;
  makeBounded?(maxSize: number): C;
  from?(items: unknown[]): C;
  clone?(c: C): C;

  addBack(c: C, value: unknown): unknown;
  addFront?(c: C, value: unknown): unknown;
  addAllBack?(c: C, items: unknown[]): unknown;
  leaveBack?(c: C): unknown;
  leaveFront?(c: C): unknown;
  leaveFrontWhile?(c: C, predicate: (value: unknown) => unknown): unknown[];
  drain?(c: C): Iterable<unknown>;

  mergeBack?(c: C, merge: Pair<unknown>): void;
  mergeBackWhile?(c: C, same: Pair<boolean>, merge: Pair<unknown>): void;
  coalesceBack?(
    c: C,
    value: unknown,
    same: Pair<boolean>,
    merge: Pair<unknown>,
  ): void;
  /** The greatest element of a window. */
  maximum?(c: C): number;

  sizeOf?(c: C): number;
  isEmpty?(c: C): boolean;
  peekFront?(c: C): unknown;
  peekBack?(c: C): unknown;
  at?(c: C, index: number): unknown;
  iterable?(c: C): Iterable<unknown>;
  reversed?(c: C): Iterable<unknown>;
  forEach?(c: C, visit: Visit): void;
  find?(c: C, predicate: Visit): unknown;
  indexOf?(c: C, value: unknown): number;
  toArray?(c: C): unknown[];

  removeAt?(c: C, index: number): unknown;
  splice?(c: C, start: number, count: number, a: unknown, b: unknown): unknown;
  retain?(c: C, predicate: Visit): void;
  rotate?(c: C): unknown;
}

export const define = <C>(contender: Contender<C>): Contender =>
  contender as Contender;

export const lastInFirstOut = (c: Contender): Contender => ({
  ...c,
  leaveFront: c.leaveBack,
});

/** A new collection of `size` elements, taken in turn from a pool of 1,024. */
export function filled(who: Contender, size: number, pool: unknown[]): unknown {
  const c = who.make();
  for (let n = 0; n < size; n++) who.addBack(c, pool[n & 1023]);
  return c;
}
