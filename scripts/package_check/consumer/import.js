import { inspect } from "node:util";
import * as library from "squeue";
import { tour } from "./tour.js";

// Bun's console has an `inspect` of its own.
tour(library, globalThis.Bun?.inspect ?? inspect);
