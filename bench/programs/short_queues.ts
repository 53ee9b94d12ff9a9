/* Programs with many queues that are short, or live briefly. */

import type { Squeue } from "../../mod.ts";
import type { Program } from "./program.ts";

/** Remembers the last 5 pages of each of 20,000 visitors. */
export const visitors: Program = ({ Queue, makeBounded, random }) => {
  const pages = Array.from({ length: 500 }, (_, n) => `/page/${n}`);
  const visits = Array.from({ length: 150_000 }, () => random(20_000));
  return () => {
    const trails = new Map<number, Squeue<string>>();
    let sum = 0;
    for (let n = 0; n < visits.length; n++) {
      let trail = trails.get(visits[n]);
      if (trail === undefined) {
        trail = makeBounded<string>?.(5) ?? new Queue<string>();
        trails.set(visits[n], trail);
      }
      trail.addBack(pages[n % 500]);
      if (!makeBounded && trail.size > 5) trail.leaveFront();
      sum = (sum + trail.peekFront().length) | 0;
    }
    return sum;
  };
};

/** 3,000 actors take turns. Each handles its mail, and passes some of it on. */
export const mailboxes: Program = ({ Queue, random }) => {
  const targets = Array.from({ length: 8192 }, () => random(3000));
  return () => {
    const actors = Array.from(
      { length: 3000 },
      () => ({ mail: new Queue<{ hops: number; id: number }>() }),
    );
    let sum = 0;
    let sent = 0;
    const send = (hops: number): void =>
      actors[targets[sent & 8191]].mail.addBack({ hops, id: sent++ });
    for (let round = 0; round < 25; round++) {
      for (let n = 0; n < 2000; n++) send(3);
      for (const { mail } of actors) {
        while (!mail.isEmpty()) {
          const { hops, id } = mail.leaveFront();
          sum = (sum * 31 + id) | 0;
          if (hops > 0) send(hops - 1);
        }
      }
    }
    return sum;
  };
};

/** Counts the events of the last 10,000 ticks for each of 2,000 keys. */
export const recentEvents: Program = ({ Queue, random }) => {
  const keys = Array.from({ length: 200_000 }, () => random(2000));
  return () => {
    const recent = new Map<number, Squeue<number>>();
    let sum = 0;
    for (let now = 0; now < keys.length; now++) {
      let times = recent.get(keys[now]);
      if (times === undefined) recent.set(keys[now], times = new Queue());
      times.addBack(now);
      while (times.peekFront() <= now - 10_000) times.leaveFront();
      sum = (sum + times.size) | 0;
    }
    return sum;
  };
};

/** Finds all that lies within two steps of each of 20,000 nodes, with a new queue. */
export const smallSearches: Program = ({ Queue, random }) => {
  const graph = Array.from(
    { length: 20_000 },
    () => Array.from({ length: 1 + random(4) }, () => random(20_000)),
  );
  return () => {
    const seenFrom = new Int32Array(graph.length).fill(-1);
    const depths = new Uint8Array(graph.length);
    function reach(start: number): number {
      const queue = new Queue<number>();
      queue.addBack(start);
      seenFrom[start] = start;
      depths[start] = 0;
      let found = 0;
      for (; !queue.isEmpty(); found++) {
        const node = queue.leaveFront();
        if (depths[node] === 2) continue;
        for (const next of graph[node]) {
          if (seenFrom[next] === start) continue;
          seenFrom[next] = start;
          depths[next] = depths[node] + 1;
          queue.addBack(next);
        }
      }
      return found;
    }
    let sum = 0;
    for (let start = 0; start < graph.length; start++) sum += reach(start);
    return sum;
  };
};

/** 50,000 connections each have a few messages waiting, until they can write. */
export const connections: Program = ({ Queue, random }) => {
  const messages = Array.from({ length: 100 }, (_, n) => "x".repeat(n));
  const events = Array.from({ length: 200_000 }, () => random(200_000));
  return () => {
    const sockets = Array.from(
      { length: 50_000 },
      () => ({ waiting: new Queue<string>(), written: 0 }),
    );
    for (let n = 0; n < events.length; n++) {
      const socket = sockets[events[n] >> 2];
      const { waiting } = socket;
      if (events[n] & 3) waiting.addBack(messages[n % 100]);
      else {
        while (!waiting.isEmpty()) {
          socket.written += waiting.leaveFront().length;
        }
      }
    }
    return sockets.reduce((sum, { written }) => sum + written, 0);
  };
};
