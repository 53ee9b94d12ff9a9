import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

export async function collectGarbage() {
  // A WeakRef holds its target until the current job ends.
  await setImmediate();
  gc();
}
