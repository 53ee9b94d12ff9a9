/*
 * The failure path of `leave…While`: what had left is put back.
 *
 * Behind a Proxy, both the removals and the put-back notify. So a watcher whose call
 * fails would run again on the same elements, and fail again, for ever. To end that,
 * a put-back there leaves a note, which holds until the next add, removal or
 * reordering. Once that counts FREE_REPEATS repeats, a removal first looks ahead,
 * which notifies nobody:
 *
 *  1. It asks the predicate about the elements that had left and the next, where
 *     they stand. One that threw for a bad element throws here, until that is mended.
 *  2. That misses a predicate that throws because of the shrinking. So after one more
 *     repeat, a call whose predicate passes all those elements is refused.
 *  3. Such a predicate may also stop early while nothing has left. So after yet
 *     another, any call that would remove at that end is refused.
 *
 * A failure that gets further than those before is no repeat: an element was mended.
 * Nothing expires by time. A count that a microtask clears would never stop a watcher
 * that awaits before its call, and one that a timer clears would miss a mend.
 */

import { tooLongError } from "../checks.ts";
import { typeError } from "../errors.ts";
import type { Storage } from "../storage.ts";
import { append, prepend } from "./copying.ts";
import { Drops } from "./drops.ts";
import { limitTo } from "./limits.ts";
import type { OwnedRing } from "./owned_ring.ts";

type End = "front" | "back";
type Predicate<T> = (value: T) => unknown;

const ACTIONS = { front: "leaveFrontWhile", back: "leaveBackWhile" } as const;

/**
 * Looking ahead asks twice about some elements, which misleads a predicate with
 * state. So a retry is left alone, and only a runaway gets this far. It stays well
 * under the 100 runs at which Vue's development build gives up on a watcher.
 */
const FREE_REPEATS = 10;

/** For each end, the most elements that a failed call had taken from there. */
interface Note extends Record<End, number> {
  /** The ring's, once they are back. */
  version?: number;
  repeats: number;
}

/** Only a ring behind a Proxy gets this field, so no other pays for it. */
type Noted<T> = OwnedRing<T> & { putBackNote?: Note };

/** It asks first, since a Proxy may refuse an unknown key. */
function noteOf<T>(ring: Noted<T>): Note | undefined {
  return "putBackNote" in ring ? ring.putBackNote : undefined;
}

/** Throws if a removal at `end`, whose element has passed, would repeat a failure. */
export function lookAhead<T>(
  ring: OwnedRing<T>,
  end: End,
  predicate: Predicate<T>,
): void {
  const note = noteOf(ring);
  if (note?.version !== ring.version || note[end] === 0) return;
  if (note.repeats < FREE_REPEATS) return;
  // If a failed predicate has removed elements itself, fewer may be left.
  const last = Math.min(note[end], ring.size - 1);
  const action = ACTIONS[end];
  let passesAll = true;
  for (let depth = 1; passesAll && depth <= last; depth++) {
    const value = end === "front" ? ring.get(depth) : ring.fromBack(depth);
    passesAll = ring.asks(action, predicate, value);
  }
  if (note.repeats < FREE_REPEATS + (passesAll ? 1 : 2)) return;
  const until = "until another call adds or removes an element";
  throw typeError(action, `it has failed repeatedly, and is refused ${until}`);
}

/** The note for a ring that has yet to get `count` elements back at `end`. */
function nextNote<T>(ring: OwnedRing<T>, end: End, count: number): Note {
  const old = noteOf(ring);
  // Each removal adds 1 to the version, so more than `count` shows another change.
  // Fewer shows that a synchronous observer's own call failed during this one, and
  // with none since, this is that same failure. The mask is for a version that wraps.
  const since = old ? (ring.version - old.version!) & 0x3fffffff : Infinity;
  if (since > count) return { repeats: 0, front: 0, back: 0, [end]: count };
  const known = old![end] + count - since;
  const repeats = old!.repeats + (since > 0 && count <= known ? 1 : 0);
  return { ...old!, repeats, [end]: Math.max(count, known) };
}

/**
 * Returns to `end` what a failed call took from there, unless the ring is closed.
 * If a callback has used up their room, the excess is dropped at the front, and is
 * reported whatever else throws. `change` runs its step as one change of `storage`.
 */
export function putBack<T>(
  storage: Storage,
  ring: OwnedRing<T>,
  left: T[],
  end: End,
  change: (step: (ring: Noted<T>) => void) => void,
): void {
  const drops = new Drops(ring.onDrop);
  const note = !storage.isPlain() && nextNote(ring, end, left.length);
  try {
    change((ring) => {
      if (ring.isClosed()) return;
      const { limit } = ring;
      ring.setLimit(Infinity);
      if (end === "front") prepend(ring, left, 0);
      else append(ring, left.reverse(), 0, left.length);
      limitTo(ring, limit, drops);
      if (note) ring.putBackNote = { ...note, version: ring.version };
    });
  } finally {
    drops.report();
  }
}

/** Ends a squeue's call with `error`, once those that had left are back. */
export function rollBack<T>(
  ring: OwnedRing<T>,
  owner: object,
  left: T[] | undefined,
  end: End,
  error: unknown,
): never {
  if (left) {
    putBack(ring, ring, left, end, (step) => ring.insist(owner).apply(step));
  }
  throw error;
}

/** Ends an overlong call. Apart, so that V8 inlines that (program "rate limiter"). */
export function overflow<T>(
  ring: OwnedRing<T>,
  owner: object,
  left: T[],
  end: End,
): never {
  rollBack(ring, owner, left, end, tooLongError(ACTIONS[end], left.length));
}

/** A removal of a squeue's call behind a Proxy. An observer's error undoes nothing. */
export function popBehindProxy<T>(
  ring: OwnedRing<T>,
  owner: object,
  left: T[] | undefined,
  end: End,
  predicate: Predicate<T>,
): T {
  try {
    lookAhead(ring, end, predicate);
  } catch (error) {
    rollBack(ring, owner, left, end, error);
  }
  return ring.insist(owner)[end === "front" ? "popFront" : "popBack"]();
}
