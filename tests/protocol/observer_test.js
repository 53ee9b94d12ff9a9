/* An observer that interrupts a call, at each of the call's writes in turn. */

import assert from "node:assert/strict";
import { BucketStack } from "../../mod.ts";
import { range, tinySqueue, tinyWindow } from "../support/collections.js";
import { assertHolds } from "../support/invariants.js";
import { deepProxy } from "../support/proxies.js";

const merge = (left, right) => left + right;
const always = () => true;
const SHARED = [(c) => c.drain().next(), (c) => c.clear()];

const ENDS = [
  (q) => q.addBack("x"),
  // Each removal is a call of its own, so this makes one.
  (q) => q.leaveFrontWhile((value) => value === "0"),
  (q) => q.maxSize = 2,
];

const CASES = {
  Squeue: {
    make: () => tinySqueue(1, { maxSize: 8 }),
    changes: [
      ...SHARED,
      ...ENDS,
      (q) => q.addFront("x"),
      (q) => q.addAllBack([..."vwxyz"]),
      (q) => q.addAllFront(new Set("xyz")),
      (q) => q.tryLeaveBack(),
      (q) => q.size > 1 && q.mergeFront(),
      (q) => q.coalesceBack("x", always),
      (q) => q.splice(1, 2, "x"),
      (q) => q.reverse(),
      (q) => q.rotate(2),
      (q) => q.retain((_, index) => index % 2),
    ],
  },
  BucketStack: {
    make: () => new BucketStack({ bucketSize: 2 }),
    changes: [
      ...SHARED,
      (s) => s.push("x"),
      (s) => s.pushAll(new Set("vwxyz")),
      (s) => s.size > 1 && s.swap(),
    ],
  },
  MergeWindow: {
    make: () => tinyWindow(1, { merge, maxSize: 8 }),
    changes: [...SHARED, ...ENDS],
  },
};

for (const [name, { make, changes }] of Object.entries(CASES)) {
  const filled = (size) => {
    const c = make();
    for (const n of range(size)) c.push ? c.push(`${n}`) : c.addBack(`${n}`);
    return c;
  };

  /** Runs `call`, and `interrupt` after its nth write. False if it has fewer. */
  const interrupted = (size, call, nth, interrupt) => {
    const [plain, expected] = [filled(size), filled(size)];
    const result = call(expected);
    let writes = 0;
    const c = deepProxy(plain, () => {
      if (++writes !== nth) return;
      assert.deepEqual([...c], [...expected], "the call shows whole");
      interrupt(c, expected);
    });
    let actual;
    try {
      actual = call(c);
    } catch (error) {
      if (error !== "planned") throw error;
      actual = "planned";
    }
    if (writes < nth) return false;
    assert.deepEqual(actual, interrupt.throws ? "planned" : result);
    assertHolds(plain, [...expected]);
    assert.equal(plain.tryMerged?.(), expected.tryMerged?.());
    return true;
  };

  const atEachWrite = (sizes, interrupt) => {
    for (const call of changes) {
      let count = 0;
      for (const size of sizes) {
        for (let nth = 1; interrupted(size, call, nth, interrupt); nth++) {
          count++;
        }
      }
      assert.ok(count > 0, `the observer never heard ${call}`);
    }
  };

  Deno.test(`${name}: an observer's change follows the call's`, () => {
    for (const change of changes) {
      atEachWrite(
        [2, 7],
        (c, expected) => assert.deepEqual(change(c), change(expected)),
      );
    }
  });

  Deno.test(`${name}: an observer that throws loses nothing`, () => {
    const fail = () => {
      throw "planned";
    };
    atEachWrite([1, 2, 8], Object.assign(fail, { throws: true }));
  });

  Deno.test(`${name}: an observer's iterators are right, or fail fast`, () => {
    let newer;
    const c = deepProxy(filled(5), () => {
      assert.throws(() => older.next(), TypeError);
      newer ??= c.values();
    });
    const older = c.values();
    c.drain().next();
    assert.deepEqual([...newer], [...c]);
  });
}
