/* Programs that use a window, each with a merge of another kind. */

import type { Program } from "./program.ts";

/** Counts the requests that are the slowest of the last 1,000. */
export const slowest: Program = ({ Window, random }) => {
  const latencies = Array.from({ length: 100_000 }, () => random(5000));
  return () => {
    const recent = new Window<number>({ merge: Math.max, maxSize: 1000 });
    let records = 0;
    for (const latency of latencies) {
      recent.addBack(latency);
      if (recent.merged() === latency) records++;
    }
    return records;
  };
};

/** Sums the payments of the last minute, which are some 60 doubles. */
export const turnover: Program = ({ Window, random }) => {
  const amounts = Array.from({ length: 80_000 }, () => random(10_000) / 8);
  const gaps = amounts.map(() => random(3));
  return () => {
    const paid = new Window<number>({ merge: (a, b) => a + b });
    const times: number[] = [];
    let [now, oldest, busy] = [0, 0, 0];
    for (let n = 0; n < amounts.length; n++) {
      times.push(now += gaps[n]);
      paid.addBack(amounts[n]);
      for (; times[oldest] <= now - 60; oldest++) paid.leaveFront();
      if (paid.merged() > 40_000) busy++;
    }
    return busy;
  };
};

/** The same sum, over a window that holds the payments and expires them by their times. */
export const payments: Program = ({ SummarizingWindow, byHand, random }) => {
  let clock = 0;
  const all = Array.from({ length: 80_000 }, () => ({
    time: clock += random(3),
    amount: random(10_000) / 8,
  }));
  return () => {
    const paid = new SummarizingWindow({
      summarize: (payment: typeof all[0]) => payment.amount,
      merge: (a, b) => a + b,
    });
    let busy = 0;
    for (const payment of all) {
      paid.addBack(payment);
      if (byHand) {
        const cutoff = payment.time - 60;
        while (paid.peekFront().time <= cutoff) paid.leaveFront();
      } else {
        // Its own variable, so that no rival pays for the closure's scope.
        const cutoff = payment.time - 60;
        paid.leaveFrontWhile(({ time }) => time <= cutoff);
      }
      if (paid.merged() > 40_000) busy++;
    }
    return busy;
  };
};

/** Keeps the range of the last 30 readings of each of 200 sensors. */
export const sensors: Program = ({ Window, random }) => {
  type Range = { min: number; max: number };
  const readings = Array.from({ length: 60_000 }, () => random(1000));
  const merge = (a: Range, b: Range): Range => ({
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
  });
  return () => {
    const windows = Array.from(
      { length: 200 },
      () => new Window({ merge, maxSize: 30 }),
    );
    let sum = 0;
    for (let n = 0; n < readings.length; n++) {
      const window = windows[n % 200];
      window.addBack({ min: readings[n], max: readings[n] });
      const { min, max } = window.merged();
      sum = (sum + max - min) | 0;
    }
    return sum;
  };
};
