/* Real deep copiers, which know nothing of `clone()`. */

import { klona } from "klona";
import { klona as klonaFull } from "klona/full";
import cloneDeep from "lodash/cloneDeep.js";
import { deepClone } from "valtio/vanilla/utils";

/** klona/full reads `__proto__`, which Deno alone takes away. */
function withProto(action) {
  const before = Object.getOwnPropertyDescriptor(Object.prototype, "__proto__");
  Object.defineProperty(Object.prototype, "__proto__", {
    get() {
      return Object.getPrototypeOf(this);
    },
    configurable: true,
  });
  try {
    return action();
  } finally {
    if (before) Object.defineProperty(Object.prototype, "__proto__", before);
    else Reflect.deleteProperty(Object.prototype, "__proto__");
  }
}

export const COPIERS = {
  "Valtio's deepClone": (c) => deepClone(c),
  "klona": klona,
  "klona/full": (c) => withProto(() => klonaFull(c)),
  "lodash's cloneDeep": cloneDeep,
};

/** klona calls a constructor with no arguments, which a window's refuses. */
export const canCopy = (copier, className) =>
  copier !== "klona" || !className.startsWith("MergeWindow");
