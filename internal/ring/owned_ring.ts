import { checkFunction, checkNoPromise, checkOpen } from "../checks.ts";
import {
  changedError,
  describe,
  emptyError,
  fullError,
  type Noun,
  typeError,
} from "../errors.ts";
import { checkSizeOption } from "../options.ts";
import { acceptDirection } from "../print.ts";
import { BucketRing, MAX_ELEMENTS } from "./bucket_ring.ts";
import { concatenate } from "./merging.ts";

/** Typed as methods, these leave a Squeue<string> a Squeue<unknown>. */
interface Callbacks<T> {
  merge(left: T, right: T): T;
  onDrop(value: T): void;
}

export interface Options<T> {
  merge?: Callbacks<T>["merge"] | undefined;
  maxSize?: number | undefined;
  onDrop?: Callbacks<T>["onDrop"] | undefined;
}

/** What few rings change, and so they have no fields for. */
interface Extras<T> {
  noun: Noun;
  lanes: BucketRing<T>["lanes"];
  merge: Callbacks<T>["merge"];
  onDrop: Callbacks<T>["onDrop"] | undefined;
}

/** What a class gives each of its rings. */
type Kind = Pick<Extras<unknown>, "noun" | "lanes">;

/** What holds for a ring that has no extras. */
const USUAL = {
  noun: "squeue",
  lanes: 1,
  merge: concatenate,
  onDrop: undefined,
} as const;

/**
 * A ring with what its owner needs of it. The owner's options stand here, where
 * no subclass can collide with them. Every ring is made as one of these, so that
 * the ring's code meets objects of one shape.
 */
export class OwnedRing<T> extends BucketRing<T> {
  /** Never shared: a store that listens to it would stay alive with it. */
  declare extras: Extras<T> | symbol;

  override get field(): string {
    return "ring";
  }

  /** It is no getter, for the reason at `Storage.outline`. */
  private settings(): Extras<T> {
    return typeof this.extras === "symbol" ? USUAL : this.extras;
  }

  get noun(): Noun {
    return this.settings().noun;
  }

  get lanes(): Extras<T>["lanes"] {
    return this.settings().lanes;
  }

  get merge(): Callbacks<T>["merge"] {
    return this.settings().merge;
  }

  get onDrop(): Callbacks<T>["onDrop"] | undefined {
    return typeof this.extras === "symbol" ? undefined : this.extras.onDrop;
  }

  /** Checks the options and gives them to a new ring. */
  configure(action: string, options: Options<T>, kind: Kind = USUAL): void {
    const { merge = concatenate, maxSize = Infinity, onDrop } = options;
    checkFunction(action, "merge", merge);
    checkSizeOption(action, "maxSize", maxSize, Infinity);
    if (onDrop !== undefined) checkFunction(action, "onDrop", onDrop);
    if (kind !== USUAL || merge !== concatenate || onDrop !== undefined) {
      this.equip({ noun: kind.noun, lanes: kind.lanes, merge, onDrop });
    }
    this.setLimit(maxSize);
  }

  /** Gives a new ring its extras. */
  equip(extras: Extras<T>): void {
    this.extras = extras;
    if (extras.lanes > 1) this.reset();
  }

  /** Whether `pushAllBack` is all that a bulk add needs. */
  canPushAllBack(count: number): boolean {
    return this.size + count < this.room &&
      (this.tail & this.edge) + count <= this.edge && this.isPlain();
  }

  /** Adds in any case: it grows, or at the limit it drops at the back. */
  addFront(action: string, owner: object, value: T): void {
    if (this.size === this.limit) {
      return this.drop(this.insist(owner).slideFront(value));
    }
    this.checkGrowth(action, this.size + 1);
    this.edit(owner).growAndPushFront(value);
  }

  /** Adds in any case: it grows, or at the limit it drops at the front. */
  addBack(action: string, owner: object, value: T): void {
    if (this.size === this.limit) {
      return this.drop(this.insist(owner).slideBack(value));
    }
    this.checkGrowth(action, this.size + 1);
    this.edit(owner).growAndPushBack(value);
  }

  private growAndPushFront(value: T): void {
    this.reserve(this.size + 1);
    this.pushFront(value);
  }

  growAndPushBack(value: T): void {
    this.reserve(this.size + 1);
    this.pushBack(value);
  }

  /** Tells `onDrop` of an element that a slide has dropped. */
  drop(value: T): void {
    const onDrop = this.onDrop;
    if (onDrop !== undefined) onDrop(value);
  }

  /**
   * Whether `predicate` holds for `value`. V8 only just inlines the loops of
   * `leave…While` with their predicate, so this is spelt in few bytes
   * (program "rate limiter").
   */
  asks(action: string, predicate: (value: T) => unknown, value: T): boolean {
    const version = this.version;
    const answer = predicate(value);
    if (this.version !== version) this.refuse(action);
    if (!answer) return false;
    if (answer !== true) checkNoPromise(action, answer);
    return true;
  }

  /** Checks that the ring may come to hold `size` elements. */
  checkGrowth(action: string, size: number): void {
    checkOpen(action, this);
    this.checkSize(action, size);
  }

  /** Checks an add of `count` elements at an end, where `limit` drops others. */
  checkAdd(action: string, count: number): void {
    this.checkGrowth(action, Math.min(this.size + count, this.limit));
  }

  checkSize(action: string, size: number): void {
    if (size > MAX_ELEMENTS) throw fullError(action, this.noun, MAX_ELEMENTS);
  }

  /**
   * A change must be one call on `edit(owner)`, to be one transaction behind a Proxy.
   * This makes such a call of a function that takes several steps.
   */
  apply<A, B, C, D, Result>(
    change: (ring: OwnedRing<T>, a: A, b: B, c: C, d: D) => Result,
    a?: A,
    b?: B,
    c?: C,
    d?: D,
  ): Result {
    return change(this, a!, b!, c!, d!);
  }

  /**
   * Whether a merge's first argument is a legal direction, or its function alone. As a
   * method that never ran, V8 prunes it, and need not allocate `second`. No row shows
   * that: time `mergeBack("f", merge)` with `merge` made anew for each call.
   */
  acceptFirst(action: string, first: unknown, second: unknown): boolean {
    if (typeof first !== "function") return acceptDirection(first);
    if (second === undefined) return true;
    const rule = "merge must be the last argument";
    throw typeError(action, `${rule}, got ${describe(second)} after it`);
  }

  /** Throws unless a callback left the ring at `version`. */
  expect(version: number, action: string): void {
    if (this.version !== version) this.refuse(action);
  }

  refuseEmpty(action: string): never {
    throw emptyError(action, this.noun);
  }

  refuse(action: string): never {
    throw changedError(action, this.noun);
  }
}
