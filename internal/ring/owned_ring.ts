import { checkFunction } from "../checks.ts";
import { changedError, type Noun } from "../errors.ts";
import { checkSizeOption } from "../options.ts";
import { transacting, UNWRAPPED } from "../transaction.ts";
import { BucketRing } from "./bucket_ring.ts";

/** V8 folds a constant of this file, but loads an import (benchmark "steady"). */
const MARK = UNWRAPPED;

/** Typed as methods, these leave a Squeue<string> a Squeue<unknown>. */
interface Callbacks<T> {
  merge(left: T, right: T): T;
  onDrop(value: T): void;
}

interface Options<T> {
  merge?: Callbacks<T>["merge"] | undefined;
  maxSize?: number | undefined;
  onDrop?: Callbacks<T>["onDrop"] | undefined;
}

/**
 * A ring with what its owner needs of it. The owner's options stand here, where
 * no subclass can collide with them. Every ring is made as one of these, so that
 * the ring's code meets objects of one shape.
 */
export class OwnedRing<T> extends BucketRing<T> {
  declare private readonly mark: object;
  declare readonly noun: Noun;
  declare merge: Callbacks<T>["merge"] | undefined;
  declare onDrop: Callbacks<T>["onDrop"] | undefined;

  constructor(noun: Noun, merge?: Callbacks<T>["merge"], shift?: number) {
    super(shift);
    this.mark = MARK;
    this.noun = noun;
    this.merge = merge;
    this.onDrop = undefined;
  }

  /** Checks the options and gives them to a new ring. */
  configure(action: string, options: Options<T>): void {
    const { merge = this.merge, maxSize = Infinity, onDrop } = options;
    checkFunction(action, "merge", merge);
    checkSizeOption(action, "maxSize", maxSize, Infinity);
    if (onDrop !== undefined) checkFunction(action, "onDrop", onDrop);
    this.merge = merge;
    this.onDrop = onDrop;
    this.setLimit(maxSize);
  }

  /** Every change to an owner's ring is one call on what this returns. */
  edit(owner: object): OwnedRing<T> {
    return this.mark === MARK ? this : transacting(owner, "ring");
  }

  /** Lets a function of several steps be that one call. */
  apply<A, B, C, Result>(
    change: (ring: OwnedRing<T>, a: A, b: B, c: C) => Result,
    a?: A,
    b?: B,
    c?: C,
  ): Result {
    return change(this, a!, b!, c!);
  }

  /** Throws unless a callback left the ring at `version`. */
  expect(version: number, action: string): void {
    if (this.version !== version) this.refuse(action);
  }

  refuse(action: string): never {
    throw changedError(action, this.noun);
  }
}
