/*
 * Changing a storage that stands behind a deep Proxy, such as Vue's or Valtio's.
 *
 * Such a Proxy may run an observer after every write, and the observer may read
 * the collection, change it, or throw. So a change is made in two steps:
 *
 *  1. It runs on a draft, whose writes reach the storage unheard.
 *  2. It is announced, as `once.ts` or `each.ts` has it. Observers find the change
 *     whole, in the real storage. Their errors wait until the end. If the call was
 *     idle, as `Storage.outline` defines that, they hear nothing.
 *
 * A storage can therefore write in any order. It keeps to three rules: elements
 * stand only in arrays, an object with arrays of other things names them in `nests`,
 * and a new array or object is filled before it is stored, or else after it is read
 * back.
 */

import { readOnlyError } from "../errors.ts";
import { Draft, type Role } from "./draft.ts";
import {
  type Cell,
  define,
  describe,
  isObject,
  type Key,
  type Part,
} from "./parts.ts";

export interface Call {
  method: Key;
  args: unknown[];
  /** Whether it is an error if the Proxy ignores the change. */
  mustHold: boolean;
}

export interface Written extends Cell {
  before: PropertyDescriptor | undefined;
  /** It stays "given" once the cell has held such an element. */
  role: Role;
}

type Methods = Record<Key, (...args: unknown[]) => unknown>;

export abstract class Transaction {
  /** The owner's field, and the storage in it. */
  declare protected readonly home: Cell;
  declare protected readonly root: Part;
  /** Each cell once, in the order of its first write. */
  declare protected readonly written: Written[];
  declare private readonly byPart: Map<object, Map<Key, Written>>;
  declare private readonly errors: unknown[];

  constructor(home: Cell, root: Part) {
    this.home = home;
    this.root = root;
    this.written = [];
    this.byPart = new Map();
    this.errors = [];
  }

  /** Writes a cell so that no observer runs. */
  protected abstract store(cell: Cell, value: unknown): void;

  /**
   * Whether the object in `cell` is `before`, but for a wrapper. Finding out may
   * wake observers. Only if it returns false may it take `cell` out of `written`.
   */
  protected abstract isAlike(cell: Written, before: object): boolean;

  /** Tells the observers of any change from `outline`. Returns whether it holds. */
  protected abstract announce(outline: unknown[]): boolean;

  run({ method, args, mustHold }: Call): unknown {
    const { home, root } = this;
    if (Object.isFrozen(root.stored)) throw readOnlyError();
    const draft = new Draft((...write) => this.write(...write));
    const storage = draft.of(home) as Methods;
    const isCopy = !Object.isFrozen(root.stored["mark"]);
    if (isCopy && this.isWritable()) storage["rejoin"]!();
    const outline = (root.stored as Methods)["outline"]!() as unknown[];
    const result = this.attempt(() => storage[method]!(...args));
    const holds = this.written.length === 0 || this.announce(outline);
    if (this.errors.length > 0) throw this.errors[0];
    if (mustHold && !holds) throw readOnlyError();
    return result;
  }

  /** Keeps an error for the end of the transaction. */
  protected attempt(action: () => unknown): unknown {
    try {
      return action();
    } catch (error) {
      this.errors.push(error);
      return undefined;
    }
  }

  /**
   * By `isAlike`, this and `isAsBefore` may wake observers and shorten `written`.
   * The walk is safe: `every` stops at the cell that is taken out, and an observer's
   * own call has a list of its own.
   */
  protected isIdle(outline: unknown[]): boolean {
    const now = (this.root.stored as Methods)["outline"]!() as unknown[];
    return now.every((value, index) => value === outline[index]) &&
      this.written.every((cell) => this.isAsBefore(cell));
  }

  protected undo(): void {
    define(this.home, this.root.stored);
    for (const cell of this.written) {
      if (cell.before === undefined) delete cell.stored[cell.key];
      else this.store(cell, cell.before.value);
    }
  }

  private isAsBefore(cell: Written): boolean {
    if (cell.role === "structure") return true;
    const before = cell.before?.value;
    const now = cell.stored[cell.key];
    return Object.is(before, now) ||
      isObject(before) && isObject(now) && this.isAlike(cell, before);
  }

  private isWritable(): boolean {
    return describe(this.home)!.writable!;
  }

  private write(cell: Cell, value: unknown, role: Role): void {
    if (!this.isWritable()) throw readOnlyError();
    const { stored, shown, key } = cell;
    const cells = this.byPart.get(stored) ?? new Map<Key, Written>();
    const entry = cells.get(key) ??
      { stored, shown, key, before: describe(cell), role };
    if (role === "given") entry.role = role;
    this.store(cell, value);
    if (cells.has(key)) return;
    this.byPart.set(stored, cells.set(key, entry));
    this.written.push(entry);
  }
}
