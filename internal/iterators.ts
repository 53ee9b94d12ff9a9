/*
 * What the iterators of the collections share.
 *
 * They are classes, not generators, and each `next` builds its result in one
 * place. V8 then inlines the step and allocates nothing (benchmark "for…of").
 * Firefox does so only if each method is short (program "frames of events").
 */

import { checkFunction, checkIterable, checkNoPromise } from "./checks.ts";
import { showBy } from "./inspect.ts";

/** What the global `Iterator` has as its prototype. Node 20 lacks that name. */
const ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/**
 * Stands in for `extends`, whose call of `super` slows a short loop
 * (program "names in scopes").
 */
export function inheritIterator(Class: { prototype: object }): void {
  Object.setPrototypeOf(Class.prototype, ITERATOR);
  // Else `console.log` would print the whole storage that it holds.
  showBy(Class.prototype, () => "Object [Collection Iterator] {}");
}

export type Steps<T> = IteratorObject<T, undefined>;
export type Step<T> = IteratorResult<T, undefined>;

export interface DrainIterator<T, Storage> extends Steps<T> {}

/** Removes an element a step, until it first finds the collection empty. */
export abstract class DrainIterator<T, Storage> {
  declare private readonly owner: object;
  declare private storage: Storage | undefined;

  constructor(owner: object, storage: Storage) {
    this.owner = owner;
    this.storage = storage;
  }

  // Each storage has its own two, so that no call site meets two kinds.
  protected abstract isEmpty(owner: object, storage: Storage): boolean;
  protected abstract remove(owner: object, storage: Storage): T;

  next(): Step<T> {
    const { storage } = this;
    const done = storage === undefined || this.isEmpty(this.owner, storage);
    let value: T | undefined;
    if (done) this.storage = undefined;
    else value = this.remove(this.owner, storage);
    return { value, done } as Step<T>;
  }
}

inheritIterator(DrainIterator);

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
    const answer = !step.done && same(step.value, value);
    if (answer && answer !== true) checkNoPromise("equals", answer);
    if (answer) continue;
    isSame = false;
    break;
  }
  // This last step also throws if `same` or `other` changed the collection.
  return own.next().done === true && isSame;
}
