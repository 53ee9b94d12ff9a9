/**
 * About the most that any deque can reach: a ring that checks nothing, never
 * shrinks, and keeps the elements that have left.
 */
export class BareRing<T> {
  declare private slots: T[];
  declare private mask: number;
  declare private head: number;
  declare size: number;

  constructor() {
    this.slots = Array<T>(8);
    this.mask = 7;
    this.head = this.size = 0;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  at(index: number): T {
    return this.slots[(this.head + index) & this.mask];
  }

  peekFront(): T {
    return this.slots[this.head];
  }

  peekBack(): T {
    return this.at(this.size - 1);
  }

  addFront(value: T): void {
    if (this.size++ > this.mask) this.grow();
    this.slots[this.head = (this.head - 1) & this.mask] = value;
  }

  addBack(value: T): void {
    if (this.size > this.mask) this.grow();
    this.slots[(this.head + this.size++) & this.mask] = value;
  }

  leaveFront(): T {
    const head = this.head;
    this.head = (head + 1) & this.mask;
    this.size--;
    return this.slots[head];
  }

  leaveBack(): T {
    return this.at(--this.size);
  }

  clear(): void {
    this.size = 0;
  }

  private grow(): void {
    const length = this.mask + 1;
    const slots = Array<T>(length * 2);
    for (let n = 0; n < length; n++) slots[n] = this.at(n);
    this.slots = slots;
    this.mask = length * 2 - 1;
    this.head = 0;
  }
}
