/* Boils the rounds down to the figures that the tables show. */

import { overTurns } from "../programs/timing.ts";
import type { Kind } from "../support/elements.ts";
import { rivalsIn, type Row } from "../rows/rows.ts";
import type { Results } from "./collect.ts";
import { jobName } from "./jobs.ts";
import type { Runtime } from "../support/runtimes.ts";
import type { Element, Form } from "./stalls.ts";
import { median } from "../support/statistics.ts";

export class Summary {
  constructor(
    private readonly rounds: Results["rounds"],
    private readonly groups: Results["groups"],
  ) {}

  /** The median of one figure of a job on Deno. */
  figure(job: string[], name: string): number {
    return median(this.rounds[jobName("Deno", ...job)].map((f) => f[name]));
  }

  /** The shortest and the longest of a contender's longest stalls. */
  stalls(
    name: string,
    element: Element,
    forms: readonly Form[],
  ): [number, number] {
    const all = forms
      .flatMap((form) =>
        this.rounds[jobName("Deno", "stall", name, element, form)]
      )
      .map(({ stall }) => stall);
    return [Math.min(...all), Math.max(...all)];
  }

  /** A row's fastest rival's time divided by ours, paired within each process. */
  speed(row: Row, kind: Kind, on: Runtime): number {
    const ours = row.contenders.at(-1)!.name;
    const rounds = this.rounds[jobName(on, row.name, kind)];
    const against = (rival: string): number =>
      median(rounds.map((times) => times[rival] / times[ours]));
    return Math.min(...rivalsIn(row).map(against));
  }

  /** An array's time divided by a squeue's, as a steady queue of `length`. */
  steady(on: Runtime, length: number, kind: Kind): number {
    const rounds = this.rounds[jobName(on, `queue of ${length}`, kind)];
    return median(rounds.map((times) => times["array"] / times["Squeue"]));
  }

  /** A rival's time divided by ours in a program, paired within each turn. */
  lead(
    on: Runtime,
    { group, name }: { group: string; name: string },
    rival: string,
    ours: string,
  ): number {
    const rounds = this.groups[jobName(on, group)];
    return overTurns(rounds, name, (times) => times[rival] / times[ours]);
  }
}
