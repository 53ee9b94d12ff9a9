const library = require("squeue");

import("./tour.js").then(({ tour }) => tour(library));
