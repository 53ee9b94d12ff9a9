/*
 * A tour of each class.
 *
 *   deno run examples/walkthroughs.ts
 */

import { BucketStack, type Direction, Squeue } from "../mod.ts";

/** Is told which calls make the next block of output. The demo prints that. */
type Caption = (calls: string) => void;

export function squeueWalkthrough(caption?: Caption): void {
  const squeue = new Squeue<string>();
  caption?.("addFront alpha, beta and gamma, then addBack delta");
  for (const word of ["alpha", "beta", "gamma"]) squeue.addFront(word);
  squeue.addBack("delta");
  squeue.print("f");
  caption?.('print("r") goes from back to front');
  squeue.print("r");

  caption?.('mergeFront("f") joins the first two');
  squeue.mergeFront("f");
  squeue.print();
  caption?.('mergeBack("r") joins the last two, in reverse');
  squeue.mergeBack("r");
  squeue.print();

  caption?.("leaveFront");
  squeue.leaveFront();
  squeue.print();
  caption?.("addFront zeta and eta, then leaveBack");
  squeue.addFront("zeta");
  squeue.addFront("eta");
  squeue.leaveBack();
  squeue.print();
  caption?.("peekFront and peekBack");
  console.log(`front: ${squeue.peekFront()}, back: ${squeue.peekBack()}`);

  caption?.('nuke, then print("k"), a mistake on purpose: it logs an error');
  squeue.nuke();
  // An illegal direction is reported on standard error, and does not throw.
  squeue.print("k" as Direction);

  caption?.("addBack alpha, beta and gamma, then reverse");
  for (const word of ["alpha", "beta", "gamma"]) squeue.addBack(word);
  squeue.reverse();
  squeue.print();
  squeue.destroy();
}

export function stackWalkthrough(caption?: Caption): void {
  const stack = new BucketStack<string>({ bucketSize: 3 });
  caption?.("push alpha, beta, gamma and delta, with top after each");
  for (const word of ["alpha", "beta", "gamma", "delta"]) {
    stack.push(word);
    console.log(`top: ${stack.top()}`);
  }
  caption?.("print goes from the top down");
  stack.print();
  caption?.("clear");
  stack.clear();
  stack.print();

  caption?.("push alice");
  stack.push("alice");
  stack.print();
  caption?.("pop");
  stack.pop();
  stack.print();

  caption?.("push bob twice");
  stack.push("bob");
  stack.push("bob");
  stack.print();
  caption?.("push mike");
  stack.push("mike");
  stack.print();
  caption?.("swap exchanges the top two");
  stack.swap();
  stack.print();

  caption?.("clear");
  stack.clear();
  stack.print();
  stack.destroy();
}

if (import.meta.main) {
  squeueWalkthrough();
  stackWalkthrough();
}
