import {
  type Bucket,
  type BucketChain,
  descend,
  read,
} from "./bucket_chain.ts";
import { changedError } from "../errors.ts";
import { IteratorBase, type Step } from "../iterators.ts";

/** Fails fast and counts the elements off. A subclass finds each in turn. */
abstract class ChainIterator<T> extends IteratorBase<T> {
  // `declare` keeps the fields from starting as undefined, after which V8 would
  // check their type on every read.
  declare private chain: BucketChain<T> | undefined;
  declare private remaining: number;
  declare private readonly version: number;

  constructor(chain: BucketChain<T>) {
    super();
    this.chain = chain;
    this.remaining = chain.size;
    this.version = chain.version;
  }

  /** The next element, which has `remaining` more after it. */
  protected abstract advance(remaining: number): T;

  override next(): Step<T> {
    const { chain } = this;
    if (chain !== undefined && chain.version !== this.version) {
      throw changedError("iterate", "stack");
    }
    const done = this.remaining === 0;
    let value: T | undefined;
    if (done) this.chain = undefined;
    else value = this.advance(--this.remaining);
    return { value, done } as Step<T>;
  }
}

/** Walks a chain from the top to the bottom. */
export class DownIterator<T> extends ChainIterator<T> {
  declare private bucket: Bucket<T>;

  constructor(chain: BucketChain<T>) {
    super(chain);
    this.bucket = chain.newest;
  }

  protected advance(index: number): T {
    return read(this.bucket = descend(this.bucket, index), index);
  }
}

interface Rung<T> {
  bucket: Bucket<T>;
  above: Rung<T> | undefined;
}

/**
 * Walks a chain from the bottom to the top. The chain links only downwards, so
 * this first builds a ladder with one rung for each bucket.
 */
export class UpIterator<T> extends ChainIterator<T> {
  private index = 0;
  declare private rung: Rung<T>;

  constructor(chain: BucketChain<T>) {
    super(chain);
    let rung: Rung<T> = { bucket: chain.newest, above: undefined };
    while (rung.bucket.next) rung = { bucket: rung.bucket.next, above: rung };
    this.rung = rung;
  }

  protected advance(): T {
    const { above } = this.rung;
    if (above?.bucket.start === this.index) this.rung = above;
    return read(this.rung.bucket, this.index++);
  }
}
