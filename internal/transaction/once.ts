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

  protected isAlike({ shown, key }: Cell, before: object): boolean {
    return shown[key] === before;
  }

  protected announce(outline: unknown[]): boolean {
    this.unwrapGiven();
    // A Proxy may skip the quiet assignment, and still take the loud one.
    const holds = this.isIdle(outline) && this.notify(this.root.shown) ||
      this.notify(Object.create(this.root.stored));
    if (!holds) this.undo();
    return holds;
  }

  /** Vue stores the original of a wrapper, and takes that for no change. */
  private unwrapGiven(): void {
    for (const { stored, shown, key, role } of this.written) {
      if (role === "given") this.attempt(() => shown[key] = stored[key]);
    }
  }

  /**
   * Assigns the storage over a stand-in, and returns whether that was taken, which
   * Vue's `readonly` does not. Over its own wrapper, it wakes nobody.
   */
  private notify(standIn: object): boolean {
    const { home, root } = this;
    this.attempt(() => define(home, standIn)); // on-change reports this too.
    this.attempt(() => home.shown[home.key] = root.stored);
    return describe(home)!.value !== standIn;
  }
}
