import assert from "node:assert/strict";
import { Squeue } from "../../mod.ts";
import { failing, ODD_VALUES, range } from "../support/collections.js";
import {
  assertHolds,
  assertRefused,
  rangeError,
  typeError,
} from "../support/invariants.js";
import { capture } from "../support/output.js";

/** What a caller may pass where an array method takes an index. */
const INDEXES = [
  ...[0, -0, 1, 2, 4, 5, 6, -1, -5, -6, 1.9, -1.9, -0.5, 2 ** 32, 2 ** 32 + 1],
  ...[NaN, Infinity, -Infinity, undefined, null, "2", "x", true],
];

Deno.test("adds, peeks and leaves at both ends", () => {
  const squeue = new Squeue();
  squeue.addBack(3);
  squeue.addFront(2);
  squeue.addBack(4);
  squeue.addFront(1);
  assert.deepEqual([squeue.peekFront(), squeue.peekBack()], [1, 4]);
  assert.deepEqual([squeue.leaveFront(), squeue.leaveBack()], [1, 4]);
  assert.deepEqual([squeue.tryLeaveBack(), squeue.tryLeaveFront()], [3, 2]);
  for (const index of [0, 1, -1]) assert.equal(squeue.at(index), undefined);
});

Deno.test("an empty squeue refuses to leave or peek, unless asked to try", () => {
  const squeue = new Squeue();
  for (const call of ["leaveFront", "leaveBack", "peekFront", "peekBack"]) {
    const error = rangeError(`Cannot ${call}: the squeue is empty`);
    assertRefused(squeue, () => squeue[call](), error);
  }
  assert.equal(squeue.tryLeaveFront(), undefined);
  assert.equal(squeue.tryLeaveBack(), undefined);
  assert.equal(squeue.tryPeekFront(), undefined);
  assert.equal(squeue.tryPeekBack(), undefined);
  assertHolds(squeue, []);
});

Deno.test("bulk adds keep the items' order, and take the squeue itself", () => {
  const squeue = Squeue.from([3]);
  squeue.addAllFront(new Set([1, 2]));
  squeue.addAllBack([4]);
  squeue.addAllFront(squeue.reversed());
  assertHolds(squeue, [4, 3, 2, 1, 1, 2, 3, 4]);
  const before = [...squeue];
  squeue.addAllBack(squeue);
  squeue.addAllFront(squeue);
  squeue.addAllBack(squeue.drain());
  assertHolds(squeue, [...before, ...before, ...before, ...before]);
});

Deno.test("addAllFront takes 500,000 items", () => {
  const squeue = new Squeue();
  squeue.addAllFront(range(500_000));
  assert.deepEqual(squeue.slice(-2), [499_998, 499_999]);
});

Deno.test("bulk adds refuse bad items", () => {
  const squeue = Squeue.from([1, 2], { maxSize: 2 });
  const error = new Error("halfway");
  for (const call of ["addAllFront", "addAllBack"]) {
    assertRefused(
      squeue,
      () => squeue[call](7),
      typeError(`Cannot ${call}: items must be iterable, got 7`),
    );
    assertRefused(squeue, () => squeue[call](failing(range(5), error)), error);
  }
});

Deno.test("every add to a destroyed squeue is refused", () => {
  const squeue = new Squeue({ maxSize: 1 });
  squeue.destroy();
  const source = Squeue.from([1]);
  const calls = {
    addFront: [1],
    addBack: [1],
    addAllFront: [source.drain()],
    addAllBack: [[]],
    insertAt: [0, 1],
    splice: [0, 0, 1, 2],
  };
  for (const [call, args] of Object.entries(calls)) {
    const error = typeError(`Cannot ${call}: the squeue was destroyed`);
    assertRefused(squeue, () => squeue[call](...args), error);
  }
  assertHolds(source, [1]);
  assert.deepEqual(squeue.splice(0), []);
});

Deno.test("at and slice read their arguments as an array's do", () => {
  const array = range(5, 10);
  const squeue = Squeue.from(array);
  assert.deepEqual(squeue.slice(), array);
  for (const a of INDEXES) {
    assert.equal(squeue.at(a), array.at(a));
    for (const b of INDEXES) {
      assert.deepEqual(squeue.slice(a, b), array.slice(a, b));
    }
  }
  assert.throws(() => squeue.at(1n), TypeError);
});

Deno.test("splice does as an array's", () => {
  const argumentLists = [[], ...INDEXES.map((start) => [start])];
  for (const start of INDEXES) {
    for (const count of INDEXES) {
      argumentLists.push([start, count], [start, count, "a", undefined]);
    }
  }
  for (const length of [0, 3, 5]) {
    for (const args of argumentLists) {
      const array = range(length, 1);
      const squeue = Squeue.from(array);
      assert.deepEqual(squeue.splice(...args), array.splice(...args));
      assertHolds(squeue, array);
    }
  }
});

Deno.test("an index that empties the squeue as it is read does no harm", () => {
  const results = { at: undefined, slice: [], splice: [] };
  for (const [call, expected] of Object.entries(results)) {
    const squeue = Squeue.from(range(9));
    let reads = 0;
    const index = { valueOf: () => (squeue.clear(), ++reads) };
    assert.deepEqual(squeue[call](index, 5), expected);
    assert.equal(reads, 1);
    assertHolds(squeue, []);
  }
});

Deno.test("includes and indexOf do as an array's", () => {
  const array = [...ODD_VALUES, "a", 0];
  for (const items of [array, array.slice(5, 8), []]) {
    const squeue = Squeue.from([0, 0, ...items]);
    squeue.splice(0, 2);
    for (const value of [...array, "absent"]) {
      for (const from of INDEXES) {
        assert.equal(squeue.includes(value, from), items.includes(value, from));
        assert.equal(squeue.indexOf(value, from), items.indexOf(value, from));
      }
    }
  }
});

Deno.test("find and findIndex stop at the first match", () => {
  const squeue = Squeue.from([5, 6, 7]);
  const calls = [];
  const isPastFive = (...args) => (calls.push(args), args[0] > 5);
  assert.equal(squeue.find(isPastFive), 6);
  assert.equal(squeue.findIndex(isPastFive), 1);
  assert.deepEqual(calls, [[5, 0], [6, 1], [5, 0], [6, 1]]);
  assert.equal(squeue.find(() => false), undefined);
  assert.equal(squeue.findIndex(() => false), -1);
  assert.equal(squeue.find((_, index) => (squeue.set(index, 0), true)), 5);
});

Deno.test("calls with a callback check it, and fail fast", () => {
  const error = new Error("callback");
  for (
    const call of ["find", "findIndex", "retain", "forEach", "removeFirst"]
  ) {
    const squeue = Squeue.from([1, 2, 3]);
    const name = call === "forEach" ? "callback" : "predicate";
    assertRefused(
      squeue,
      () => squeue[call](null),
      typeError(`Cannot ${call}: ${name} must be a function, got null`),
    );
    const throwAtLast = (value) => {
      if (value === 3) throw error;
    };
    assertRefused(squeue, () => squeue[call](throwAtLast), error);
    assert.throws(
      () => squeue[call]((value) => value === 3 && squeue.leaveBack()),
      typeError(`Cannot ${call}: the squeue was changed meanwhile`),
    );
    assertHolds(squeue, [1, 2]);
  }
});

Deno.test("set, insertAt and removeAt count from either end", () => {
  const squeue = Squeue.from("bd");
  squeue.insertAt(-1, "c");
  squeue.insertAt(0, "a");
  squeue.insertAt(4, "e");
  squeue.set(-5, "A");
  squeue.set(4, "E");
  assertHolds(squeue, [..."AbcdE"]);
  assert.deepEqual([squeue.removeAt(-2), squeue.removeAt(1)], ["d", "b"]);
  assertHolds(squeue, [..."AcE"]);
});

Deno.test("set, insertAt and removeAt refuse a bad index", () => {
  const squeue = Squeue.from("ab");
  for (const [call, past] of [["set", 2], ["removeAt", 2], ["insertAt", 3]]) {
    const value = call === "removeAt" ? [] : ["x"];
    for (const index of [past, -3]) {
      const why = `index ${index} is out of range for 2 elements`;
      const error = rangeError(`Cannot ${call}: ${why}`);
      assertRefused(squeue, () => squeue[call](index, ...value), error);
    }
    for (const index of [0.5, NaN, Infinity, undefined, null]) {
      const why = `index must be an integer, got ${index}`;
      const error = rangeError(`Cannot ${call}: ${why}`);
      assertRefused(squeue, () => squeue[call](index, ...value), error);
    }
  }
});

Deno.test("rotate takes any integer", () => {
  const cases = [
    [undefined, "eabcd"],
    [0, "abcde"],
    [4, "bcdea"],
    [-2, "cdeab"],
    [-5, "abcde"],
    [Number.MAX_SAFE_INTEGER, "eabcd"],
  ];
  for (const [steps, expected] of cases) {
    const squeue = Squeue.from("abcde", { maxSize: 5 });
    squeue.rotate(steps);
    assertHolds(squeue, [...expected]);
  }
  const empty = new Squeue();
  empty.rotate(3);
  assertRefused(
    empty,
    () => empty.rotate(1.5),
    rangeError("Cannot rotate: steps must be an integer, got 1.5"),
  );
});

Deno.test("retain passes each value and index", () => {
  const squeue = Squeue.from(range(6, 10));
  squeue.retain((value, index) => value === 11 || index > 3);
  assertHolds(squeue, [11, 14, 15]);
});

Deno.test("each kind of edit stops iterators", () => {
  const edits = [
    (squeue) => squeue.addBack(1),
    (squeue) => squeue.leaveBack(),
    (squeue) => squeue.addAllFront([1]),
    (squeue) => squeue.insertAt(1, 1),
    (squeue) => squeue.removeAt(1),
    (squeue) => squeue.splice(1, 1, "x"),
    (squeue) => squeue.rotate(1),
    (squeue) => squeue.rotate(-1),
    (squeue) => squeue.retain((value) => value !== "a"),
    (squeue) => squeue.mergeBack(),
    (squeue) => squeue.nuke(),
  ];
  for (const edit of edits) {
    const squeue = Squeue.from("abc");
    const iterator = squeue.values();
    edit(squeue);
    assert.throws(
      () => iterator.next(),
      typeError("Cannot iterate: the squeue was changed meanwhile"),
    );
  }
});

Deno.test("set, and edits that change nothing, let iterators run", () => {
  const squeue = Squeue.from("a");
  const iterator = squeue.values();
  squeue.reverse();
  squeue.rotate(3);
  squeue.splice(0, 0);
  squeue.retain(() => true);
  squeue.set(0, "b");
  assert.deepEqual([...iterator], ["b"]);
});

Deno.test("print goes either way", () => {
  const squeue = Squeue.from("ab");
  const printed = (direction) => capture(() => squeue.print(direction)).out;
  assert.deepEqual(printed("f"), ["squeue is:", "\ta", "\tb"]);
  assert.deepEqual(printed("r"), ["squeue is:", "\tb", "\ta"]);
});

Deno.test("leaving while a predicate holds keeps the first that fails it", () => {
  const squeue = Squeue.from([1, 2, 5, 8, 9]);
  assert.deepEqual(squeue.leaveFrontWhile((n) => n < 5), [1, 2]);
  assert.deepEqual(squeue.leaveBackWhile((n) => n > 5), [9, 8]);
  squeue.addBack(6);
  for (const call of ["leaveFrontWhile", "leaveBackWhile"]) {
    assertRefused(squeue, () => squeue[call](() => assert.fail("1st")), /1st/);
    const why = "predicate must be a function, got 3";
    assertRefused(
      squeue,
      () => squeue[call](3),
      typeError(`Cannot ${call}: ${why}`),
    );
    assert.throws(
      () => squeue[call](() => squeue.reverse()),
      typeError(new RegExp(`^Cannot ${call}: the squeue was changed`)),
    );
  }
});

Deno.test("remove and removeFirst take the first match, or nothing", () => {
  const squeue = Squeue.from([1, NaN, 0, 1, 7]);
  assert.deepEqual([1, NaN, -0, "zzz"].map((v) => squeue.remove(v)), [
    true,
    true,
    true,
    false,
  ]);
  assert.equal(squeue.removeFirst(() => false), undefined);
  assert.equal(squeue.removeFirst((_, index) => index === 1), 7);
  assertHolds(squeue, [1]);
});

Deno.test("findLast and findLastIndex search from the back, as an array's do", () => {
  const items = range(2500);
  const squeue = Squeue.from(items);
  for (const call of ["findLast", "findLastIndex"]) {
    for (const wanted of [0, 1024, 2499, -1]) {
      const outcome = (c, asked = []) => [
        c[call]((value, index) => (asked.push(index), value <= wanted)),
        asked,
      ];
      assert.deepEqual(outcome(squeue), outcome(items));
    }
    const why = "predicate must be a function, got 3";
    assert.throws(() => squeue[call](3), typeError(`Cannot ${call}: ${why}`));
  }
});
