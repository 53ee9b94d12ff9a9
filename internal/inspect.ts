/* How `console.log` shows a collection in Deno, Node and Bun. */

import type { ReadonlyCollection } from "../collection.ts";
import { describe } from "./errors.ts";

/** How many elements the runtimes show of an array, unless told otherwise. */
const DEFAULT_LIMIT = 100;

/**
 * The collections that are being shown right now, so it is empty between calls.
 * They cannot travel in the options: Node strips those for another realm.
 */
const ancestors: unknown[] = [];

interface InspectOptions {
  stylize?: (text: string, style: string) => string;
  maxArrayLength?: number | null;
}

type Inspect = (value: unknown, options: object) => string;

/** An array as long as the collection, with holes where nothing is shown. */
function preview<T>(collection: ReadonlyCollection<T>, limit: number): T[] {
  const shown: T[] = [];
  for (const value of collection) {
    // Node looks at one element past the limit to choose its alignment.
    if (shown.push(value) > limit) {
      // A distant index makes the array sparse. Setting `length` would fill it.
      shown[collection.size - 1] = value;
      break;
    }
  }
  return shown;
}

/** For a caller that lends us no `inspect`: the elements, without their insides. */
function outline(collection: ReadonlyCollection<unknown>): string {
  const { size } = collection;
  const texts = preview(collection, DEFAULT_LIMIT).slice(0, DEFAULT_LIMIT).map(
    describe,
  );
  if (texts.length < size) texts.push(`... ${size - texts.length} more`);
  return size === 0 ? "[]" : `[ ${texts.join(", ")} ]`;
}

/**
 * Makes `console.log` show the instances of a class as `Name(2) [ 1, 2 ]`. The
 * class is named here, since a minifier renames it. Only an instance has `field`.
 */
export function defineInspect(
  prototype: ReadonlyCollection<unknown>,
  className: string,
  field: string,
): void {
  function nameOf(value: object): string {
    const { constructor } = value;
    const isSubclass = constructor?.prototype instanceof prototype.constructor;
    return isSubclass && constructor.name || className;
  }

  // chai passes only two arguments, and Bun also calls this on the prototype.
  function show(
    this: ReadonlyCollection<unknown>,
    depth?: number | null,
    options?: InspectOptions | null,
    inspect?: Inspect,
  ): string {
    const name = nameOf(Object(this));
    if (Object(this)[field] === undefined) return `${name} {}`;
    const { stylize, maxArrayLength = DEFAULT_LIMIT } = options ?? {};
    const special = (text: string): string =>
      typeof stylize === "function" ? stylize(text, "special") : text;
    if (ancestors.includes(this)) return special("[Circular]");
    if (typeof depth === "number" && depth < 0) return special(`[${name}]`);
    const heading = `${name}(${this.size})`;
    if (typeof inspect !== "function") return `${heading} ${outline(this)}`;
    const shown = preview(this, maxArrayLength ?? Infinity);
    ancestors.push(this);
    try {
      return `${heading} ${inspect(shown, { ...options, depth })}`;
    } finally {
      ancestors.pop();
    }
  }
  showBy(prototype, show);
}

export function showBy(prototype: object, show: () => string): void {
  Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value: show,
    writable: true,
    configurable: true,
  });
}
