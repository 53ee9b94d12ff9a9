import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

const PAUSES_MS = [0, 10, 40, 160, 640, 2560];

/**
 * Collects garbage until `check` no longer throws, or else throws its last error.
 * One collection is not always enough: while V8 compiles a function on another
 * thread, it holds objects that the function has seen. A leak outlasts that.
 */
export async function assertOnceCollected(check) {
  let failure;
  for (const pause of PAUSES_MS) {
    // Even the first must wait: a WeakRef holds its target until the job ends.
    await setTimeout(pause);
    gc();
    try {
      return check();
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}
