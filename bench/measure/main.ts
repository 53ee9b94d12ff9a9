/* deno task measure: reruns the measurements, and rewrites tables and charts. */

import { join } from "node:path";
import { PROJECT } from "../../scripts/shell.ts";
import { collect } from "./collect.ts";
import { publish } from "./publish.ts";

const RAW = "reports/measurements.json";

const results = await collect();
await Deno.mkdir(join(PROJECT, "reports"), { recursive: true });
await Deno.writeTextFile(join(PROJECT, RAW), JSON.stringify(results));
await publish(results);
console.error(
  `\nThe manual is up to date. Each round's figures are in ${RAW}.`,
);
