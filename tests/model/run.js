/* Drives a real collection and its reference through the same random steps. */

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { BucketStack, Squeue } from "../../mod.ts";
import { tinySqueue } from "../support/collections.js";
import { checkStorage } from "../support/invariants.js";
import { capture } from "../support/output.js";
import { ReferenceSqueue, ReferenceStack } from "./reference.js";
import { squeueStep, stackStep, VALUE_KINDS } from "./steps.js";

/** Past this size, adding a collection to itself is left out. */
const MAX_DOUBLED = 3000;

class Planned extends Error {}

const MISCHIEF = {
  none() {},
  throw() {
    throw new Planned();
  },
  add: (c) => c.push ? c.push("extra") : c.addBack("extra"),
  remove: (c) => c.drain().next(),
  set: (c) => c.set?.(-1, "set"),
};

/** One of the two collections under comparison, with its live iterators. */
class Side {
  iterators = [];

  constructor(collection, options) {
    this.collection = collection;
    this.options = options;
  }

  build(argument, calls) {
    const { collection: c } = this;
    const { make, mischief, when, results, items, length } = argument ?? {};
    const act = (turn) => turn === when && MISCHIEF[mischief](c);
    if (make === undefined) return argument;
    if (make === "callback") {
      let turn = 0;
      return (...args) => {
        calls.push(args);
        act(turn);
        return results[turn++ % results.length];
      };
    }
    if (make === "iterable") {
      return (function* () {
        for (let n = 0; n < length; n++) {
          yield (act(n), items[n % items.length]);
        }
      })();
    }
    if (c.size > MAX_DOUBLED) return [];
    return make === "itself" ? c : c[make]();
  }

  call(name, args) {
    const { collection: c, iterators } = this;
    switch (name) {
      case "open":
        return void iterators.unshift(c[args[0]]());
      case "advance":
        return iterators[args[0]]?.next();
      case "drainSome":
        return c.drain().take(args[0]).toArray();
      case "clone":
        return void (this.collection = c.clone());
      case "from":
        return void (this.collection = c.constructor.from(c, this.options));
      default:
        return c[name](...args);
    }
  }

  /** All that a program could observe of one step. */
  perform([name, ...args]) {
    const seen = { calls: [] };
    seen.output = capture(() => {
      try {
        seen.result = this.call(
          name,
          args.map((a) => this.build(a, seen.calls)),
        );
      } catch (error) {
        seen.error = error.constructor;
      }
    });
    const { size, maxSize, bucketSize, bucketCount } = this.collection;
    return { ...seen, size, maxSize, bucketSize, bucketCount };
  }
}

function compare(real, reference, options, steps) {
  const sides = [real, reference].map((c) => new Side(c, options));
  for (const step of steps) {
    assert.deepEqual(sides[0].perform(step), sides[1].perform(step));
    const [{ collection }, { collection: { items } }] = sides;
    const actual = collection.toArray();
    if (!items.every((item, index) => Object.is(item, actual[index]))) {
      assert.deepEqual(actual, items);
    }
    checkStorage(collection);
  }
}

const sequence = (stepOf, maxLength) =>
  fc.oneof(
    ...VALUE_KINDS.map((value) =>
      fc.array(stepOf(value, maxLength), { maxLength: 200, size: "max" })
    ),
  );

function squeueModel(shifts, maxSizes, maxLength) {
  return {
    setup: fc.record({
      shift: fc.constantFrom(...shifts),
      maxSize: fc.constantFrom(...maxSizes),
      merge: fc.constantFrom(undefined, (_, right) => right),
    }),
    steps: sequence(squeueStep, maxLength),
    run({ shift, ...options }, steps) {
      const real = shift === "real"
        ? new Squeue(options)
        : tinySqueue(shift, options);
      compare(real, new ReferenceSqueue(options), options, steps);
    },
  };
}

function stackModel(bucketSizes, maxLength) {
  return {
    setup: fc.record({ bucketSize: fc.constantFrom(...bucketSizes) }),
    steps: sequence(stackStep, maxLength),
    run(options, steps) {
      const real = new BucketStack(options);
      compare(real, new ReferenceStack(options), options, steps);
    },
  };
}

const TINY = [0, 1, 2, 3, 5];

/** `share` is a model's part of the steps: long collections check slowly. */
export const MODELS = {
  "Squeue, tiny buckets": { ...squeueModel(TINY, [undefined], 24), share: 0.4 },
  "Squeue, tiny buckets, maxSize": {
    ...squeueModel(TINY, [1, 2, 3, 4, 7, 8, 9, 33], 24),
    share: 0.25,
  },
  "Squeue, real buckets": {
    ...squeueModel(["real"], [undefined, undefined, 1024, 1500], 1500),
    share: 0.05,
  },
  "BucketStack, tiny buckets": {
    ...stackModel([1, 2, 3, 5, 9], 24),
    share: 0.25,
  },
  "BucketStack, real buckets": {
    ...stackModel([100, undefined], 1500),
    share: 0.05,
  },
};

/** Runs the model's share of `total` steps at least. Returns how many ran. */
export function runModel({ setup, steps, run, share }, total, seed) {
  let done = 0;
  const property = fc.property(setup, steps, (chosen, sequence) => {
    run(chosen, sequence);
    done += sequence.length;
  });
  for (let round = 0; done < total * share; round++) {
    fc.assert(property, { seed: seed + round, numRuns: 20, unbiased: true });
  }
  return done;
}
