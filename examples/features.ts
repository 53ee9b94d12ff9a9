/* A merge of one's own, one function for every class, and what a bucket size does. */

import { BucketStack, type Collection, Squeue } from "../mod.ts";

interface Order {
  item: string;
  count: number;
}

export function showOwnMerge(): void {
  const orders = new Squeue<Order>({
    merge: (a, b) => ({ item: a.item, count: a.count + b.count }),
  });
  const list = (): string =>
    orders.toArray().map(({ item, count }) => `${count} ${item}`).join(", ");
  orders.addBack({ item: "pears", count: 4 });
  orders.addBack({ item: "plums", count: 2 });
  orders.addBack({ item: "plums", count: 3 });
  console.log(`A Squeue<Order> whose merge adds the counts: ${list()}`);
  orders.mergeBack();
  console.log(`After mergeBack: ${list()}`);
}

/** It knows neither the class nor the type of the elements. */
function iterate<T>(items: Collection<T>): string {
  return `spread ${[...items]}; reversed ${[...items.reversed()]}; ` +
    `drain ${[...items.drain()]}; size ${items.size}`;
}

export function showSharedIteration(): void {
  const squeue = new Squeue<string>();
  squeue.addAllBack(["a", "b", "c"]);
  console.log(`Squeue given a,b,c: ${iterate(squeue)}`);
  const stack = new BucketStack<number>();
  stack.pushAll([1, 2, 3]);
  console.log(`BucketStack given 1,2,3: ${iterate(stack)}`);
}

export function showBucketSizes(elements: number): void {
  for (const bucketSize of [1, 16, 256, 1024]) {
    const stack = new BucketStack<number>({ bucketSize });
    for (let n = 0; n < elements; n++) stack.push(n);
    console.log(
      `bucketSize ${bucketSize}: bucketCount ${stack.bucketCount}, ` +
        `${stack.capacity - stack.size} unused slots`,
    );
  }
  console.log(
    "Each bucket has an overhead. Larger ones are fewer, but leave more unused.",
  );
}
