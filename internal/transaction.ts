/*
 * Changing a storage that stands behind a deep Proxy, such as Vue's or Valtio's.
 *
 * Such a Proxy may run an observer after every write, and the observer may read
 * the collection, change it, or throw. So a change is made in two steps:
 *
 *  1. It runs on a draft, which defines each value straight on the storage.
 *     A Proxy listens for assignments, and so hears nothing.
 *  2. Each value is assigned again through the Proxy. Observers find the change
 *     whole, in the real storage. Their errors wait until the end.
 *
 * A storage can therefore write in any order. It keeps to two rules: elements
 * stand only in arrays, and the only array of other things is a `directory`.
 */

type Key = string | symbol;
type Fields = Record<Key, unknown>;

/**
 * A storage keeps this as its `mark`. A deep Proxy wraps it, which gives the
 * Proxy away. A `#private` field would too, but compilers make a WeakMap of it.
 */
export const UNWRAPPED: object = {};

/** The storage, or an object or array of its own. */
interface Part {
  /** As it is stored, and as the Proxy shows it. */
  stored: Fields;
  shown: Fields;
}

interface Write extends Part {
  key: Key;
  before?: PropertyDescriptor;
}

const describe = Object.getOwnPropertyDescriptor;

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null;

const holdsParts = (value: Fields, name: Key): boolean =>
  !Array.isArray(value) || name === "directory";

function partAt({ stored, shown }: Part, key: Key): Part {
  return { stored: describe(stored, key)!.value, shown: shown[key] as Fields };
}

function define(target: Fields, key: Key, value: unknown): void {
  const flags = { writable: true, enumerable: true, configurable: true };
  Object.defineProperty(target, key, { value, ...flags });
}

class Transaction {
  private readonly writes: Write[] = [];
  private readonly writtenKeys = new Map<Fields, Set<Key>>();
  /** What is stored for each draft or wrapper that the change has read. */
  private readonly originals = new Map<unknown, unknown>();
  private readonly newParts = new Set<unknown>();
  private readonly errors: unknown[] = [];
  private readonly root: Part;
  /** Valtio wraps a value when it is assigned, and Vue when it is read. */
  private readonly storesWrappers: boolean;

  constructor(private readonly owner: Fields, private readonly field: string) {
    this.root = partAt({ stored: owner, shown: owner }, field);
    this.storesWrappers = this.root.stored === this.root.shown;
  }

  run(method: Key, args: unknown[]): unknown {
    const draft = this.draft(this.root, this.field);
    let result: unknown;
    this.attempt(() => {
      result = Reflect.apply(draft[method] as () => unknown, draft, args);
    });
    if (this.writes.length > 0) {
      if (this.storesWrappers) this.announceEach();
      else this.announceOnce();
    }
    if (this.errors.length > 0) throw this.errors[0];
    return result;
  }

  private draft(part: Part, name: Key): Fields {
    const { stored, shown } = part;
    return new Proxy(stored, {
      get: (_, key, draft) => {
        const value = describe(stored, key)?.value;
        if (value === undefined) return Reflect.get(stored, key, draft);
        if (!isObject(value)) return value;
        const seen = holdsParts(stored, name)
          ? this.draft(partAt(part, key), key)
          : shown[key];
        this.originals.set(seen, value);
        return seen;
      },
      set: (_, key, value) => {
        this.note(part, key);
        define(stored, key, this.unwrap(value, key, holdsParts(stored, name)));
        return true;
      },
    });
  }

  /** What to store for `value`, so that wrappers never pile up. */
  private unwrap(value: unknown, name: Key, isPart: boolean): unknown {
    if (this.originals.has(value)) return this.originals.get(value);
    if (!isPart || !isObject(value) || this.newParts.has(value)) return value;
    this.newParts.add(value);
    for (const key of Object.keys(value)) {
      value[key] = this.unwrap(value[key], key, holdsParts(value, name));
    }
    return value;
  }

  private note(part: Part, key: Key): void {
    const { owner, field, writes, writtenKeys } = this;
    if (!describe(owner, field)!.writable) {
      throw new TypeError("Cannot change the collection: it is read-only");
    }
    // A snapshot would reuse its copy of a part that is not announced yet. It
    // copies nothing that stands behind a Proxy of ours.
    if (this.storesWrappers && writes.length === 0) {
      define(owner, field, new Proxy(this.root.shown, {}));
    }
    const keys = writtenKeys.get(part.stored) ?? new Set();
    if (keys.has(key)) return;
    writtenKeys.set(part.stored, keys.add(key));
    writes.push({ ...part, key, before: describe(part.stored, key) });
  }

  /** Valtio must see each value change, to wrap it and to listen to it. */
  private announceEach(): void {
    const { owner, field, root } = this;
    this.assignAll();
    define(owner, field, root.stored);
    // This last notice gives a true snapshot. It also ends Valtio's listening
    // to the mark, which all storages share.
    this.assign(root, "mark", undefined);
  }

  /** Every reader goes by the owner's field, so one notice there wakes them all. */
  private announceOnce(): void {
    const { owner, field, root } = this;
    const standIn = Object.create(root.stored);
    define(owner, field, standIn);
    this.attempt(() => owner[field] = root.stored);
    if (describe(owner, field)!.value !== standIn) return this.assignAll();
    // The Proxy ignores writes, as Vue's `readonly` does.
    define(owner, field, root.stored);
    for (const { stored, key, before } of this.writes) {
      if (before === undefined) delete stored[key];
      else stored[key] = before.value;
    }
  }

  /** Lets the Proxy wrap or unwrap the latest values, those in new parts too. */
  private assignAll(): void {
    for (const write of this.writes) {
      const { stored, key } = write;
      const value = stored[key];
      this.assign(write, key, value);
      if (!this.newParts.has(value) || !isObject(stored[key])) continue;
      const part = partAt(write, key);
      for (const [key, inner] of Object.entries(part.stored)) {
        if (isObject(inner)) this.writes.push({ ...part, key });
      }
    }
  }

  private assign({ stored, shown }: Part, key: Key, value: unknown): void {
    // Valtio ignores the assignment of a value that is already there.
    const filler = Symbol();
    if (this.storesWrappers) define(stored, key, filler);
    this.attempt(() => shown[key] = value);
    if (stored[key] === filler) define(stored, key, value);
  }

  private attempt(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.errors.push(error);
    }
  }
}

/** Stands in for the storage in `owner[field]`. Each call is one transaction. */
export function transacting<Storage>(owner: object, field: string): Storage {
  return new Proxy({}, {
    get: (_, method) => (...args: unknown[]) =>
      new Transaction(owner as Fields, field).run(method, args),
  }) as Storage;
}
