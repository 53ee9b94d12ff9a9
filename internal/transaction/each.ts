import { type Cell, cellOf, define } from "./parts.ts";
import { Transaction } from "./transaction.ts";

/**
 * For a Proxy that wraps a value when it is assigned, as Valtio's does. It must be
 * given each value that was written, to wrap it and to listen to it.
 */
export class AnnouncedEach extends Transaction {
  protected store(cell: Cell, value: unknown): void {
    if (this.written.length === 0) this.hideFromSnapshots();
    define(cell, value);
  }

  protected announce(): boolean {
    const { home, root } = this;
    for (const cell of this.written) this.assign(cell, cell.stored[cell.key]);
    define(home, root.stored);
    // This last notice gives a true snapshot. With a mark of its own, the store
    // no longer listens to one that all share, which would keep it alive.
    this.assign(cellOf(root, "mark"), Object.freeze({}));
    return true;
  }

  /**
   * A snapshot would reuse its copy of a part that is not announced yet. It copies
   * nothing that stands behind a Proxy of ours.
   */
  private hideFromSnapshots(): void {
    define(this.home, new Proxy(this.root.shown, {}));
  }

  /** Valtio ignores a value that is already there, so it goes over a filler. */
  private assign(cell: Cell, value: unknown): void {
    const filler = Symbol();
    define(cell, filler);
    this.attempt(() => cell.shown[cell.key] = value);
    if (cell.stored[cell.key] === filler) define(cell, value);
  }
}
