/* What the table's steps cannot show: notices, identity, speed's path and garbage. */

import assert from "node:assert/strict";
import * as vue from "@vue/reactivity";
import deepFreeze from "deep-freeze";
import { klona } from "klona";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import { deepClone } from "valtio/vanilla/utils";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import { KINDS, range } from "../support/collections.js";
import { canCopy, COPIERS } from "../support/copiers.js";
import { assertOnceCollected } from "../support/garbage.js";
import { assertHolds, typeError } from "../support/invariants.js";
import { quietly } from "../support/output.js";
import { append } from "../support/shapes.js";
import { piniaStore } from "../support/stores.js";

const READ_ONLY = typeError("Cannot change the collection: it is read-only");
const objects = (length) => range(length).map((id) => ({ id }));

/** How many Proxies `action` makes. A change at full speed makes none. */
function proxiesMadeBy(action) {
  const Real = Proxy;
  let count = 0;
  globalThis.Proxy = function (...args) {
    return count++, new Real(...args);
  };
  try {
    action();
  } finally {
    globalThis.Proxy = Real;
  }
  return count;
}

for (const { name, from, remove, peek } of KINDS) {
  const test = (title, body) => Deno.test(`${name}: ${title}`, body);

  test("a clone changes at full speed, even that of a watched one", () => {
    for (const original of [from([1, 2]), vue.reactive(from([1, 2]))]) {
      const c = original.clone();
      assert.equal(proxiesMadeBy(() => (append(c, 0), remove(c))), 0);
    }
  });

  for (const [copier, copy] of Object.entries(COPIERS)) {
    if (!canCopy(copier, name)) continue;

    test(`a copy by ${copier} changes at full speed`, () => {
      for (const size of name.includes("of 2") ? [0, 3, 40] : [0, 3, 2500]) {
        const c = copy(from(range(size)));
        const stale = c.values();
        const change = () => range(20).forEach(() => (append(c, 0), remove(c)));
        assert.equal(proxiesMadeBy(change), 0);
        assert.throws(() => stale.next(), TypeError);
        assertHolds(c, c.toArray());
        assert.ok(proxiesMadeBy(() => append(vue.reactive(c), 0)) > 0);
      }
    });

    test(`a copy by ${copier} has each element once`, () => {
      for (const size of [3, 9]) {
        const c = copy(from(objects(size)));
        const ends = [peek(c), c.peekBack?.() ?? c.reversed().next().value];
        append(c, {});
        assert.ok(ends.every((end) => c.toArray().includes(end)));
      }
    });
  }

  test("freezing one leaves Vue's others whole", () => {
    deepFreeze({ held: from([1]) });
    const c = vue.reactive(from([1, 2, 3, 4]));
    const seen = [];
    vue.watch(() => c.toArray().join(""), (text) => seen.push(text));
    remove(c);
    assert.deepEqual(seen, ["234"]);
  });

  test("a dropped store can be collected while it is watched", async () => {
    const WATCHERS = [
      (c) => piniaStore(c).$subscribe(() => {}),
      (c) => vue.watch(vue.reactive(c), () => {}),
      (c) => subscribe(proxy(c), () => {}),
      (c) => subscribe(proxy(c.toArray()), () => {}),
      (c) => subscribe(proxy({ c: proxy(c) }), () => {}),
      (c) => (subscribe(proxy(c), () => {}), append(proxy(c), 0)),
      (c) => (append(proxy(c), 0), subscribe(proxy(c), () => {})),
    ];
    const start = (watch) => {
      const item = {};
      watch(from([item]));
      return new WeakRef(item);
    };
    const refs = WATCHERS.map(start);
    // Pinia keeps the last one that was used.
    piniaStore(from([]));
    await assertOnceCollected(() => {
      const alive = refs.map((ref) => ref.deref() !== undefined);
      assert.deepEqual(alive, WATCHERS.map(() => false));
    });
  });

  test("Valtio stores share no mark where a bare symbol's description is empty", () => {
    // So it is on Hermes. Valtio asks for a value's original by such a symbol.
    const c = from([]);
    const { mark } = c.ring ?? c.chain ?? c.storage;
    for (const key of [Symbol(), Symbol("")]) {
      assert.notEqual(mark[key], mark[key]);
    }
  });

  test("an iterator from outside a Vue effect subscribes it", () => {
    for (const call of ["values", "reversed", "drain"]) {
      const c = vue.reactive(from(range(9)));
      const iterator = c[call]();
      let wakes = 0;
      vue.effect(() => iterator.next(), { scheduler: () => wakes++ });
      append(c, 9);
      assert.equal(wakes, 1, call);
    }
  });

  test("a Vue watcher one level deep hears of a change", () => {
    const c = vue.reactive(from([1]));
    let wakes = 0;
    vue.watch(c, () => wakes++, { deep: 1 });
    append(c, 2);
    assert.equal(wakes, 1);
  });

  test("a Vue watcher finds no wrapper stored in mid-call", () => {
    const plain = from([]);
    const c = vue.reactive(plain);
    const stored = [];
    vue.watch(() => c.size, () => stored.push(...plain));
    for (const item of objects(20)) append(c, vue.reactive(item));
    assert.ok(stored.length > 0 && !stored.some(vue.isProxy));
  });

  test("wrappers do not pile up behind Vue around Valtio", () => {
    const plain = from([]);
    const c = vue.reactive(proxy(plain));
    const items = range(40).map((id) => ({ inner: { id } }));
    for (const [size, item] of items.entries()) {
      // Growing may move, and so wrap, each element once.
      const made = proxiesMadeBy(() => append(c, item));
      assert.ok(made < 30 + size, `${made} Proxies at ${size}`);
      assert.ok(!items.some(({ inner }) => vue.isProxy(inner)));
    }
    const ids = (view) => [...view].map(({ inner }) => inner.id);
    const expected = c.push ? range(40).reverse() : range(40);
    assert.deepEqual(ids(c), expected);
    assert.deepEqual(ids(snapshot(proxy(plain))), expected);
  });

  test("readonly refuses to hand out an element that stays", () => {
    const c = vue.readonly(from([undefined, 1]));
    quietly(() => {
      assert.throws(() => c.drain().next(), READ_ONLY);
      assert.throws(() => remove(c), READ_ONLY);
    });
    assertHolds(vue.toRaw(c), [undefined, 1]);
  });

  test("a frozen copy says that it is read-only", () => {
    assert.throws(() => remove(deepFreeze(deepClone(from([1])))), READ_ONLY);
  });

  test("a Valtio snapshot says that it is read-only", () => {
    const shot = snapshot(proxy(from([1])));
    assert.throws(() => remove(shot), READ_ONLY);
    assert.deepEqual([...shot], [1]);
  });

  test("a snapshot that a subscriber takes in mid-call is true", () => {
    const c = proxy(from(range(3)));
    const pairs = [];
    subscribe(c, () => pairs.push([[...snapshot(c)], [...c]]), true);
    for (const n of range(20, 3)) append(c, n);
    while (!c.isEmpty()) remove(c);
    assert.ok(pairs.length >= 43);
    for (const [shot, held] of pairs) assert.deepEqual(shot, held);
  });

  test("Valtio's subscribers may change a copy during its first change", () => {
    const [c, expected] = [proxy(deepClone(from(range(3)))), from(range(3))];
    const seen = new Set();
    subscribe(c, () => {
      const isFirst = seen.size === 0;
      seen.add(`${[...c]}`);
      if (isFirst) remove(c);
    }, true);
    append(c, 3);
    const states = [append, remove].map((change) => {
      change(expected, 3);
      return `${[...expected]}`;
    });
    assert.deepEqual([...seen], states);
  });
}

Deno.test("a computed includes agrees with the call", () => {
  const ADDS = [
    (q, item) => q.addBack(item),
    (q, item) => q.addAllFront([...range(2000), item]),
    (q, item) => q.addAllBack([...range(1500), item, ...range(1500)]),
    (q, item) => q.set(0, item),
    (q, item) => q.mergeBack("f", () => item),
  ];
  for (const add of ADDS) {
    const [item, squeue] = [{}, vue.reactive(Squeue.from([1, 2]))];
    const isThere = vue.computed(() => squeue.includes(item));
    vue.watch(isThere, () => {});
    add(squeue, vue.reactive(item));
    assert.deepEqual([isThere.value, squeue.includes(item)], [true, true]);
  }
});

Deno.test("Vue stores no wrapper, however a change moves it on", () => {
  for (const call of ["addAllFront", "addAllBack"]) {
    for (const maxSize of [2, 9, 1500]) {
      const items = objects(3).map(vue.reactive);
      const squeue = vue.reactive(new Squeue({ maxSize }));
      squeue[call](range(2 * maxSize - 1).map((n) => items[n % 3]));
      assert.ok(!vue.toRaw(squeue).toArray().some(vue.isProxy));
      for (const item of items) {
        assert.equal(squeue.indexOf(item), squeue.toArray().indexOf(item));
      }
    }
  }
});

Deno.test("readonly refuses what would loop for ever or report a drop", () => {
  const options = { maxSize: 3, merge: Math.max, onDrop: assert.fail };
  let turns = 0;
  const always = () => ++turns < 100;
  const SHARED = [
    (c) => c.addBack(0),
    (c) => c.leaveFrontWhile(always),
  ];
  const SQUEUE = ["Front", "Back"].flatMap((end) => [
    (q) => q[`add${end}`](0),
    (q) => q[`addAll${end}`]([0]),
    (q) => q[`coalesce${end}`](0, () => false),
    (q) => q[`merge${end}While`](always),
  ]);
  for (const Class of [Squeue, MergeWindow]) {
    const plain = Class.from([1, 2, 3], options);
    for (const call of Class === Squeue ? [...SHARED, ...SQUEUE] : SHARED) {
      quietly(() => assert.throws(() => call(vue.readonly(plain)), READ_ONLY));
      assertHolds(plain, [1, 2, 3]);
    }
  }
});

Deno.test("readonly refuses a coalesce that merges, and ignores one that adds", () => {
  for (const maxSize of [3, 4, Infinity]) {
    const plain = Squeue.from([1, 2, 3], { maxSize, merge: Math.max });
    const squeue = vue.readonly(plain);
    for (const call of ["coalesceFront", "coalesceBack"]) {
      const coalesce = (merges) => squeue[call](0, () => merges-- > 0);
      quietly(() => {
        for (const n of [1, 2, 3]) assert.throws(() => coalesce(n), READ_ONLY);
        if (maxSize > 3) assert.equal(coalesce(0), 0);
      });
      assertHolds(plain, [1, 2, 3]);
    }
  }
});

Deno.test("readonly ignores retain, a lower maxSize and clear", () => {
  const plain = Squeue.from([1, 2, 3], { onDrop: assert.fail });
  const squeue = vue.readonly(plain);
  quietly(() => {
    squeue.retain((n) => n > 1);
    squeue.maxSize = 1;
    squeue.clear();
  });
  assertHolds(plain, [1, 2, 3]);
  assert.equal(plain.maxSize, Infinity);
});

Deno.test("a stack of several buckets clones behind each store", () => {
  const views = [vue.reactive, vue.readonly, proxy, (c) => snapshot(proxy(c))];
  for (const view of views) {
    for (const size of [6, 7]) {
      const items = [...range(size - 1), undefined];
      const copy = view(BucketStack.from(items, { bucketSize: 3 })).clone();
      assertHolds(copy, items);
      assert.deepEqual([...copy.drain()], items);
    }
  }
});

Deno.test("readonly refuses a removal, and ignores an add that just fits", () => {
  const plain = Squeue.from([1, 2, 3], { maxSize: 4 });
  const squeue = vue.readonly(plain);
  quietly(() => {
    assert.throws(() => squeue.splice(0, 1), READ_ONLY);
    assert.deepEqual(squeue.splice(0, 0, 0), []);
    squeue.addAllFront([0]);
    squeue.addAllBack([0]);
  });
  assertHolds(plain, [1, 2, 3]);
});

Deno.test("a sweep that finds nothing to remove is no change", () => {
  const squeue = snapshot(proxy(Squeue.from([1, 2])));
  assert.deepEqual(squeue.leaveFrontWhile(() => false), []);
  assert.deepEqual(squeue.leaveBackWhile(() => false), []);
  squeue.retain(() => true);
  assert.throws(() => squeue.retain(() => false), READ_ONLY);
});

// A stack's `clear` stores a new empty bucket even if it held nothing, and a frozen
// stack refuses that.
for (const { name, from } of KINDS.filter(({ noun }) => noun !== "stack")) {
  Deno.test(`${name}: a destroyed one can be cleared when it is frozen`, () => {
    const c = from([1, 2, 3]);
    c.destroy();
    deepFreeze(c).clear();
    assertHolds(c, []);
  });
}

Deno.test("a slot that is first written behind Valtio is an ordinary one", () => {
  const squeue = proxy(new Squeue());
  squeue.addBack("a");
  const { front } = squeue.ring;
  assert.deepEqual(
    Object.getOwnPropertyDescriptor(front, front.indexOf("a")),
    Object.getOwnPropertyDescriptor(["a"], 0),
  );
});

Deno.test("klona cannot make a window, and leaves the original alone", () => {
  const window = MergeWindow.from([1], { merge: Math.max });
  assert.throws(() => klona(window), typeError(/Cannot create a MergeWindow/));
  assertHolds(window, [1]);
});

Deno.test("structuredClone refuses each class, and its copies and snapshots", () => {
  for (const { from } of KINDS) {
    for (const view of [(c) => c, deepClone, (c) => snapshot(proxy(c))]) {
      const c = view(from([1]));
      assert.throws(() => structuredClone(c), { name: "DataCloneError" });
      assert.deepEqual(structuredClone(c.toArray()), [1]);
    }
  }
});

Deno.test("a Valtio snapshot of a stack has its capacity", () => {
  for (const bucketSize of [1, 5, 40, 1024]) {
    for (const size of [0, 1, 8, 9, 41]) {
      const [filled, pushed] = [range(size), []]
        .map((items) => proxy(BucketStack.from(items, { bucketSize })));
      for (const n of range(size)) pushed.push(n);
      for (const stack of [filled, pushed, proxy(filled.clone())]) {
        assert.equal(snapshot(stack).capacity, stack.capacity);
      }
    }
  }
});
