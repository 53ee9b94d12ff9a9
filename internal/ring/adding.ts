/*
 * Adds that may meet a limit. A bulk add reads its items, and then places them:
 * the iterable may fail halfway, change the squeue, or be the squeue itself.
 */

import { checkIterable, checkOpen } from "../checks.ts";
import { isPlainArray } from "../slots.ts";
import { append, prepend, runsOf } from "./copying.ts";
import { checkGrowth, type Drops, noteDrop, reportDrops } from "./limits.ts";
import { OwnedRing } from "./owned_ring.ts";

/** Adds at the front of a ring that has no room: it drops, or it grows. */
export function addFrontToFull<T>(
  action: string,
  owner: object,
  ring: OwnedRing<T>,
  value: T,
): void {
  if (ring.size !== ring.limit) {
    checkGrowth(action, ring, ring.size + 1);
    return ring.edit(owner).growAndPushFront(value);
  }
  const dropped = ring.edit(owner).slideFront(value);
  const { onDrop } = ring;
  if (onDrop !== undefined) onDrop(dropped);
}

/** Adds at the back of a ring that has no room: it drops, or it grows. */
export function addBackToFull<T>(
  action: string,
  owner: object,
  ring: OwnedRing<T>,
  value: T,
): void {
  if (ring.size !== ring.limit) {
    checkGrowth(action, ring, ring.size + 1);
    return ring.edit(owner).growAndPushBack(value);
  }
  const dropped = ring.edit(owner).slideBack(value);
  const { onDrop } = ring;
  if (onDrop !== undefined) onDrop(dropped);
}

export function addAllFront<T>(
  owner: object,
  ring: OwnedRing<T>,
  items: Iterable<T>,
): void {
  const runs = read("addAllFront", ring, items, "first");
  reportDrops(ring.edit(owner).apply(placeFront, runs));
}

export function addAllBack<T>(
  owner: object,
  ring: OwnedRing<T>,
  items: Iterable<T>,
): void {
  const runs = read("addAllBack", ring, items, "last");
  reportDrops(ring.edit(owner).apply(placeBack, runs));
}

/** Fills a ring that nobody else holds yet, so an array needs no copy. */
export function fill<T>(
  action: string,
  ring: OwnedRing<T>,
  items: Iterable<T>,
): void {
  const runs = isPlainArray(items)
    ? [items]
    : read(action, ring, items, "last");
  checkRoom(action, ring, runs);
  reportDrops(placeBack(ring, runs));
}

/** Copies `items` to runs, and checks that `ring` can take them. */
function read<T>(
  action: string,
  ring: OwnedRing<T>,
  items: Iterable<T>,
  keep: "first" | "last",
): T[][] {
  checkIterable(action, items);
  checkOpen(action, ring);
  const runs = isPlainArray(items)
    ? [items.slice()]
    : iterate(action, ring, items, keep);
  checkRoom(action, ring, runs);
  return runs;
}

/** Unless `onDrop` is to hear of them, it holds no more items than can stay. */
function iterate<T>(
  action: string,
  ring: OwnedRing<T>,
  items: Iterable<T>,
  keep: "first" | "last",
): T[][] {
  const held = new OwnedRing<T>(ring.noun);
  const holdsAll = ring.onDrop !== undefined;
  /** How many items were held when the first was let go. */
  let enough = Infinity;
  for (const item of items) {
    if (held.size >= ring.limit && !holdsAll) {
      enough = Math.min(enough, held.size);
      if (keep === "last") held.slideBack(item);
    } else if (held.size < held.room) held.pushBack(item);
    else addBackToFull(action, held, held, item);
  }
  if (ring.limit <= enough) return runsOf(held, 0, held.size);
  throw new TypeError(
    `Cannot ${action}: maxSize was raised after items had been dropped for it`,
  );
}

function checkRoom<T>(action: string, ring: OwnedRing<T>, runs: T[][]): void {
  let { size } = ring;
  for (let n = 0; n < runs.length; n++) size += runs[n].length;
  checkGrowth(action, ring, Math.min(size, ring.limit));
}

/** Lets go of each run once it is placed, and returns what falls off the back. */
function placeFront<T>(ring: OwnedRing<T>, runs: T[][]): Drops<T> {
  let drops: Drops<T>;
  while (runs.length > 0) {
    const run = runs.pop()!;
    const excess = Math.max(ring.size + run.length - ring.limit, 0);
    prepend(ring, run, excess);
    for (let n = excess - 1; n >= 0; n--) {
      drops = noteDrop(ring, drops, ring.slideFront(run[n]));
    }
  }
  return drops;
}

/** Lets go of each run once it is placed, and returns what falls off the front. */
function placeBack<T>(ring: OwnedRing<T>, runs: T[][]): Drops<T> {
  let drops: Drops<T>;
  for (runs.reverse(); runs.length > 0;) {
    const run = runs.pop()!;
    const { length } = run;
    const fitting = Math.min(length, ring.limit - ring.size);
    append(ring, run, fitting);
    for (let n = fitting; n < length; n++) {
      drops = noteDrop(ring, drops, ring.slideBack(run[n]));
    }
  }
  return drops;
}
