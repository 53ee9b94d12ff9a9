/*
 * deno task scale: sizes that the quick tests cannot reach, in a 4 GB heap.
 * A wrong result fails the task. Times are printed, since machines are noisy.
 */

import { checkExtremes } from "./extremes.ts";
import { checkGrowth } from "./growth.ts";

checkExtremes();
checkGrowth();
