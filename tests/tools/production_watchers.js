/*
 * A `leave…While` that fails inside a watcher of its own collection. Vue's development
 * build would stop a runaway by itself, so `failing_test.js` runs this in production.
 */

import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { proxy, subscribe } from "valtio/vanilla";
import { computed, nextTick, reactive, watch, watchEffect } from "vue";
import { MergeWindow, Squeue } from "../../mod.ts";
import { range } from "../support/collections.js";
import { piniaStore } from "../support/stores.js";

Deno.test("this is Vue's production build", () => {
  // Only the development build warns that it ignores this.
  const { warn } = console;
  console.warn = assert.fail;
  computed(() => 0).value = 1;
  console.warn = warn;
});

const by = (wrap, observe) => (plain) => {
  const c = wrap(plain);
  return [c, (react) => observe(c, react)];
};

/** Each gives the watched collection, and a way to add a watcher. */
const TOOLS = {
  "watch": by(reactive, watch),
  "watchEffect": by(reactive, (_, react) => watchEffect(react)),
  "Valtio": by(proxy, subscribe),
  "Pinia": (plain) => {
    const store = piniaStore(plain);
    // Pinia would take the same function only once.
    return [store.collection, (react) => store.$subscribe(() => react())];
  },
};

const SYNCHRONOUS = {
  "watch": by(reactive, (c, react) => watch(c, react, { flush: "sync" })),
  "Valtio": by(proxy, (c, react) => subscribe(c, react, true)),
};

/** `from` and `items` have first what leaves first. */
const queueAt = (Class, end, turn, options) => ({
  from: (items) => Class.from(turn(items), { merge: (a) => a, ...options }),
  items: (c) => turn([...c]),
  leave: (c, predicate) => c[`leave${end}While`](predicate),
});
const QUEUES = {
  "front": queueAt(Squeue, "Front", (items) => items),
  "back": queueAt(Squeue, "Back", (items) => items.toReversed()),
  "window": queueAt(MergeWindow, "Front", (items) => items),
  "window with summaries": queueAt(MergeWindow, "Front", (items) => items, {
    summarize: ({ id }) => ({ id }),
  }),
};

const done = (id) => ({ id, result: { ok: true } });
const jobs = (good, bad = 1) => [
  ...range(good).map(done),
  ...range(bad, good).map((id) => ({ id })),
];
const idsOf = (items) => items.map(({ id }) => id);
const isOk = (job) => job.result.ok;

/** Adds a watcher for each call, wakes them by an edit, and lets them come to rest. */
async function watching([c, observe], calls, limit = 50) {
  const seen = { runs: 0, errors: [], left: [] };
  for (const call of calls) {
    observe(() => {
      if (++seen.runs > limit) return;
      try {
        seen.left.push(...call(c));
      } catch (error) {
        seen.errors.push(error);
      }
    });
  }
  c.at(0).isTouched = true;
  await setTimeout(0);
  return seen;
}

/** Predicates that throw only once the collection has shrunk. */
const SHRINKING = {
  "holds for all in place": (second) => () => second().id >= 0,
  "stops early in place": (second) => (job) => second().id > job.id,
};
const FAILING = [() => isOk, ...Object.values(SHRINKING)];

for (const [tool, start] of Object.entries(TOOLS)) {
  Deno.test(`${tool}: a shift loop on an array rests, and loses a job`, async () => {
    const store = start(jobs(1));
    const { runs } = await watching(store, [(array) => {
      while (isOk(array[0])) array.shift();
    }]);
    assert.ok(runs <= 2, `${runs} runs`);
    assert.deepEqual(idsOf(store[0]), [1]);
  });

  for (const [name, { from, items, leave }] of Object.entries(QUEUES)) {
    const test = (title, body) => Deno.test(`${tool}, ${name}: ${title}`, body);

    test("watchers rest when the predicate throws, and all is there", async () => {
      const [failing, idle] = [isOk, () => false].map((p) => (c) =>
        leave(c, p)
      );
      for (const calls of [[failing], [failing, failing], [failing, idle]]) {
        const store = start(from(jobs(3)));
        const { runs, errors } = await watching(store, calls);
        assert.ok(runs <= 13 * calls.length, `${runs} runs`);
        assert.match(errors[0].message, /reading 'ok'/);
        assert.deepEqual(errors.filter((e) => !/'ok'/.test(e.message)), []);
        assert.deepEqual(idsOf(items(store[0])), range(4));
      }
    });

    test("the call works again as each bad element is mended", async () => {
      const store = start(from(jobs(1, 4)));
      const seen = await watching(store, [(c) => leave(c, isOk)]);
      for (const job of items(store[0]).slice(1)) {
        assert.deepEqual(seen.left, []);
        job.result = { ok: true };
        await setTimeout(0);
      }
      assert.deepEqual(idsOf(seen.left), range(5));
    });

    for (const [habit, make] of Object.entries(SHRINKING)) {
      test(`they rest if it throws by the shrinking, and ${habit}`, async () => {
        const failing = (c) => leave(c, make(() => items(c)[1]));
        const idle = (c) => leave(c, () => false);
        for (const calls of [[failing], [failing, failing], [failing, idle]]) {
          const store = start(from(jobs(4, 0)));
          const { runs, errors } = await watching(store, calls);
          assert.ok(runs <= 15 * calls.length, `${runs} runs`);
          assert.match(errors[0].message, /reading 'id'/);
          // A lone effect never wakes itself, and so gets no further.
          const isAlone = tool === "watchEffect" && calls[1] !== failing;
          if (!isAlone) {
            assert.match(errors.at(-1).message, /failed repeatedly/);
          }
          assert.deepEqual(idsOf(items(store[0])), range(4));
        }
      });
    }
  }

  Deno.test(`${tool}: watchers that fail at opposite ends rest`, async () => {
    for (const make of FAILING) {
      const store = start(Squeue.from([...jobs(2), done(3), done(4)]));
      const { runs } = await watching(store, [
        (q) => q.leaveFrontWhile(make(() => q.at(1))),
        (q) => q.leaveBackWhile(make(() => q.at(-2))),
      ]);
      assert.ok(runs <= 30, `${runs} runs`);
      assert.deepEqual(idsOf([...store[0]]), range(5));
    }
  });
}

// Each removal runs such a watcher anew, inside the call, and it catches its error.
for (const [tool, start] of Object.entries(SYNCHRONOUS)) {
  for (const [name, { from, items, leave }] of Object.entries(QUEUES)) {
    Deno.test(`synchronous ${tool}, ${name}: the runs grow only with the size`, async () => {
      for (const make of FAILING) {
        const store = start(from(jobs(30)));
        const failing = (c) => leave(c, make(() => items(c)[1]));
        const { runs } = await watching(store, [failing], 5000);
        assert.ok(runs <= (tool === "watch" ? 100 : 1500), `${runs} runs`);
        assert.deepEqual(idsOf(items(store[0])), range(31));
      }
    });
  }
}

// In these two a microtask passes between the calls, so no count may end with one.
for (const [name, { from, items, leave }] of Object.entries(QUEUES)) {
  Deno.test(`${name}: a Valtio subscriber that stores the error's message rests`, async () => {
    for (const make of FAILING) {
      const state = proxy({ c: proxy(from(jobs(3))), message: "" });
      let runs = 0;
      subscribe(state, () => {
        if (++runs > 99) return;
        try {
          leave(state.c, make(() => items(state.c)[1]));
        } catch (error) {
          state.message = error.message;
        }
      });
      state.message = "started";
      await setTimeout(0);
      assert.ok(runs <= 20, `${runs} runs`);
      assert.match(state.message, /reading '(ok|id)'|failed repeatedly/);
      assert.deepEqual(idsOf(items(state.c)), range(4));
    }
  });

  Deno.test(`${name}: two watchers that await nextTick before the call rest`, async () => {
    for (const make of FAILING) {
      const c = reactive(from(jobs(3)));
      let runs = 0;
      // Vue would only log an assertion that failed in a watcher.
      const errors = [];
      for (const _ of [1, 2]) {
        watch(c, async () => {
          if (++runs > 99) return;
          await nextTick();
          try {
            leave(c, make(() => items(c)[1]));
          } catch (error) {
            errors.push(error.name);
          }
        });
      }
      c.at(0).isTouched = true;
      await setTimeout(0);
      assert.ok(runs >= 4 && runs <= 30, `${runs} runs`);
      assert.deepEqual(errors, Array(runs).fill("TypeError"));
      assert.deepEqual(idsOf(items(c)), range(4));
    }
  });
}

Deno.test("a predicate that reads a computed value sees each removal", () => {
  const q = reactive(Squeue.from(jobs(4)));
  const size = computed(() => q.size);
  assert.throws(() => q.leaveFrontWhile(isOk), /reading 'ok'/);
  assert.deepEqual(idsOf(q.leaveFrontWhile(() => size.value > 3)), [0, 1]);
});
