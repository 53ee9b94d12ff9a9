import { DrainIterator, IteratorBase, type Step } from "../iterators.ts";
import type { OwnedRing } from "./owned_ring.ts";

/** Walks a ring either way. It holds no bucket, so it keeps no element alive. */
export class RingIterator<T> extends IteratorBase<T> {
  // `declare` keeps the fields from starting as undefined, after which V8 would
  // check their type on every read (benchmark "for…of").
  declare private readonly ring: OwnedRing<T>;
  declare private index: number;
  declare private readonly end: number;
  declare private readonly stride: number;
  declare private readonly version: number;
  declare private isFinished: boolean;

  constructor(ring: OwnedRing<T>, stride: 1 | -1) {
    super();
    const { size, version } = ring;
    this.ring = ring;
    this.index = stride === 1 ? 0 : size - 1;
    this.end = stride === 1 ? size : -1;
    this.stride = stride;
    this.version = version;
    this.isFinished = false;
  }

  override next(): Step<T> {
    const { ring, index } = this;
    if (ring.version !== this.version && !this.isFinished) {
      ring.refuse("iterate");
    }
    let value: T | undefined;
    let done = false;
    if (index !== this.end) {
      value = ring.get(index);
      this.index = (index + this.stride) | 0;
    } else done = this.isFinished = true;
    return { value, done } as Step<T>;
  }
}

export class RingDrain<T> extends DrainIterator<T, OwnedRing<T>> {
  protected isEmpty(ring: OwnedRing<T>): boolean {
    return ring.isEmpty();
  }

  protected remove(owner: object, ring: OwnedRing<T>): T {
    return ring.edit(owner).popFront();
  }
}
