import type { BucketRing } from "./bucket_ring.ts";
import { changedError } from "../errors.ts";
import { IteratorBase, type Step } from "../iterators.ts";

/** Walks a ring either way. It holds no bucket, so it keeps no element alive. */
export class RingIterator<T> extends IteratorBase<T> {
  // `declare` keeps the fields from starting as undefined, after which V8 would
  // check their type on every read (benchmark "for…of").
  declare private readonly ring: BucketRing<T>;
  declare private index: number;
  declare private readonly end: number;
  declare private readonly stride: number;
  declare private readonly version: number;
  declare private isFinished: boolean;

  constructor(ring: BucketRing<T>, stride: 1 | -1) {
    super();
    this.ring = ring;
    this.index = stride === 1 ? 0 : ring.size - 1;
    this.end = stride === 1 ? ring.size : -1;
    this.stride = stride;
    this.version = ring.version;
    this.isFinished = false;
  }

  override next(): Step<T> {
    const { ring, index } = this;
    if (ring.version !== this.version && !this.isFinished) {
      throw changedError("iterate", "squeue");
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
