/*
 * The longest pause while a collection fills, as a user's program would meet it.
 * How V8 collects depends on all else that a process has run, so each of these
 * programs loads nothing but its contender.
 */

import { RECIPES } from "./recipes.ts";

const ELEMENTS = { "integers": "n", "new objects": "{ id: n }" };
export type Element = keyof typeof ELEMENTS;

/** Where the 1,000 adds stand. With new objects, that changes how V8 collects. */
export const FORMS = ["in a function", "at the top level"] as const;
export type Form = typeof FORMS[number];

/** Adds 10 million elements, and times each 1,000. */
export function stallProgram(
  name: string,
  element: Element,
  form: Form,
): string {
  const [imports, make, call] = RECIPES[name];
  const add = call.replace("ELEMENT", ELEMENTS[element]);
  const loop = `for (let n = first; n < first + 1000; n++) ${add};`;
  const [declaration, batch] = form === "in a function"
    ? [`function addBatch(first) { ${loop} }`, "addBatch(first);"]
    : ["", loop];
  return `${imports};
    const random = (n) => Math.imul(n ^ n >>> 7, 0x9e3779b1) >>> 8;
    const c = ${make};
    ${declaration}
    let stall = 0;
    for (let first = 0; first < 1e7; first += 1000) {
      const start = performance.now();
      ${batch}
      stall = Math.max(stall, performance.now() - start);
    }
    console.log(JSON.stringify({ stall }));`;
}
