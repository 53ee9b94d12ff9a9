/* The textbook ways to a rolling figure. */

import Denque from "denque";

/** Keeps only the elements that may yet be the greatest, with their numbers. */
export class MonotonicDeque {
  private readonly values = new Denque<number>();
  private readonly numbers = new Denque<number>();
  private added = 0;

  constructor(private readonly size: number) {}

  add(value: number): void {
    const { values, numbers } = this;
    while (!values.isEmpty() && values.peekBack()! <= value) {
      values.pop();
      numbers.pop();
    }
    values.push(value);
    numbers.push(this.added);
    if (numbers.peekFront()! > this.added++ - this.size) return;
    values.shift();
    numbers.shift();
  }

  maximum(): number {
    return this.values.peekFront()!;
  }
}

/** Turns the whole back stack into suffix merges when the front one runs out. */
export class TwoStacks<T> {
  declare private readonly front: T[];
  declare private readonly back: T[];
  declare private total: T | undefined;
  declare private readonly merge: (left: T, right: T) => T;
  declare private readonly maxSize: number | undefined;

  constructor(options: { merge(left: T, right: T): T; maxSize?: number }) {
    this.front = [];
    this.back = [];
    this.total = undefined;
    this.merge = options.merge;
    this.maxSize = options.maxSize;
  }

  addBack(value: T): void {
    const { front, back, merge } = this;
    if (front.length + back.length === this.maxSize) this.leaveFront();
    this.total = back.length === 0 ? value : merge(this.total!, value);
    back.push(value);
  }

  /** Unlike ours, it cannot give the element back. */
  leaveFront(): void {
    const { front, back, merge } = this;
    if (front.length === 0) {
      front.push(back.pop()!);
      while (back.length > 0) {
        front.push(merge(back.pop()!, front[front.length - 1]));
      }
    }
    front.pop();
  }

  merged(): T {
    const { front, back, merge } = this;
    if (front.length === 0) return this.total!;
    const first = front[front.length - 1];
    return back.length === 0 ? first : merge(first, this.total!);
  }
}

/** Two stacks of summaries, and two of the elements that they stand for. */
export class SummarizingStacks<T, S> {
  declare private readonly summaries: TwoStacks<S>;
  declare private readonly summarize: (value: T) => S;
  declare private readonly front: T[];
  declare private readonly back: T[];

  constructor(options: { summarize(value: T): S; merge(a: S, b: S): S }) {
    this.summaries = new TwoStacks(options);
    this.summarize = options.summarize;
    this.front = [];
    this.back = [];
  }

  addBack(value: T): void {
    this.summaries.addBack(this.summarize(value));
    this.back.push(value);
  }

  peekFront(): T {
    const { front } = this;
    return front.length > 0 ? front[front.length - 1] : this.back[0];
  }

  leaveFront(): T {
    const { front, back } = this;
    if (front.length === 0) { while (back.length > 0) front.push(back.pop()!); }
    this.summaries.leaveFront();
    return front.pop()!;
  }

  merged(): S {
    return this.summaries.merged();
  }
}
