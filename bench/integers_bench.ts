import { register } from "./register.ts";
import { ROWS } from "./rows/rows.ts";

register(ROWS, "integers");
