/* Boils the rounds down to the figures that the tables and charts show. */

import type { Kind } from "../rows/elements.ts";
import { BUCKET_SIZES, rivalsIn, type Row } from "../rows/rows.ts";
import type { Results } from "./collect.ts";
import { jobName } from "./jobs.ts";
import type { Runtime } from "./runtimes.ts";
import { median } from "./statistics.ts";

/** A link of 2 fields, an array and its header, on 64-bit V8. */
export const BUCKET_OVERHEAD = 40 + 32 + 16;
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

  /** The shortest and the longest of a contender's longest stalls. */
  stalls(name: string): [number, number] {
    const all = this.rounds[jobName("Deno", "stall", name)].map((f) => f.stall);
    return [Math.min(...all), Math.max(...all)];
  }

  /** The rival's time divided by ours, paired within each process. */
  against(rival: string, row: Row, kind: Kind, on: Runtime = "Deno"): number {
    const ours = row.contenders.at(-1)!.name;
    const rounds = this.rounds[jobName(on, row.name, kind)];
    return median(rounds.map((times) => times[rival] / times[ours]));
  }

  /** Squeue against the fastest npm queue, and all else against the baseline. */
  speed(row: Row, kind: Kind, on: Runtime = "Deno"): number {
    return Math.min(
      ...rivalsIn(row).map((name) => this.against(name, row, kind, on)),
    );
  }

  sweep(row: Row): SweepPoint[] {
    return row.contenders.map(({ name }) => {
      const weighed = (figure: string) => this.figure([row.name, name], figure);
      const time = this.figure([row.name, "integers"], name);
      const point = {
        name,
        time,
        bytes: weighed("bytes"),
        stall: this.figure(["stall", row.name, name], "stall"),
      };
      const bucketSize = BUCKET_SIZES.find((n) => name === `bucketSize ${n}`);
      if (bucketSize === undefined) return point;
      const model = SLOT + BUCKET_OVERHEAD / bucketSize;
      return { ...point, bucketSize, model, unused: weighed("unused") };
    });
  }
}
