/* One suite for what all the classes promise. */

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
  const { Class, options, noun, from, add, remove, peek, reorder } = kind;
  const addEach = (c, items) => items.forEach((item) => c.addBack(item));
  const { addAll = addEach } = kind;
  const test = (name, body) => Deno.test(`${kind.name}: ${name}`, body);
  const testBulk = kind.addAll ? test : () => {};
  const changed = typeError(
    new RegExp(
      `^Cannot \\w+: the ${noun} was changed meanwhile$`,
    ),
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
    const c = new Class(options);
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
    assertHolds(Class.from(new Set([1, 2]), options), [1, 2]);
    assertHolds(Class.from("ab", options), ["a", "b"]);
    assertHolds(Class.from(from([1, 2, 3]), options), [1, 2, 3]);
    for (const items of [undefined, null, 3, { length: 1 }]) {
      const message = `^Cannot create a ${Class.name}: items must be iterable`;
      assert.throws(
        () => Class.from(items, options),
        typeError(new RegExp(message)),
      );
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
    if (kind.addAll) {
      assertRefused(c, () => addAll(c, source.drain()), destroyed);
    }
    assertHolds(source, [1]);
    const copy = c.clone();
    add(copy, 1);
    assertHolds(copy, [1]);
  });

  testBulk("a bulk add that fails halfway adds nothing", () => {
    const c = from([1, 2]);
    const error = new Error("halfway");
    assertRefused(c, () => addAll(c, failing(range(2000), error)), error);
  });

  testBulk(
    "a bulk add notices that its iterable destroyed the collection",
    () => {
      const c = from([1]);
      const items = range(2).values().map((n) => (c.destroy(), n));
      const message = new RegExp(`^Cannot \\w+: the ${noun} was destroyed$`);
      assert.throws(() => addAll(c, items), typeError(message));
      assertHolds(c, []);
    },
  );

  testBulk("a bulk add takes 500,000 items", () => {
    const c = from([]);
    addAll(c, range(500_000));
    assert.equal(c.size, 500_000);
    assert.equal(c.values().reduce((a, b) => a + b), 499_999 * 250_000);
  });

  test("from reads an array as its iterator would", () => {
    for (const length of [3, 5000]) {
      const sparse = range(length);
      for (const index of [0, 2, 2048, 2500]) delete sparse[index];
      const own = Object.assign(range(length), {
        [Symbol.iterator]: () => "ab"[Symbol.iterator](),
      });
      class Listed extends Array {
        static get [Symbol.species]() {
          return assert.fail("no copy is of a subclass");
        }
      }
      for (
        const items of [sparse, own, Listed.from(range(length)), range(length)]
      ) {
        const expected = [...items];
        const c = Class.from(items, options);
        items.fill("changed");
        assertHolds(c, expected);
        assert.deepEqual(c.toArray(), expected);
      }
    }
  });

  testBulk(
    "a bulk add stores a hole as undefined, also over a vacated slot",
    () => {
      // Up to 16 items are copied one by one, which fills the holes on the way.
      for (const length of [3, 16, 17, 40, 3000]) {
        for (const call of ["addAllBack", "addAllFront", "pushAll"]) {
          if (!(call in Class.prototype)) continue;
          // These fill their buckets exactly, so each slot has been vacated.
          const [c, expected] = [
            from(range(length < 64 ? 64 : 4096, 1)),
            from([]),
          ];
          while (!c.isEmpty()) remove(c);
          const sparse = range(length, 1);
          for (const index of [0, 2, length - 1]) delete sparse[index];
          c[call](sparse);
          expected[call]([...sparse]);
          assertHolds(c, [...expected]);
        }
      }
    },
  );

  testBulk("a bulk add reads an array whole before it adds", () => {
    for (const length of [3, 5000]) {
      const c = from([1, 2]);
      const last = `${length - 1}`;
      const items = (action) =>
        new Proxy(range(length), {
          get: (array, key) => (key === last && action(), array[key]),
        });
      assertRefused(
        c,
        () => addAll(c, items(() => assert.fail("halfway"))),
        /halfway/,
      );
      addAll(c, items(() => c.clear()));
      const expected = from([]);
      addAll(expected, range(length).values());
      assertHolds(c, [...expected]);
      c.clear();
      addAll(c, new Array(length));
      assert.deepEqual(c.toArray(), Array(length).fill(undefined));
      assert.throws(
        () => addAll(c, items(() => c.destroy())),
        typeError(new RegExp(`^Cannot \\w+All\\w*: the ${noun} was destroyed`)),
      );
    }
  });

  test("equals compares with any iterable, by Object.is", () => {
    const c = from([1, NaN, undefined]);
    for (const other of [c, c.clone(), [1, NaN, undefined], new Set(c)]) {
      assert.equal(c.equals(other), true);
    }
    for (
      const other of [[], [1, NaN], [...c, undefined], [2, NaN, undefined]]
    ) {
      assert.equal(c.equals(other), false);
    }
    assert.equal(from([1]).equals([2]), false);
    assert.equal(from([0]).equals([-0]), false);
    assert.equal(
      from([1]).equals(["1"], (own, other) => `${own}` === other),
      true,
    );
  });

  test("equals closes its iterable, checks its arguments and fails fast", () => {
    const c = from([1, 2]);
    const endless = (function* () {
      for (;;) yield 1;
    })();
    assert.equal(c.equals(endless), false);
    assert.deepEqual(endless.next(), DONE);
    assert.throws(
      () => c.equals(3),
      typeError("Cannot equals: other must be iterable, got 3"),
    );
    assert.throws(
      () => c.equals([], 3),
      typeError("Cannot equals: same must be a function, got 3"),
    );
    assert.throws(() => c.equals([1, 2], () => void remove(c)), changed);
  });

  test("equals fails on a change up to its own last step, and not after", () => {
    const failed = typeError(
      `Cannot iterate: the ${noun} was changed meanwhile`,
    );
    function* meddling(c, items, at) {
      try {
        for (const item of items) yield item === at ? remove(c) : item;
      } finally {
        if (at === "close") remove(c);
      }
    }
    const compare = (items, at) => {
      const c = from([1, 2]);
      return c.equals(meddling(c, items, at));
    };
    for (const at of [1, 2, 3]) {
      assert.throws(() => compare([1, 2, 3], at), failed);
    }
    for (const items of [[1], [1, 2], [9, 2]]) {
      assert.throws(() => compare(items, "close"), failed);
    }
    assert.equal(compare([1, 2, 3], "close"), false);
  });

  test("equals reads no further than it must, and closes what it leaves", () => {
    const callsFor = (items, same) => {
      const [c, steps, calls] = [from([1, 2]), items.values(), []];
      const other = {
        [Symbol.iterator]: () => other,
        next: () => (calls.push("next"), steps.next()),
        return: () => (calls.push("close"), DONE),
      };
      try {
        calls.push(c.equals(other, (a, b) => (calls.push(a), same(a, b, c))));
      } catch (error) {
        calls.push(error.name);
      }
      return calls.join(" ");
    };
    assert.equal(callsFor([1, 2], Object.is), "next 1 next 2 next true");
    assert.equal(callsFor([1], Object.is), "next 1 next false");
    assert.equal(callsFor([9, 2], Object.is), "next 1 close false");
    assert.equal(
      callsFor([1, 2, 3], () => 1),
      "next 1 next 2 next close false",
    );
    const adding = (isSame) => (_, __, c) => (add(c, 9), isSame);
    assert.equal(callsFor([1, 2], adding(true)), "next 1 next close TypeError");
    assert.equal(callsFor([1, 2], adding(false)), "next 1 close TypeError");
  });

  test("an error from closing the other side does not hide a change", () => {
    const c = from([1, 2]);
    const other = Object.assign([1, 2].values(), { return: assert.fail });
    assert.throws(() => c.equals(other, () => (add(c, 9), true)), changed);
  });

  test("a subclass may use any name that is not in the manual", () => {
    const names = "head limit slots onDrop turns used".split(" ");
    class Own extends Class {
      merge() {
        return "own";
      }
    }
    const c = new Own(options);
    for (const name of names) c[name] = name;
    addAll(c, range(9));
    remove(c);
    assert.deepEqual([c.size, c.merge(), ...names.map((name) => c[name])], [
      8,
      "own",
      ...names,
    ]);
    assert.equal(c.clone().constructor, Class);
    assert.equal(Own.from([], options).constructor, Class);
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

for (const { name, from, remove } of KINDS) {
  Deno.test(`${name}: at answers as an array's does`, () => {
    const odd = [-0, 1.9, -0.5, -1.5, NaN, Infinity, -Infinity, 2 ** 32, "2"];
    const indexes = [...range(17, -8), ...odd, null, undefined, true, [1], {}];
    const c = from(range(7, 1));
    for (; !c.isEmpty(); remove(c)) {
      for (const index of indexes) assert.equal(c.at(index), [...c].at(index));
    }
    assert.deepEqual([c.at(0), c.at(-1)], [undefined, undefined]);
    for (const index of [1n, Symbol()]) {
      assert.throws(() => c.at(index), TypeError);
    }
  });

  Deno.test(`${name}: at goes by the size that its index has left`, () => {
    const c = from(range(5, 1));
    assert.equal(c.at({ valueOf: () => (remove(c), 4) }), undefined);
    assert.equal(c.at({ valueOf: () => (remove(c), -1) }), 5);
  });
}
