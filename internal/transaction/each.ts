import { type Cell, cellOf, define, describe } from "./parts.ts";
import { Transaction, type Written } from "./transaction.ts";

/**
 * For a Proxy that wraps a value when it is assigned, as Valtio's does. It must be
 * given each value that was written, to wrap it and to listen to it.
 */
export class AnnouncedEach extends Transaction {
  /** What the change took out of cells, where it left another value. */
  declare private replaced: Set<unknown> | undefined;

  protected store(cell: Cell, value: unknown): void {
    if (this.written.length === 0) this.hideFromSnapshots();
    define(cell, value);
  }

  /**
   * Valtio ignores an object that is assigned over its own wrapper, so this makes that
   * assignment. Unless it is ignored, it was the cell's notice, and needs no second.
   */
  protected isAlike(cell: Written, before: object): boolean {
    const { home, root, written } = this;
    const value = cell.stored[cell.key];
    // A trap may alter what it replaces, so it gets no element that only moves.
    this.replaced ??= new Set(
      written.filter(({ stored, key, before }) => stored[key] !== before?.value)
        .map(({ before }) => before?.value),
    );
    if (this.replaced.has(value)) return false;
    // A deep copy has just been given MARK, on which an observer would write direct.
    // `rejoin` writes it before all else, so it is the first cell.
    if (written[0]!.key === "mark") define(written[0]!, Object.freeze({}));
    define(cell, before);
    // An observer may put `before` back, but its change shows in one of the others.
    const cells = [cell, home, cellOf(root, "mark")];
    const held = cells.map((each) => describe(each)!.value);
    const hasReturned = this.attempt(() => cell.shown[cell.key] = value);
    const isIgnored = cells.map(describe)
      .every((now, index) => !now || now.value === held[index]);
    if (isIgnored) define(cell, value);
    else written.splice(written.indexOf(cell), 1);
    return isIgnored && hasReturned !== undefined;
  }

  protected announce(outline: unknown[]): boolean {
    const { home, root } = this;
    if (this.isIdle(outline)) return this.takeBack();
    for (const cell of this.written) this.assign(cell, cell.stored[cell.key]);
    define(home, root.stored);
    // This last notice gives a true snapshot.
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
