/*
 * The steps that the model test draws from. A step is `[name, ...arguments]`.
 * An argument with a `make` key describes a callback or an iterable, which
 * `run.js` builds once for the real collection and once for the reference.
 */

import * as fc from "fast-check";
import { ODD_VALUES } from "../support/collections.js";

const pick = fc.constantFrom;
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const step = (names, ...args) => fc.tuple(pick(...names.split(" ")), ...args);

/** Sequences of only integers or only doubles meet other kinds of array. */
export const VALUE_KINDS = [
  fc.integer({ min: -3, max: 9 }),
  pick(0.5, -0, 0, NaN, 2 ** 40, -Infinity),
  pick("a", "b", ""),
  pick(...ODD_VALUES, 7, "a", "b", { id: 1 }, { id: 2 }),
];

export const LETTERS = pick(..."abcdefgh");

function toString() {
  return this.id;
}

/** Objects that add up as letters do. Each is as a store's `wrap` shows it. */
export const objectsIn = (wrap) =>
  pick(...[..."abcd"].map((id) => wrap({ id, toString })));

const index = weighted(
  [8, fc.integer({ min: -12, max: 12 })],
  [2, fc.integer({ min: -2500, max: 2500 })],
  [1, pick(0.5, -1.5, NaN, Infinity, -Infinity, undefined, 2 ** 32)],
);
const direction = pick("f", "r", "f", "r", undefined, "k");

/** What a callback or an iterable does at its `when`th turn. */
const mischief = {
  mischief: pick("none", "none", "none", "throw", "add", "remove", "set"),
  when: fc.nat(4),
};
const described = (make, fields) =>
  fc.record({ make: fc.constant(make), ...mischief, ...fields });
const callback = (results) =>
  weighted(
    [
      20,
      described("callback", { results: fc.array(results, { minLength: 1 }) }),
    ],
    [1, pick(null, "not a function")],
  );
const predicate = callback(pick(true, true, 1, false, undefined));

function iterable(value, maxLength) {
  const items = fc.array(value, { minLength: 1 });
  return weighted(
    [12, described("iterable", { items, length: fc.nat(maxLength) })],
    [
      12,
      fc.record({
        make: fc.constant("array"),
        items,
        length: fc.nat(maxLength),
      }),
    ],
    [2, fc.record({ make: pick("itself", "reversed", "drain") })],
    [1, pick(null, 3)],
  );
}

const maxSize = pick(
  1,
  2,
  5,
  8,
  9,
  33,
  1500,
  Infinity,
  Infinity,
  Infinity,
  0,
  null,
);

function sharedSteps(value, maxLength) {
  return [
    [
      2,
      step(
        "equals",
        iterable(value, 2),
        fc.option(predicate, { nil: undefined }),
      ),
    ],
    [3, step("isEmpty toArray toJSON print")],
    [2, step("forEach", predicate)],
    [3, step("at", index)],
    [3, step("open", pick("values", "reversed", "drain"))],
    [6, step("advance", fc.nat(3))],
    [2, step("drainSome", fc.nat(maxLength))],
    [
      1,
      weighted([6, step("clone from")], [3, step("clear")], [
        1,
        step("destroy"),
      ]),
    ],
  ];
}

export function squeueStep(value, maxLength) {
  const merge = fc.option(callback(value), { nil: undefined, freq: 3 });
  const splice = fc.tuple(step("splice", index, index), fc.array(value))
    .map(([head, items]) => [...head, ...items]);
  return weighted(
    ...sharedSteps(value, maxLength),
    [20, step("addFront addBack", value)],
    [12, step("leaveFront leaveBack tryLeaveFront tryLeaveBack")],
    [3, step("peekFront peekBack tryPeekFront tryPeekBack reverse")],
    [4, step("coalesceFront coalesceBack", value, predicate, merge)],
    [2, step("leaveFrontWhile leaveBackWhile removeFirst", predicate)],
    [1, step("remove", value)],
    [1, step("resize", maxSize)],
    [6, step("addAllFront addAllBack", iterable(value, maxLength))],
    [4, step("mergeFront mergeBack", direction, merge)],
    [1, step("mergeFront mergeBack", merge)],
    [2, step("mergeFrontWhile mergeBackWhile", predicate, merge)],
    [4, step("removeAt rotate", index)],
    [4, step("set insertAt", index, value)],
    [3, splice],
    [2, step("slice", index, index)],
    [3, step("includes indexOf", value, index)],
    [4, step("find findIndex findLast findLastIndex retain", predicate)],
    [
      1,
      fc.oneof(step("print", direction), step("splice", index), step("nuke")),
    ],
  );
}

export function stackStep(value, maxLength) {
  return weighted(
    ...sharedSteps(value, maxLength),
    [14, step("push", value)],
    [10, step("pop tryPop")],
    [5, step("top tryTop swap")],
    [4, step("pushAll", iterable(value, maxLength))],
  );
}

/** The window's merge joins strings, and throws when it meets a "!". */
export function windowStep(letter, maxLength) {
  const value = weighted([60, letter], [1, pick("!")]);
  return weighted(
    ...sharedSteps(value, maxLength),
    [60, step("addBack", value)],
    [15, step("leaveFront tryLeaveFront")],
    [30, step("merged tryMerged")],
    [3, step("peekFront peekBack tryPeekFront tryPeekBack")],
    [2, step("leaveFrontWhile", predicate)],
    [1, step("resize", maxSize)],
  );
}
