/* Passes over a whole chain, a bucket at a time. */

import { checkIterable } from "../checks.ts";
import { newResult } from "../slots.ts";
import { BucketChain, type Link } from "./bucket_chain.ts";

const RUN_LENGTH = 1024;

/** Reads all of `items` into runs: they may fail halfway, or be the stack. */
export function read<T>(action: string, items: Iterable<T>): T[][] {
  checkIterable(action, items);
  let run: T[] = [];
  const runs = [run];
  for (const item of items) {
    if (run.push(item) === RUN_LENGTH) runs.push(run = []);
  }
  return runs;
}

/** The same buckets, linked from the bottom up. */
export function upended<T>(chain: BucketChain<T>): Link<T> {
  let upturned: Link<T> = { slots: chain.slots, below: undefined };
  for (let link = chain.below; link; link = link.below) {
    upturned = { slots: link.slots, below: upturned };
  }
  return upturned;
}

export function forEach<T>(
  chain: BucketChain<T>,
  callback: (value: T, index: number) => void,
): void {
  const { version, bucketSize } = chain;
  let index = 0;
  let { used } = chain;
  for (let link: Link<T> | undefined = chain; link; link = link.below) {
    const { slots } = link;
    for (let slot = used - 1; slot >= 0; slot--) {
      callback(slots[slot]!, index++);
      if (chain.version !== version) chain.refuse("forEach");
    }
    used = bucketSize;
  }
}

export function toArray<T>(chain: BucketChain<T>): T[] {
  const result = newResult<T>("make an array", chain.size);
  let index = 0;
  let { used } = chain;
  for (let link: Link<T> | undefined = chain; link; link = link.below) {
    const { slots } = link;
    for (let slot = used - 1; slot >= 0; slot--) result[index++] = slots[slot]!;
    used = chain.bucketSize;
  }
  return result;
}

export function clone<T>(chain: BucketChain<T>): BucketChain<T> {
  const copy = new BucketChain<T>(chain.bucketSize);
  if (chain.below) copy.copyBuckets(chain.below);
  // Pushed, so that it takes only the slots that its elements need.
  copy.pushRun(chain.slots, chain.used, 1);
  return copy;
}
