/* The invariants that the two storage files list, as assertions. */

import assert from "node:assert/strict";

const isPowerOfTwo = (n) => n > 0 && (n & (n - 1)) === 0;

function checkVacant(slots, from, to) {
  for (let slot = from; slot < to; slot++) {
    if (slots[slot] !== 0 && slot in slots) assert.fail(`slot ${slot} is used`);
  }
}

function checkLoneBucket({ head, mask, shift, front, spare }, size) {
  assert.ok(mask < 1 << shift && size <= mask + 1, "the lone bucket's length");
  assert.equal(spare, undefined);
  const end = (head & mask) + size;
  checkVacant(front, Math.max(end - mask - 1, 0), head & mask);
  checkVacant(front, end, mask + 1);
}

function checkDirectory(ring, buckets) {
  const { head, tail, mask, shift, directory, front, back, spare } = ring;
  assert.equal(mask + 1, 1 << shift);
  assert.equal(buckets.length, (tail >> shift) - (head >> shift) + 1);
  assert.equal(new Set([...buckets, spare]).size, buckets.length + 1);
  for (let n = head >> shift; n <= tail >> shift; n++) {
    assert.ok(directory[n & (directory.length - 1)], "a bucket is missing");
  }
  assert.ok(buckets.length * 4 > directory.length, "over a quarter full");
  checkVacant(front, 0, head & mask);
  checkVacant(back, tail & mask, mask + 1);
  if (spare) {
    assert.equal(spare.length, mask + 1);
    checkVacant(spare, 0, spare.length);
  }
}

function checkRing(ring) {
  const { head, tail, mask, shift, directory, limit, room } = ring;
  const buckets = directory.filter(Boolean);
  const bucketAt = (p) => directory[(p >> shift) & (directory.length - 1)];
  assert.ok(head <= tail && tail - head <= room);
  assert.ok(isPowerOfTwo(mask + 1) && isPowerOfTwo(directory.length));
  assert.ok(buckets.every((bucket) => bucket.length === mask + 1));
  assert.ok(ring.front === bucketAt(head) && ring.back === bucketAt(tail));
  const isLone = directory.length === 1;
  if (isLone) checkLoneBucket(ring, tail - head);
  else checkDirectory(ring, buckets);
  if (room > 0) assert.equal(room, Math.min(limit, isLone ? mask + 1 : 1e9));
}

function checkChain(chain) {
  const { size, newest, spare, bucketSize, slots, start } = chain;
  assert.ok(slots === newest.slots && start === newest.start);
  assert.equal(chain.room, start + slots.length);
  assert.ok(size <= chain.room && slots.length <= bucketSize);
  if (size === 0) assert.ok(!newest.next && !spare, "one bucket when empty");
  else assert.ok(size > start, "the newest bucket holds an element");
  checkVacant(slots, size - start, slots.length);
  let bucket = newest;
  for (; bucket.next; bucket = bucket.next) {
    assert.equal(bucket.start, bucket.next.start + bucketSize);
    assert.equal(bucket.slots.length, bucketSize);
    assert.equal(bucket.next.slots.length, bucketSize);
  }
  assert.equal(bucket.start, 0);
  if (spare) {
    assert.equal(spare.next, undefined);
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
