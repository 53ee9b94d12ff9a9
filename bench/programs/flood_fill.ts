/*
 * A plain program that flood-fills an image of 5,000 by 5,000, such as by
 * `deno run -A bench/programs/flood_fill.ts BucketStack corner`.
 */

import process from "node:process";
import { BucketStack } from "../../mod.ts";

class TypedStack {
  items = new Int32Array(1024);
  size = 0;
  push(value: number): void {
    if (this.size === this.items.length) {
      const larger = new Int32Array(this.size * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.size++] = value;
  }
  pop(): number {
    return this.items[--this.size];
  }
}

type Stack = number[] | TypedStack | BucketStack<number>;

/**
 * Returns the stack's greatest size. A pixel is marked as it is pushed, or if
 * `isLate` only as it is popped.
 */
function fill(
  stack: Stack,
  side: number,
  start: number,
  isLate: boolean,
): number {
  const image = new Uint8Array(side * side);
  const size = () => Array.isArray(stack) ? stack.length : stack.size;
  function visit(pixel: number): void {
    if (image[pixel] === 1) return;
    if (!isLate) image[pixel] = 1;
    stack.push(pixel);
  }
  let deepest = 0;
  for (visit(start); size() > 0; deepest = Math.max(deepest, size())) {
    const pixel = stack.pop()!;
    image[pixel] = 1;
    if (pixel % side > 0) visit(pixel - 1);
    if (pixel % side < side - 1) visit(pixel + 1);
    if (pixel >= side) visit(pixel - side);
    if (pixel < image.length - side) visit(pixel + side);
  }
  return deepest;
}

const STACKS: Record<string, Stack> = {
  array: [],
  Int32Array: new TypedStack(),
  BucketStack: new BucketStack(),
};
const STARTS: Record<string, number> = {
  centre: 2500 * 5001,
  corner: 0,
  late: 0,
};

const [who, how] = process.argv.slice(2);
if (!(who in STACKS && how in STARTS)) {
  const choices = [STACKS, STARTS].map((all) => Object.keys(all).join("|"));
  throw new Error(`Usage: flood_fill.ts ${choices.join(" ")}`);
}
const began = performance.now();
const deepest = fill(STACKS[who], 5000, STARTS[how], how === "late");
const time = performance.now() - began;
const memory = process.resourceUsage().maxRSS;
console.log(JSON.stringify({ deepest, time, memory }));
