/* Checks of the constructors' options. */

import { isIterable, wrongCount } from "./checks.ts";
import { describe, rangeError, typeError } from "./errors.ts";

/** What a class takes as options. */
export interface Accepted {
  action: string;
  known: readonly string[];
  /** The option that is set most often. */
  size: string;
  /** What to do with items that were given in place of the options. */
  forItems: string;
}

/** Checks for an object that sets only known options. It allocates nothing. */
export function checkOptions(options: unknown, accepted: Accepted): void {
  if (typeof options !== "object" || options === null || isIterable(options)) {
    throw notOptionsError(options, accepted);
  }
  for (const name in options) {
    // Bun is slow to search a list (program "last pages of visitors").
    if (name === accepted.size || accepted.known.includes(name)) continue;
    checkUnset(options, name, accepted);
  }
}

/**
 * Refuses arguments after the options. Wrong options come first, for their advice.
 * `most` is 1 for a constructor, and 2 for `from`.
 */
export function checkLast(
  options: unknown,
  given: number,
  most: 1 | 2,
  accepted: Accepted,
): void {
  if (given <= most) return;
  if (options !== undefined) checkOptions(options, accepted);
  const rule = most === 1
    ? "the constructor takes at most 1 argument"
    : "from takes at most 2 arguments";
  wrongCount(accepted.action, rule, given);
}

function listKnown({ known }: Accepted): string {
  return `Known options: ${known.join(", ")}`;
}

function notOptionsError(given: unknown, accepted: Accepted): TypeError {
  const why = `expected an options object, got ${describe(given)}`;
  return typeError(accepted.action, `${why}. ${hintFor(given, accepted)}`);
}

/** A number or a string gets no advice: it may be a limit, a capacity or an item. */
function hintFor(given: unknown, accepted: Accepted): string {
  if (given === undefined) return "Pass { merge } as the last argument";
  if (typeof given === "object" && given !== null) return accepted.forItems;
  if (typeof given !== "function") return listKnown(accepted);
  const toMap = "To map items, omit it and pass Array.from(items, f) as items";
  if (!accepted.known.includes("merge")) return toMap;
  return "To merge by it, set { merge: f }, with any other options in the " +
    `same object. ${toMap}`;
}

/** An unknown name may be inherited, or set to `undefined`. */
function checkUnset(options: object, name: string, accepted: Accepted): void {
  const isOwn = Object.prototype.hasOwnProperty.call(options, name);
  if (!isOwn || Reflect.get(options, name) === undefined) return;
  const why = `unknown option ${describe(name)}. ${listKnown(accepted)}`;
  throw typeError(accepted.action, why);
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
  const rule = `${name} must be an integer from 1 ${range}`;
  const error = typeof value === "number" ? rangeError : typeError;
  throw error(action, `${rule}, got ${describe(value)}`);
}
