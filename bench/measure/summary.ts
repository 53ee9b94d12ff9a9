/* Boils the rounds down to the figures that the tables show. */

import type { Kind } from "../rows/elements.ts";
import { type Race, rivalsIn, type Row } from "../rows/rows.ts";
import type { Results } from "./collect.ts";
import { jobName } from "./jobs.ts";
import type { Runtime } from "./runtimes.ts";
import { median } from "./statistics.ts";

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

  /** The same in a whole program, against the fastest of `rivals`. */
  inProgram(rivals: string[], { name, contenders }: Race, on: Runtime): number {
    const ours = jobName(name, contenders.at(-1)!.name);
    const rounds = this.rounds[jobName(on, "programs")];
    return Math.min(
      ...rivals.map((rival) =>
        median(rounds.map((t) => t[jobName(name, rival)] / t[ours]))
      ),
    );
  }
}
