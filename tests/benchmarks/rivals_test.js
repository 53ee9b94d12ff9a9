/* Where the rivals' answers agree with ours, beyond the benchmarks' checksums. */

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { RingBuffer } from "fastds";
import { prepare } from "../../bench/rows/prepare.ts";
import { ROWS } from "../../bench/rows/rows.ts";
import * as editing from "../../bench/workloads/editing.ts";

Deno.test("each row that edits leaves every contender with the same elements", () => {
  for (
    const row of ROWS.filter(({ workload }) =>
      Object.values(editing).includes(workload)
    )
  ) {
    const contents = row.contenders.map((who) => {
      const c = who.make();
      prepare(row, { ...who, make: () => c }, "objects")();
      return Array.from({ length: who.sizeOf(c) }, () => who.leaveFront(c));
    });
    assert.equal(contents[0].length, row.size);
    for (const elements of contents) {
      assert.deepEqual(elements, contents[0], row.name);
    }
  }
});

Deno.test("fastds goes wrong in the three calls that the manual names", () => {
  for (const wrap of [(n) => n, (n) => ({ n })]) {
    const [a, b, c, d, e, f, g] = [1, 2, 3, 4, 5, 6, 7].map(wrap);
    const isRight = (change, expected) => {
      const ring = RingBuffer.from([b, c, d, e, f, g]);
      ring.unshift(a);
      change(ring);
      ring.push(a);
      return isDeepStrictEqual(ring.toArray(), [...expected, a]);
    };
    assert.ok(isRight((r) => r.removeOne(4), [a, b, c, d, f, g]));
    assert.ok(!isRight((r) => r.remove(4, 2), [a, b, c, d, g]));
    assert.ok(!isRight((r) => r.set(1, [g], true), [a, g, b, c, d, e, f, g]));
    assert.ok(!isRight((r) => r.compact((x) => x !== c), [a, b, d, e, f, g]));
  }
});
