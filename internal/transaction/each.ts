import { type Cell, cellOf, define } from "./parts.ts";
import { Transaction } from "./transaction.ts";

/** As the receiver of an assignment, it throws where the value would be stored. */
const STOP = new Proxy({}, {
  defineProperty() {
    throw STOP;
  },
});

/**
 * For a Proxy that wraps a value when it is assigned, as Valtio's does. It must be
 * given each value that was written, to wrap it and to listen to it.
 */
export class AnnouncedEach extends Transaction {
  protected store(cell: Cell, value: unknown): void {
    if (this.written.length === 0) this.hideFromSnapshots();
    define(cell, value);
  }

  /** Valtio ignores an object over its own wrapper. STOP keeps any other unheard. */
  protected isAlike(cell: Cell, before: object): boolean {
    const value = cell.stored[cell.key];
    define(cell, before);
    try {
      return Reflect.set(cell.shown, cell.key, value, STOP);
    } catch {
      return false;
    } finally {
      define(cell, value);
    }
  }

  protected announce(outline: unknown[]): boolean {
    const { home, root } = this;
    if (this.isIdle(outline)) return this.takeBack();
    for (const cell of this.written) this.assign(cell, cell.stored[cell.key]);
    define(home, root.stored);
    // This last notice gives a true snapshot. With a mark of its own, the store
    // no longer listens to one that all share, which would keep it alive.
    this.assign(cellOf(root, "mark"), Object.freeze({}));
    return true;
  }

  /** An idle call's writes cannot stay: Valtio follows only what it was given. */
  private takeBack(): boolean {
    const { root } = this;
    const { version, turns } = root.stored;
    this.undo();
    // Iterators still fail after a reordering of equal elements.
    if (root.stored["version"] !== version) {
      define(cellOf(root, "turns"), turns);
    }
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
