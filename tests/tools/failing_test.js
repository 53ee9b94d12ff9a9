/* What a `leave…While` does behind a Proxy, once one has failed. */

import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import onChange from "on-change";
import { reactive, toRaw, watch } from "vue";
import { MergeWindow, Squeue } from "../../mod.ts";
import { setCounter } from "../support/calls.js";
import { outcomeOf } from "../support/changes.js";
import { range } from "../support/collections.js";
import { assertHolds, typeError } from "../support/invariants.js";
import { runDeno } from "../support/output.js";
import { PROXIES } from "../support/proxies.js";
import { STORES } from "../support/stores.js";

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

/** After this many failures in a row, a call looks ahead. */
const LOOKS_AHEAD = 11;

const WRAPS = { ...PROXIES };
for (const [name, { wrap }] of Object.entries(STORES)) WRAPS[name] = wrap;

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
    `Cannot ${call}: it has failed repeatedly, ` +
      "and is refused until another call adds or removes an element",
  );
  const failTimes = (times, c, predicate) => {
    for (const _ of range(times)) {
      assert.throws(() => c[call](predicate), /planned/);
    }
  };

  test("asks about each element once in plain use, however often it fails", () => {
    const c = make();
    for (let turn = 0; turn < 2 * LOOKS_AHEAD; turn++) {
      let asked = "";
      assert.throws(() => c[call]((x) => (asked += x, untilD(x))), /planned/);
      assert.throws(() => c[call](shrinking(c)), /planned/);
      assert.equal(asked, "abcd");
    }
    assert.deepEqual(c[call](() => true), ITEMS);
  });

  test("is as in plain use through ten failures and the next call", () => {
    const LAST = {
      "a budget": (_, room = 4) => () => --room >= 0,
      "all": () => () => true,
      "guarded by size": (c) => (letter) => c.size > 5 && untilD(letter),
      "failing again": shrinking,
    };
    const story = (c, predicates) =>
      predicates.map((make) => {
        const [asked, predicate] = [[], make(c)];
        const asking = (x) => (asked.push(x, c.size), predicate(x));
        return [outcomeOf(() => c[call](asking)), asked, [...c]];
      });
    for (const failing of [() => untilD, shrinking]) {
      for (const failures of [1, 2, 10]) {
        for (const [last, predicate] of Object.entries(LAST)) {
          const predicates = [...Array(failures).fill(failing), predicate];
          const expected = story(make(), predicates);
          for (const [name, wrap] of Object.entries(WRAPS)) {
            const c = wrap(make(), () => {});
            assert.deepEqual(
              story(c, predicates),
              expected,
              `${name}: ${last}`,
            );
          }
        }
      }
    }
  });

  test("then fails again without a notice, behind any Proxy", () => {
    for (const [name, wrap] of Object.entries(PROXIES)) {
      let notices = 0;
      const c = wrap(make(), () => notices++);
      failTimes(LOOKS_AHEAD, c, untilD);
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
    failTimes(LOOKS_AHEAD + 1, c, untilD);
    assert.deepEqual(c[call](() => true), ITEMS);
  });

  test("is refused after twelve failures only if it would go as far", () => {
    const c = reactive(make());
    failTimes(LOOKS_AHEAD + 1, c, shrinking(c));
    assert.deepEqual(c[call](() => false), []);
    assert.throws(() => c[call](() => true), refusal);
    assertHolds(toRaw(c), ITEMS);
    assert.deepEqual(c[call]((letter) => letter < "d"), [..."abc"]);
    assert.deepEqual(c[call](() => true), [..."dcba"]);
  });

  test("is refused after thirteen if it would remove any, until a change", () => {
    const c = reactive(make());
    const failing = (letter) => c.size < 7 ? fail() : letter === "a";
    failTimes(LOOKS_AHEAD + 2, c, failing);
    assert.throws(() => c[call](failing), refusal);
    assert.deepEqual(c[call](() => false), []);
    c.addBack("x");
    assert.equal(c[call](() => true).length, 8);
  });

  test("is no longer refused after what the message names", () => {
    const cures = [
      (c) => c.addBack("x"),
      (c) => c.leaveFront(),
      (c) => c.drain().next(),
      (c) => c.maxSize = 6,
      ...Class === MergeWindow ? [] : [
        (q) => q.addFront("x"),
        (q) => q.insertAt(2, "x"),
        (q) => q.leaveBack(),
        (q) => q.removeAt(2),
        (q) => q.splice(2, 1, "x"),
      ],
    ];
    for (const { wrap } of Object.values(STORES)) {
      for (const cure of cures) {
        const c = wrap(Class.from(ITEMS, { merge, maxSize: 8 }));
        failTimes(LOOKS_AHEAD + 1, c, shrinking(c));
        assert.throws(() => c[call](() => true), refusal);
        cure(c);
        let { size } = c;
        c[call](() => size-- > 0);
        assert.deepEqual([size, c.size], [0, 0], `${cure}`);
      }
    }
  });

  test("counts afresh after a change between two failures", () => {
    const c = reactive(make());
    for (const _ of range(4)) {
      failTimes(LOOKS_AHEAD, c, shrinking(c));
      c.addBack(c.leaveFront());
    }
  });

  test("counts alike while the version wraps round", () => {
    for (const short of range(90, 1)) {
      const plain = make();
      const ring = plain.ring ?? plain.storage.ring;
      setCounter(ring, "turns", 2 ** 29 - short - ring.head - ring.tail);
      if (plain.storage) setCounter(plain.storage, "version", ring.version);
      const c = reactive(plain);
      failTimes(LOOKS_AHEAD, c, shrinking(c));
      c.addBack(c.leaveFront());
      failTimes(LOOKS_AHEAD + 1, c, shrinking(c));
      assert.throws(() => c[call](() => true), refusal);
    }
  });

  test("looks ahead at elements only, though a predicate removed the rest", () => {
    const c = reactive(make());
    assert.throws(() => c[call](() => c.size > 4 || c.clear()), /meanwhile/);
    failTimes(LOOKS_AHEAD - 1, c, () => c.size > 2 || fail());
    const asked = [];
    assert.equal(c[call]((letter) => asked.push(letter)).length, 3);
    assert.equal(asked.join(" "), "a b c b c");
  });

  test("works once mended, however deep a synchronous watcher's calls nest", () => {
    const jobs = range(41).map((n) => ({ isOk: n !== 20 }));
    const c = reactive(Class.from(jobs, { merge: (a) => a }));
    const take = () => outcomeOf(() => c[call]((job) => job.isOk || fail()));
    watch(c, take, { flush: "sync" });
    assert.deepEqual([take(), c.size], [{ error: "planned" }, 41]);
    c.at(20).isOk = true;
    assert.equal(c.size, 0);
  });

  test("lets a watcher rest before Vue's development build gives up", async () => {
    const c = reactive(make());
    const errors = [];
    watch(c, () => errors.push(outcomeOf(() => c[call](shrinking(c))).error));
    c.addBack("x");
    await setTimeout(0);
    assert.deepEqual(errors, [...Array(12).fill("planned"), refusal.message]);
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

Deno.test("a retry gets its whole budget, and sends each element once", () => {
  for (const { wrap } of Object.values(STORES)) {
    const [q, sent] = [wrap(Squeue.from([1, 2, null, 4, 5])), []];
    const take = (room = 4) =>
      q.leaveFrontWhile((x) => --room >= 0 && sent.push(x.toFixed()));
    assert.throws(take, TypeError);
    q.set(2, 3);
    assert.deepEqual([take(), sent.join("")], [[1, 2, 3, 4], "121234"]);

    const one = () => ({ n: 1 });
    const jobs = wrap(Squeue.from([one(), one(), null, one(), one()]));
    const fit = (room = 4) => jobs.leaveFrontWhile((x) => (room -= x.n) >= 0);
    assert.throws(fit, TypeError);
    jobs.set(2, one());
    assert.equal(fit().length, 4);
  }
});

Deno.test("failures at the two ends add up", () => {
  const q = reactive(Squeue.from(ITEMS));
  const calls = ["leaveFrontWhile", "leaveBackWhile"];
  // The first at the back removes more there than any before it, so it does not count.
  for (const n of range(LOOKS_AHEAD + 2)) {
    assert.throws(() => q[calls[n % 2]](() => q.size > 4 || fail()), /planned/);
  }
  for (const call of calls) {
    assert.throws(() => q[call](() => true), /failed repeatedly/);
  }
});

Deno.test("a failure at one end leaves the calls at the other alone", () => {
  const q = reactive(Squeue.from(ITEMS));
  const shrinking = () => q.size > 4 || fail();
  for (const _ of range(LOOKS_AHEAD + 1)) {
    assert.throws(() => q.leaveFrontWhile(shrinking), /planned/);
  }
  let asked = "";
  assert.deepEqual(q.leaveBackWhile((letter) => asked += letter), ITEMS);
  assert.equal(asked, ITEMS.join(""));
});
