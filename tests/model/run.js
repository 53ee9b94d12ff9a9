/* Drives a real collection and its reference through the same random steps. */

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { BucketStack, Squeue } from "../../mod.ts";
import { tinySqueue, tinyWindow } from "../support/collections.js";
import { checkStorage } from "../support/invariants.js";
import { deepProxy } from "../support/proxies.js";
import { STORES } from "../support/stores.js";
import {
  ReferenceSqueue,
  ReferenceStack,
  ReferenceWindow,
} from "./reference.js";
import { MISCHIEF, Planned, Side } from "./side.js";
import {
  LETTERS,
  objectsIn,
  squeueStep,
  stackStep,
  VALUE_KINDS,
  windowStep,
} from "./steps.js";

/** What the real collection stands behind. By default, nothing. */
const NO_STORE = {
  wrap: (c) => c,
  unwrap: (c) => c.unwrapped ?? c,
};

/**
 * Both sides start as `prepare` leaves them. `around` runs the real side's step,
 * and may check more about it.
 */
export function compare(
  { wrap, unwrap, observe, prepare = (c) => c },
  real,
  Reference,
  options,
  steps,
  around = (_, __, run) => run(),
) {
  const sides = [
    (o) => wrap(prepare(real(o))),
    (o) => prepare(new Reference(o)),
  ].map((make) => new Side(make, options));
  const first = sides[0].collection;
  let observed;
  const end = observe?.(first, (items) => observed = items);
  for (const step of steps) {
    const seen = around(
      sides[0].collection,
      step[0],
      () => sides[0].perform(step),
    );
    assert.deepEqual(seen, sides[1].perform(step));
    const [{ collection }, { collection: { items } }] = sides;
    const actual = collection.toArray();
    if (!items.every((item, index) => Object.is(item, actual[index]))) {
      assert.deepEqual(actual, items);
    }
    checkStorage(unwrap(collection));
    if (observe) assert.deepEqual(observed, [...first]);
  }
  end?.();
}

const sequence = (stepOf, maxLength, values) =>
  fc.oneof(
    ...values.map((value) =>
      fc.array(stepOf(value, maxLength), { maxLength: 200, size: "max" })
    ),
  );

const dropping = fc.constantFrom(
  undefined,
  undefined,
  ...Object.keys(MISCHIEF),
);

function squeueModel(shifts, maxSizes, maxLength, store = NO_STORE) {
  return {
    setup: fc.record({
      shift: fc.constantFrom(...shifts),
      maxSize: fc.constantFrom(...maxSizes),
      merge: fc.constantFrom(undefined, (_, right) => right),
      dropping,
    }),
    steps: sequence(squeueStep, maxLength, store.values ?? VALUE_KINDS),
    run({ shift, ...options }, steps) {
      const real = (o) =>
        shift === "real" ? new Squeue(o) : tinySqueue(shift, o);
      compare(store, real, ReferenceSqueue, options, steps);
    },
  };
}

function stackModel(bucketSizes, maxLength, store = NO_STORE) {
  return {
    setup: fc.record({ bucketSize: fc.constantFrom(...bucketSizes) }),
    steps: sequence(stackStep, maxLength, store.values ?? VALUE_KINDS),
    run(options, steps) {
      compare(store, (o) => new BucketStack(o), ReferenceStack, options, steps);
    },
  };
}

/** Summaries of another type than the elements. That of an "h" cannot be made. */
const SUMMARIES = {
  summarize(element) {
    if (`${element}` === "h") throw new Planned();
    return { text: `<${element}>` };
  },
  join: (left, right) => ({ text: left.text + right.text }),
};
const NO_SUMMARIES = { join: (left, right) => left + right };

/** It also holds each call to its bounds on merges and summaries. */
function windowModel(store = NO_STORE, { summarize, join } = NO_SUMMARIES) {
  let [merges, summaries] = [0, 0];
  const callbacks = {
    merge(left, right) {
      merges++;
      const merged = join(left, right);
      if ((merged.text ?? merged).includes("!")) throw new Planned();
      return merged;
    },
    summarize: summarize && ((element) => (summaries++, summarize(element))),
  };
  function counted(window, name, run) {
    const { size } = window;
    const hasCause = [...window].includes("!");
    merges = summaries = 0;
    const seen = run();
    const isAdd = name === "addBack";
    const isQuery = name === "merged" || name === "tryMerged";
    const left = size + (isAdd ? 1 : 0) - seen.size;
    // These steps may make several calls, or one on an earlier window.
    const isPlain = !["from", "equals", "advance"].includes(name) &&
      seen.error === undefined && seen.drops.length === 0;
    const bound = isQuery ? 1 : (isAdd ? 3 : 0) + 2 * left;
    if (isQuery) assert.equal(summaries, 0, name);
    if (isPlain && !(isQuery && hasCause)) {
      assert.ok(merges <= bound, `${name}: ${merges} merges`);
      assert.equal(summaries, summarize && isAdd ? 1 : 0, name);
    }
    return seen;
  }
  return {
    setup: fc.record({
      shift: fc.constantFrom(0, 1, 2, 10),
      maxSize: fc.constantFrom(undefined, 1, 2, 3, 4, 7, 16, 33),
      dropping,
    }),
    steps: sequence(windowStep, 6, store.values ?? [LETTERS]),
    run({ shift, ...options }, steps) {
      const real = (o) => tinyWindow(shift, o);
      compare(
        store,
        real,
        ReferenceWindow,
        { ...options, ...callbacks },
        steps,
        counted,
      );
    },
  };
}

const TINY = [0, 1, 2, 3, 5];

const withObjects = (store) => ({ ...store, values: [objectsIn(store.wrap)] });

const behind = (name, store, share) => ({
  [`Squeue, behind ${name}`]: {
    ...squeueModel(TINY, [undefined, 9], 24, store),
    share: share * 0.5,
  },
  [`BucketStack, behind ${name}`]: {
    ...stackModel([1, 2, 9], 24, store),
    share: share * 0.2,
  },
  [`MergeWindow, behind ${name}`]: {
    ...windowModel(store),
    share: share * 0.3,
  },
  [`MergeWindow with summaries, behind ${name}`]: {
    ...windowModel(store, SUMMARIES),
    share: share * 0.3,
  },
});

/** `share` is a model's part of the steps: long collections check slowly. */
export const MODELS = {
  "Squeue, tiny buckets": {
    ...squeueModel(TINY, [undefined], 24),
    share: 0.25,
  },
  "Squeue, tiny buckets, maxSize": {
    ...squeueModel(TINY, [1, 2, 3, 4, 7, 8, 9, 33], 24),
    share: 0.2,
  },
  "Squeue, real buckets": {
    ...squeueModel(["real"], [undefined, undefined, 1024, 1500], 1500),
    share: 0.05,
  },
  "BucketStack, tiny buckets": {
    ...stackModel([1, 2, 3, 5, 9], 24),
    share: 0.15,
  },
  "BucketStack, real buckets": {
    ...stackModel([100, undefined], 1500),
    share: 0.05,
  },
  "MergeWindow": { ...windowModel(), share: 0.2 },
  "MergeWindow with summaries": {
    ...windowModel(NO_STORE, SUMMARIES),
    share: 0.2,
  },
  ...behind("a Proxy", { ...NO_STORE, wrap: deepProxy }, 0.1),
  ...behind("Vue", withObjects(STORES.Vue), 0.06),
  ...behind("Valtio", withObjects(STORES.Valtio), 0.02),
};

/** Runs the model's share of `total` steps at least. Returns how many ran. */
export async function runModel({ setup, steps, run, share }, total, seed) {
  let done = 0;
  const property = fc.property(setup, steps, (chosen, sequence) => {
    run(chosen, sequence);
    done += sequence.length;
  });
  for (let round = 0; done < total * share; round++) {
    const parameters = { seed: seed + round, numRuns: 20, unbiased: true };
    await fc.assert(property, parameters);
  }
  return done;
}
