const { inspect } = require("node:util");
const library = require("squeue");

if (require("squeue/package.json").name !== "squeue") throw new Error("name");

import("./tour.js").then(({ tour }) => tour(library, inspect));
