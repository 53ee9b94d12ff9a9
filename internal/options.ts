/* Checks of the constructors' options. */

import { isIterable } from "./checks.ts";
import { describe } from "./errors.ts";

/** What a class takes as options. */
export interface Accepted {
  className: string;
  known: readonly string[];
  /** The option that a number in place of the options would stand for. */
  size: string;
  required?: string;
}

/** Checks for an object that sets only known options. It allocates nothing. */
export function checkOptions(options: unknown, accepted: Accepted): void {
  if (typeof options !== "object" || options === null || isIterable(options)) {
    throw notOptionsError(options, accepted);
  }
  const { known } = accepted;
  for (const name in options) {
    if (!known.some((option) => option === name)) {
      checkUnset(options, name, accepted);
    }
  }
}

function notOptionsError(given: unknown, accepted: Accepted): TypeError {
  const { className, known, size, required } = accepted;
  const example = typeof given === "number" ? given : 100;
  const others = required === undefined ? "" : `${required}, `;
  const merge = known.includes("merge") ? ", or { merge: f } to merge" : "";
  const call = typeof given === "function"
    ? `Array.from(items, f) to map the items first${merge}`
    : isIterable(given)
    ? `${className}.from(items${required ? `, { ${required} }` : ""})`
    : `new ${className}({ ${others}${size}: ${example} })`;
  return new TypeError(
    `Cannot create a ${className}: expected an options object, ` +
      `got ${describe(given)}. Use ${call}`,
  );
}

/** An unknown name may be inherited, or set to `undefined`. */
function checkUnset(options: object, name: string, accepted: Accepted): void {
  const isOwn = Object.prototype.hasOwnProperty.call(options, name);
  if (!isOwn || Reflect.get(options, name) === undefined) return;
  throw new TypeError(
    `Cannot create a ${accepted.className}: unknown option ${
      describe(name)
    }. ` +
      `Known options: ${accepted.known.join(", ")}`,
  );
}

/** Checks for an integer from 1 to `max`. An infinite `max` itself passes. */
export function checkSizeOption(
  action: string,
  name: string,
  value: number,
  max: number,
): void {
  if (value === max || (Number.isInteger(value) && value >= 1 && value < max)) {
    return;
  }
  refuseSize(action, name, value, max);
}

function refuseSize(
  action: string,
  name: string,
  value: unknown,
  max: number,
): never {
  const range = max === Infinity
    ? "up, or Infinity"
    : `to ${max.toLocaleString("en-US")}`;
  throw new (typeof value === "number" ? RangeError : TypeError)(
    `Cannot ${action}: ${name} must be an integer from 1 ` +
      `${range}, got ${describe(value)}`,
  );
}
