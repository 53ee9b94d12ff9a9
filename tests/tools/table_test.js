/* Each real tool, by each class, by each shape of storage, under the model's steps. */

import assert from "node:assert/strict";
import { reactive, readonly } from "@vue/reactivity";
import deepFreeze from "deep-freeze";
import * as fc from "fast-check";
import { proxy, snapshot } from "valtio/vanilla";
import { deepClone } from "valtio/vanilla/utils";
import { compare } from "../model/run.js";
import { Side } from "../model/side.js";
import { canCopy, COPIERS } from "../support/copiers.js";
import { assertHolds } from "../support/invariants.js";
import { quietly } from "../support/output.js";
import { CLASSES, SHAPES } from "../support/shapes.js";
import { STORES } from "../support/stores.js";

/** The tool's collection agrees with the model, step after step. */
const agrees = (store) => ({ make, Reference, options }, prepare, steps) =>
  compare({ ...store, prepare }, make, Reference, options, steps);

/** So does a copy, and its original stays as it was. */
const copyAgrees = (copy, store = { wrap: (c) => c }) => (...cell) => {
  let original, items;
  agrees({
    ...store,
    wrap(c) {
      [original, items] = [c, [...c]];
      return store.wrap(copy(c));
    },
    // A copy's storage keeps to the invariants only from its first change on.
    unwrap: (c) => c.clone(),
  })(...cell);
  assertHolds(original, items);
};

/** These steps leave the tool's collection, or go on from an earlier step. */
const MOVING_ON = ["clone", "from", "open", "advance"];

const READING =
  /^(isEmpty|to|print|forEach|equals|at|slice|in(cl|d)|find|top|tryTop|.*[pP]eek|merged|tryMerged)/;

/** Each step reads as the model does, or else changes and reports nothing. */
const refuses = (wrap, mayIgnore) => (kind, prepare, steps) => {
  const { make, Reference, options } = kind;
  const real = new Side((o) => wrap(prepare(make(o))), options);
  const items = [...real.collection];
  for (const step of steps.filter(([name]) => !MOVING_ON.includes(name))) {
    const model = new Side((o) => prepare(new Reference(o)), options);
    const expected = model.perform(step);
    const seen = quietly(() => real.perform(step));
    const isChange = `${model.collection.items}` !== `${items}`;
    const isMeddling = /"(add|remove|set|drain)"[,}]/.test(
      JSON.stringify(step.slice(1)),
    );
    // Vue ignores an assignment before it reaches our setter.
    const mayBeSilent = mayIgnore &&
      (expected.drops.length === 0 || step[0] === "resize");
    if (READING.test(step[0]) && !isMeddling) assert.deepEqual(seen, expected);
    if (
      isChange && !isMeddling && !mayBeSilent
    ) {
      assert.ok(seen.error, `${step[0]} went through`);
    }
    assert.deepEqual(seen.drops, []);
    assert.deepEqual(real.collection.toArray(), items);
    assert.equal(real.collection.maxSize, options.maxSize);
  }
};

/** A Valtio store that has had a change, which left its contents the same. */
function changedStore(c) {
  const store = proxy(c);
  if (c.maxSize) {
    store.maxSize++;
    store.maxSize--;
  } else if (!c.isEmpty()) store.push(store.pop());
  return store;
}

const TOOLS = {
  ...Object.fromEntries([
    ...Object.entries(COPIERS).map(([name, copy]) => [name, copyAgrees(copy)]),
    ...Object.entries(STORES).map(([name, store]) => [name, agrees(store)]),
  ]),
  "Valtio, sealed": agrees({
    ...STORES.Valtio,
    wrap: (c) => proxy(Object.seal(c)),
  }),
  "Vue around Valtio": agrees({
    ...STORES.Vue,
    wrap: (c) => reactive(proxy(c)),
  }),
  "a copy in Vue": copyAgrees(deepClone, STORES.Vue),
  "a copy in Valtio": copyAgrees(deepClone, STORES.Valtio),
  "a copy out of Vue": copyAgrees((c) => deepClone(reactive(c))),
  "a copy out of Valtio": copyAgrees((c) => deepClone(changedStore(c))),
  "a copy of a snapshot": copyAgrees((c) =>
    deepClone(snapshot(changedStore(c)))
  ),
  "a Valtio snapshot": refuses((c) => snapshot(proxy(c))),
  "deep-freeze": refuses(deepFreeze),
  "a frozen copy": refuses((c) => deepFreeze(deepClone(c))),
  "readonly": refuses(readonly, true),
  "a readonly copy": refuses((c) => readonly(reactive(deepClone(c))), true),
};

for (const [tool, check] of Object.entries(TOOLS)) {
  for (const [name, kind] of Object.entries(CLASSES)) {
    if (!canCopy(tool, name)) continue;
    const sequence = fc.array(kind.step, { minLength: 15, maxLength: 15 });
    for (const [index, [shape, prepare]] of Object.entries(SHAPES).entries()) {
      Deno.test(`${name}, ${shape}: ${tool}`, () =>
        fc.assert(
          fc.property(sequence, (steps) => void check(kind, prepare, steps)),
          { seed: 100 * tool.length + index, numRuns: 3, unbiased: true },
        ));
    }
  }
}
