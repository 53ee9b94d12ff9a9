/* How `console.log` shows a collection in Deno, Node and Bun. */

import type { ReadonlyCollection } from "../collection.ts";

/** How many elements the runtimes show of an array, unless told otherwise. */
const DEFAULT_LIMIT = 100;

interface Stylize {
  (text: string, style: string): string;
  /**
   * The collections that are being shown round this one. They travel here
   * because `stylize` is the one option that every runtime hands on unchanged.
   */
  ancestors?: readonly unknown[];
}

interface InspectOptions {
  stylize: Stylize;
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

/** Makes `console.log` show the instances of a class as `Name(2) [ 1, 2 ]`. */
export function defineInspect(
  prototype: ReadonlyCollection<unknown>,
  name: string,
): void {
  function show(
    this: ReadonlyCollection<unknown>,
    depth: number | null,
    options: InspectOptions,
    inspect: Inspect,
  ): string {
    const { stylize: outer, maxArrayLength = DEFAULT_LIMIT } = options;
    const { ancestors = [] } = outer;
    if (ancestors.includes(this)) return outer("[Circular]", "special");
    if ((depth ?? 0) < 0) return outer(`[${name}]`, "special");
    const stylize: Stylize = (text, style) => outer(text, style);
    stylize.ancestors = [...ancestors, this];
    const shown = preview(this, maxArrayLength ?? Infinity);
    // With `colors` on, the runtime may put its own `stylize` in place of ours.
    // That is harmless only where a depth limit ends a cycle.
    const colors = options.colors && Number.isFinite(depth);
    const inner = { ...options, depth, stylize, colors };
    return `${name}(${this.size}) ${inspect(shown, inner)}`;
  }
  Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value: show,
    writable: true,
    configurable: true,
  });
}
