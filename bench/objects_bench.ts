import { register } from "./register.ts";
import { SAMPLE_ROWS } from "./rows/rows.ts";

register(SAMPLE_ROWS, "objects");
