import { changedError } from "../errors.ts";
import { DrainIterator, IteratorBase, type Step } from "../iterators.ts";
import type { BucketChain, Link } from "./bucket_chain.ts";
import { upended } from "./passes.ts";

/** Walks a chain a bucket at a time: down, or up if `stride` is 1. */
export class ChainIterator<T> extends IteratorBase<T> {
  // `declare` keeps the fields from starting as undefined, after which V8 would
  // check their type on every read (benchmark "stack: for…of").
  declare private readonly chain: BucketChain<T>;
  declare private readonly stride: number;
  declare private readonly version: number;
  declare private slots: T[];
  declare private slot: number;
  /** The slot after this bucket's last element. */
  declare private end: number;
  declare private link: Link<T> | undefined;
  declare private isFinished: boolean;

  constructor(chain: BucketChain<T>, stride: 1 | -1) {
    super();
    this.chain = chain;
    this.stride = stride;
    this.version = chain.version;
    this.isFinished = false;
    this.enter(stride === 1 ? upended(chain) : chain, true);
  }

  override next(): Step<T> {
    const done = this.isDone();
    return { value: done ? undefined : this.step(), done } as Step<T>;
  }

  private isDone(): boolean {
    if (this.chain.version !== this.version && !this.isFinished) {
      throw changedError("iterate", "stack");
    }
    return this.isFinished = this.slot === this.end && !this.cross();
  }

  private step(): T {
    const slot = this.slot;
    this.slot = (slot + this.stride) | 0;
    return this.slots[slot];
  }

  /** Moves on to the next bucket, and returns whether it holds an element. */
  private cross(): boolean {
    if (this.link !== undefined) this.enter(this.link, false);
    return this.slot !== this.end;
  }

  private enter({ slots, below }: Link<T>, isFirst: boolean): void {
    const { used, bucketSize } = this.chain;
    const isUp = this.stride === 1;
    const count = (isUp ? below === undefined : isFirst) ? used : bucketSize;
    this.slots = slots;
    this.slot = isUp ? 0 : count - 1;
    this.end = isUp ? count : -1;
    this.link = below;
  }
}

export class ChainDrain<T> extends DrainIterator<T, BucketChain<T>> {
  protected isEmpty(chain: BucketChain<T>): boolean {
    return chain.isEmpty();
  }

  protected remove(owner: object, chain: BucketChain<T>): T {
    return chain.insist(owner).pop();
  }
}
