import type { Options } from "./owned_ring.ts";

/** Short arrays, since one of all that a ring can drop would end the process. */
const RUN_LENGTH = 1024;

/** What a change drops, held until the change is whole and `onDrop` may run. */
export class Drops<T> {
  declare private readonly onDrop: Options<T>["onDrop"];
  declare private readonly runs: T[][];

  constructor(onDrop: Options<T>["onDrop"]) {
    this.onDrop = onDrop;
    this.runs = [];
  }

  /** Without an `onDrop`, it holds nothing. */
  add(value: T): void {
    if (this.onDrop === undefined) return;
    const run: T[] | undefined = this.runs[this.runs.length - 1];
    if (run !== undefined && run.length < RUN_LENGTH) run.push(value);
    else this.runs.push([value]);
  }

  /** Reports every drop, even if `onDrop` throws. Then throws its first error. */
  report(): void {
    const { onDrop, runs } = this;
    let failure: { error: unknown } | undefined;
    for (const run of runs) {
      for (const value of run) {
        try {
          onDrop!(value);
        } catch (error) {
          failure ??= { error };
        }
      }
    }
    if (failure !== undefined) throw failure.error;
  }
}
