/* Checks of the constructors' options. */

import { isIterable } from "./checks.ts";
import { describe } from "./errors.ts";

/** Checks that `options` is an object that sets only `known` options. */
export function checkOptions(
  className: string,
  options: unknown,
  known: readonly string[],
  sizeOption: string,
  required?: string,
): void {
  const refusal = `Cannot create a ${className}`;
  if (typeof options !== "object" || options === null || isIterable(options)) {
    const size = typeof options === "number" ? options : 100;
    const others = required === undefined ? "" : `${required}, `;
    const call = isIterable(options)
      ? `${className}.from(items${required ? `, { ${required} }` : ""})`
      : `new ${className}({ ${others}${sizeOption}: ${size} })`;
    throw new TypeError(
      `${refusal}: expected an options object, got ${describe(options)}. ` +
        `Use ${call}`,
    );
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    throw new TypeError(
      `${refusal}: unknown option ${describe(name)}. ` +
        `Known options: ${known.join(", ")}`,
    );
  }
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
  const range = max === Infinity
    ? "up, or Infinity"
    : `to ${max.toLocaleString("en-US")}`;
  throw new (typeof value === "number" ? RangeError : TypeError)(
    `Cannot ${action}: ${name} must be an integer from 1 ` +
      `${range}, got ${describe(value)}`,
  );
}
