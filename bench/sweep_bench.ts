import { register } from "./register.ts";
import { SWEEP_ROWS } from "./rows/rows.ts";

register(SWEEP_ROWS, "integers");
