/* The invariants that the storage files list, as assertions. */

import assert from "node:assert/strict";

const isPowerOfTwo = (n) => n > 0 && (n & (n - 1)) === 0;

function checkVacant(slots, from, to) {
  for (let slot = from; slot < to; slot++) {
    // Some copiers turn a hole into `undefined`.
    if ((slots[slot] ?? 0) !== 0) assert.fail(`slot ${slot} is used`);
  }
}

function checkLoneBucket(ring) {
  const { head, tail, shift, front, back, spare, directory } = ring;
  const { length } = front;
  assert.ok(length <= 1 << shift && tail - head <= length, "the lone length");
  assert.ok(front === back && spare === undefined && directory === undefined);
  const reach = [
    ring.frontStart,
    ring.backStart,
    -ring.frontEnd,
    -ring.backEnd,
  ];
  assert.deepEqual(reach, Array(4).fill(-(2 ** 28)));
  const first = head & (length - 1);
  const end = first + tail - head;
  checkVacant(front, Math.max(end - length, 0), first);
  checkVacant(front, end, length);
}

function checkDirectory(ring) {
  const { frontStart, backStart, shift, directory, front, back, spare } = ring;
  const buckets = directory.filter(Boolean);
  const length = 1 << shift;
  assert.equal(directory.length, ring.entryMask + 1);
  assert.ok(isPowerOfTwo(directory.length));
  assert.ok(buckets.every((bucket) => bucket.length === length));
  assert.equal(buckets.length, ((backStart - frontStart) >> shift) + 1);
  assert.equal(new Set([...buckets, spare]).size, buckets.length + 1);
  const bucketAt = (at) => directory[(at >> shift) & ring.entryMask];
  for (let at = frontStart; at <= backStart; at += length) {
    assert.ok(bucketAt(at), "a bucket is missing");
  }
  const ends = [[frontStart, ring.frontEnd, front], [
    backStart,
    ring.backEnd,
    back,
  ]];
  for (const [start, end, bucket] of ends) {
    assert.ok(start % length === 0 && end === start + length);
    assert.ok(bucket === bucketAt(start));
  }
  assert.ok(buckets.length * 4 > directory.length, "over a quarter full");
  checkVacant(front, 0, ring.head - frontStart);
  checkVacant(back, ring.tail - backStart, back.length);
  if (spare) {
    assert.equal(spare.length, length);
    checkVacant(spare, 0, spare.length);
  }
}

function checkRing(ring) {
  const { head, tail, frontStart, backStart, mask, limit, room } = ring;
  assert.ok(head <= tail && tail - head <= room && frontStart <= backStart);
  assert.ok(frontStart <= head && head <= ring.frontEnd);
  assert.ok(backStart <= tail && tail <= ring.backEnd);
  assert.ok(isPowerOfTwo(mask + 1) && ring.front.length === mask + 1);
  const isLone = ring.entryMask === 0;
  if (isLone) checkLoneBucket(ring);
  else checkDirectory(ring);
  if (room > 0) assert.equal(room, Math.min(limit, isLone ? mask + 1 : 1e9));
}

function checkChain({ slots, used, start, below, spare, floor, bucketSize }) {
  assert.ok(used >= 0 && used <= slots.length && slots.length <= bucketSize);
  assert.equal(floor, spare ? 1 : 0);
  checkVacant(slots, used, slots.length);
  if (below || spare) assert.equal(slots.length, bucketSize);
  let held = 0;
  for (let link = below; link; link = link.below, held += bucketSize) {
    assert.equal(link.slots.length, bucketSize);
  }
  assert.equal(start, held);
  if (spare) {
    assert.ok(used > 0, "two empty buckets");
    assert.deepEqual([spare.below, spare.slots.length], [
      undefined,
      bucketSize,
    ]);
    checkVacant(spare.slots, 0, bucketSize);
  }
}

function checkMergeRing(
  { ring, partials, next, todo, backSize, running: [former, back] },
) {
  checkRing(ring);
  checkRing(partials);
  const frontSize = partials.size - backSize;
  assert.ok(partials.size <= ring.size && backSize <= Math.max(frontSize, 1));
  if (backSize === 0) assert.equal(back, 0);
  if (todo === 0) assert.equal(former, 0);
  else assert.ok(next >= Math.min(backSize, 1) && next + 2 * todo <= frontSize);
}

export function checkStorage({ ring, chain, storage }) {
  if (ring) checkRing(ring);
  else if (chain) checkChain(chain);
  else checkMergeRing(storage);
}

/** Asserts the contents, read both ways, and the storage's invariants. */
export function assertHolds(collection, expected) {
  assert.deepEqual([...collection], expected);
  assert.deepEqual([...collection.reversed()], expected.toReversed());
  assert.equal(collection.size, expected.length);
  checkStorage(collection);
}

/** Asserts that `action` throws `error` and leaves `collection` untouched. */
export function assertRefused(collection, action, error) {
  const before = [...collection];
  const iterator = collection.values();
  assert.throws(action, error);
  assert.deepEqual([...iterator], before);
  assertHolds(collection, before);
}

export const typeError = (message) => ({ name: "TypeError", message });
export const rangeError = (message) => ({ name: "RangeError", message });
