/* The invariants that the two storage files list, as assertions. */

import assert from "node:assert/strict";

const isPowerOfTwo = (n) => n > 0 && (n & (n - 1)) === 0;

function checkVacant(slots, from, to) {
  for (let slot = from; slot < to; slot++) {
    if (slots[slot] !== 0 && slot in slots) assert.fail(`slot ${slot} is used`);
  }
}

function checkLoneBucket({ head, tail, shift, front, spare }) {
  const { length } = front;
  assert.ok(length <= 1 << shift && tail - head <= length, "the lone length");
  assert.equal(spare, undefined);
  const first = head & (length - 1);
  const end = first + tail - head;
  checkVacant(front, Math.max(end - length, 0), first);
  checkVacant(front, end, length);
}

function checkDirectory(ring, buckets) {
  const { frontStart, backStart, shift, directory, front, back, spare } = ring;
  assert.equal(front.length, 1 << shift);
  assert.equal(buckets.length, ((backStart - frontStart) >> shift) + 1);
  assert.equal(new Set([...buckets, spare]).size, buckets.length + 1);
  for (let n = frontStart >> shift; n <= backStart >> shift; n++) {
    assert.ok(directory[n & (directory.length - 1)], "a bucket is missing");
  }
  assert.ok(buckets.length * 4 > directory.length, "over a quarter full");
  checkVacant(front, 0, ring.head - frontStart);
  checkVacant(back, ring.tail - backStart, back.length);
  if (spare) {
    assert.equal(spare.length, front.length);
    checkVacant(spare, 0, spare.length);
  }
}

function checkRing(ring) {
  const { head, tail, frontStart, backStart, front, back } = ring;
  const { shift, directory, limit, room } = ring;
  const { length } = front;
  const buckets = directory.filter(Boolean);
  assert.ok(head <= tail && tail - head <= room && frontStart <= backStart);
  assert.ok(isPowerOfTwo(length) && isPowerOfTwo(directory.length));
  assert.ok(buckets.every((bucket) => bucket.length === length));
  const ends = [[head, frontStart, front], [tail, backStart, back]];
  for (const [end, start, bucket] of ends) {
    assert.ok(start % length === 0 && start <= end && end <= start + length);
    assert.ok(bucket === directory[(start >> shift) & (directory.length - 1)]);
  }
  const isLone = directory.length === 1;
  if (isLone) checkLoneBucket(ring);
  else checkDirectory(ring, buckets);
  if (room > 0) assert.equal(room, Math.min(limit, isLone ? length : 1e9));
}

function checkChain({ newest, spare, floor, bucketSize }) {
  const { slots, used } = newest;
  assert.ok(used >= 0 && used <= slots.length && slots.length <= bucketSize);
  assert.equal(floor, spare ? 1 : 0);
  checkVacant(slots, used, slots.length);
  let bucket = newest;
  for (; bucket.next; bucket = bucket.next) {
    assert.equal(bucket.start, bucket.next.start + bucketSize);
    assert.equal(bucket.slots.length, bucketSize);
    assert.equal(bucket.next.slots.length, bucketSize);
    assert.equal(bucket.next.used, bucketSize);
  }
  assert.equal(bucket.start, 0);
  if (spare) {
    assert.ok(used > 0, "two empty buckets");
    assert.deepEqual([spare.next, spare.used], [undefined, 0]);
    assert.equal(spare.slots.length, bucketSize);
    checkVacant(spare.slots, 0, bucketSize);
  }
}

export function checkStorage(collection) {
  if (collection.ring) checkRing(collection.ring);
  else checkChain(collection.chain);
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
