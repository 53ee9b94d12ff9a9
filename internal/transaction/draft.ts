/*
 * A draft is what a storage's method runs on during a transaction. It shows the
 * elements as the Proxy does, and hands each write on without its wrappers.
 */

import {
  type Cell,
  cellOf,
  describe,
  type Fields,
  holdsParts,
  isObject,
  partIn,
} from "./parts.ts";

/** A "given" element is from outside, and may be one of the Proxy's wrappers. */
export type Role = "structure" | "element" | "given";
type Write = (cell: Cell, value: unknown, role: Role) => void;

export class Draft {
  declare private readonly write: Write;
  /**
   * What is stored, for each draft or wrapper that the change has read. It is also
   * the set of parts that were visited: such a part is entered as its own original.
   */
  declare private readonly originals: Map<unknown, unknown>;
  /** The draft of each part that it has read. */
  declare private readonly drafts: Map<unknown, Fields>;

  constructor(write: Write) {
    this.write = write;
    this.originals = new Map();
    this.drafts = new Map();
  }

  /** The draft of the part in `cell`. */
  of(cell: Cell): Fields {
    const part = partIn(cell);
    const hasParts = holdsParts(cell, part.stored);
    const draft: Fields = new Proxy(part.stored, {
      get: (_, key) => this.get(cellOf(part, key), hasParts, draft),
      set: (_, key, value) => {
        this.set(cellOf(part, key), hasParts, value);
        return true;
      },
    });
    this.drafts.set(part.stored, draft);
    return draft;
  }

  private get(cell: Cell, hasParts: boolean, draft: Fields): unknown {
    const value = Reflect.get(cell.stored, cell.key, draft);
    if (!isObject(value)) return value;
    const seen = hasParts && describe(cell)
      ? this.drafts.get(value) ?? this.of(cell)
      : cell.shown[cell.key];
    // An element that is stored as it shows may be a wrapper, given just now.
    if (hasParts || seen !== value) this.originals.set(seen, value);
    return seen;
  }

  /**
   * An object that `originals` lacks is new: an element from outside, or a part that
   * the change has made. Such a part is walked twice, by `unwrapIn` before it is
   * stored and by `adopt` after. Both walks stop at whatever `originals` has.
   */
  private set(cell: Cell, hasParts: boolean, value: unknown): void {
    const isNew = isObject(value) && !this.originals.has(value);
    if (isNew && hasParts) this.unwrapIn(cell, value);
    const role = hasParts ? "structure" : isNew ? "given" : "element";
    this.write(cell, this.originals.get(value) ?? value, role);
    if (isNew && hasParts) this.adopt(cell);
  }

  /**
   * Takes the drafts and wrappers out of a new part before it is stored in `cell`.
   * A second store beneath the Proxy would wrap them at once, layer upon layer.
   */
  private unwrapIn(cell: Cell, part: Fields): void {
    const hasParts = holdsParts(cell, part);
    for (const [key, value] of Object.entries(part)) {
      const original = this.originals.get(value);
      if (original !== undefined) {
        part[key] = original;
        // Marks it as visited. Else `adopt` would take this old part for a new one
        // and walk all that it links to, which in a stack is every bucket below.
        this.originals.set(original, original);
      } else if (hasParts && isObject(value)) {
        this.unwrapIn({ stored: part, shown: part, key }, value);
      }
    }
  }

  /**
   * A new part was filled outside the draft, so its objects are set once more. It
   * counts as visited from here on.
   */
  private adopt(cell: Cell): void {
    const part = partIn(cell);
    this.originals.set(part.stored, part.stored);
    const hasParts = holdsParts(cell, part.stored);
    for (const [key, value] of Object.entries(part.stored)) {
      if (isObject(value)) this.set(cellOf(part, key), hasParts, value);
    }
  }
}
