/**
 * A deep Proxy that makes a new wrapper on each read, and calls `observe` after
 * each write. It leaves alone what has an `id`, as elements in the tests do.
 */
export function deepProxy(target, observe = () => {}) {
  const isPart = (value) =>
    typeof value === "object" && value !== null && !("id" in value);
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
