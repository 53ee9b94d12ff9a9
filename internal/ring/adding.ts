/* Adds that meet a limit, or that must be checked as a whole beforehand. */

import { checkIterable, checkOpen } from "../checks.ts";
import { count } from "../errors.ts";
import { isPlainArray } from "../slots.ts";
import { BucketRing, type Owner } from "./bucket_ring.ts";
import { checkGrowth } from "./checks.ts";
import { append, prepend } from "./copying.ts";
import { limitTo, newDrops, reportDrops } from "./drops.ts";

/** Adds to a ring below its limit, whether it has room or not. */
export function grow<T>(ring: BucketRing<T>, atBack: boolean, value: T): void {
  ring.reserve(ring.size + 1);
  if (atBack) ring.pushBack(value);
  else ring.pushFront(value);
}

/** Adds to a ring that has no room: it drops at the other end, or it grows. */
export function addToFull<T>(
  action: string,
  owner: Owner<T>,
  atBack: boolean,
  value: T,
): void {
  const { ring } = owner;
  if (ring.size !== ring.limit) {
    checkGrowth(action, "squeue", ring, ring.size + 1);
    return ring.edit(owner).apply(grow, atBack, value);
  }
  const { onDrop } = ring;
  const editor = ring.edit(owner);
  const dropped = atBack ? editor.slideBack(value) : editor.slideFront(value);
  if (onDrop !== undefined) onDrop(dropped);
}

/**
 * Reads `items` into an empty ring that nobody else holds. Of more than fit, it
 * keeps the last ones, or the first ones if they are meant for the front.
 */
function read<T>(
  action: string,
  ring: BucketRing<T>,
  items: Iterable<T>,
  atBack: boolean,
): void {
  const { limit } = ring;
  if (isPlainArray(items)) {
    const { length } = items;
    if (length <= limit) {
      checkGrowth(action, "squeue", ring, length);
      return append(ring, items, length);
    }
  }
  const owner = { ring };
  for (const item of items) {
    if (ring.size < ring.room) ring.pushBack(item);
    else if (atBack || ring.size < limit) addToFull(action, owner, true, item);
  }
}

/** Fills a new ring. `onDrop` hears nothing unless all of `items` can be read. */
export function fill<T>(
  action: string,
  ring: BucketRing<T>,
  items: Iterable<T>,
): void {
  checkIterable(action, items);
  if (ring.onDrop === undefined) return read(action, ring, items, true);
  const { limit } = ring;
  ring.setLimit(Infinity);
  read(action, ring, items, true);
  reportDrops(limitTo(ring, limit));
}

/** Moves all of `staged` to one end of `ring`, and returns what that drops. */
function pour<T>(
  ring: BucketRing<T>,
  atBack: boolean,
  staged: BucketRing<T>,
): BucketRing<T> | undefined {
  const drops = newDrops(ring, ring.size + staged.size - ring.limit);
  ring.reserve(Math.min(ring.size + staged.size, ring.limit));
  while (!staged.isEmpty()) {
    if (ring.size === ring.limit) {
      const dropped = atBack ? ring.popFront() : ring.popBack();
      drops?.pushBack(dropped);
    }
    if (atBack) ring.pushBack(staged.popFront());
    else ring.pushFront(staged.popBack());
  }
  return drops;
}

/**
 * Adds `items` at one end. It reads them all first, because the iterable may
 * fail halfway or be the squeue itself.
 */
export function addAll<T>(
  action: string,
  owner: Owner<T>,
  atBack: boolean,
  items: Iterable<T>,
): void {
  checkIterable(action, items);
  checkOpen(action, "squeue", owner.ring);
  if (isPlainArray(items)) {
    const copy = items = items.slice();
    const { ring } = owner;
    const { size } = ring;
    if (size + copy.length <= ring.limit) {
      checkGrowth(action, "squeue", ring, size + copy.length);
      if (atBack) return ring.edit(owner).apply(append, copy, copy.length, 0);
      return ring.edit(owner).apply(prepend, copy);
    }
  }
  const { limit, onDrop } = owner.ring;
  const staged = new BucketRing<T>(onDrop === undefined ? limit : Infinity);
  read(action, staged, items, atBack);
  const { ring } = owner;
  const size = Math.min(ring.size + staged.size, ring.limit);
  checkGrowth(action, "squeue", ring, size);
  reportDrops(ring.edit(owner).apply(pour, atBack, staged));
}

/** Checks an add in the middle, which has no other end to drop from. */
export function checkFits<T>(
  action: string,
  ring: BucketRing<T>,
  growth: number,
): void {
  const size = ring.size + growth;
  checkGrowth(action, "squeue", ring, size);
  if (size <= ring.limit) return;
  throw new RangeError(
    `Cannot ${action}: the squeue would hold ${count(size)} ` +
      `and its maxSize is ${ring.limit}`,
  );
}
