/* What the measuring tasks write. */

export function formatNumber(
  value: number | undefined,
  digits: number,
): string {
  return value?.toLocaleString("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }) ?? "–";
}

export const formatCompact = (value: number): string =>
  value.toLocaleString("en-US", { notation: "compact" });

export function formatBytes(bytes: number): string {
  if (bytes < 2 ** 10) return `${formatNumber(Math.max(bytes, 0), 0)} bytes`;
  return bytes < 2 ** 20
    ? `${formatNumber(bytes / 2 ** 10, 0)} KB`
    : `${formatNumber(bytes / 2 ** 20, 0)} MB`;
}

/** Two digits, for ratios that run from under 1 into the thousands. */
export const formatRatio = (value: number): string =>
  value.toLocaleString("en-US", {
    minimumSignificantDigits: 2,
    maximumSignificantDigits: 2,
  });

/** One line that is rewritten on a terminal, and a line a step elsewhere. */
export function showProgress(done: number, total: number, name: string): void {
  const line = `${done}/${total} ${name}`;
  const end = done === total ? "\n" : "";
  const text = Deno.stderr.isTerminal() ? `\r\x1b[K${line}${end}` : `${line}\n`;
  Deno.stderr.writeSync(new TextEncoder().encode(text));
}
