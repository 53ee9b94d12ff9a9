import { register } from "./register.ts";
import { ROWS } from "./rows.ts";

register(ROWS, "mixed");
