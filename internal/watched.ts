/*
 * The second way from a collection to its storage, for Vue and tools like it.
 *
 * Vue subscribes a running effect to each key that it reads. If a change went by the
 * key of its own notice, an effect that clears would run again after every add. So:
 *
 *   a call that only changes   reads the field, of which Vue never reports a change
 *   a call that reads          reads this accessor, which returns that field
 *   the notice of a change     is an assignment to this accessor
 *
 * Vue takes that assignment for a new key, and so also wakes deep watchers. A call
 * that searches before it removes counts as one that reads.
 */

/**
 * The name of the accessor, which each class declares. As a symbol it would make
 * on-change lose changes, and break a trap that takes each key for a string.
 */
export const WATCHED = "watchedStorage";

/** A notice is a function, by which a transaction learns that it got through. */
export function takeNotice(notice: unknown): void {
  // A Proxy may also write back what it has read, as ArrowJS does.
  if (typeof notice === "function") notice();
}
