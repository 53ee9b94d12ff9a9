/*
 * The public names. A program that follows the manual keeps working, so one goes
 * only where users gain by it, and with its upgrade step in CHANGELOG.md.
 */

import assert from "node:assert/strict";
import { WATCHED } from "../../internal/watched.ts";
import * as library from "../../mod.ts";
import { runDeno } from "../support/output.js";

const READONLY = "size isEmpty values [Symbol.iterator] reversed forEach " +
  "toArray toJSON print";
const WRITABLE = "drain clone clear destroy";

const API = {
  BucketStack: `${READONLY} ${WRITABLE} from push pushAll pop tryPop top swap
    bucketSize bucketCount capacity tryTop equals at`,
  BucketStackOptions: "bucketSize",
  Collection: WRITABLE,
  Direction: "",
  Merge: "",
  MergeWindow: `${READONLY} ${WRITABLE} from merged tryMerged addBack leaveFront
    tryLeaveFront leaveFrontWhile peekFront peekBack tryPeekFront tryPeekBack
    equals maxSize at`,
  MergeWindowOptions: "merge maxSize onDrop",
  ReadonlyCollection: READONLY,
  // It picks its other members from Squeue, and `types_test.ts` lists them.
  ReadonlySqueue: "print",
  Squeue: `${READONLY} ${WRITABLE} from addFront addBack leaveFront leaveBack
    tryLeaveFront tryLeaveBack peekFront peekBack mergeFront mergeBack
    mergeFrontWhile mergeBackWhile reverse nuke addAllFront addAllBack at set
    insertAt removeAt splice slice rotate retain includes indexOf find findIndex
    maxSize coalesceFront coalesceBack leaveFrontWhile leaveBackWhile remove
    removeFirst tryPeekFront tryPeekBack equals findLast findLastIndex`,
  SqueueOptions: "merge maxSize onDrop",
  // It takes its other members from MergeWindowOptions.
  SummarizingWindowOptions: "summarize merge",
};

const listed = (name) => new Set(API[name].match(/\S+/g));

function publicMembers({ declarations }) {
  return declarations
    .flatMap(({ def }) => [...def.methods ?? [], ...def.properties ?? []])
    .filter(({ accessibility }) => accessibility !== "private");
}

Deno.test("the declared names and members are the listed ones", () => {
  const { nodes } = JSON.parse(runDeno(["doc", "--json", "mod.ts"]).stdout);
  const [{ symbols }] = Object.values(nodes);
  assert.deepEqual(symbols.map(({ name }) => name).sort(), Object.keys(API));
  for (const symbol of symbols) {
    const names = new Set(publicMembers(symbol).map(({ name }) => name));
    assert.deepEqual(names, listed(symbol.name));
  }
});

Deno.test("the classes have the listed members at run time", () => {
  assert.deepEqual(Object.keys(library), [
    "BucketStack",
    "MergeWindow",
    "Squeue",
  ]);
  const builtIn = ["constructor", "length", "name", "prototype"];
  const hidden = [Symbol.for("nodejs.util.inspect.custom"), WATCHED];
  for (const [name, Class] of Object.entries(library)) {
    const names = [
      ...Reflect.ownKeys(Class),
      ...Reflect.ownKeys(Class.prototype),
    ]
      .filter((key) => !hidden.includes(key))
      .map((key) => typeof key === "symbol" ? `[${key.description}]` : key)
      .filter((key) => !builtIn.includes(key));
    assert.deepEqual(new Set(names), listed(name));
  }
});
