import {
  DrainIterator,
  inheritIterator,
  type Step,
  type Steps,
} from "../iterators.ts";
import type { BucketChain, Link } from "./bucket_chain.ts";
import { upended } from "./passes.ts";

/** The `slot` of an iterator that has finished. */
const FINISHED = -1;

export interface DownIterator<T> extends Steps<T> {}

/**
 * Walks a chain from the top down. It does nothing else, so that a loop which stops
 * after a few elements starts cheaply (program "names in scopes").
 */
export class DownIterator<T> {
  // `declare` keeps the fields from starting as undefined, after which V8 would
  // check their type on every read (benchmark "stack: for…of").
  declare private readonly chain: BucketChain<T>;
  declare private readonly version: number;
  declare private slots: T[];
  declare private below: Link<T> | undefined;
  /** The slot above the next element. */
  declare private slot: number;

  constructor(chain: BucketChain<T>) {
    this.chain = chain;
    this.version = chain.version;
    this.slots = chain.slots;
    this.below = chain.below;
    this.slot = chain.used;
  }

  next(): Step<T> {
    const done = this.isDone();
    return { value: done ? undefined : this.step(), done } as Step<T>;
  }

  private isDone(): boolean {
    if (this.chain.version !== this.version && this.slot !== FINISHED) {
      this.chain.refuse("iterate");
    }
    return this.slot <= 0 && this.isAtBottom();
  }

  private step(): T {
    return this.slots[this.slot = (this.slot - 1) | 0]!;
  }

  /** Moves on to the bucket below, if there is one. */
  private isAtBottom(): boolean {
    const link = this.below;
    this.slot = link === undefined ? FINISHED : this.chain.bucketSize;
    if (link === undefined) return true;
    this.slots = link.slots;
    this.below = link.below;
    return false;
  }
}

export interface UpIterator<T> extends Steps<T> {}

/** Walks a chain from the bottom up. */
export class UpIterator<T> {
  declare private readonly chain: BucketChain<T>;
  declare private readonly version: number;
  declare private link: Link<T>;
  declare private slot: number;
  /** How many elements are still to come, or FINISHED. */
  declare private left: number;

  constructor(chain: BucketChain<T>) {
    this.chain = chain;
    this.version = chain.version;
    this.link = upended(chain);
    this.slot = 0;
    this.left = chain.size;
  }

  next(): Step<T> {
    const done = this.isDone();
    return { value: done ? undefined : this.step(), done } as Step<T>;
  }

  private isDone(): boolean {
    if (this.left === FINISHED) return true;
    if (this.chain.version !== this.version) this.chain.refuse("iterate");
    return --this.left === FINISHED;
  }

  private step(): T {
    if (this.slot === this.chain.bucketSize) {
      this.link = this.link.below!;
      this.slot = 0;
    }
    return this.link.slots[this.slot++]!;
  }
}

inheritIterator(DownIterator);
inheritIterator(UpIterator);

export class ChainDrain<T> extends DrainIterator<T, BucketChain<T>> {
  protected isEmpty(owner: object, chain: BucketChain<T>): boolean {
    chain.subscribe(owner);
    return chain.isEmpty();
  }

  protected remove(owner: object, chain: BucketChain<T>): T {
    return chain.insist(owner).pop();
  }
}
