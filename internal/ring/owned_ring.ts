import { checkFunction, checkOpen } from "../checks.ts";
import { changedError, emptyError, fullError, type Noun } from "../errors.ts";
import { checkSizeOption } from "../options.ts";
import { newResult } from "../slots.ts";
import { BucketRing, MAX_ELEMENTS } from "./bucket_ring.ts";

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
  declare readonly noun: Noun;
  declare merge: Callbacks<T>["merge"] | undefined;
  declare onDrop: Callbacks<T>["onDrop"] | undefined;

  /** klona passes no `mark`, and so makes a ring that counts as a copy. */
  constructor(
    noun: Noun,
    mark?: object,
    merge?: Callbacks<T>["merge"],
    shift?: number,
  ) {
    super(shift);
    this.mark = mark;
    this.noun = noun;
    this.merge = merge;
    this.onDrop = undefined;
  }

  get field(): string {
    return "ring";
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

  // Whether a `put` or a `take` is all that a call needs: the end stays in its
  // bucket, no limit is met, and no Proxy is watching. The calls below them
  // cover every case.

  canPutFront(): boolean {
    return ((this.tail - this.head) | 0) < this.room &&
      this.head !== this.frontStart &&
      this.isPlain();
  }

  canPutBack(): boolean {
    return ((this.tail - this.head) | 0) < this.room &&
      this.tail !== this.backEnd &&
      this.isPlain();
  }

  canPutAllBack(count: number): boolean {
    const end = this.tail + count;
    return end - this.head < this.room && end <= this.backEnd &&
      this.isPlain();
  }

  canTakeFront(): boolean {
    return this.head !== this.tail && this.head !== this.frontEnd &&
      this.isPlain();
  }

  canTakeAllFront(count: number): boolean {
    return this.head + count <= this.frontEnd && this.isPlain();
  }

  canTakeBack(): boolean {
    return this.tail !== this.head && this.tail !== this.backStart &&
      this.isPlain();
  }

  /** At the limit it drops at the back. */
  addFront(action: string, owner: object, value: T): void {
    if (this.size === this.limit) {
      return this.drop(this.insist(owner).slideFront(value));
    }
    if (this.size >= this.room) this.checkGrowth(action, this.size + 1);
    this.edit(owner).pushFront(value);
  }

  /** At the limit it drops at the front. */
  addBack(action: string, owner: object, value: T): void {
    if (this.size === this.limit) {
      return this.drop(this.insist(owner).slideBack(value));
    }
    if (this.size >= this.room) this.checkGrowth(action, this.size + 1);
    this.edit(owner).pushBack(value);
  }

  private drop(value: T): void {
    const onDrop = this.onDrop;
    if (onDrop !== undefined) onDrop(value);
  }

  leaveFront(owner: object): T {
    if (this.isEmpty()) throw emptyError("leaveFront", this.noun);
    return this.insist(owner).popFront();
  }

  leaveBack(owner: object): T {
    if (this.isEmpty()) throw emptyError("leaveBack", this.noun);
    return this.insist(owner).popBack();
  }

  /** Removes `count` elements at the front, and returns them in that order. */
  popAllFront(count: number): T[] {
    const left = newResult<T>("leaveFrontWhile", count);
    for (let n = 0; n < count; n++) left[n] = this.popFront();
    return left;
  }

  /** Removes `count` elements at the back, and returns them in that order. */
  popAllBack(count: number): T[] {
    const left = newResult<T>("leaveBackWhile", count);
    for (let n = 0; n < count; n++) left[n] = this.popBack();
    return left;
  }

  /** Checks that the ring may come to hold `size` elements. */
  checkGrowth(action: string, size: number): void {
    checkOpen(action, this);
    if (size > MAX_ELEMENTS) throw fullError(action, this.noun, MAX_ELEMENTS);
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
