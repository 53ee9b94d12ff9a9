/* The wording of errors: what could not be done, why, and what was given. */

/** What a message calls the collection. */
export type Noun = "squeue" | "stack" | "window";

/** Shows a value in a message, without running any of the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
}

export function count(elements: number): string {
  const unit = elements === 1 ? "element" : "elements";
  return `${elements.toLocaleString("en-US")} ${unit}`;
}

export function rangeError(action: string, why: string): RangeError {
  return new RangeError(`Cannot ${action}: ${why}`);
}

export function typeError(action: string, why: string): TypeError {
  return new TypeError(`Cannot ${action}: ${why}`);
}

export function emptyError(action: string, noun: Noun): RangeError {
  return rangeError(action, `the ${noun} is empty`);
}

export function fullError(
  action: string,
  noun: Noun,
  most: number,
): RangeError {
  return rangeError(action, `a ${noun} holds at most ${count(most)}`);
}

export function noPairError(
  action: string,
  noun: Noun,
  size: number,
): RangeError {
  const why = `the ${noun} holds ${count(size)} and needs at least 2`;
  return rangeError(action, why);
}

/** It gives no advice, since the cure depends on what the loop was for. */
export function changedError(action: string, noun: Noun): TypeError {
  return typeError(action, `the ${noun} was changed meanwhile`);
}

export function readOnlyError(): TypeError {
  return typeError("change the collection", "it is read-only");
}
