/* What `print()` writes. */

// Every runtime has a console, but the language's own types do not. A call with
// one argument is never read as a format string.
declare const console: {
  log(line: string): void;
  error(line: string): void;
};

/** `String(value)`, also for a value that has no text or throws when asked. */
function toText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return `[unprintable ${typeof value}]`;
  }
}

/** Callers pass a copy, since a value's `toString` may change the original. */
export function printLines(header: string, values: Iterable<unknown>): void {
  console.log(header);
  for (const value of values) console.log(`\t${toText(value)}`);
}

/** Whether `direction` is legal. If not, says so on standard error. */
export function acceptDirection(direction: unknown): boolean {
  if (direction === "f" || direction === "r") return true;
  console.error(`Error, illegal direction ${toText(direction)}`);
  return false;
}
