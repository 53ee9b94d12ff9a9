/* Ordinary programs that use a queue. */

import type { Squeue } from "../../mod.ts";
import type { Program } from "./program.ts";

/** Allows each of 2,000 keys 10 requests a second. Each gets about 8. */
export const rateLimiter: Program = ({ Queue, byHand, random }) => {
  const names = Array.from({ length: 2000 }, (_, n) => `user${n}`);
  const requests = Array.from({ length: 80_000 }, () => names[random(2000)]);
  return () => {
    const recent = new Map<string, Squeue<number>>();
    function allow(key: string, now: number): boolean {
      let times = recent.get(key);
      if (times === undefined) recent.set(key, times = new Queue());
      if (byHand) {
        const cutoff = now - 1000;
        while (!times.isEmpty() && times.peekFront() <= cutoff) {
          times.leaveFront();
        }
      } else {
        // Its own variable, so that no rival pays for the closure's scope.
        const cutoff = now - 1000;
        times.leaveFrontWhile((time) => time <= cutoff);
      }
      if (times.size >= 10) return false;
      times.addBack(now);
      return true;
    }
    let allowed = 0;
    for (let n = 0; n < requests.length; n++) {
      if (allow(requests[n], n * 0.0625)) allowed++;
    }
    return allowed;
  };
};

/** Visits a graph of 50,000 nodes, each with 0 to 7 neighbours. */
export const breadthFirst: Program = ({ Queue, byHand, random }) => {
  const graph = Array.from(
    { length: 50_000 },
    () => Array.from({ length: random(8) }, () => random(50_000)),
  );
  const start = graph.findIndex((neighbours) => neighbours.length === 7);
  return () => {
    const seen = new Uint8Array(graph.length);
    const queue = new Queue<number>();
    queue.addBack(start);
    let sum = 0;
    while (!queue.isEmpty()) {
      const node = queue.leaveFront();
      if (seen[node] === 1) continue;
      seen[node] = 1;
      sum = (sum * 31 + node) | 0;
      if (byHand) { for (const next of graph[node]) queue.addBack(next); }
      else queue.addAllBack(graph[node]);
    }
    return sum;
  };
};

/** Each frame collects up to 20 events, handles them, and clears. */
export const frames: Program = ({ Queue, byHand, random }) => {
  const counts = Array.from({ length: 20_000 }, () => random(21));
  return () => {
    const events = new Queue<{ x: number; y: number }>();
    let sum = 0;
    for (let frame = 0; frame < counts.length; frame++) {
      for (let n = 0; n < counts[frame]; n++) {
        events.addBack({ x: n, y: frame });
      }
      if (byHand) {
        for (let n = 0; n < events.size; n++) {
          const event = events.at(n)!;
          sum = (sum + (event.x ^ event.y)) | 0;
        }
      } else for (const event of events) sum = (sum + (event.x ^ event.y)) | 0;
      events.clear();
    }
    return sum;
  };
};

/** Runs closures in order. Each schedules up to two more, six deep at most. */
export const scheduler: Program = ({ Queue, random }) => {
  const spawns = Array.from({ length: 4096 }, () => random(3));
  return () => {
    const tasks = new Queue<() => void>();
    let sum = 0;
    let made = 0;
    function schedule(depth: number): void {
      const id = made++;
      tasks.addBack(() => {
        sum = (sum * 31 + id) | 0;
        const more = depth < 6 ? spawns[id & 4095] : 0;
        for (let n = 0; n < more; n++) schedule(depth + 1);
      });
    }
    for (let tick = 0; tick < 2000; tick++) {
      for (let n = 0; n < 10; n++) schedule(0);
      while (!tasks.isEmpty()) tasks.leaveFront()();
    }
    return sum;
  };
};

/** Keeps the last 200 lines of a log, and reads them after every 500. */
export const logTail: Program = (kit) => {
  const { Queue, makeBounded, hasToArray, random } = kit;
  const lines = Array.from({ length: 5000 }, () => `GET /item/${random(1e5)}`);
  return () => {
    const tail = makeBounded<string>?.(200) ?? new Queue<string>();
    let sum = 0;
    for (let n = 1; n <= 300_000; n++) {
      tail.addBack(lines[n % 5000]);
      if (!makeBounded && tail.size > 200) tail.leaveFront();
      if (n % 500 !== 0) continue;
      const shown = hasToArray ? tail.toArray() : [];
      if (!hasToArray) {
        for (let n = 0; n < tail.size; n++) shown.push(tail.at(n)!);
      }
      sum = (sum + shown.length + shown[n % 199].length) | 0;
    }
    return sum;
  };
};

/** 50 connections match replies to commands. Few commands wait at a time. */
export const commandQueue: Program = ({ Queue, random }) => {
  const traffic = Array.from({ length: 200_000 }, () => random(150));
  return () => {
    const connections = Array.from(
      { length: 50 },
      () => ({ waiting: new Queue<{ id: number; name: string }>() }),
    );
    let sum = 0;
    for (let id = 0; id < traffic.length; id++) {
      const { waiting } = connections[traffic[id] % 50];
      if (traffic[id] < 50) waiting.addBack({ id, name: "get" });
      else if (!waiting.isEmpty()) {
        sum = (sum + waiting.peekFront().name.length) | 0;
        sum = (sum * 31 + waiting.leaveFront().id) | 0;
      }
    }
    return sum;
  };
};

/** Finds the distances over a grid of 300 by 300, whose cells cost 0 or 1. */
export const shortestPaths: Program = ({ Queue, random }) => {
  const side = 300;
  const costs = Uint8Array.from({ length: side * side }, () => random(2));
  return () => {
    const distances = new Int32Array(costs.length).fill(1e9);
    const queue = new Queue<number>();
    function relax(from: number, to: number): void {
      if (distances[from] + costs[to] >= distances[to]) return;
      distances[to] = distances[from] + costs[to];
      if (costs[to] === 0) queue.addFront(to);
      else queue.addBack(to);
    }
    distances[0] = 0;
    queue.addBack(0);
    let sum = 0;
    while (!queue.isEmpty()) {
      const cell = queue.leaveFront();
      sum = (sum + distances[cell]) | 0;
      if (cell % side > 0) relax(cell, cell - 1);
      if (cell % side < side - 1) relax(cell, cell + 1);
      if (cell >= side) relax(cell, cell - side);
      if (cell < costs.length - side) relax(cell, cell + side);
    }
    return sum;
  };
};

/** Joins neighbouring tokens of one kind, and passes on all but the last 32. */
export const tokens: Program = ({ Queue, byHand, random }) => {
  type Token = { kind: number; length: number };
  const kinds = Array.from({ length: 150_000 }, () => random(3));
  const isSame = (a: Token, b: Token) => a.kind === b.kind;
  const join = (a: Token, b: Token) => ({
    kind: a.kind,
    length: a.length + b.length,
  });
  return () => {
    const pending = new Queue<Token>();
    let sum = 0;
    for (let n = 0; n < kinds.length; n++) {
      let token = { kind: kinds[n], length: 1 + (n & 3) };
      if (byHand) {
        while (!pending.isEmpty() && isSame(pending.peekBack(), token)) {
          token = join(pending.leaveBack(), token);
        }
        pending.addBack(token);
      } else pending.coalesceBack(token, isSame, join);
      if (pending.size > 32) sum = (sum * 31 + pending.leaveFront().length) | 0;
    }
    return sum;
  };
};
