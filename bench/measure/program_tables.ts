/* The manual's tables of whole programs. */

import { GROUPS, LONG_QUEUE } from "../programs/programs.ts";
import { type Race, rivalsIn } from "../rows/rows.ts";
import { ratio, table } from "./markdown.ts";
import { RUNTIMES } from "../support/runtimes.ts";
import { geometricMean } from "../support/statistics.ts";
import type { Summary } from "./summary.ts";

/** Whom to set against whom in a program: the fastest of `rivals`, and `ours`. */
type Match = (race: Race) => { rivals: string[]; ours: string };

const against = (rivals: (race: Race) => string[]): Match => (race) => ({
  rivals: rivals(race),
  ours: race.contenders.at(-1)!.name,
});

const ARRAY = against(() => ["array"]);
const DENQUE = against(() => ["denque"]);
const FASTDS = against(() => ["fastds"]);
const FASTEST = against(rivalsIn);
const LIMIT: Match = () => ({ rivals: ["denque"], ours: "bare ring" });

/** A program, with the group whose process it shares. */
type Entry = Race & { group: string };

const inGroup = (group: string): Entry[] =>
  GROUPS[group].map((race) => ({ ...race, group }));

const QUEUES = inGroup("queues");
const SHORT = inGroup("short queues");
const STACKS = inGroup("stacks");
const WINDOWS = inGroup("windows");
const ALL_QUEUES = [...QUEUES, ...SHORT];
const NOT_LONG = ALL_QUEUES.filter(({ name }) => name !== LONG_QUEUE);

const named = (name: string): Entry[] =>
  ALL_QUEUES.filter((entry) => entry.name === name);

/** For each runtime, the geometric mean of the speeds in some programs. */
function speeds(summary: Summary, entries: Entry[], match: Match): string[] {
  return RUNTIMES.map((on) =>
    ratio(geometricMean(entries.map((entry) => {
      const { rivals, ours } = match(entry);
      const leads = rivals.map((rival) => summary.lead(on, entry, rival, ours));
      return Math.min(...leads);
    })))
  );
}

type Line = [label: string, Entry[], Match];

function means(summary: Summary, lines: Line[]): string {
  return table([
    ["Programs", ...RUNTIMES],
    ...lines.map((
      [label, entries, match],
    ) => [label, ...speeds(summary, entries, match)]),
  ]);
}

/** A row for each program, with a column for each match and runtime. */
function programs(
  summary: Summary,
  entries: Entry[],
  matches: Record<string, Match>,
): string {
  const headings = Object.keys(matches).flatMap((label) =>
    RUNTIMES.map((on) => on + label)
  );
  return table([
    ["Program", ...headings],
    ...entries.map((entry) => [
      entry.name,
      ...Object.values(matches).flatMap((match) =>
        speeds(summary, [entry], match)
      ),
    ]),
  ]);
}

export const programTables = (summary: Summary): Record<string, string> => ({
  "array-means": means(summary, [
    ["12 with no long queue, against an array", NOT_LONG, ARRAY],
    ["Of those, the last 200 lines of a log", named("log tail"), ARRAY],
    [
      "Of those, a rate limiter with many short queues",
      named("rate limiter"),
      ARRAY,
    ],
    ["Of those, 5 more with many short queues", SHORT, ARRAY],
    [`The 13th, a ${LONG_QUEUE}`, named(LONG_QUEUE), ARRAY],
  ]),
  "means": means(summary, [
    ["All 13 with a `Squeue`, against denque", ALL_QUEUES, DENQUE],
    ["The same, against fastds", ALL_QUEUES, FASTDS],
    ["The same, against the fastest npm queue in each", ALL_QUEUES, FASTEST],
    ["Of those, the short-queue group of 5, against denque", SHORT, DENQUE],
    ["The same, against the fastest npm queue in each", SHORT, FASTEST],
    ["The other 8, with the rate limiter, against denque", QUEUES, DENQUE],
    ["The same, against the fastest npm queue in each", QUEUES, FASTEST],
    ["4 with a `BucketStack`, against an array", STACKS, ARRAY],
    ["4 with a `MergeWindow`, against two stacks by hand", WINDOWS, FASTEST],
  ]),
  "limit": means(summary, [
    ["All 13 with a queue", ALL_QUEUES, LIMIT],
    ["Of those, the short-queue group of 5", SHORT, LIMIT],
  ]),
  "array-programs": programs(summary, ALL_QUEUES, { "": ARRAY }),
  "queue-programs": programs(summary, ALL_QUEUES, {
    ", denque": DENQUE,
    ", fastds": FASTDS,
    ", fastest": FASTEST,
  }),
  "other-programs": programs(summary, [...STACKS, ...WINDOWS], { "": FASTEST }),
});
