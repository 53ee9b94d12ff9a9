/* Each upgrade step in the changelog's table, followed as it is written. */

import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { BucketStack, MergeWindow, Squeue } from "../../mod.ts";
import manifest from "../../package.json" with { type: "json" };
import { readText } from "../support/output.js";

const CHANGELOG = readText("CHANGELOG.md");
const STEPS = [
  ...CHANGELOG.matchAll(/^\| `(.*?)` +\| (.*?) +\| `(.*)` +\|$/gm),
];

const merge = (a, b) => a + b;
const job = { promise: Promise.resolve(), toString: () => "J" };

/** Runs `code`. Returns its result, then what the collection that it names holds. */
function run(code) {
  const scope = {
    Squeue,
    merge,
    q: Squeue.from([job, "x", "y"]),
    stack: BucketStack.from("xyz"),
    window: MergeWindow.from("x", { merge }),
    emitter: new EventEmitter(),
    ...{ a: "a", b: "b", items: ["a", "b"], more: ["c"], text: "ab" },
  };
  const body = `return eval(${JSON.stringify(code)})`;
  const result = new Function(...Object.keys(scope), body)(
    ...Object.values(scope),
  );
  scope.emitter.emit("data", "a", "b");
  const given = result === job ? [job] : Array.from(result ?? []);
  const [name] = code.match(/\b(q|stack|window)\b/) ?? ["q"];
  return [given, [...scope[name]]].map((all) => all.map(String).join(" "));
}

/** In the order of the table. */
const MEANT = [
  ["", "b a x y z"],
  ["", "J x y a b"],
  ["", "x a b"],
  ["", "J x y undefined"],
  ["", "J x y a b"],
  ["", "J x y a"],
  ["", "J x y a b c"],
  ["", "J x y ab"],
  ["", "J x y a b"],
  ["", "J a b x y"],
  ["J x", "y"],
  ["x y", "z"],
  ["x", ""],
  ["J x y", ""],
  ["b", "J x y"],
  ["J", "J x y"],
  ["", "J yx"],
];

for (const [index, [, before, meant, after]] of STEPS.entries()) {
  Deno.test(`changelog: ${before}, for "${meant}"`, () => {
    assert.throws(() => run(before), {
      name: "TypeError",
      message: /^Cannot /,
    });
    assert.deepEqual(run(after), MEANT[index]);
  });
}

Deno.test("changelog: it has every step above, and opens with this version", () => {
  assert.equal(STEPS.length, MEANT.length);
  assert.equal(CHANGELOG.match(/^## (.*)/m)[1], manifest.version);
});

Deno.test("changelog: a subclass may take more, if it passes on only its options", () => {
  class Named extends Squeue {
    constructor(options, name) {
      super(options);
      this.name = name;
    }
  }
  const { name, maxSize } = new Named({ maxSize: 2 }, "jobs");
  assert.deepEqual([name, maxSize], ["jobs", 2]);
});
