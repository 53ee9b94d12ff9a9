/* Real reactive stores, each with an observer that runs at once and reads all. */

import assert from "node:assert/strict";
import { effect, reactive, stop, toRaw } from "@vue/reactivity";
import { createPinia, defineStore } from "pinia";
import { proxy, snapshot, subscribe } from "valtio/vanilla";

function read(collection) {
  const items = [...collection];
  assert.deepEqual([...collection.reversed()], items.toReversed());
  assert.deepEqual(collection.toArray(), items);
  assert.equal(collection.size, items.length);
  return items;
}

/** A Pinia store whose state is `{ collection }`. */
export const piniaStore = (collection) =>
  defineStore("test", { state: () => ({ collection }) })(createPinia());

const piniaStores = new WeakMap();

/** `observe` hands `see` the elements after each notice, until it is ended. */
export const STORES = {
  Vue: {
    wrap: reactive,
    unwrap: toRaw,
    observe(collection, see) {
      const runner = effect(() => see(read(collection)));
      return () => stop(runner);
    },
  },
  Pinia: {
    wrap(collection) {
      const store = piniaStore(collection);
      piniaStores.set(store.collection, store);
      return store.collection;
    },
    unwrap: toRaw,
    observe(collection, see) {
      const look = () => see(read(collection));
      look();
      return piniaStores.get(collection).$subscribe(look, { flush: "sync" });
    },
  },
  Valtio: {
    wrap: proxy,
    unwrap: (collection) => collection,
    observe(collection, see) {
      const look = () => {
        const items = read(snapshot(collection));
        assert.deepEqual(items, read(collection));
        see(items);
      };
      look();
      return subscribe(collection, look, true);
    },
  },
};
