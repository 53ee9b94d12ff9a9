/*
 * A bulk add reads its items, and then places them. Reading may fail halfway or
 * change the squeue, and the items may be the squeue itself.
 */

import { checkIterable, checkNoString } from "../checks.ts";
import { typeError } from "../errors.ts";
import { copyOf, isPlainArray, knownLength } from "../slots.ts";
import { append, prepend, runsOf } from "./copying.ts";
import { Drops } from "./drops.ts";
import { OwnedRing } from "./owned_ring.ts";

/** An array up to this long is checked only once copied (row "addAllBack of 3"). */
const SHORT_ARRAY = 16;

export function addAllFront<T>(
  owner: object,
  ring: OwnedRing<T>,
  items: Iterable<T>,
): void {
  checkNoString("addAllFront", items);
  const runs = isPlainArray(items)
    ? [readArray("addAllFront", ring, items)]
    : read("addAllFront", ring, items, "first");
  const excess = checkRoom("addAllFront", ring, runs);
  ring.insistIfAny(owner, excess).apply(placeFront, runs).report();
}

export function addAllBack<T>(
  owner: object,
  ring: OwnedRing<T>,
  items: Iterable<T>,
): void {
  const copy = isPlainArray(items)
    ? readArray("addAllBack", ring, items)
    : undefined;
  // Most often an array fits the back bucket (program "breadth-first search").
  if (copy !== undefined && ring.canPushAllBack(copy.length)) {
    return ring.pushAllBack(copy);
  }
  checkNoString("addAllBack", items);
  const runs = copy ? [copy] : read("addAllBack", ring, items, "last");
  const excess = checkRoom("addAllBack", ring, runs);
  ring.insistIfAny(owner, excess).apply(placeBack, runs).report();
}

/** Fills a new ring, so an array needs no copy. Returns the drops to report. */
export function fill<T>(
  action: string,
  ring: OwnedRing<T>,
  items: Iterable<T>,
): Drops<T> {
  const runs = isPlainArray(items)
    ? [items]
    : read(action, ring, items, "last");
  checkRoom(action, ring, runs);
  return placeBack(ring, runs);
}

/** It refuses an oversized array first, whose copy could end the process. */
function readArray<T>(action: string, ring: OwnedRing<T>, items: T[]): T[] {
  if (items.length > SHORT_ARRAY) ring.checkAdd(action, items.length);
  return copyOf(items);
}

/** Reads into runs. Without an `onDrop`, it holds no more items than can stay. */
function read<T>(
  action: string,
  ring: OwnedRing<T>,
  items: Iterable<T>,
  keep: "first" | "last",
): T[][] {
  checkIterable(action, items);
  ring.checkAdd(action, knownLength(items));
  const held = new OwnedRing<T>();
  const holdsAll = ring.onDrop !== undefined;
  /** How many items were held when the first was let go. */
  let enough = Infinity;
  for (const item of items) {
    if (held.size >= ring.limit && !holdsAll) {
      enough = Math.min(enough, held.size);
      if (keep === "last") held.slideBack(item);
    } else {
      if (held.size === held.room) ring.checkSize(action, held.size + 1);
      held.growAndPushBack(item);
    }
  }
  if (ring.limit <= enough) return runsOf(held, 0, held.size);
  const why = "maxSize was raised after items had been dropped for it";
  throw typeError(action, why);
}

/** Returns how many elements must be dropped for the runs. */
function checkRoom<T>(action: string, ring: OwnedRing<T>, runs: T[][]): number {
  let count = 0;
  for (let n = 0; n < runs.length; n++) count += runs[n]!.length;
  ring.checkAdd(action, count);
  return Math.max(ring.size + count - ring.limit, 0);
}

/** Lets go of each run once it is placed, and returns what falls off the back. */
function placeFront<T>(ring: OwnedRing<T>, runs: T[][]): Drops<T> {
  const drops = new Drops(ring.onDrop);
  while (runs.length > 0) {
    const run = runs.pop()!;
    const excess = Math.max(ring.size + run.length - ring.limit, 0);
    prepend(ring, run, excess);
    for (let n = excess - 1; n >= 0; n--) {
      drops.add(ring.slideFront(run[n]!));
    }
  }
  return drops;
}

/** Lets go of each run once it is placed, and returns what falls off the front. */
function placeBack<T>(ring: OwnedRing<T>, runs: T[][]): Drops<T> {
  const drops = new Drops(ring.onDrop);
  for (let index = 0; index < runs.length; index++) {
    const run = runs[index]!;
    runs[index] = [];
    const { length } = run;
    const fitting = Math.min(length, ring.limit - ring.size);
    append(ring, run, 0, fitting);
    for (let n = fitting; n < length; n++) {
      drops.add(ring.slideBack(run[n]!));
    }
  }
  return drops;
}
