/** Runs `action`, and returns the storage's size at each call of its `method`. */
export function sizesAtCalls({ prototype }, method, action) {
  const original = prototype[method];
  const sizes = [];
  prototype[method] = function (...args) {
    sizes.push(this.size);
    return original.apply(this, args);
  };
  try {
    action();
  } finally {
    prototype[method] = original;
  }
  return sizes;
}
