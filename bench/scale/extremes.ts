/* Very many elements, very many buckets, and very many passing through. */

import assert from "node:assert/strict";
import { BucketStack, type Collection, Squeue } from "../../mod.ts";
import { liveBytes } from "../support/heap.ts";
import { median } from "../support/statistics.ts";
import { countLines, milliseconds, upTo } from "./support.ts";

function assertCounts(
  values: Iterable<number>,
  from: number,
  to: number,
): void {
  const step = Math.sign(to - from);
  let expected = from;
  for (const value of values) {
    if (value !== expected) assert.equal(value, expected);
    expected += step;
  }
  assert.equal(expected, to + step);
}

function holdMany(from: (items: Iterable<number>) => Collection<number>): void {
  const size = 150_000_000;
  const collection = from(upTo(size));
  const heap = (liveBytes() / 2 ** 20).toFixed(0);
  const refusing = milliseconds(() =>
    assert.throws(() => collection.toArray(), RangeError)
  );
  const showing = milliseconds(() =>
    assert.match(Deno.inspect(collection), /149999900 more items/)
  );
  assertCounts(collection.drain(), 0, size - 1);
  console.log(
    `${collection.constructor.name} gave 150M integers back in order. Heap ` +
      `${heap} MB, toArray refused in ${refusing.toFixed(1)} ms, shown in ` +
      `${showing.toFixed(1)} ms`,
  );
}

function leaveTooMany(): void {
  const size = 100_000_001;
  const queue = Squeue.from(upTo(size));
  assert.throws(() => queue.leaveFrontWhile(() => true), RangeError);
  assertCounts(queue, 0, size - 1);
  assert.equal(queue.leaveBackWhile((n) => n > 0).length, size - 1);
  console.log("A leave…While returned 100M integers, and put back one more");
}

function longChain(): void {
  const size = 5_000_000;
  const stack = BucketStack.from(upTo(size), { bucketSize: 1 });
  const copy = stack.clone();
  assertCounts(copy, 0, size - 1);
  assertCounts(copy.reversed(), size - 1, 0);
  assert.equal(countLines(() => copy.print()), size + 1);
  copy.clear();
  assert.deepEqual([copy.capacity, stack.bucketCount], [0, size]);
  console.log("A chain of 5M buckets cloned, iterated, printed and cleared");
}

const LAP = 2 ** 24;

/** `lap` passes 2 ** 24 elements through, and checks each. */
function passThrough(
  name: string,
  c: Collection<number>,
  lap: () => void,
): void {
  const iterator = c.values();
  const times = Array.from({ length: 2 ** 7 + 20 }, () => milliseconds(lap));
  assert.throws(() => iterator.next(), TypeError);
  const ratio = median(times.slice(-15)) / median(times.slice(2, 17));
  console.log(
    `${name}: right after 2^31 elements, in ${ratio.toFixed(2)} of the time`,
  );
}

function manyThrough(): void {
  const queue = Squeue.from([...upTo(5000)].reverse());
  passThrough("A queue of 5000, backward", queue, () => {
    for (let n = 0; n < LAP; n++) {
      queue.addFront((n + 5000) % LAP);
      if (queue.leaveBack() !== n) assert.fail(`element ${n}`);
    }
  });
  for (const size of [16, 5000]) {
    const queue = Squeue.from(upTo(size));
    passThrough(`A queue of ${size}, forward`, queue, () => {
      for (let n = 0; n < LAP; n++) {
        queue.addBack((n + size) % LAP);
        if (queue.leaveFront() !== n) assert.fail(`element ${n}`);
      }
    });
  }
  const stack = new BucketStack<number>();
  passThrough("A stack", stack, () => {
    for (let n = 0; n < LAP; n++) {
      stack.push(n);
      if (stack.pop() !== n) assert.fail(`element ${n}`);
    }
  });
}

export function checkExtremes(): void {
  manyThrough();
  holdMany((items) => Squeue.from(items));
  holdMany((items) => BucketStack.from(items));
  leaveTooMany();
  longChain();
}
