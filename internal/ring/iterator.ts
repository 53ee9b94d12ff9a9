import {
  DrainIterator,
  inheritIterator,
  type Step,
  type Steps,
} from "../iterators.ts";
import type { OwnedRing } from "./owned_ring.ts";

export interface RingIterator<T> extends Steps<T> {}

/** Walks a ring either way. It holds no bucket, so it keeps no element alive. */
export class RingIterator<T> {
  // `declare` keeps the fields from starting as undefined, after which V8 would
  // check their type on every read (benchmark "for…of").
  declare private readonly ring: OwnedRing<T>;
  declare private index: number;
  declare private readonly end: number;
  declare private readonly stride: number;
  declare private readonly version: number;
  declare private isFinished: boolean;

  constructor(ring: OwnedRing<T>, stride: 1 | -1) {
    const { size, version } = ring;
    this.ring = ring;
    this.index = stride === 1 ? 0 : size - 1;
    this.end = stride === 1 ? size : -1;
    this.stride = stride;
    this.version = version;
    this.isFinished = false;
  }

  next(): Step<T> {
    const done = this.isDone();
    return { value: done ? undefined : this.step(), done } as Step<T>;
  }

  private isDone(): boolean {
    if (this.ring.version !== this.version && !this.isFinished) {
      this.ring.refuse("iterate");
    }
    return this.isFinished = this.index === this.end;
  }

  private step(): T {
    const index = this.index;
    this.index = (index + this.stride) | 0;
    return this.ring.get(index);
  }
}

inheritIterator(RingIterator);

export class RingDrain<T> extends DrainIterator<T, OwnedRing<T>> {
  protected isEmpty(owner: object, ring: OwnedRing<T>): boolean {
    ring.subscribe(owner);
    return ring.isEmpty();
  }

  protected remove(owner: object, ring: OwnedRing<T>): T {
    return ring.insist(owner).popFront();
  }
}
