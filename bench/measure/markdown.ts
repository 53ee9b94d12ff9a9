/* What the manual's tables share. */

import { formatNumber } from "../support/output.ts";

export function table([header, ...rows]: string[][]): string {
  const rule = header.map((_, column) => column === 0 ? "---" : "--:");
  return [header, rule, ...rows].map((r) => `| ${r.join(" | ")} |`).join("\n");
}

export const ratio = (value: number): string => formatNumber(value, 2);
