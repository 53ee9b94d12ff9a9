/* The kinds of element that the workloads run with. */

export interface Elements {
  /** Makes the element that stands for an integer. */
  wrap(n: number): unknown;
  /** Gives that integer back. */
  unwrap(element: unknown): number;
  /** 1,024 ready elements, so that most workloads time no allocation of them. */
  pool: unknown[];
}

function define(wrap: Elements["wrap"], unwrap: Elements["unwrap"]): Elements {
  const pool = Array.from({ length: 1024 }, (_, n) => wrap(n));
  return { wrap, unwrap, pool };
}

export const ELEMENTS = {
  integers: define((n) => n, (n) => n as number),
  doubles: define((n) => n + 0.5, (n) => (n as number) | 0),
  objects: define((id) => ({ id }), (o) => (o as { id: number }).id),
} satisfies Record<string, Elements>;

/** "mixed" times integers, in a process that has used all three kinds. */
export type Kind = keyof typeof ELEMENTS | "mixed";

export const KINDS: Kind[] = ["integers", "doubles", "objects", "mixed"];
