import { type Cell, define, describe } from "./parts.ts";
import { Transaction } from "./transaction.ts";

/**
 * For a Proxy that wraps a value when it is read, as Vue's does. Every reader goes
 * by the owner's field, so one notice there wakes them all.
 */
export class AnnouncedOnce extends Transaction {
  /** What is stored is not behind this Proxy. */
  protected store({ stored, key }: Cell, value: unknown): void {
    stored[key] = value;
  }

  protected announce(): boolean {
    this.unwrapGiven();
    const holds = this.notify();
    if (!holds) this.undo();
    return holds;
  }

  /** Vue stores the original of a wrapper, and takes that for no change. */
  private unwrapGiven(): void {
    for (const { stored, shown, key, isGiven } of this.written) {
      if (isGiven) this.attempt(() => shown[key] = stored[key]);
    }
  }

  /** Assigns the storage over a stand-in, and returns whether that was taken. */
  private notify(): boolean {
    const { home, root } = this;
    const standIn = Object.create(root.stored);
    define(home, standIn);
    this.attempt(() => home.shown[home.key] = root.stored);
    return describe(home)!.value !== standIn;
  }

  /** The Proxy ignores writes, as Vue's `readonly` does. */
  private undo(): void {
    define(this.home, this.root.stored);
    for (const { stored, key, before } of this.written) {
      if (before === undefined) delete stored[key];
      else stored[key] = before.value;
    }
  }
}
