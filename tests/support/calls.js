/* Spies on private members. Each refuses a name that is gone, and so sees a rename. */

import assert from "node:assert/strict";

/** Runs `action` while the class's own `method` is what `wrap` makes of it. */
export function withWrapped({ name, prototype }, method, wrap, action) {
  const original = Object.getOwnPropertyDescriptor(prototype, method)?.value;
  assert.ok(typeof original === "function", `${name} has no method ${method}`);
  prototype[method] = wrap(original);
  try {
    action();
  } finally {
    prototype[method] = original;
  }
}

/** Runs `action`, and returns the storage's size at each call of its `method`. */
export function sizesAtCalls(Class, method, action) {
  const sizes = [];
  const spy = (original) =>
    function (...args) {
      sizes.push(this.size);
      return original.apply(this, args);
    };
  withWrapped(Class, method, spy, action);
  return sizes;
}

/** Moves one of a storage's counters. */
export function setCounter(storage, field, value) {
  assert.ok(typeof storage[field] === "number", `no counter ${field}`);
  storage[field] = value;
}
