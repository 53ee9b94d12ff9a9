/* Boils the rounds down to the figures that the tables and charts show. */

import { NPM_DEQUES } from "../contenders.ts";
import type { Kind } from "../elements.ts";
import { BUCKET_SIZES, type Row } from "../rows.ts";
import type { Results } from "./collect.ts";
import { jobName, type Runtime } from "./jobs.ts";
import { median } from "./statistics.ts";

/** A link of 4 fields, an array and its header, on 64-bit V8. */
export const BUCKET_OVERHEAD = 56 + 32 + 16;
export const SLOT = 8;

export interface SweepPoint {
  name: string;
  time: number;
  bytes: number;
  stall: number;
  /** The last three are absent for the array and the linked list. */
  bucketSize?: number;
  model?: number;
  unused?: number;
}

export class Summary {
  constructor(private readonly rounds: Results["rounds"]) {}

  /** The median of one figure of a job on Deno. */
  figure(job: string[], name: string): number {
    return median(this.rounds[jobName("Deno", ...job)].map((f) => f[name]));
  }

  /** The rival's time divided by ours, paired within each process. */
  against(rival: string, row: Row, kind: Kind, on: Runtime = "Deno"): number {
    const ours = row.contenders.at(-1)!.name;
    const rounds = this.rounds[jobName(on, row.name, kind)];
    return median(rounds.map((times) => times[rival] / times[ours]));
  }

  /** Squeue against the fastest npm deque, and all else against the baseline. */
  speed(row: Row, kind: Kind, on: Runtime = "Deno"): number {
    const names = row.contenders.map(({ name }) => name);
    const rivals = names.at(-1) === "Squeue"
      ? NPM_DEQUES.map(({ name }) => name).filter((n) => names.includes(n))
      : [names[0]];
    return Math.min(...rivals.map((name) => this.against(name, row, kind, on)));
  }

  sweep(row: Row): SweepPoint[] {
    return row.contenders.map(({ name }) => {
      const weighed = (figure: string) => this.figure([row.name, name], figure);
      const time = this.figure([row.name, "integers"], name);
      const point = {
        name,
        time,
        bytes: weighed("bytes"),
        stall: weighed("stall"),
      };
      const bucketSize = BUCKET_SIZES.find((n) => name === `bucketSize ${n}`);
      if (bucketSize === undefined) return point;
      const model = SLOT + BUCKET_OVERHEAD / bucketSize;
      return { ...point, bucketSize, model, unused: weighed("unused") };
    });
  }
}
