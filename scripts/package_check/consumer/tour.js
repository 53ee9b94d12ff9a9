/* What each runtime does with the installed library. */

/** Only in Deno, Node and Bun does `console.log` ask a value how to show it. */
export function tour({ Squeue, BucketStack, MergeWindow }, inspect) {
  const squeue = Squeue.from(["%s", "%c", "100%%"]);
  squeue.mergeFront();
  squeue.print();

  const stack = new BucketStack({ bucketSize: 3 });
  const window = new Squeue({ maxSize: 3000 });
  for (let n = 1; n <= 5000; n++) window.addBack(n);
  stack.pushAll(window.drain());
  console.log(`${stack.size} elements, top ${stack.top()}`);
  try {
    for (const value of stack) stack.push(value);
  } catch (error) {
    console.log(error.name);
  }

  console.log(
    MergeWindow.from("abcd", { merge: (a, b) => a + b, maxSize: 3 }).merged(),
  );

  if (inspect === undefined) return;
  const parent = new Squeue();
  for (let id = 0; id < 10; id++) parent.addBack({ id, parent });
  const { length } = inspect(parent, { depth: 13, colors: true });
  console.log(length < 1000 ? "a short cycle" : `a cycle of ${length}`);
  console.log(typeof inspect(Squeue.prototype));
  console.log(Squeue.from([1, 2, 3]));
  console.log(BucketStack.from([3, 2, 1]));
  squeue.clear();
  squeue.addBack(squeue);
  console.log(squeue);
  console.log(squeue.reversed());
  console.log(stack);
}
