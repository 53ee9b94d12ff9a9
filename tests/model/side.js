/* Performs the model's steps on one collection, real or reference. */

import { capture } from "../support/output.js";

/** Past this size, adding a collection to itself is left out. */
const MAX_DOUBLED = 3000;

export class Planned extends Error {}

export const MISCHIEF = {
  none() {},
  throw() {
    throw new Planned();
  },
  add: (c) => c.push ? c.push("extra") : c.addBack("extra"),
  remove: (c) => c.drain().next(),
  set: (c) => c.set?.(-1, "set"),
};

/** One of the two collections under comparison, with its live iterators. */
export class Side {
  iterators = [];

  drops = [];

  /** `dropping` names the mischief of every fifth call of `onDrop`. */
  constructor(make, { dropping, ...options }) {
    let turn = 0;
    const onDrop = (value) => {
      this.drops.push([value, this.collection.size]);
      if (++turn % 5 === 0) MISCHIEF[dropping](this.collection);
    };
    this.options = dropping ? { ...options, onDrop } : options;
    this.collection = make(this.options);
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
    if (make === "array") {
      return Array.from({ length }, (_, n) => items[n % items.length]);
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
      case "resize":
        return void (c.maxSize = args[0]);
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
    const seen = { calls: [], drops: this.drops = [] };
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
