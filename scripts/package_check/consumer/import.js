import * as library from "squeue";
import { tour } from "./tour.js";

tour(library);
