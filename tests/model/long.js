/* deno task test:long [STEPS] [SEED] */

import { MODELS, runModel } from "./run.js";

const [total = 10_000_000, seed = Date.now() % 2 ** 30] = Deno.args.map(Number);
if (!(total >= 1) || !Number.isInteger(seed)) {
  console.error("Usage: deno task test:long [STEPS] [SEED], both integers");
  Deno.exit(2);
}

console.log(`seed ${seed}`);
for (const [name, model] of Object.entries(MODELS)) {
  const steps = await runModel(model, total, seed);
  console.log(`${name}: ${steps.toLocaleString("en-US")} steps agree`);
}
