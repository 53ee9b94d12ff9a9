/* What the checks of each route share. */

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { extname, join } from "node:path";
import { run } from "../shell.ts";

/** A tool of the consumer's project. */
export type Tool = (name: string, ...args: string[]) => Promise<string>;

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".ts": "application/typescript",
};

export const TOUR_OUTPUT = "squeue is:\n\t%s%c\n\t100%%\n" +
  "3000 elements, top 5000\nTypeError\nbcd\n";

const INSPECTED = "a short cycle\nstring\n" +
  "Squeue(3) [ 1, 2, 3 ]\nBucketStack(3) [ 3, 2, 1 ]\nSqueue(1) [ [Circular] ]\n" +
  "Object [Collection Iterator] {}\nBucketStack(3001) [\n";

/** Asserts the whole tour, on a runtime that can inspect. */
export function assertTour(output: string): void {
  const expected = TOUR_OUTPUT + INSPECTED;
  assert.equal(output.slice(0, expected.length), expected);
  assert.match(output, /\.\.\. 2901 more items\n\]\n$/);
}

export async function tourOn(runtime: string, cwd: string): Promise<void> {
  for (const entry of ["import.js", "require.cjs"]) {
    assertTour(await run([runtime, entry], { cwd }));
  }
}

/** Runs one check and reports it. A string that it returns is shown too. */
export async function check(
  name: string,
  action: () => Promise<unknown>,
): Promise<void> {
  const detail = await action();
  console.log(`ok  ${name}${typeof detail === "string" ? `: ${detail}` : ""}`);
}

export function copyConsumer(folder: string): void {
  cpSync(join(import.meta.dirname!, "consumer"), folder, { recursive: true });
}

/** Serves `folder` on loopback while `action` runs. */
export async function serving(
  folder: string,
  action: (origin: string) => Promise<void>,
): Promise<void> {
  const address = { hostname: "127.0.0.1", port: 0, onListen() {} };
  await using server = Deno.serve(address, async (request) => {
    const path = join(folder, new URL(request.url).pathname);
    const body = await Deno.readFile(path).catch(() => undefined);
    if (body === undefined) return new Response("Not found", { status: 404 });
    const type = TYPES[extname(path)] ?? "text/plain";
    return new Response(body, { headers: { "content-type": type } });
  });
  await action(`http://127.0.0.1:${server.addr.port}`);
}
