/* The two types of a MergeWindow. The type checker does most of this file's work. */

import assert from "node:assert/strict";
import {
  type Collection,
  type Merge,
  MergeWindow,
  type MergeWindowOptions,
  Squeue,
  type SummarizingWindowOptions,
} from "../../mod.ts";

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends
  (<X>() => X extends B ? 1 : 2) ? true : false;

/** `exactly<E>()(value, true)` compiles only if the value's own type is `E`. */
const exactly = <E>() => <A>(value: A, _: Same<A, E>) => value;

const sum = (a: number, b: number) => a + b;
const join = (a: string, b: string) => a + b;

Deno.test("both types are inferred, in either order of the options", () => {
  const first = new MergeWindow({
    summarize: (line: string) => line.length,
    merge: (a, b) => a + b,
  });
  const second = new MergeWindow({
    merge: (a, b) => a + b,
    summarize: (line: string) => line.length,
    onDrop: (line) => line.trim(),
  });
  const third = MergeWindow.from(["one"], {
    summarize: (line) => line.length,
    merge: (a, b) => a + b,
  });
  const fourth = MergeWindow.from(["one"], {
    merge: (a, b) => a + b,
    summarize: (line: string) => line.length,
  });
  const options: SummarizingWindowOptions<string, number> = {
    summarize: (line) => line.length,
    merge: sum,
    maxSize: 9,
  };
  const fifth = new MergeWindow(options).clone();
  const ofLines = exactly<MergeWindow<string, number>>();
  const all: MergeWindow<unknown>[] = [
    ofLines(first, true),
    ofLines(second, true),
    ofLines(third, true),
    ofLines(fourth, true),
    ofLines(fifth, true),
  ];
  assert.deepEqual(all.map((w) => w.tryMerged() ?? 0), [0, 0, 3, 3, 0]);
});

Deno.test("a summary of literals needs its type named, and one argument is too few", () => {
  const byReturn = new MergeWindow({
    summarize: (ok: boolean): number => ok ? 0 : 1,
    merge: (a, b) => a + b,
  });
  const byArguments = new MergeWindow<boolean, number>({
    summarize: (ok) => ok ? 0 : 1,
    merge: (a, b) => a + b,
  });
  const summarize = (ok: boolean) => ok ? 0 : 1;
  // @ts-expect-error: a sum is no `0 | 1`.
  new MergeWindow({ summarize, merge: (a, b) => a + b });
  // @ts-expect-error: `S` is then `boolean`.
  new MergeWindow<boolean>({ summarize, merge: sum });
  exactly<MergeWindow<boolean, number>>()(byReturn, true);
  for (const failures of [byReturn, byArguments]) {
    for (const ok of [false, true, false]) failures.addBack(ok);
    assert.equal(failures.merged(), 2);
  }
});

// The changelog has the same four with its step followed.
Deno.test("what needs the changelog's step for types still runs without it", () => {
  type Either = MergeWindow<number> | MergeWindow<string>;
  const make = <O, C>(Class: new (options: O) => C, options: O) =>
    new Class(options);
  // @ts-expect-error: `T` and `S` are inferred from the union.
  const either: Either = new MergeWindow({ merge: sum });
  // @ts-expect-error: inference goes by one overload.
  const made = make(MergeWindow, { merge: sum });
  assert.deepEqual([either.size, made.size], [0, 0]);
  for (const Class of [Squeue, MergeWindow]) {
    // @ts-expect-error: the two have no signature in common.
    assert.equal(new Class({ merge: sum }).size, 0);
    // @ts-expect-error: the same.
    assert.equal(Class.from([1], { merge: sum }).size, 1);
  }
});

Deno.test("a summary of another type needs summarize, and a merge of that type", () => {
  const mismatched = { summarize: (line: string) => line.length, merge: join };
  const made = [
    // @ts-expect-error: nothing makes a number of a string.
    new MergeWindow<string, number>({ merge: sum }),
    // @ts-expect-error: the same.
    new MergeWindow<string, number>({ merge: join }),
    // @ts-expect-error: the same.
    new MergeWindow<string, number>({ merge: (a, b) => a + b }),
    // @ts-expect-error: the same.
    MergeWindow.from<string, number>([], { merge: sum }),
    // @ts-expect-error: `merge` would get numbers.
    new MergeWindow(mismatched),
    // @ts-expect-error: the same.
    MergeWindow.from([], mismatched),
  ];
  assert.ok(made.every((window) => window.isEmpty()));
});

Deno.test("without summarize, one type is inferred from whatever names it", () => {
  const last = <X>(_: X, right: X) => right;
  const generic = <T>(merge: Merge<T>) => new MergeWindow({ merge });
  const byMerge = new MergeWindow({ merge: Math.max });
  const byResult = new MergeWindow({ merge: (a, b): number => a + b });
  const byDrop = new MergeWindow({ merge: last, onDrop: (_: number) => {} });
  const byItems = MergeWindow.from([1, 2], { merge: (a, b) => a + b });
  const byCaller = generic(sum);
  const ofNumbers = exactly<MergeWindow<number>>();
  const all: Collection<number>[] = [
    ofNumbers(byMerge, true),
    ofNumbers(byResult, true),
    ofNumbers(byDrop, true),
    ofNumbers(byItems, true),
    ofNumbers(byCaller, true),
    new MergeWindow({ merge: (a, b) => a + b }),
  ];
  assert.deepEqual(all.flatMap((window) => [...window]), [1, 2]);
});

Deno.test("a subclass need know of one type only", () => {
  class Named<T> extends MergeWindow<T> {
    constructor(options: MergeWindowOptions<T>) {
      super(options);
    }
    static override from<T>(
      items: Iterable<T>,
      options: MergeWindowOptions<T>,
    ) {
      const window = new Named(options);
      for (const item of items) window.addBack(item);
      return window;
    }
    override merged(): T {
      return super.merged();
    }
  }
  assert.equal(Named.from([1, 2], { merge: sum }).merged(), 3);
});
