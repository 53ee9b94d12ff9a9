/* Turns rows into `Deno.bench` groups. */

import type { Kind } from "./support/elements.ts";
import { checksumCheck, prepare, useAllKinds } from "./rows/prepare.ts";
import type { Row } from "./rows/rows.ts";
import type { Run } from "./workloads/workload.ts";

/** Each file that calls this gets an engine of its own, fresh for its kind. */
export function register(rows: Row[], kind: Kind): void {
  // Only the running benchmark is set up, so the others' data is garbage.
  let current: { owner: unknown; run: Run } | undefined;
  for (const row of rows) {
    const check = checksumCheck(row);
    const group = `${row.name}, ${kind}`;
    for (const [index, contender] of row.contenders.entries()) {
      const fn = (): void => {
        if (current?.owner === fn) return void current.run();
        if (current === undefined && kind === "mixed") useAllKinds();
        current = { owner: fn, run: prepare(row, contender, kind) };
        check(contender, current.run());
      };
      // `--filter` looks only at the name.
      const name = `${contender.name} (${row.name})`;
      Deno.bench({ name, group, baseline: index === 0, fn });
    }
  }
}
