/* `leaveFrontWhile` and `leaveBackWhile`: the loop that they name, and its undoing. */

import assert from "node:assert/strict";
import { effect, reactive, toRaw } from "@vue/reactivity";
import { MergeWindow, Squeue } from "../../mod.ts";
import { range, tinySqueue, tinyWindow } from "../support/collections.js";
import { assertHolds, typeError } from "../support/invariants.js";
import { STORES } from "../support/stores.js";

const merge = (a, b) => a + b;
const CHANGED = typeError(/was changed meanwhile$/);

/** A predicate that holds `count` times, and then does `action`. */
const after = (count, action) => () => count-- > 0 || action();
const fail = () => assert.fail("planned");

Deno.test("the predicate sees the collection without those that have left", () => {
  const rest = (call, predicate) => {
    const squeue = Squeue.from(range(5, 1));
    squeue[call](() => predicate(squeue));
    return [...squeue];
  };
  assert.deepEqual(rest("leaveFrontWhile", (q) => q.size > 3), [3, 4, 5]);
  assert.deepEqual(rest("leaveFrontWhile", (q) => q.peekFront() < 3), [
    3,
    4,
    5,
  ]);
  assert.deepEqual(rest("leaveBackWhile", (q) => q.size > 3), [1, 2, 3]);
  assert.deepEqual(rest("leaveBackWhile", (q) => q.peekBack() > 3), [1, 2, 3]);

  const window = MergeWindow.from([50, 40, 30], { merge });
  assert.deepEqual(window.leaveFrontWhile(() => window.merged() > 100), [50]);
  assert.deepEqual(window.leaveFrontWhile(() => window.merged() > 0), [40, 30]);
});

const CALLS = [
  ["Squeue", tinySqueue, "leaveFrontWhile"],
  ["Squeue", tinySqueue, "leaveBackWhile"],
  ["MergeWindow", tinyWindow, "leaveFrontWhile"],
];

for (const [name, make, call] of CALLS) {
  const test = (title, body) => Deno.test(`${name}: ${call} ${title}`, body);
  const from = (items, options) => {
    const c = make(1, { merge, ...options });
    for (const item of items) c.addBack(item);
    return c;
  };

  test("puts all back if the predicate throws, and drops nothing", () => {
    const PLAIN = { wrap: (c) => c, unwrap: (c) => c };
    for (const { wrap, unwrap } of [PLAIN, ...Object.values(STORES)]) {
      for (const count of range(7)) {
        const c = wrap(from("abcdefg", { maxSize: 7, onDrop: assert.fail }));
        assert.throws(() => c[call](after(count, fail)), /planned/);
        assertHolds(unwrap(c), [..."abcdefg"]);
        assert.equal(c.maxSize, 7);
      }
    }
  });

  test("puts all back if the predicate adds, and the add stays", () => {
    const c = from("abcd");
    assert.throws(() => c[call](after(2, () => c.addBack("x"))), CHANGED);
    assertHolds(c, [...call === "leaveBackWhile" ? "abxcd" : "abcdx"]);
  });

  test("drops at the front if the predicate has taken their room", () => {
    const drops = [];
    const c = from("abcd", { maxSize: 4, onDrop: (v) => drops.push(v) });
    assert.throws(() => c[call](after(2, () => c.addBack("x"))), CHANGED);
    assertHolds(c, [...call === "leaveBackWhile" ? "bxcd" : "bcdx"]);
    assert.deepEqual([drops, c.maxSize], [["a"], 4]);
  });

  test("puts them back after a clear, but not after a destroy", () => {
    const [cleared, destroyed] = [from("abcd"), from("abcd")];
    assert.throws(
      () => cleared[call](after(2, () => cleared.clear())),
      CHANGED,
    );
    assertHolds(cleared, [...call === "leaveBackWhile" ? "cd" : "ab"]);
    const destroy = after(2, () => destroyed.destroy());
    assert.throws(() => destroyed[call](destroy), CHANGED);
    assertHolds(destroyed, []);
    assert.throws(() => destroyed.addBack("x"), /was destroyed/);
  });

  test("notifies an observer of each removal", () => {
    for (const { wrap, observe } of Object.values(STORES)) {
      const [c, sizes] = [wrap(from("abc")), new Set()];
      observe(c, ({ length }) => sizes.add(length));
      c[call](() => true);
      assert.deepEqual([...sizes], [3, 2, 1, 0]);
    }
  });

  test("keeps each removal if an observer throws, as the loop would", () => {
    for (const size of range(4)) {
      const [c, twin] = [reactive(from("abcd")), from("abcd")];
      effect(() => c.size === size && fail());
      assert.throws(() => c[call](() => true), /planned/);
      while (twin.size > size) twin[call.replace("While", "")]();
      assertHolds(toRaw(c), [...twin]);
    }
  });
}

Deno.test("a window keeps its bounds once the elements are back", () => {
  let merges = 0;
  const counted = (a, b) => (merges++, a + b);
  const within = (bound, action) => {
    merges = 0;
    const result = action();
    assert.ok(merges <= bound, `${merges} merges`);
    return result;
  };
  for (const added of range(30, 1)) {
    for (const count of range(Math.min(added, 12))) {
      const window = tinyWindow(2, { merge: counted, maxSize: 12 });
      for (const n of range(added)) window.addBack(`${n},`);
      const items = [...window];
      assert.throws(
        () => window.leaveFrontWhile(after(count, fail)),
        /planned/,
      );
      assertHolds(window, items);
      for (const n of range(30)) {
        assert.equal(within(1, () => window.merged()), [...window].join(""));
        within(5, () => window.addBack(`${n};`));
      }
    }
  }
});

Deno.test("a merge that changes the window while they go back loses nothing", () => {
  for (const nth of range(3)) {
    let calls = -Infinity;
    const window = MergeWindow.from("abcdefgh", {
      merge: (a, b) => (calls++ === nth && window.addBack("x"), a + b),
    });
    const predicate = after(4, () => (calls = 0, fail()));
    assert.throws(() => window.leaveFrontWhile(predicate), CHANGED);
    assertHolds(window, [..."abcdefghx"]);
    assert.equal(window.merged(), "abcdefghx");
  }
});

Deno.test("nor does it keep the drops of that put-back from onDrop", () => {
  let meddle = () => {};
  const drops = [];
  const window = MergeWindow.from("abcdefgh", {
    maxSize: 8,
    onDrop: (value) => drops.push(value),
    merge: (a, b) => (meddle(), a + b),
  });
  const predicate = after(4, () => {
    window.addBack("x");
    meddle = () => (meddle = () => {}, window.addBack("y"));
  });
  assert.throws(() => window.leaveFrontWhile(predicate), CHANGED);
  assertHolds(window, [..."cdefghxy"]);
  assert.deepEqual(drops.toSorted(), ["a", "b"]);
});

Deno.test("a merge that changes the window during a removal loses nothing", () => {
  let stopped = 0;
  for (const nth of range(20)) {
    let calls = -Infinity;
    const window = MergeWindow.from("abcdefghijk", {
      merge: (a, b) => (calls++ === nth && window.addBack("x"), a + b),
    });
    calls = 0;
    try {
      window.leaveFrontWhile(() => true);
    } catch (error) {
      assert.match(error.message, CHANGED.message);
      assertHolds(window, [..."abcdefghijkx"]);
      assert.equal(window.merged(), "abcdefghijkx");
      stopped++;
    }
  }
  assert.ok(stopped > 4);
});
