/*
 * Reads a stream as lines. A line is a string with one character for each byte,
 * so text in any 8-bit encoding compares and prints as it came, as with `uniq`.
 */

import { Buffer } from "node:buffer";

type Bytes = AsyncIterable<Uint8Array>;

/** The byte-order marks, as one character for each byte. */
const MARKS = [
  { mark: "\xef\xbb\xbf", encoding: "utf-8" },
  { mark: "\xff\xfe", encoding: "utf-16le" },
  { mark: "\xfe\xff", encoding: "utf-16be" },
];

/** Drops a byte-order mark, and turns what it marks as UTF-16 into UTF-8. */
async function* readText(input: Bytes): AsyncGenerator<string> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  const convert = (bytes: Uint8Array, stream: boolean): string =>
    (decoder
      ? Buffer.from(decoder.decode(bytes, { stream }))
      : Buffer.from(bytes)).toString("latin1");
  const start = (bytes: Buffer): Buffer => {
    const text = bytes.toString("latin1", 0, 3);
    const found = MARKS.find(({ mark }) => text.startsWith(mark));
    if (found && found.encoding !== "utf-8") {
      decoder = new TextDecoder(found.encoding);
    }
    return bytes.subarray(found?.mark.length);
  };
  for await (const chunk of input) {
    if (head === undefined) yield convert(chunk, true);
    else if ((head = Buffer.concat([head, chunk])).length >= 3) {
      yield convert(start(head), true);
      head = undefined;
    }
  }
  yield convert(head ? start(head) : new Uint8Array(), false);
}

function withoutCr(line: string): string {
  return line.endsWith("\r") ? line.slice(0, -1) : line;
}

/**
 * Yields the lines a chunk at a time, without their LF or CRLF. The last line
 * loses a lone CR too, since a log that is being written can end before its LF.
 */
export async function* readLines(input: Bytes): AsyncGenerator<string[]> {
  let rest = "";
  for await (const text of readText(input)) {
    const lines = text.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield lines.map(withoutCr);
  }
  if (rest !== "") yield [withoutCr(rest)];
}

/**
 * A copy of a line. On V8 the line itself keeps alive the whole chunk that it was
 * cut from. Deno's `structuredClone` would return the same string.
 */
export function detach(line: string): string {
  return JSON.parse(JSON.stringify(line));
}
