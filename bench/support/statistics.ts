export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function geometricMean(values: number[]): number {
  return values.reduce((a, b) => a * b) ** (1 / values.length);
}

export function mean(values: number[]): number {
  return values.reduce((a, b) => a + b) / values.length;
}

/** Runs until both minimums are met, and returns each run's milliseconds. */
export function repeat(
  run: () => unknown,
  least: { runs: number; milliseconds: number },
): number[] {
  const times: number[] = [];
  const end = performance.now() + least.milliseconds;
  while (times.length < least.runs || performance.now() < end) {
    const start = performance.now();
    run();
    times.push(performance.now() - start);
  }
  return times;
}
