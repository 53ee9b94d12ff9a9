/* The textbook ways to a rolling maximum of integers from 0 up. */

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

/** Turns the whole back stack into suffix maxima when the front one runs out. */
export class TwoStacks {
  private readonly front: number[] = [];
  private readonly back: number[] = [];
  private greatest = 0;

  constructor(private readonly size: number) {}

  add(value: number): void {
    const { front, back } = this;
    if (front.length + back.length === this.size) {
      if (front.length === 0) {
        for (let greatest = 0; back.length > 0;) {
          front.push(greatest = Math.max(greatest, back.pop()!));
        }
        this.greatest = 0;
      }
      front.pop();
    }
    back.push(value);
    this.greatest = Math.max(this.greatest, value);
  }

  maximum(): number {
    const { front, greatest } = this;
    if (front.length === 0) return greatest;
    return Math.max(front[front.length - 1], greatest);
  }
}
