import { MODELS, runModel } from "./run.js";

const STEPS = 60_000;
const SEED = 1;

for (const [name, model] of Object.entries(MODELS)) {
  Deno.test(`${name}: agrees with a plain array`, async () => {
    await runModel(model, STEPS, SEED);
  });
}
