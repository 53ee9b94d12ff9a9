/*
 * What the iterators of both collections share.
 *
 * They are classes, not generators, and each `next` builds its result in one
 * place. V8 then inlines the step and allocates nothing (benchmark "for…of").
 */

function Base(): void {}
Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** Stands in for the global `Iterator`, which Node 20 lacks. */
export const IteratorBase = Base as unknown as new <T>() => IteratorObject<
  T,
  undefined
>;

export type Step<T> = IteratorResult<T, undefined>;

interface Source<T> {
  isEmpty(): boolean;
  pop(): T;
}

/** Removes an element a step, until it first finds the source empty. */
export class DrainIterator<T> extends IteratorBase<T> {
  private source: Source<T> | undefined;

  constructor(source: Source<T>) {
    super();
    this.source = source;
  }

  override next(): Step<T> {
    const { source } = this;
    const done = source === undefined || source.isEmpty();
    let value: T | undefined;
    if (done) this.source = undefined;
    else value = source.pop();
    return { value, done } as Step<T>;
  }
}
