/* Vitest runs this: the package inside its users' tools, as the manual has it. */

import * as vue from "@vue/runtime-core";
import * as chai4 from "chai4";
import * as chai5 from "chai5";
import { current, produce } from "immer";
import lodash from "lodash";
import { autorun, observable } from "mobx";
import { BucketStack, MergeWindow, Squeue } from "squeue";
import { expect, test } from "vitest";

const merge = Math.max;
const ALL = [
  Squeue.from([1]),
  BucketStack.from([1]),
  MergeWindow.from([1], { merge }),
];

test.each([chai4.expect, chai5.expect, expect])(
  "chai %# shows them",
  (that) => {
    for (const c of ALL) {
      that([c]).to.include(c);
      const shown = `expected ${c.constructor.name}(1) [ 1 ] to equal 2`;
      expect(() => that(c).to.equal(2)).toThrow(shown);
    }
  },
);

test("chai takes an empty squeue for one that is not", () => {
  for (const chai of [chai4, chai5]) {
    const that = () => chai.expect(new Squeue());
    expect(() => that().to.not.be.empty).not.toThrow();
    expect(() => that().to.be.empty).toThrow("to be empty");
  }
});

test("equal contents need a tester", async () => {
  const [a, b] = [Squeue.from([0, 1]), Squeue.from([1])];
  a.leaveFront();
  expect(lodash.isEqual(a, b)).toBe(false);
  chai5.expect(a).not.to.deep.equal(b);
  expect(a).not.toEqual(b);
  await import("./recipe.ts");
  expect(a).toEqual(b);
});

test("watchEffect does not subscribe to what it adds to", async () => {
  const log = vue.reactive(new Squeue());
  const source = vue.ref(0);
  let runs = 0;
  vue.watchEffect(() => log.addBack(++runs));
  vue.watch(source, (value) => log.addBack(value));
  source.value = "watched";
  await vue.nextTick();
  expect(log.toArray()).toEqual([1, "watched"]);
});

test("MobX and Immer see a change only through a clone", () => {
  const state = observable({ queue: Squeue.from([1]) });
  const sizes = [];
  autorun(() => sizes.push(state.queue.size));
  state.queue.addBack(2);
  expect(sizes).toEqual([1]);
  state.queue = state.queue.clone();
  expect(sizes).toEqual([1, 2]);

  const base = { queue: Squeue.from([1]) };
  expect(produce(base, (draft) => draft.queue.addBack(2))).toBe(base);
  const next = produce(base, (draft) => {
    draft.queue = draft.queue.clone();
    draft.queue.addBack(3);
  });
  expect([base.queue.size, next.queue.size]).toEqual([2, 3]);
  next.queue.addBack(4);
});

test("MobX must be given a clone that is already changed", () => {
  const state = observable({ queue: Squeue.from([1]) });
  const sizes = [];
  autorun(() => sizes.push(state.queue.size));
  const next = state.queue.clone();
  next.addBack(2);
  state.queue = next;
  state.queue = next.clone();
  state.queue.addBack(3);
  expect(sizes).toEqual([1, 2, 2]);
});

test("Immer needs current for a draft, and elements replaced", () => {
  const base = { item: { id: 2 }, queue: Squeue.from([{ id: 1 }]) };
  const changed = (change) =>
    produce(base, (draft) => {
      const next = draft.queue.clone();
      change(next, draft);
      draft.queue = next;
    }).queue;
  const right = changed((next, draft) => {
    next.set(0, { ...next.at(0), done: true });
    next.addBack(current(draft.item));
  });
  expect([...right]).toEqual([{ id: 1, done: true }, { id: 2 }]);
  expect([...base.queue]).toEqual([{ id: 1 }]);

  const revoked = changed((next, draft) => next.addBack(draft.item));
  expect(() => revoked.peekBack().id).toThrow(/revoked/);
  changed((next) => next.at(0).id = 9);
  expect(base.queue.at(0).id).toBe(9);
});

test("structuredClone refuses a squeue", () => {
  expect(() => structuredClone(new Squeue())).toThrow(/could not be cloned/);
});
