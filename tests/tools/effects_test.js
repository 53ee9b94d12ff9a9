/* Which calls subscribe a running Vue effect, with a reactive array beside them. */

import assert from "node:assert/strict";
import { effect, nextTick, reactive, ref, watch, watchEffect } from "vue";
import { CLASSES, ELEMENTS, outcomeOf, STATES } from "../support/changes.js";
import { KINDS, range } from "../support/collections.js";
import { append } from "../support/shapes.js";
import { piniaStore } from "../support/stores.js";

const ARRAY = { name: "Array", from: Array.from };
const clear = (c) => c.clear ? c.clear() : c.splice(0);
const WRAPPERS = { Vue: reactive, Pinia: (c) => piniaStore(c).collection };

for (const { name, from } of [ARRAY, ...KINDS]) {
  for (const [tool, wrap] of Object.entries(WRAPPERS)) {
    const test = (title, body) => Deno.test(`${name}, ${tool}: ${title}`, body);

    test("an effect that clears leaves later adds alone", async () => {
      const [id, undo] = [ref(1), wrap(from([0]))];
      watchEffect(() => (id.value, clear(undo)));
      append(undo, 1);
      await nextTick();
      assert.deepEqual([...undo], [1]);
      id.value = 2;
      await nextTick();
      assert.deepEqual([...undo], []);
    });

    test("two effects that add run once each", async () => {
      const log = wrap(from([]));
      let runs = 0;
      for (const id of range(2)) {
        watchEffect(() => ++runs < 9 && append(log, { id }));
      }
      await nextTick();
      assert.equal([...log].length, 2);
    });
  }
}

for (const { name, from } of KINDS) {
  Deno.test(`${name}: an effect that drains runs again after each add`, async () => {
    const [c, seen] = [reactive(from([])), []];
    watchEffect(() => seen.push(...c.drain()));
    for (const n of range(3)) append(c, n), await nextTick();
    assert.deepEqual(seen, range(3));
  });
}

Deno.test("an effect that takes one element runs again if it reads the size", async () => {
  const seenWith = async (isReady) => {
    const [q, seen] = [reactive(KINDS[0].from([])), []];
    watchEffect(() => isReady(q) && seen.push(q.tryLeaveFront()));
    for (const n of range(2)) q.addBack(n), await nextTick();
    return seen;
  };
  assert.deepEqual(await seenWith(() => true), [undefined]);
  assert.deepEqual(await seenWith((q) => !q.isEmpty()), [0, 1]);
  assert.deepEqual(await seenWith((q) => q.size > 0), [0, 1]);
});

/** How often a later add wakes an effect that has made `call`. */
function wakesAfter(plain, call) {
  const c = reactive(plain);
  let wakes = 0;
  effect(() => outcomeOf(() => call(c)), { scheduler: () => wakes++ });
  return "error" in outcomeOf(() => append(c, "next")) ? undefined : wakes;
}

/** The calls in the table that search first, or whose arguments come from a read. */
const READS = /drain|retain|remove(First)?\(|While|\.at\(|\.size|\+=|\.\.\.q/;

for (const [name, { make, moves, others }] of Object.entries(CLASSES)) {
  Deno.test(`${name}: a change subscribes an effect only if it searches`, () => {
    for (const call of [...moves, ...others]) {
      for (const [state, prepare] of Object.entries(STATES)) {
        const pool = ELEMENTS.objects();
        const wakes = wakesAfter(
          prepare(make(), pool),
          (c) => call(c, pool[0]),
        );
        if (wakes === undefined) continue;
        assert.equal(wakes, READS.test(call) ? 1 : 0, `${call}, ${state}`);
      }
    }
  });

  Deno.test(`${name}: each read subscribes an effect`, () => {
    const changing = `${[...moves, ...others]}`.replaceAll(
      /\$\{end\}|Front|Back/g,
      "",
    );
    const members = Object.getOwnPropertyNames(Object.getPrototypeOf(make()));
    const reads = members.filter((member) =>
      /^(size|maxSize|at)$/.test(member) ||
      !new RegExp(`[.\`]${member.replace(/Front|Back/, "")}\\b`).test(changing)
    ).filter((member) =>
      !/^(constructor|watchedStorage|bucketSize|print)$/.test(member)
    );
    assert.ok(reads.length > 10);
    for (const member of reads) {
      const argument = /find|forEach/.test(member)
        ? () => false
        : member === "equals"
        ? []
        : 0;
      const read = (c) => c[member]?.call?.(c, argument);
      for (const state of ["empty", "long"]) {
        const plain = STATES[state](make(), ELEMENTS.numbers());
        assert.equal(wakesAfter(plain, read), 1, `${member}, ${state}`);
      }
    }
  });

  Deno.test(`${name}: a reader and a deep watcher get one notice a change`, () => {
    for (
      const call of [...moves, ...others].filter((call) =>
        !/maxSize/.test(call)
      )
    ) {
      const pool = ELEMENTS.objects();
      const c = reactive(STATES.long(make(), pool));
      const wakes = [0, 0];
      watch(() => [c.size, ...c], () => wakes[0]++, { flush: "sync" });
      watch(c, () => wakes[1]++, { flush: "sync" });
      call(c, reactive({}));
      assert.ok(wakes[0] <= 1 && wakes[0] === wakes[1], `${call}: ${wakes}`);
    }
  });
}
