export function* upTo(end: number): Generator<number> {
  for (let n = 0; n < end; n++) yield n;
}

export function milliseconds(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Counts the lines that `action` logs, in place of writing them. */
export function countLines(action: () => void): number {
  const { log } = console;
  let lines = 0;
  console.log = () => void lines++;
  try {
    action();
  } finally {
    console.log = log;
  }
  return lines;
}
