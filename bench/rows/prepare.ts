/* Sets rows up to run. */

import { type Contender, filled } from "../contenders/contender.ts";
import { ELEMENTS, type Kind } from "../support/elements.ts";
import { MAIN_ROWS, type Row } from "./rows.ts";
import type { Run, Setup, Workload } from "../workloads/workload.ts";

/** Sets a workload up for one contender, on call sites of its own. */
export function prepare(row: Row, contender: Contender, kind: Kind): Run {
  const { name, workload, times } = row;
  // The comment keeps the engine from reusing code that it compiled before.
  const source = `/* ${name} ${contender.name} ${kind} */ return ${workload}`;
  const copy: Workload = new Function(source)();
  const elements = ELEMENTS[kind === "mixed" ? "integers" : kind];
  const { pool } = elements;
  const size = contender.held ?? row.size;
  const listed = () => Array.from({ length: size }, (_, n) => pool[n & 1023]);
  return copy(
    {
      ...contender,
      ...elements,
      size,
      times,
      listed,
      filled: () => filled(contender, size, pool),
    } as Setup,
  );
}

/** Has every contender do a little of each main row, with every kind. */
export function useAllKinds(): void {
  for (const kind of ["integers", "doubles", "objects"] as const) {
    for (const row of MAIN_ROWS) {
      const size = Math.min(row.size, 2500);
      const times = Math.min(row.times, Math.ceil(10_000 / size) + 50);
      for (const contender of row.contenders) {
        prepare({ ...row, size, times }, contender, kind)();
      }
    }
  }
}

type Named = { name: string };

/** Makes a check that every contender in a row gives the same checksum. */
export function checksumCheck(row: Named): (who: Named, sum: number) => void {
  let expected: number | undefined;
  return ({ name }, sum) => {
    expected ??= sum;
    if (sum === expected) return;
    throw new Error(`${row.name}: ${name} gave ${sum}, others ${expected}`);
  };
}
