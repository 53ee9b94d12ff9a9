/*
 * A tour of each class.
 *
 *   deno run examples/walkthroughs.ts
 */

import { BucketStack, type Direction, Squeue } from "../mod.ts";

export function squeueWalkthrough(): void {
  const squeue = new Squeue<string>();
  for (const word of ["alpha", "beta", "gamma"]) squeue.addFront(word);
  squeue.addBack("delta");
  squeue.print("f");
  squeue.print("r");

  squeue.mergeFront("f");
  squeue.print();
  squeue.mergeBack("r");
  squeue.print();

  squeue.leaveFront();
  squeue.print();
  squeue.addFront("zeta");
  squeue.addFront("eta");
  squeue.leaveBack();
  squeue.print();
  console.log(`front: ${squeue.peekFront()}, back: ${squeue.peekBack()}`);

  squeue.nuke();
  // An illegal direction is reported on standard error, and does not throw.
  squeue.print("k" as Direction);

  for (const word of ["alpha", "beta", "gamma"]) squeue.addBack(word);
  squeue.reverse();
  squeue.print();
  squeue.destroy();
}

export function stackWalkthrough(): void {
  const stack = new BucketStack<string>({ bucketSize: 3 });
  for (const word of ["alpha", "beta", "gamma", "delta"]) {
    stack.push(word);
    console.log(`top: ${stack.top()}`);
  }
  stack.print();
  stack.clear();
  stack.print();

  stack.push("alice");
  stack.print();
  stack.pop();
  stack.print();

  stack.push("bob");
  stack.push("bob");
  stack.print();
  stack.push("mike");
  stack.print();
  stack.swap();
  stack.print();

  stack.clear();
  stack.print();
  stack.destroy();
}

if (import.meta.main) {
  squeueWalkthrough();
  stackWalkthrough();
}
