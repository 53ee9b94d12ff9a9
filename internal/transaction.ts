/*
 * Changing a storage that stands behind a deep Proxy, such as Vue's or Valtio's.
 *
 * Such a Proxy may run an observer after every write, and the observer may read
 * the collection, change it, or throw. So the change is made on a draft, which
 * only notes its writes. Then:
 *
 *  1. The draft takes the storage's place in its owner. That is one write, so
 *     an observer finds the change whole.
 *  2. The noted writes are passed on to the storage. An observer's own change
 *     joins the draft, and its error waits until the end.
 *  3. The storage takes its place again.
 *
 * The storages can therefore write in any order, and without a Proxy nothing
 * here runs.
 */

type Key = string | symbol;
type Fields = Record<Key, unknown>;
type Put = (target: Fields, key: Key, value: unknown) => void;

/** The shape of what an object holds under `key`, unless that is a plain value. */
export type Shape = (key: Key) => Shape | undefined;

/** An array of elements. These are the user's, and are never drafted. */
export const SLOTS: Shape = () => undefined;

/** What a transaction must know about one kind of storage. */
export interface Layout<Storage> {
  /** The owner's field that holds the storage. */
  field: string;
  shape: Shape;
  /** Runs on the draft, before the change. */
  prepare?(draft: Storage): void;
}

/** The draft of one object: the storage itself, or a part of it. */
interface Part {
  draft: Fields;
  shape: Shape;
  /** What the draft is laid over. */
  base: Fields;
  /** Where its writes go. A new part has no such place until it is stored. */
  real: Fields | undefined;
  isNew: boolean;
  /** The values that were written, and the drafts that were handed out. */
  known: Map<Key, unknown>;
}

const TRANSACTION = Symbol("transaction");

class Transaction {
  private readonly parts = new Map<unknown, Part>();
  private readonly writes: [Part, Key][] = [];
  private written = 0;
  private stored: [Part, Fields, Key] | undefined;
  private depth = 0;
  private stage: "drafting" | "writing" | "done" = "drafting";
  readonly root: Part;

  constructor(
    private readonly owner: Fields,
    private readonly field: string,
    shape: Shape,
  ) {
    // A Proxy leaves a function unwrapped, so the root passes for one.
    this.root = this.partOf(owner[field] as Fields, shape, false, SLOTS);
  }

  /** If `change` throws, a draft that nobody has seen is simply dropped. */
  run(change: (draft: Fields) => unknown): unknown {
    let result: unknown;
    this.depth++;
    try {
      result = change(this.root.draft);
    } finally {
      this.depth--;
    }
    if (this.depth === 0 && this.writes.length > 0) this.commit();
    return result;
  }

  /** An observer's change calls this again, and then does the rest of it. */
  private commit(): void {
    const { owner, field, root, writes } = this;
    const errors: unknown[] = [];
    const put: Put = (target, key, value) => {
      try {
        target[key] = value;
      } catch (error) {
        errors.push(error);
      }
    };
    if (this.stage === "drafting") {
      this.stage = "writing";
      put(owner, field, root.draft);
    }
    while (this.written < writes.length) {
      this.fetchStored();
      this.write(...writes[this.written++], put);
    }
    if (this.stage === "writing") {
      this.fetchStored();
      this.stage = "done";
      put(owner, field, root.base);
    }
    if (errors.length > 0) throw errors[0];
  }

  /** Passes on the latest value of a key. */
  private write({ real, draft, shape }: Part, key: Key, put: Put): void {
    if (real === undefined) return;
    const value = draft[key];
    const part = shape(key) && this.parts.get(value);
    if (part === undefined) return put(real, key, value);
    if (part.real !== undefined) return put(real, key, part.real);
    // A new part is stored empty and filled through the Proxy, which may want to
    // wrap or unwrap each value.
    const { base, known } = part;
    for (const name of new Set([...Object.keys(base), ...known.keys()])) {
      this.writes.push([part, name]);
    }
    this.stored = [part, real, key];
    put(real, key, Array.isArray(base) ? new Array(base.length) : {});
  }

  /** Learns how the Proxy shows the part that the last write stored. */
  private fetchStored(): void {
    if (this.stored === undefined) return;
    const [part, parent, key] = this.stored;
    part.real = parent[key] as Fields;
    this.stored = undefined;
  }

  private partOf(
    base: Fields,
    shape: Shape,
    isNew: boolean,
    target: object = Array.isArray(base) ? [] : {},
  ): Part {
    const existing = this.parts.get(base);
    if (existing !== undefined) return existing;
    const draft = new Proxy(target as Fields, {
      get: (_, key) => key === TRANSACTION ? this : this.read(part, key),
      has: (_, key) => part.known.has(key) || key in base,
      set: (_, key, value) => {
        part.known.set(key, this.drafted(value, shape(key), true));
        this.writes.push([part, key]);
        return true;
      },
    });
    const real = isNew ? undefined : base;
    const part: Part = { draft, shape, base, real, isNew, known: new Map() };
    this.parts.set(base, part).set(draft, part);
    return part;
  }

  private read(part: Part, key: Key): unknown {
    const { draft, shape, base, known } = part;
    if (this.stage === "done") return part.real![key];
    if (known.has(key)) return known.get(key);
    if (!Object.hasOwn(base, key)) {
      return Reflect.get(Object.getPrototypeOf(base), key, draft);
    }
    const inner = shape(key);
    if (inner === undefined) return base[key];
    known.set(key, this.drafted(base[key], inner, part.isNew));
    return known.get(key);
  }

  private drafted(
    value: unknown,
    shape: Shape | undefined,
    isNew: boolean,
  ): unknown {
    if (shape === undefined || typeof value !== "object") return value;
    return this.partOf(value as Fields, shape, isNew).draft;
  }
}

/** Stands in for the owner's storage, and runs each call as a transaction. */
export function transacting<Storage>(
  owner: object,
  { field, shape, prepare }: Layout<Storage>,
): Storage {
  const fields = owner as Fields;
  const call = (name: Key) => (...args: unknown[]): unknown => {
    const open = (fields[field] as Fields)[TRANSACTION] as Transaction;
    return (open ?? new Transaction(fields, field, shape)).run((draft) => {
      prepare?.(draft as Storage);
      return Reflect.apply(draft[name] as () => unknown, draft, args);
    });
  };
  return new Proxy({}, { get: (_, name) => call(name) }) as Storage;
}
