/* Runs one job, on any runtime, and prints its figures as JSON. */

import process from "node:process";
import { listJobs } from "./jobs.ts";

const [name, round, part] = process.argv.slice(2);
const job = listJobs().get(name)!;
if ("measure" in job) {
  console.log(JSON.stringify(job.measure(Number(round), Number(part))));
}
