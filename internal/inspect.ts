/* How `console.log` shows a collection in Deno, Node and Bun. */

import type { ReadonlyCollection } from "../collection.ts";
import { describe } from "./errors.ts";

/** How many elements the runtimes show of an array, unless told otherwise. */
const DEFAULT_LIMIT = 100;

const CIRCULAR = "[Circular]";

interface Stylize {
  (text: string, style: string): string;
  /**
   * The collections that are being shown round this one. They travel here
   * because `stylize` is the one option that every runtime hands on unchanged.
   */
  ancestors?: readonly unknown[];
}

interface InspectOptions {
  stylize?: Stylize;
  colors?: boolean;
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
 * Makes `console.log` show the instances of a class as `Name(2) [ 1, 2 ]`.
 * Only an instance has `field`.
 */
export function defineInspect(
  prototype: ReadonlyCollection<unknown>,
  name: string,
  field: string,
): void {
  // chai passes only two arguments, and Bun also calls this on the prototype.
  function show(
    this: ReadonlyCollection<unknown>,
    depth?: number | null,
    options?: InspectOptions | null,
    inspect?: Inspect,
  ): string {
    if (Object(this)[field] === undefined) return `${name} {}`;
    const { stylize: outer, colors, maxArrayLength = DEFAULT_LIMIT } =
      options ?? {};
    const stylize: Stylize = (text, style) =>
      typeof outer === "function" ? outer(text, style) : text;
    const ancestors = outer?.ancestors ?? [];
    if (ancestors.includes(this)) return stylize(CIRCULAR, "special");
    if (typeof depth === "number" && depth < 0) {
      return stylize(`[${name}]`, "special");
    }
    stylize.ancestors = [...ancestors, this];
    const heading = `${name}(${this.size})`;
    if (typeof inspect !== "function") {
      return `${heading} ${outline(this)}`;
    }
    const shown = preview(this, maxArrayLength ?? Infinity);
    // With `colors` on, a runtime puts its own `stylize` in place of ours, and
    // would miss a cycle. With it off, columns are laid out too narrow. So it
    // goes on only for a second pass, once the first has found no cycle.
    let text = inspect(shown, { ...options, depth, stylize, colors: false });
    if (colors && !text.includes(CIRCULAR)) {
      text = inspect(shown, { ...options, depth });
    }
    return `${heading} ${text}`;
  }
  Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value: show,
    writable: true,
    configurable: true,
  });
}
