/* Ordinary programs that use a stack. */

import type { Program } from "./program.ts";

/** Visits a graph of 50,000 objects, each with 0 to 7 neighbours. */
export const depthFirst: Program = ({ Stack, byHand, random }) => {
  type Node = { id: number; next: Node[] };
  const nodes = Array.from(
    { length: 50_000 },
    (_, id): Node => ({ id, next: [] }),
  );
  for (const { next } of nodes) {
    for (let n = random(8); n > 0; n--) next.push(nodes[random(50_000)]);
  }
  const start = nodes.find(({ next }) => next.length === 7)!;
  return () => {
    const seen = new Uint8Array(nodes.length);
    const stack = new Stack<Node>();
    stack.push(start);
    let sum = 0;
    while (!stack.isEmpty()) {
      const node = stack.pop();
      if (seen[node.id] === 1) continue;
      seen[node.id] = 1;
      sum = (sum * 31 + node.id) | 0;
      if (byHand) { for (const next of node.next) stack.push(next); }
      else stack.pushAll(node.next);
    }
    return sum;
  };
};

/** Evaluates 10,000 postfix expressions of 2 to 17 numbers, each on a new stack. */
export const postfix: Program = ({ Stack, random }) => {
  const expression = (numbers: number): (number | string)[] => {
    if (numbers === 1) return [random(100) / 8];
    const left = 1 + random(numbers - 1);
    return [
      ...expression(left),
      ...expression(numbers - left),
      "+-*"[random(3)],
    ];
  };
  const all = Array.from({ length: 10_000 }, () => expression(2 + random(16)));
  function evaluate(tokens: (number | string)[]): number {
    const stack = new Stack<number>();
    for (const token of tokens) {
      if (typeof token === "number") stack.push(token);
      else {
        const b = stack.pop();
        const a = stack.pop();
        stack.push(token === "+" ? a + b : token === "-" ? a - b : a * b);
      }
    }
    return stack.pop();
  }
  return () => all.reduce((sum, tokens) => (sum + evaluate(tokens)) | 0, 0);
};

/** Opens and closes scopes, and looks each name up from the innermost one out. */
export const scopes: Program = ({ Stack, byHand, random }) => {
  type Scope = { names: number; id: number };
  const steps = Array.from({ length: 200_000 }, () => random(1 << 16));
  return () => {
    const open = new Stack<Scope>();
    open.push({ names: 0xffff, id: 0 });
    function lookUp(name: number): number {
      if (byHand) {
        const array = open as unknown as Scope[];
        for (let n = array.length - 1; n >= 0; n--) {
          if (array[n].names & name) return array[n].id;
        }
      } else for (const scope of open) if (scope.names & name) return scope.id;
      return -1;
    }
    let sum = 0;
    for (let id = 0; id < steps.length; id++) {
      const step = steps[id];
      if (step % 8 === 0 && open.size < 12) open.push({ names: step, id });
      else if (step % 8 === 1 && open.size > 1) open.pop();
      else sum = (sum + lookUp(1 << (step >> 12))) | 0;
    }
    return sum;
  };
};

/** For each of 200,000 prices, finds how long ago a higher one was. */
export const spans: Program = ({ Stack, random }) => {
  const prices = Array.from({ length: 200_000 }, () => random(10_000));
  return () => {
    const days = new Stack<number>();
    let sum = 0;
    for (let day = 0; day < prices.length; day++) {
      while (!days.isEmpty() && prices[days.top()] <= prices[day]) days.pop();
      sum = (sum + day - (days.isEmpty() ? -1 : days.top())) | 0;
      days.push(day);
    }
    return sum;
  };
};
