/* Behind any deep Proxy, each call that can change does what it does to a plain twin. */

import assert from "node:assert/strict";
import observerUtil from "@nx-js/observer-util";
import { reactiveComputed, toReactive } from "@vueuse/shared";
import hyperactiv from "hyperactiv";
import onChange from "on-change";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import { deepClone } from "valtio/vanilla/utils";
import { effect, ref } from "vue";
import { MergeWindow, Squeue } from "../../mod.ts";
import {
  CLASSES,
  ELEMENTS,
  outcomeOf,
  stateOf,
  STATES,
} from "../support/changes.js";
import { KINDS, range, tinySqueue } from "../support/collections.js";
import { assertHolds } from "../support/invariants.js";
import { PROXIES, proxyWith } from "../support/proxies.js";
import { append } from "../support/shapes.js";

/** What an observer does at its first notice. It also gets the former elements. */
const OBSERVERS = {
  "only reads": (c) => void [...c],
  "reorders": (c) => void outcomeOf(() => c.reverse?.() ?? c.swap?.()),
  "puts the old element back": (c, [old]) =>
    void outcomeOf(() => c.set(0, old)),
  "removes": (c) => void outcomeOf(() => c.drain().next()),
  "throws": () => assert.fail("the observer failed"),
};

/** Makes a call behind the Proxy and on a twin, which then gets the observer's turn. */
function check(wrap, observer, make, act) {
  let [isListening, hasWoken] = [false, false];
  const twin = make();
  const c = wrap(make(), () => {
    if (!isListening || hasWoken) return;
    hasWoken = true;
    observer(c, elements);
  });
  const [elements, twinElements] = [[...c], [...twin]];
  isListening = true;
  const outcome = outcomeOf(() => act(c));
  isListening = false;

  const expected = outcomeOf(() => act(twin));
  const reaction = outcomeOf(() => hasWoken && observer(twin, twinElements));
  if ("error" in reaction) {
    assert.match(outcome.error ?? "no error", /the observer failed|falsish/);
  } else assert.deepEqual(outcome, expected);
  assert.deepEqual(stateOf(c), stateOf(twin));
  for (const each of [c, twin]) outcomeOf(() => append(each, "next"));
  assert.deepEqual([...c.reversed()], [...twin.reversed()]);
  // A spoilt partial merge or summary shows only once those before it have left.
  while (twin.merged && twin.size > 1) {
    for (const each of [c, twin]) each.leaveFront();
    assert.deepEqual(c.merged(), twin.merged());
  }
}

const SOME_STATES = ["empty", "short", "long and full", "a deep copy"];

/** A deep copy's first call looks for a Proxy, and these report that, ahead of it. */
const reportsEarly = (proxyName, state) =>
  state === "a deep copy" && /writing(?!.*skipsEqual)/.test(proxyName);

for (const [proxyName, wrap] of Object.entries(PROXIES)) {
  for (const [habit, observer] of Object.entries(OBSERVERS)) {
    if (proxyName === "arrow" && habit !== "only reads") continue;
    const states = SOME_STATES
      .filter((state) =>
        habit === "only reads" || !reportsEarly(proxyName, state)
      );

    Deno.test(`${proxyName}: calls are right, if an observer ${habit}`, () => {
      for (const { make, moves, others } of Object.values(CLASSES)) {
        for (const call of [...moves, ...others]) {
          for (const state of states) {
            for (const kind of ["numbers", "objects"]) {
              const made = () => STATES[state](make(), ELEMENTS[kind]());
              const act = (c) => call(c, ELEMENTS[kind]().at(-1));
              try {
                check(wrap, observer, made, act);
              } catch (cause) {
                throw new Error(`${call}, ${state}, with ${kind}`, { cause });
              }
            }
          }
        }
      }
    });
  }
}

for (const [proxyName, wrap] of Object.entries(PROXIES)) {
  Deno.test(`${proxyName}: a squeue with no options works`, () => {
    const squeue = wrap(new Squeue(), () => {});
    assert.throws(() => squeue.leaveFront(), /the squeue is empty/);
    for (const letter of "abcdefghijkl") squeue.addBack(letter);
    squeue.mergeBack();
    assert.deepEqual([...squeue], [..."abcdefghij", "kl"]);

    const { moves, others } = CLASSES.Squeue;
    const made = () => STATES.long(tinySqueue(2), [..."abcdefghijkl"]);
    for (const call of [...moves, ...others]) {
      check(wrap, OBSERVERS["only reads"], made, (q) => call(q, "x"));
    }
  });

  Deno.test(`${proxyName}: a clone works, and is apart from its original`, () => {
    const makers = Object.values(CLASSES).map(({ make }) => make);
    for (const make of [() => new Squeue(), ...makers]) {
      const made = () => STATES.long(make(), ELEMENTS.objects());
      const [c, twin] = [wrap(made(), () => {}), made()];
      const copy = c.clone();
      for (const each of [copy, twin]) append(each, "next");
      assert.deepEqual(stateOf(copy), stateOf(twin));
      assert.deepEqual(stateOf(c), stateOf(made()));
    }
  });
}

const numbered = (...numbers) => numbers.map((n) => ({ n }));

Deno.test("hyperactiv: a computed value may sort what it reads", () => {
  const squeue = hyperactiv.observe(Squeue.from(numbered(1, 2)));
  hyperactiv.computed(() =>
    squeue.at(0).n > squeue.at(1).n && squeue.reverse()
  );
  squeue.set(0, { n: 9 });
  assert.deepEqual([...squeue], numbered(2, 9));
});

Deno.test("hyperactiv: an element that it fails to wrap is stored all the same", () => {
  const squeue = hyperactiv.observe(Squeue.from(numbered(1)));
  const frozen = Object.freeze({ inner: {} });
  assert.throws(() => squeue.set(0, frozen), /read only property 'inner'/);
  assert.deepEqual([...squeue], [frozen]);
});

Deno.test("a Valtio subscriber may change a deep copy during its first call", () => {
  const squeue = proxy(deepClone(Squeue.from(numbered(1, 2))));
  const seen = [];
  subscribe(squeue, () => {
    if (squeue.size === 2) squeue.addBack({ n: 3 });
    seen.push(snapshot(squeue).at(-1).n);
  }, true);
  squeue.set(0, { n: 9 });
  assert.deepEqual([...snapshot(squeue)], numbered(9, 2, 3));
  squeue.at(-1).n = 4;
  assert.equal(seen.at(-1), 4);
});

Deno.test("a trap that merges into the old object spares the elements that move", () => {
  const traits = { wraps: "writing", merges: true };
  const squeue = proxyWith(traits, Squeue.from(numbered(1, 2)));
  squeue.reverse();
  assert.deepEqual([...squeue], numbered(2, 1));
});

Deno.test("an observer that puts the old element back costs no other write", () => {
  let observer = () => {};
  const plain = Squeue.from(numbered(1, 2));
  const squeue = proxyWith({ wraps: "both" }, plain, () => observer());
  // After these, the observer's `set` shows in the owner's field, and not in `mark`.
  squeue.addBack({ n: 3 });
  squeue.set(0, { n: 4 });
  const old = squeue.at(0);
  observer = () => {
    observer = () => {};
    squeue.set(0, old);
  };
  squeue.splice(0, 2, { n: 8 }, { n: 9 });
  assert.deepEqual([...squeue], numbered(4, 9, 3));
});

for (const { name, from } of [{ name: "Array", from: Array.from }, ...KINDS]) {
  Deno.test(`${name}: on-change hears of each add, and its observer may add`, () => {
    let notices = 0;
    const c = onChange(from([]), () => ++notices === 1 && append(c, "inner"));
    append(c, "outer");
    assert.deepEqual([[...c].sort(), notices], [["inner", "outer"], 2]);
    for (const n of range(20)) append(c, n);
    assert.deepEqual([[...c].length, notices], [22, 22]);
  });
}

const ON_CHANGE_OPTIONS = [
  {},
  { ignoreSymbols: true },
  { ignoreDetached: true },
  { ignoreUnderscores: true },
  { pathAsArray: true },
  { details: true },
];

for (const options of ON_CHANGE_OPTIONS) {
  const label = `on-change with ${JSON.stringify(options)}`;

  Deno.test(`${label} reports each change`, () => {
    for (const { make, moves, others } of Object.values(CLASSES)) {
      for (const call of [...moves, ...others]) {
        let notices = 0;
        const plain = STATES.long(make(), ELEMENTS.numbers());
        const before = JSON.stringify(stateOf(plain));
        call(onChange(plain, () => notices++, options), "new");
        const isChanged = JSON.stringify(stateOf(plain)) !== before;
        assert.equal(notices > 0, isChanged, `${call}`);
      }
    }
  });

  Deno.test(`${label} reports an edit to an element, as in an array`, () => {
    for (const { from } of [Array, ...KINDS]) {
      let notices = 0;
      const c = onChange(from(numbered(1, 2)), () => notices++, options);
      c.at(1).n = 3;
      assert.equal(notices, 1);
    }
  });
}

// A reactive array has no place here: behind these it overflows the call stack.
for (const { name, from } of KINDS) {
  Deno.test(`${name}: VueUse's toReactive and reactiveComputed iterate`, () => {
    for (const wrap of [toReactive, (r) => reactiveComputed(() => r.value)]) {
      const source = ref(from(numbered(1)));
      const [c, seen] = [wrap(source), []];
      effect(() => seen.push([...c.values()].length));
      append(source.value, { n: 2 });
      assert.deepEqual(seen, [1, 2]);
      assert.deepEqual([...c.values()], [...source.value]);
    }
  });
}

Deno.test("through VueUse's views a method's change throws, and maxSize can be set", () => {
  for (const wrap of [toReactive, (r) => reactiveComputed(() => r.value)]) {
    for (const Class of [Squeue, MergeWindow]) {
      const source = ref(Class.from([1, 2, 3], { merge: Math.max }));
      const c = wrap(source);
      assert.throws(() => c.addBack(4), /read-only/);
      assert.throws(() => c.clear(), /read-only/);
      c.maxSize = 2;
      assert.deepEqual([...source.value], [2, 3]);
    }
  }
});

Deno.test("a Proxy that offers q[0] meets no symbol in a read or a change", () => {
  for (const { from, remove } of KINDS) {
    const c = new Proxy(from([1, 2]), {
      get: (target, key, receiver) =>
        /^\d+$/.test(key)
          ? target.at(+key)
          : Reflect.get(target, key, receiver),
    });
    assert.deepEqual([c.size, c[1], remove(c), c.toArray()], [2, 2, 1, [2]]);
  }
});

Deno.test("on-change: an observer's error costs no change", () => {
  const squeue = onChange(Squeue.from([1]), () => assert.fail("observer"));
  squeue.set(0, 1);
  for (const n of [2, 3]) assert.throws(() => squeue.addBack(n), /observer/);
  assert.deepEqual([...squeue], [1, 2, 3]);
});

Deno.test("on-change hears once of each change, and not of an idle call", () => {
  let notices = 0;
  const squeue = onChange(Squeue.from([1, 2, 3]), () => notices++);
  squeue.leaveFront();
  squeue.set(0, 9);
  squeue.reverse();
  squeue.set(0, 3);
  assert.deepEqual([[...squeue], notices], [[3, 9], 3]);
});

Deno.test("observer-util shows half a change, and the data is right", () => {
  const squeue = observerUtil.observable(Squeue.from([1, 2]));
  const seen = [];
  observerUtil.observe(() => seen.push(`${squeue.at(0)}${squeue.at(1)}`));
  squeue.reverse();
  assert.deepEqual(seen, ["12", "22", "21"]);
});

/** Traps that would not let a collection have an accessor of its own. */
const STRICT = {
  "defines only values": {
    defineProperty: (target, key, { value }) =>
      Reflect.defineProperty(target, key, { value, configurable: true }),
  },
  "throws on an unknown key": {
    get(target, key, receiver) {
      assert.ok(key in target, "an unknown key");
      return Reflect.get(target, key, receiver);
    },
  },
};

for (const [habit, traps] of Object.entries(STRICT)) {
  Deno.test(`maxSize can be set behind a Proxy that ${habit}`, () => {
    for (const Class of [Squeue, MergeWindow]) {
      const plain = Class.from([1, 2, 3], { merge: Math.max });
      const traits = { wraps: "reading", passesReceiver: true };
      new Proxy(proxyWith(traits, plain), traps).maxSize = 2;
      assert.equal(plain.maxSize, 2);
      assertHolds(plain, [2, 3]);
    }
  });
}

Deno.test("an idle call works behind a Proxy that throws on an unknown key", () => {
  const traits = { wraps: "reading", passesReceiver: true };
  const plain = Squeue.from([1]);
  new Proxy(proxyWith(traits, plain), STRICT["throws on an unknown key"]).set(
    0,
    1,
  );
  assertHolds(plain, [1]);
});
