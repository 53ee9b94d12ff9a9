import { reactive, shallowRef } from "@vue/runtime-core";
import { type Collection, type ReadonlySqueue, Squeue } from "squeue";

const squeue = new Squeue<number>();

// @ts-expect-error: Vue's type drops the private field.
export const deep: Squeue<number> = reactive(squeue);
export const cast: Squeue<number> = reactive(squeue) as Squeue<number>;
export const view: ReadonlySqueue<number> = reactive(squeue);
export const work: Collection<number> = reactive(squeue);
export const shallow: Squeue<number> = shallowRef(squeue).value;
