/* Functions that name the CommonJS build's types, for `passes.mts`. */

import type { Collection, ReadonlySqueue, Squeue } from "squeue";

export const ofSqueue = (items: Squeue<number>): number => items.size;
export const ofReader = (items: ReadonlySqueue<number>): number => items.size;
export const ofCollection = (items: Collection<number>): number => items.size;
