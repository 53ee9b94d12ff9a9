import * as arrow from "@arrow-js/core";
import hyperactiv from "hyperactiv";
import onChange from "on-change";

const isObject = (value) => typeof value === "object" && value !== null;

/**
 * A deep Proxy that makes a new wrapper on each read, and calls `observe` after
 * each write. It leaves alone what has an `id`, as elements in the tests do.
 */
export function deepProxy(target, observe = () => {}) {
  const isPart = (value) => isObject(value) && !("id" in value);
  return new Proxy(target, {
    get(target, key, receiver) {
      if (key === "unwrapped") return target;
      const value = Reflect.get(target, key, receiver);
      return isPart(value) ? deepProxy(value, observe) : value;
    },
    set(target, key, value, receiver) {
      const plain = isPart(value) ? value.unwrapped ?? value : value;
      const isAccessor = !Object.hasOwn(target, key) && key in target;
      Reflect.set(target, key, plain, isAccessor ? receiver : target);
      if (!isAccessor) observe();
      return true;
    },
  });
}

/**
 * A deep Proxy with the given traits, which calls `observe` after each write.
 *
 *   wraps           on "reading", "writing" or "both"
 *   passesReceiver  its traps use `Reflect` with the receiver, and not `target[key]`
 *   skipsEqual      it ignores the assignment of what is already there
 *   merges          it copies an object's fields into the object that is there
 *   catches         its trap turns an error into `false`
 */
export function proxyWith(traits, object, observe = () => {}) {
  const { wraps, passesReceiver, skipsEqual, merges, catches } = traits;
  const wrappers = new WeakMap();
  const wrapUnless = (only, value) => wraps === only ? value : wrap(value);

  function get(target, key, receiver) {
    const value = passesReceiver
      ? Reflect.get(target, key, receiver)
      : target[key];
    return wrapUnless("writing", value);
  }

  function set(target, key, value, receiver) {
    if (skipsEqual && key in target) {
      if (Object.is(get(target, key, receiver), wrap(value))) return true;
    }
    const stored = wrapUnless("reading", value);
    try {
      if (merges && isObject(target[key])) Object.assign(target[key], stored);
      else if (passesReceiver) Reflect.set(target, key, stored, receiver);
      else target[key] = stored;
      observe();
      return true;
    } catch (error) {
      if (catches) return false;
      throw error;
    }
  }

  function wrap(value) {
    if (!isObject(value)) return value;
    if (wrappers.has(value)) return wrappers.get(value);
    const wrapper = new Proxy(value, { get, set });
    wrappers.set(value, wrapper).set(wrapper, wrapper);
    if (wraps === "writing") {
      for (const key of Object.keys(value)) value[key] = wrap(value[key]);
    }
    return wrapper;
  }

  return wrap(object);
}

/** Each puts a collection behind a Proxy, and calls `wake` at once for each notice. */
export const PROXIES = {
  hyperactiv(collection, wake) {
    const c = hyperactiv.observe(collection);
    hyperactiv.computed(() => [...c], { callback: wake });
    return c;
  },
  "on-change": (collection, wake) => onChange(collection, wake),
  "on-change, ignoreSymbols": (collection, wake) =>
    onChange(collection, wake, { ignoreSymbols: true }),
  "on-change, ignoreDetached": (collection, wake) =>
    onChange(collection, wake, { ignoreDetached: true }),
  // Its watchers run in a later task, when the call is over.
  arrow: (collection) => arrow.reactive({ collection }).collection,
};

const FLAGS = ["passesReceiver", "skipsEqual", "catches"];
for (const wraps of ["reading", "writing", "both"]) {
  for (let bits = 0; bits < 2 ** FLAGS.length; bits++) {
    const flags = FLAGS.filter((_, index) => bits >> index & 1);
    const traits = Object.fromEntries(flags.map((flag) => [flag, true]));
    PROXIES[[`wraps on ${wraps}`, ...flags].join(", ")] = (c, wake) =>
      proxyWith({ wraps, ...traits }, c, wake);
  }
}
