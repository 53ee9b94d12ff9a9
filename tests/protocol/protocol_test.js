/* One suite for what both classes promise. */

import assert from "node:assert/strict";
import { failing, KINDS, ODD_VALUES, range } from "../support/collections.js";
import {
  assertHolds,
  assertRefused,
  rangeError,
  typeError,
} from "../support/invariants.js";
import { capture } from "../support/output.js";

const DONE = { value: undefined, done: true };

for (const kind of KINDS) {
  const { Class, noun, from, add, addAll, remove, peek, reorder } = kind;
  const test = (name, body) => Deno.test(`${kind.name}: ${name}`, body);
  const changed = typeError(
    new RegExp(`^Cannot \\w+: the ${noun} was changed meanwhile.*drain\\(\\)$`),
  );
  const changes = {
    add: (c) => add(c, 9),
    addAll: (c) => addAll(c, [9]),
    remove,
    reorder,
    "add then remove": (c) => (add(c, 9), remove(c)),
    "remove then add": (c) => add(c, remove(c)),
    "clear then refill": (c) => (c.clear(), addAll(c, [1, 2, 3])),
    drain: (c) => c.drain().next(),
    clear: (c) => c.clear(),
    destroy: (c) => c.destroy(),
  };

  test("starts empty", () => {
    const c = new Class();
    assert.equal(c.isEmpty(), true);
    assertHolds(c, []);
    assert.deepEqual(c.toArray(), []);
  });

  test("any value is an element", () => {
    for (const value of [...ODD_VALUES, Symbol(), {}]) {
      const c = from([1, 2]);
      add(c, value);
      assert.equal(c.size, 3);
      assert.equal(peek(c), value);
      assert.equal(remove(c), value);
    }
    assertHolds(from(ODD_VALUES), ODD_VALUES);
    assert.deepEqual(from(ODD_VALUES).toArray(), ODD_VALUES);
    assert.equal(from([undefined]).isEmpty(), false);
  });

  test("shows nothing stale once emptied", () => {
    const c = from([1, 2]);
    assert.deepEqual([remove(c), remove(c)], [1, 2]);
    assertRefused(c, () => peek(c), rangeError(/is empty$/));
    assertRefused(c, () => remove(c), rangeError(/is empty$/));
  });

  test("every way of reading runs in removal order", () => {
    const items = range(7);
    const c = from(items);
    const seen = [];
    c.forEach((...args) => seen.push(args));
    assert.deepEqual(seen, items.map((value, index) => [value, index]));
    assert.deepEqual([...c.values()], items);
    assert.deepEqual(c.toArray(), items);
    assert.deepEqual(c.toJSON(), items);
    assert.deepEqual(items.map(() => remove(c)), items);
  });

  test("from takes any iterable, and refuses the rest", () => {
    assertHolds(Class.from(new Set([1, 2])), [1, 2]);
    assertHolds(Class.from("ab"), ["a", "b"]);
    assertHolds(Class.from(from([1, 2, 3])), [1, 2, 3]);
    for (const items of [undefined, null, 3, { length: 1 }]) {
      const message = `^Cannot create a ${Class.name}: items must be iterable`;
      assert.throws(() => Class.from(items), typeError(new RegExp(message)));
    }
  });

  test("iterators are built-in iterators", () => {
    const c = from(range(9));
    const firstEven = (it) => it.filter((n) => n % 2 === 0).take(2).toArray();
    assert.deepEqual(firstEven(c.values()), [0, 2]);
    assert.deepEqual(firstEven(c.reversed()), [8, 6]);
    assert.deepEqual(firstEven(c.drain()), [0, 2]);
  });

  for (const [name, change] of Object.entries(changes)) {
    test(`iteration fails fast after ${name}`, () => {
      for (const method of ["values", "reversed"]) {
        for (const steps of [0, 1, 3]) {
          const c = from([1, 2, 3]);
          const iterator = c[method]();
          for (let n = 0; n < steps; n++) iterator.next();
          change(c);
          assert.throws(() => iterator.next(), changed);
          assert.throws(() => iterator.next(), /Cannot iterate/);
        }
      }
    });

    test(`forEach fails fast after ${name}, and the change stays`, () => {
      const expected = from([1, 2, 3]);
      change(expected);
      for (const at of [0, 2]) {
        const c = from([1, 2, 3]);
        assert.throws(
          () => c.forEach((_, i) => i === at && change(c)),
          changed,
        );
        assertHolds(c, [...expected]);
      }
    });
  }

  test("a call that changes nothing lets iterators run", () => {
    const c = from([]);
    const iterator = c.values();
    addAll(c, []);
    c.clear();
    assert.deepEqual(iterator.next(), DONE);
  });

  test("a finished iterator stays finished", () => {
    for (const method of ["values", "reversed", "drain"]) {
      const c = from([1]);
      const iterator = c[method]();
      assert.deepEqual(iterator.next(), { value: 1, done: false });
      assert.deepEqual(iterator.next(), DONE);
      add(c, 2);
      assert.deepEqual(iterator.next(), DONE);
      assert.equal(peek(c), 2);
    }
  });

  test("drain yields what is added meanwhile, and leaves the rest", () => {
    const c = from([1, undefined, 3, 4]);
    const seen = [];
    for (const value of c.drain()) {
      seen.push(value);
      if (value === 1) add(c, 2);
      if (value === 3) break;
    }
    assert.deepEqual(seen, [1, 2, undefined, 3]);
    assertHolds(c, [4]);
  });

  test("clone is shallow and independent", () => {
    const items = [{}, ...range(8)];
    const c = from(items);
    const copy = c.clone();
    assert.ok(copy instanceof Class);
    assertHolds(copy, items);
    assert.equal(remove(copy), items[0]);
    assertHolds(c, items);
  });

  test("clear leaves it usable", () => {
    const c = from(range(9));
    c.clear();
    assertHolds(c, []);
    add(c, 1);
    assertHolds(c, [1]);
  });

  test("destroy is for good", () => {
    const c = from(range(9));
    c.destroy();
    c.destroy();
    c.clear();
    const destroyed = typeError(new RegExp(`: the ${noun} was destroyed$`));
    assertHolds(c, []);
    assertRefused(c, () => add(c, 1), destroyed);
    const source = from([1]);
    assertRefused(c, () => addAll(c, source.drain()), destroyed);
    assertHolds(source, [1]);
    const copy = c.clone();
    add(copy, 1);
    assertHolds(copy, [1]);
  });

  test("a bulk add that fails halfway adds nothing", () => {
    const c = from([1, 2]);
    const error = new Error("halfway");
    assertRefused(c, () => addAll(c, failing(range(2000), error)), error);
  });

  test("a bulk add notices that its iterable destroyed the collection", () => {
    const c = from([1]);
    const items = range(2).values().map((n) => (c.destroy(), n));
    const message = new RegExp(`^Cannot \\w+: the ${noun} was destroyed$`);
    assert.throws(() => addAll(c, items), typeError(message));
    assertHolds(c, []);
  });

  test("a bulk add takes 500,000 items", () => {
    const c = from([]);
    addAll(c, range(500_000));
    assert.equal(c.size, 500_000);
    assert.equal(c.values().reduce((a, b) => a + b), 499_999 * 250_000);
  });

  test("forEach refuses a non-function, even when empty", () => {
    assert.throws(
      () => from([]).forEach(3),
      typeError("Cannot forEach: callback must be a function, got 3"),
    );
  });

  test("print shows any value", () => {
    const hostile = { toString: () => assert.fail() };
    const c = from(["%s", null, Symbol("s"), [1, 2], Object.create(null)]);
    add(c, hostile);
    assert.deepEqual(capture(() => c.print()), {
      out: [
        `${noun} is:`,
        "\t[unprintable object]",
        "\t%s",
        "\tnull",
        "\tSymbol(s)",
        "\t1,2",
        "\t[unprintable object]",
      ],
      err: [],
    });
  });

  test("print survives a value that changes the collection", () => {
    const c = from([{ toString: () => (c.clear(), "a") }, "b"]);
    assert.deepEqual(capture(() => c.print()).out.slice(1), ["\ta", "\tb"]);
  });

  test("different contents are never deeply equal", () => {
    const contents = [[], [0], [-0], [undefined], [0, 0], [1, 2], [2, 1]];
    // A comparison recurses once for each bucket of a stack, so these are short.
    contents.push(range(1030), range(1030).with(500, -1));
    for (const left of contents) {
      for (const right of contents) {
        const check = left === right ? assert.deepEqual : assert.notDeepEqual;
        check(from(left), from(right));
      }
    }
  });
}
