/* Runs one job, on any runtime, and prints its figures as JSON. */

import process from "node:process";
import { listJobs } from "./jobs.ts";

const [name, round] = process.argv.slice(2);
console.log(JSON.stringify(listJobs().get(name)!.measure(Number(round))));
