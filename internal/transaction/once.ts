import { WATCHED } from "../watched.ts";
import type { Cell } from "./parts.ts";
import { Transaction } from "./transaction.ts";

/**
 * For a Proxy that wraps a value when it is read, as Vue's does. Every reader goes
 * by the owner's WATCHED, so one notice there wakes them all.
 */
export class AnnouncedOnce extends Transaction {
  /** What is stored is not behind this Proxy. */
  protected store({ stored, key }: Cell, value: unknown): void {
    stored[key] = value;
  }

  protected isAlike({ shown, key }: Cell, before: object): boolean {
    return shown[key] === before;
  }

  protected announce(outline: unknown[]): boolean {
    this.unwrapGiven();
    const holds = this.isIdle(outline) ? !this.isReadonly() : this.notify();
    if (!holds) this.undo();
    return holds;
  }

  /** Vue stores the original of a wrapper, and takes that for no change. */
  private unwrapGiven(): void {
    for (const { stored, shown, key, role } of this.written) {
      if (role === "given") this.attempt(() => shown[key] = stored[key]);
    }
  }

  /** Returns whether the notice got through, which behind Vue's `readonly` it does not. */
  private notify(): boolean {
    const { home, root } = this;
    let isTaken = false;
    this.attempt(() => home.shown[WATCHED] = () => isTaken = true);
    // For a Proxy that reports no accessors. To Vue it is no change.
    if (isTaken) this.attempt(() => home.shown[home.key] = root.stored);
    return isTaken;
  }

  /**
   * An idle call sends no notice to find this out. Its elements are the same either
   * way, so where another Proxy is read-only, all it can do is stop an iterator.
   */
  private isReadonly(): boolean {
    try {
      return this.home.shown["__v_isReadonly"] === true;
    } catch {
      return false; // A Proxy may refuse an unknown key.
    }
  }
}
