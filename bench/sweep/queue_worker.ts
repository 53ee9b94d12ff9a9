/* Measures one figure of one kind of queue at one length, and prints it. */

import { SQUEUE } from "../contenders/ours.ts";
import { ARRAY, LINKED_DEQUE } from "../contenders/plain.ts";
import { ELEMENTS } from "../support/elements.ts";
import { timeSteady, weighQueue } from "./steady.ts";

const [figure, name, length, kind] = Deno.args;
const who = [ARRAY, SQUEUE, LINKED_DEQUE].find((c) => c.name === name)!;
const measure = figure === "time" ? timeSteady : weighQueue;
const elements = ELEMENTS[kind as keyof typeof ELEMENTS];
console.log(JSON.stringify(measure(who, Number(length), elements)));
