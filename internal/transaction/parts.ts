/* The objects and arrays that make up a storage, as a transaction sees them. */

export type Key = string | symbol;
export type Fields = Record<Key, unknown>;

/** An array holds elements, unless the object that it stands in says otherwise. */
export interface Nesting {
  /** Whether the array in the field `name` holds parts. */
  nests?(name: Key): boolean;
}

/** The storage, or an object or array of its own. */
export interface Part {
  /** As it is stored, and as the Proxy shows it. */
  stored: Fields;
  shown: Fields;
}

/** One field or slot of a part. */
export interface Cell extends Part {
  key: Key;
}

export const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null;

/** Whether the objects in `value`, which stands in `cell`, are parts too. */
export const holdsParts = ({ stored, key }: Cell, value: Fields): boolean =>
  !Array.isArray(value) || (stored as Nesting).nests?.(key) === true;

/** Every read and write makes one, and a spread would be slower. */
export const cellOf = ({ stored, shown }: Part, key: Key): Cell => (
  { stored, shown, key }
);

/** Looks at a cell past the Proxy, if there is one. */
export const describe = (
  { stored, key }: Cell,
): PropertyDescriptor | undefined =>
  Object.getOwnPropertyDescriptor(stored, key);

export function partIn(cell: Cell): Part {
  return {
    stored: describe(cell)!.value,
    shown: cell.shown[cell.key] as Fields,
  };
}

/** Writes a cell past the Proxy, so that nobody hears of it. */
export function define(cell: Cell, value: unknown): void {
  // A cell that exists keeps its own flags, since it may be sealed.
  const descriptor = describe(cell)
    ? { value }
    : { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(cell.stored, cell.key, descriptor);
}
