/* What a `leave…While` does behind a Proxy, once one has failed. */

import assert from "node:assert/strict";
import { reactive, toRaw } from "@vue/reactivity";
import onChange from "on-change";
import { MergeWindow, Squeue } from "../../mod.ts";
import { assertHolds, typeError } from "../support/invariants.js";
import { runDeno } from "../support/output.js";
import { PROXIES } from "../support/proxies.js";

Deno.test("watchers whose call fails come to rest, in Vue's production build", () => {
  const { status, stdout, stderr } = runDeno(
    ["test", "--allow-all", "--no-check", "tests/tools/production_watchers.js"],
    "",
    { NODE_ENV: "production" },
  );
  assert.equal(status, 0, stdout + stderr);
});

const merge = (a, b) => a + b;
const fail = () => assert.fail("planned");

/** These read the same from both ends. */
const ITEMS = [..."abcdcba"];
const untilD = (letter) => letter !== "d" || fail();

const CALLS = [
  [Squeue, "leaveFrontWhile"],
  [Squeue, "leaveBackWhile"],
  [MergeWindow, "leaveFrontWhile"],
];

for (const [Class, call] of CALLS) {
  const test = (title, body) =>
    Deno.test(`${Class.name}: ${call} ${title}`, body);
  const make = () => Class.from(ITEMS, { merge });
  const shrinking = (c) => () => c.size > 4 || fail();
  const refusal = typeError(
    `Cannot ${call}: it has failed repeatedly since the last change`,
  );

  test("asks about each element once in plain use, however often it fails", () => {
    const c = make();
    for (let turn = 0; turn < 5; turn++) {
      let asked = "";
      assert.throws(() => c[call]((x) => (asked += x, untilD(x))), /planned/);
      assert.throws(() => c[call](shrinking(c)), /planned/);
      assert.equal(asked, "abcd");
    }
    assert.deepEqual(c[call](() => true), ITEMS);
  });

  test("fails again without a notice, behind any Proxy", () => {
    for (const [name, wrap] of Object.entries(PROXIES)) {
      let notices = 0;
      const c = wrap(make(), () => notices++);
      assert.throws(() => c[call](untilD), /planned/);
      const [before, iterator] = [notices, c.values()];
      assert.throws(() => c[call](untilD), /planned/);
      assert.deepEqual([notices, ...iterator], [before, ...ITEMS], name);
      assert.deepEqual(c[call](() => true), ITEMS, name);
    }
  });

  test("works behind a deep Proxy that throws on an unknown key", () => {
    const strict = (target) =>
      new Proxy(target, {
        get(target, key, receiver) {
          assert.ok(key in target || Array.isArray(target), "an unknown key");
          const value = Reflect.get(target, key, receiver);
          return typeof value === "object" ? strict(value) : value;
        },
      });
    const c = strict(make());
    for (const _ of [1, 2]) assert.throws(() => c[call](untilD), /planned/);
    assert.deepEqual(c[call](() => true), ITEMS);
  });

  test("is refused after two failures only if it would go as far", () => {
    const c = reactive(make());
    for (const _ of [1, 2]) {
      assert.throws(() => c[call](shrinking(c)), /planned/);
    }
    assert.deepEqual(c[call](() => false), []);
    assert.throws(() => c[call](() => true), refusal);
    assertHolds(toRaw(c), ITEMS);
    assert.deepEqual(c[call]((letter) => letter < "d"), [..."abc"]);
    assert.deepEqual(c[call](() => true), [..."dcba"]);
  });

  test("is refused after three if it would remove any, until a change", () => {
    const c = reactive(make());
    const failing = (letter) => c.size < 7 ? fail() : letter === "a";
    for (const _ of [1, 2, 3]) assert.throws(() => c[call](failing), /planned/);
    assert.throws(() => c[call](failing), refusal);
    assert.deepEqual(c[call](() => false), []);
    c.addBack("x");
    assert.equal(c[call](() => true).length, 8);
  });

  test("counts afresh after a change between two failures", () => {
    const c = reactive(make());
    for (const _ of [1, 2, 3, 4]) {
      assert.throws(() => c[call](shrinking(c)), /planned/);
      c.addBack(c.leaveFront());
    }
  });

  test("reports its drops, though an observer throws at the put-back", () => {
    const drops = [];
    let isArmed = false;
    const onDrop = (letter) => drops.push(letter);
    const plain = Class.from("abc", { merge, maxSize: 3, onDrop });
    const c = onChange(plain, () => isArmed && fail());
    const adding = () => c.size > 1 || (c.addBack("x"), isArmed = true);
    assert.throws(() => c[call](adding), /planned/);
    assert.deepEqual([drops, plain.size], [["a"], 3]);
  });
}

Deno.test("a failure at one end leaves the calls at the other alone", () => {
  const q = reactive(Squeue.from(ITEMS));
  const shrinking = () => q.size > 4 || fail();
  for (const _ of [1, 2]) {
    assert.throws(() => q.leaveFrontWhile(shrinking), /planned/);
  }
  let asked = "";
  assert.deepEqual(q.leaveBackWhile((letter) => asked += letter), ITEMS);
  assert.equal(asked, ITEMS.join(""));
});
