/* Each upgrade step in the changelog's tables, followed as it is written. */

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
function run(code, held) {
  const scope = {
    Squeue,
    merge,
    q: Squeue.from(held),
    stack: BucketStack.from("xyz"),
    window: MergeWindow.from("x", { merge }),
    indexes: [2, 0],
    filter: {
      wanted: "b",
      test(value) {
        return value === this.wanted;
      },
    },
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

/** In the order of the tables. A third entry is what `q` starts with. */
const MEANT = [
  ["x y", "J"],
  ["", "c", "bca"],
  ["", "c", "bca"],
  ["", "a", ["a", undefined]],
  ["J", "x y"],
  ["x y", "J"],
  ["", "x"],
  ["", "undefined x y"],
  ["J x", "a b y"],
  ["", "b b", "abcb"],
  ["b", "a c b", "abcb"],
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
    const [given, rest, held = [job, "x", "y"]] = MEANT[index];
    assert.throws(() => run(before, held), {
      name: "TypeError",
      message: /^Cannot /,
    });
    assert.deepEqual(run(after, held), [given, rest]);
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
