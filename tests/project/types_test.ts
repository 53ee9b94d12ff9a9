/* The type checker does most of this file's work. */

import assert from "node:assert/strict";
import {
  BucketStack,
  type Collection,
  MergeWindow,
  type ReadonlySqueue,
  Squeue,
} from "../../mod.ts";

Deno.test("types follow the elements", () => {
  const mixed = Squeue.from([1, "a"]);
  const text: string | undefined = mixed.find((x) => typeof x === "string");
  const last: number | undefined = mixed.findLast((x) => typeof x === "number");
  const copy: Squeue<number | string> = mixed.clone();
  const stack: BucketStack<number> = BucketStack.from([1]).clone();
  const both: Collection<unknown>[] = [copy, stack];
  // @ts-expect-error: the result may be undefined.
  const popped: number = stack.tryPop();
  assert.deepEqual([text, last, popped, both.length], ["a", 1, 1, 2]);
});

Deno.test("what fails at run time fails to compile", () => {
  // @ts-expect-error: unknown option.
  assert.throws(() => new Squeue({ capacity: 1 }));
  // @ts-expect-error: not an options object.
  assert.throws(() => new BucketStack(3));
  // @ts-expect-error: read-only.
  assert.throws(() => new Squeue().size = 1);
  // @ts-expect-error: a string is no list of items.
  assert.throws(() => new Squeue<string>().addAllFront("new"));
  // @ts-expect-error: the same.
  assert.throws(() => new Squeue<string>().addAllBack("new"));
  // @ts-expect-error: the same.
  assert.throws(() => new BucketStack<string>().pushAll("new"));
});

Deno.test("a collection of strings is one of unknowns", () => {
  const squeue = Squeue.from(["a"], { onDrop: (text) => text.length });
  const wider: [Squeue<unknown>, ReadonlySqueue<unknown>] = [squeue, squeue];
  const stack: BucketStack<unknown> = BucketStack.from<string>("a");
  const window: MergeWindow<unknown> = MergeWindow.from<string>("a", {
    merge: (a, b) => a + b,
  });
  for (const c of [...wider, stack, window]) assert.ok(c.equals(["a"]));
});

Deno.test("a ReadonlySqueue has the calls that read, and no others", () => {
  const view: ReadonlySqueue<number> = Squeue.from([1, 2]);
  const members: Record<keyof typeof view, unknown> = {
    size: 0,
    maxSize: 0,
    isEmpty: 0,
    peekFront: 0,
    peekBack: 0,
    tryPeekFront: 0,
    tryPeekBack: 0,
    at: 0,
    slice: 0,
    includes: 0,
    indexOf: 0,
    find: 0,
    findIndex: 0,
    findLast: 0,
    findLastIndex: 0,
    equals: 0,
    values: 0,
    [Symbol.iterator]: 0,
    reversed: 0,
    forEach: 0,
    toArray: 0,
    toJSON: 0,
    print: 0,
    clone: 0,
  };
  assert.ok(Reflect.ownKeys(members).every((name) => name in view));
  // @ts-expect-error: read-only, though a squeue would take this value.
  view.maxSize = 1;
  assert.deepEqual([...view], [2], "the view is a type, and no guard");
});

Deno.test("a subclass's method of a newer name is an override, or is renamed", () => {
  class Before extends Squeue<number> {
    // @ts-expect-error: it lacks `override`.
    at(index: number): number | undefined {
      return super.at(index - 1);
    }
    // @ts-expect-error: its signature does not fit.
    override findLast(value: number): boolean {
      return this.peekBack() === value;
    }
  }
  class After extends Squeue<number> {
    override at(index: number): number | undefined {
      return super.at(index - 1);
    }
    endsWith(value: number): boolean {
      return this.peekBack() === value;
    }
  }
  const [before, after] = [new Before(), new After()];
  for (const squeue of [before, after]) squeue.addAllBack([7, 8]);
  assert.deepEqual([before.at(1), before.findLast(8)], [7, true]);
  assert.deepEqual([after.at(1), after.endsWith(8)], [7, true]);
});
