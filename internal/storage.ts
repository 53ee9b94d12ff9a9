/*
 * What every storage does about the tools that reach inside a collection.
 *
 * A change is one call on `storage.edit(owner)`. In plain use that is the storage
 * itself. Two constants tell when it is not in plain use:
 *
 *   Tool                         `mark`, its own    `probe`, its prototype's
 *   none                         MARK               PROBE
 *   wraps on reading, as Vue     MARK               a wrapper
 *   wraps on writing, as Valtio  a frozen wrapper   PROBE
 *   Valtio 1, which copies       not frozen         PROBE
 *   a deep copier                not frozen         PROBE
 *
 * MARK is frozen, so freezers have nothing to do to it and Vue leaves it alone.
 * No tool that walks an object's fields reaches PROBE. A `#private` field would
 * also give a Proxy away, but compilers make a WeakMap of it.
 */

import { transact } from "./transaction/transact.ts";
import { WATCHED } from "./watched.ts";

/**
 * Valtio listens to each object in a store, so one that all share would keep every
 * store alive. But first it asks a value for its original, by a symbol without a
 * description, which on Hermes is "", and MARK answers with a new object. If Valtio
 * stops asking, that leak returns, and no data is harmed.
 *
 * V8 folds a constant of this file, but loads an export (benchmark "steady").
 */
const MARK: object = new Proxy(Object.freeze({}), {
  get: (target, key) =>
    typeof key === "symbol" && !key.description
      ? Object.freeze({})
      : Reflect.get(target, key),
});
const PROBE: object = {};

/** A storage gets these methods from `inheritStorage`. */
export abstract class Storage {
  /** The constructor assigns it. A storage inside another one has none. */
  declare mark: object | undefined;
  declare private readonly probe: object;

  /** The name of the owner's only field, which holds this storage. */
  abstract readonly field: string;

  /** It changes with every add, removal and reordering. */
  abstract readonly version: number;

  /**
   * A call is idle if it leaves this and each element's slot as they were. It is no
   * getter, since a Proxy may write back each object that it reads, as ArrowJS does.
   */
  abstract outline(): unknown[];

  /** For a storage that holds an array twice, which a deep copier makes two. */
  relink?(): void;

  /** Whether a change can write straight to this storage. */
  isPlain(): boolean {
    return this.mark === MARK && this.probe === PROBE;
  }

  /** A Proxy that ignores writes, as Vue's `readonly` does, may ignore this change. */
  edit(owner: object): this {
    return this.isPlain() ? this : this.guard(owner, false);
  }

  /** For a change whose result is used, such as a removal. If it is ignored, this throws. */
  insist(owner: object): this {
    return this.isPlain() ? this : this.guard(owner, true);
  }

  /**
   * `insist` if the change takes out any elements, and else `edit`. That choice at
   * the call would slow `coalesceBack` on Deno, by a tenth or more
   * (program "coalescing tokens").
   */
  insistIfAny(owner: object, count: number): this {
    return this.isPlain() ? this : this.guard(owner, count > 0);
  }

  /** Makes a deep copy a storage like any other. */
  rejoin(): void {
    // First, so that Valtio has wrapped it when its subscribers hear of the rest.
    this.mark = MARK;
    this.relink?.();
  }

  /**
   * What an iterator should hold of this storage. Vue hears of a change at WATCHED
   * alone, so behind it a step's check of `version` reads that.
   */
  follow<Part extends object>(owner: object, part: Part): Part {
    return this.probe === PROBE ? part : this.forward(owner, part);
  }

  /** Subscribes a running effect, for a step of `drain`. */
  subscribe(owner: object): void {
    if (this.probe !== PROBE) Reflect.get(owner, WATCHED);
  }

  /**
   * Vue takes each assignment to an inherited setter for a new key, and reports it
   * whatever the setter does. So behind Vue the owner gets the accessor as its own.
   */
  ownAccessor(owner: object, key: string): void {
    if (this.probe === PROBE) return;
    try {
      if (!Reflect.get(owner, "__v_isReactive")) return;
      // Asking for the keys would subscribe a running effect.
      if (Reflect.getOwnPropertyDescriptor(owner, key)) return;
      const inherited = Object.getPrototypeOf(owner);
      Reflect.defineProperty(owner, key, {
        get() {
          return Reflect.get(inherited, key, this);
        },
        set(value) {
          Reflect.set(inherited, key, value, this);
        },
        configurable: true,
      });
    } catch { /* A Proxy that refuses this costs a needless notice at most. */ }
  }

  private forward<Part extends object>(owner: object, part: Part): Part {
    // Valtio's `useSnapshot` renders anew only for what was read through its Proxy.
    Reflect.get(this, "version");
    // A step goes past the Proxy, where each counter would be one more tracked read.
    // But the descriptors of VueUse's `toReactive` have no value.
    const stored: this =
      Object.getOwnPropertyDescriptor(owner, this.field)?.value ?? this;
    // With another receiver, the accessor makes no second read through the Proxy.
    const get = (): number => (Reflect.get(owner, WATCHED, {}), stored.version);
    return Object.create(part, { version: { get } });
  }

  private guard(owner: object, mustHold: boolean): this {
    if (!Object.isFrozen(this.mark) && this.isUnwatched()) this.rejoin();
    if (this.isPlain()) return this;
    return new Proxy({}, {
      get: (_, method) => (...args: unknown[]) =>
        transact(owner, this.field, { method, args, mustHold }),
    }) as this;
  }

  /** It wakes nobody: Valtio ignores the assignment of a value that is there. */
  private isUnwatched(): boolean {
    const receiver = {};
    if (this.probe === PROBE) Reflect.set(this, "mark", this.mark, receiver);
    return "mark" in receiver;
  }
}

Object.defineProperty(Storage.prototype, "probe", {
  value: PROBE,
  writable: true,
});

/**
 * Stands in for `extends`. Bun sizes an object by the fields that its base
 * constructor assigns, and keeps the rest apart (program "connections").
 */
export function inheritStorage(Class: { prototype: Storage }): void {
  Object.setPrototypeOf(Class.prototype, Storage.prototype);
}

/** The mark for a new storage that has an owner. */
export const OWNED: object = MARK;
