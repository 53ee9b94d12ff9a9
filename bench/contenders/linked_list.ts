/* The textbook rival: one node for each element. */

interface Node<T> {
  value: T;
  previous: Node<T> | undefined;
  next: Node<T> | undefined;
}

/** A doubly linked list. Callers never remove from an empty one. */
export class LinkedDeque<T> {
  private first: Node<T> | undefined = undefined;
  private last: Node<T> | undefined = undefined;

  addFront(value: T): void {
    const node = { value, previous: undefined, next: this.first };
    if (this.first) this.first.previous = node;
    else this.last = node;
    this.first = node;
  }

  addBack(value: T): void {
    const node = { value, previous: this.last, next: undefined };
    if (this.last) this.last.next = node;
    else this.first = node;
    this.last = node;
  }

  leaveFront(): T {
    const node = this.first!;
    this.first = node.next;
    if (this.first) this.first.previous = undefined;
    else this.last = undefined;
    // A dead node that links on would keep its successors from a minor GC.
    node.next = undefined;
    return node.value;
  }

  leaveBack(): T {
    const node = this.last!;
    this.last = node.previous;
    if (this.last) this.last.next = undefined;
    else this.first = undefined;
    node.previous = undefined;
    return node.value;
  }

  *[Symbol.iterator](): Generator<T> {
    for (let node = this.first; node; node = node.next) yield node.value;
  }
}

interface Link<T> {
  value: T;
  below: Link<T> | undefined;
}

/** A singly linked list. Callers never pop an empty one. */
export class LinkedStack<T> {
  private top: Link<T> | undefined = undefined;

  push(value: T): void {
    this.top = { value, below: this.top };
  }

  pop(): T {
    const { value, below } = this.top!;
    this.top = below;
    return value;
  }
}
