/*
 * What the iterators of the collections share.
 *
 * They are classes, not generators, and each `next` builds its result in one
 * place. V8 then inlines the step and allocates nothing (benchmark "for…of").
 * Firefox does so only if each method is short (program "frames of events").
 */

import { checkFunction, checkIterable } from "./checks.ts";

function Base(): void {}
Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** Stands in for the global `Iterator`, which Node 20 lacks. */
export const IteratorBase = Base as unknown as new <T>() => IteratorObject<
  T,
  undefined
>;

export type Step<T> = IteratorResult<T, undefined>;

/** Removes an element a step, until it first finds the collection empty. */
export abstract class DrainIterator<T, Storage> extends IteratorBase<T> {
  declare private readonly owner: object;
  declare private storage: Storage | undefined;

  constructor(owner: object, storage: Storage) {
    super();
    this.owner = owner;
    this.storage = storage;
  }

  // Each storage has its own two, so that no call site meets two kinds.
  protected abstract isEmpty(storage: Storage): boolean;
  protected abstract remove(owner: object, storage: Storage): T;

  override next(): Step<T> {
    const { storage } = this;
    const done = storage === undefined || this.isEmpty(storage);
    let value: T | undefined;
    if (done) this.storage = undefined;
    else value = this.remove(this.owner, storage);
    return { value, done } as Step<T>;
  }
}

/** Whether `other` gives what a collection's own iterator does. */
export function equals<T>(
  own: Iterator<T>,
  other: Iterable<T>,
  same: (own: T, other: T) => unknown,
): boolean {
  checkIterable("equals", other, "other");
  checkFunction("equals", "same", same);
  let isSame = true;
  for (const value of other) {
    const step = own.next();
    if (!step.done && same(step.value, value)) continue;
    isSame = false;
    break;
  }
  // This last step also throws if `same` or `other` changed the collection.
  return own.next().done === true && isSame;
}
