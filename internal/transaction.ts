/*
 * Changing a storage that stands behind a deep Proxy, such as Vue's or Valtio's.
 *
 * Such a Proxy may run an observer after every write, and the observer may read
 * the collection, change it, or throw. So a change is made in two steps:
 *
 *  1. It runs on a draft, which writes straight to the storage. Where that is
 *     itself a Proxy, it defines each value, which goes unheard.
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

/** Calls a method of the storage in `owner[field]`, and announces its change. */
function transact(
  owner: Fields,
  field: string,
  method: Key,
  args: unknown[],
): unknown {
  const root = partAt({ stored: owner, shown: owner }, field);
  /** Valtio wraps a value when it is assigned, and Vue when it is read. */
  const storesWrappers = root.stored === root.shown;
  const writes: Write[] = [];
  const writtenKeys = new Map<Fields, Set<Key>>();
  /** What is stored for each draft or wrapper that the change has read. */
  const originals = new Map<unknown, unknown>();
  const newParts = new Set<unknown>();
  const errors: unknown[] = [];

  function attempt(action: () => unknown): unknown {
    try {
      return action();
    } catch (error) {
      errors.push(error);
    }
  }

  function draftOf(part: Part, name: Key): Fields {
    const { stored, shown } = part;
    const hasParts = holdsParts(stored, name);
    return new Proxy(stored, {
      get(_, key, draft): unknown {
        const value = Reflect.get(stored, key, draft);
        if (!isObject(value)) return value;
        const seen = hasParts ? draftOf(partAt(part, key), key) : shown[key];
        originals.set(seen, value);
        return seen;
      },
      set(_, key, value): boolean {
        note(part, key);
        const plain = unwrap(value, key, hasParts);
        if (storesWrappers) define(stored, key, plain);
        else stored[key] = plain;
        return true;
      },
    });
  }

  /** What to store for `value`, so that wrappers never pile up. */
  function unwrap(value: unknown, name: Key, isPart: boolean): unknown {
    if (originals.has(value)) return originals.get(value);
    if (!isPart || !isObject(value) || newParts.has(value)) return value;
    newParts.add(value);
    for (const key of Object.keys(value)) {
      value[key] = unwrap(value[key], key, holdsParts(value, name));
    }
    return value;
  }

  function note(part: Part, key: Key): void {
    if (!describe(owner, field)!.writable) {
      throw new TypeError("Cannot change the collection: it is read-only");
    }
    // A snapshot would reuse its copy of a part that is not announced yet. It
    // copies nothing that stands behind a Proxy of ours.
    if (storesWrappers && writes.length === 0) {
      define(owner, field, new Proxy(root.shown, {}));
    }
    const keys = writtenKeys.get(part.stored) ?? new Set();
    if (keys.has(key)) return;
    writtenKeys.set(part.stored, keys.add(key));
    writes.push({ ...part, key, before: describe(part.stored, key) });
  }

  function assign({ stored, shown }: Part, key: Key, value: unknown): void {
    // Valtio ignores the assignment of a value that is already there.
    const filler = Symbol();
    if (storesWrappers) define(stored, key, filler);
    attempt(() => shown[key] = value);
    if (stored[key] === filler) define(stored, key, value);
  }

  /** Lets the Proxy wrap or unwrap the latest values, those in new parts too. */
  function assignAll(): void {
    for (const write of writes) {
      const value = write.stored[write.key];
      assign(write, write.key, value);
      if (!newParts.has(value) || !isObject(write.stored[write.key])) continue;
      const part = partAt(write, write.key);
      for (const [key, inner] of Object.entries(part.stored)) {
        if (isObject(inner)) writes.push({ ...part, key });
      }
    }
  }

  /** The last notice gives a true snapshot, and lets go of the shared mark. */
  function announceEach(): void {
    assignAll();
    define(owner, field, root.stored);
    assign(root, "mark", undefined);
  }

  /** Every reader goes by the owner's field, so one notice there wakes all. */
  function announceOnce(): void {
    const standIn = Object.create(root.stored);
    define(owner, field, standIn);
    attempt(() => owner[field] = root.stored);
    if (describe(owner, field)!.value !== standIn) return assignAll();
    // The Proxy ignores writes, as Vue's `readonly` does.
    define(owner, field, root.stored);
    for (const { stored, key, before } of writes) {
      if (before === undefined) delete stored[key];
      else stored[key] = before.value;
    }
  }

  const draft = draftOf(root, field) as Record<Key, (...a: unknown[]) => void>;
  const result = attempt(() => draft[method](...args));
  if (writes.length > 0) (storesWrappers ? announceEach : announceOnce)();
  if (errors.length > 0) throw errors[0];
  return result;
}

/** Stands in for the storage in `owner[field]`. Each call is one transaction. */
export function transacting<Storage>(owner: object, field: string): Storage {
  return new Proxy({}, {
    get: (_, method) => (...args: unknown[]) =>
      transact(owner as Fields, field, method, args),
  }) as Storage;
}
