/* The invariants that the storage files list, as assertions. */

import assert from "node:assert/strict";

const isPowerOfTwo = (n) => n > 0 && (n & (n - 1)) === 0;

function checkVacant(slots, from, to) {
  for (let slot = from; slot < to; slot++) {
    // Some copiers turn a hole into `undefined`.
    if ((slots[slot] ?? 0) !== 0) assert.fail(`slot ${slot} is used`);
  }
}

function checkLoneBucket({ head, tail, shift, mask, edge, front, back }) {
  const length = mask + 1;
  assert.ok(length <= 1 << shift && tail - head <= length, "the lone length");
  assert.ok(front === back && edge === 2 ** 28 - 1);
  const first = head & (length - 1);
  const end = first + tail - head;
  checkVacant(front, Math.max(end - length, 0), first);
  checkVacant(front, end, length);
}

function checkDirectory({ head, tail, shift, edge, front, back, directory }) {
  const { buckets, first, last, mask } = directory;
  const held = buckets.filter(Boolean);
  const spares = directory.spares.filter(Boolean);
  const all = [...held, ...spares];
  const length = 1 << shift;
  assert.deepEqual([first, last, edge], [
    head >> shift,
    tail >> shift,
    length - 1,
  ]);
  assert.ok(isPowerOfTwo(buckets.length) && buckets.length === mask + 1);
  assert.ok(all.every((bucket) => bucket.length === front.length));
  assert.equal(new Set(all).size, all.length);
  assert.equal(held.length, last - first + 1);
  for (let number = first; number <= last; number++) {
    assert.ok(buckets[number & mask], "a bucket is missing");
  }
  assert.ok(front === buckets[first & mask] && back === buckets[last & mask]);
  assert.ok(held.length * 4 >= buckets.length, "a quarter full");
  checkVacant(front, 0, head & edge);
  checkVacant(back, tail & edge, length);
  for (const spare of spares) checkVacant(spare, 0, spare.length);
}

function checkRing(ring) {
  const { head, tail, mask, limit, room, directory } = ring;
  assert.ok(head <= tail && tail - head <= room);
  assert.ok(
    isPowerOfTwo(mask + 1) && ring.front.length === (mask + 1) * ring.lanes,
  );
  if (directory) checkDirectory(ring);
  else checkLoneBucket(ring);
  if (room > 0) assert.equal(room, Math.min(limit, directory ? 1e9 : mask + 1));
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

function checkMergeRing(storage) {
  const { ring, frontSize, backSize, next, todo, lag } = storage;
  const [former, back] = storage.running;
  checkRing(ring);
  assert.equal(lag + frontSize + backSize, ring.size);
  assert.ok(lag >= 0 && backSize <= Math.max(frontSize, 1));
  if (backSize === 0) assert.equal(back, 0);
  assert.equal(storage.version, ring.version);
  if (todo === 0) assert.deepEqual([former, next], [0, 0]);
  else assert.ok(next >= Math.min(backSize, 1) && next + 2 * todo <= frontSize);
  const buckets = ring.directory?.buckets.filter(Boolean) ?? [ring.front];
  const length = ring.mask + 1;
  const countUsed = (slots) => slots.filter((slot) => (slot ?? 0) !== 0).length;
  const usedIn = (lane) =>
    countUsed(
      buckets.flatMap((b) => b.slice(lane * length, (lane + 1) * length)),
    );
  const waiting = backSize + Math.max(todo - 1, 0);
  assert.ok(usedIn(1) <= ring.size - lag - waiting, "a partial too many");
  assert.equal(ring.lanes, storage.summarize ? 3 : 2);
  if (!storage.summarize) return;
  const held = Array.from(
    { length: ring.size },
    (_, n) => storage.summaryAt(n),
  );
  assert.equal(usedIn(2), countUsed(held), "a summary without an element");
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
