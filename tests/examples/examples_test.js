import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { join, relative, sep } from "node:path";
import { tail } from "../../examples/log_tail.ts";
import { breadthFirst, depthFirst } from "../../examples/walk.ts";
import { inScratch } from "../../scripts/shell.ts";
import { range } from "../support/collections.js";
import { PROJECT, runDeno } from "../support/output.js";

const logTail = (args, input) =>
  runDeno(["run", "--allow-read", "examples/log_tail.ts", ...args], input);

async function tailOf(bytes, chunkLength, keep = 10) {
  const chunks = range(Math.ceil(bytes.length / chunkLength))
    .map((n) => bytes.subarray(n * chunkLength, (n + 1) * chunkLength));
  return await tail(ReadableStream.from(chunks), keep);
}

Deno.test({
  name: "log tail: agrees with uniq and tail",
  ignore: Deno.build.os !== "linux",
  fn() {
    const shell = (command, input) =>
      execFileSync("sh", ["-c", command], { cwd: PROJECT, input })
        .toString("latin1");
    const expected = shell("uniq -c squeue.ts | tail -n 40");
    assert.equal(logTail(["-n", "40", "squeue.ts"]).stdout, expected);
    const runs = Buffer.from(shell("cut -c1-4 squeue.ts"), "latin1");
    const many = `seq 99999 | "${Deno.execPath()}" run examples/log_tail.ts`;
    assert.equal(shell(`(${many} -n 99999 | head -n 1) 2>&1`), "      1 1\n");
    assert.equal(logTail([], runs).stdout, shell("uniq -c | tail", runs));
  },
});

Deno.test("log tail: keeps N runs when the last line repeats", async () => {
  const bytes = Buffer.from("a\nb\nc\nc\n");
  assert.equal(`${await tailOf(bytes, 9, 2)}`, "      1 b\n      2 c\n");
  assert.equal(`${await tailOf(bytes, 9, 1)}`, "      2 c\n");
  assert.equal(`${await tailOf(bytes, 9, 0)}`, "");
});

Deno.test("log tail: reads CRLF, marks and an open last line", async () => {
  const text = "é\r\né\n\r\nb\nb";
  const utf16 = () => Buffer.from(`\ufeff${text}`, "utf16le");
  const files = [
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`),
    utf16(),
    utf16().swap16(),
  ];
  for (const bytes of files) {
    for (const chunkLength of [1, 2, 100]) {
      const shown = `${await tailOf(bytes, chunkLength)}`;
      assert.equal(shown, "      2 é\n      1 \n      2 b\n");
    }
  }
  assert.equal(`${await tailOf(Buffer.from("a"), 1)}`, "      1 a\n");
  assert.equal(`${await tailOf(Buffer.from(""), 1)}`, "");
});

Deno.test("log tail: reads a log that ends between CR and LF", async () => {
  for (const chunkLength of [1, 4, 100]) {
    const shown = async (text) =>
      `${await tailOf(Buffer.from(text), chunkLength)}`;
    assert.equal(await shown("a\r\na\r"), "      2 a\n");
    for (const text of ["a\r\n\r", "\r", "a\rb\r", "a\r\r"]) {
      assert.equal(await shown(text), await shown(`${text}\n`));
    }
  }
});

Deno.test("log tail: keeps bytes that are not UTF-8 apart", async () => {
  const shown = await tailOf(Buffer.from("\xe9\n\xe8\n", "latin1"), 9);
  assert.equal(shown.toString("latin1"), "      1 \xe9\n      1 \xe8\n");
});

Deno.test("log tail: bad input gets one line and a failure", () => {
  const cases = [
    [["absent.log"], /^log_tail: cannot read absent\.log: [^\n]+\n$/],
    [["-n", "x"], /^log_tail: -n takes a whole number, got "x"\n$/],
  ];
  for (const [args, message] of cases) {
    const { status, stdout, stderr } = logTail(args);
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, message);
  }
});

Deno.test({
  name: "commands: a full disk gets one line and a failure",
  ignore: Deno.build.os !== "linux",
  fn() {
    const log = "examples/dpkg.log";
    const commands = { log_tail: log, busiest: log, walk: "examples" };
    for (const [name, path] of Object.entries(commands)) {
      const run = `"$0" run --allow-read examples/${name}.ts ${path}`;
      const shown = execFileSync(
        "sh",
        ["-c", `${run} 2>&1 >/dev/full; echo $?`, Deno.execPath()],
        { cwd: PROJECT, encoding: "utf8" },
      );
      assert.match(shown, new RegExp(`^${name}: .*No space left.*\\n1\\n$`));
    }
  },
});

Deno.test("walk: depth first and breadth first", () => {
  const root = Deno.makeTempDirSync();
  try {
    Deno.mkdirSync(join(root, "a", "b"), { recursive: true });
    for (const file of ["a/b/c", "a/d", "e"]) {
      Deno.writeTextFileSync(join(root, file), "");
    }
    const names = (walk) =>
      [...walk(root)].map((path) => relative(root, path).at(-1)).join("");
    assert.equal(names(depthFirst), "abcde");
    assert.equal(names(breadthFirst), "aebdc");
  } finally {
    Deno.removeSync(root, { recursive: true });
  }
});

/** Walks `root`, which also gets the folders `a` and `z`, each with a file. */
function walkAround(root, ...flags) {
  for (const folder of ["a", "z"]) {
    Deno.mkdirSync(join(root, folder));
    Deno.writeTextFileSync(join(root, folder, "f"), "");
  }
  const { status, stdout, stderr } = runDeno(
    ["run", "--allow-read", ...flags, "examples/walk.ts", root],
  );
  const lines = (text) =>
    Buffer.from(text, "latin1").toString().replaceAll(root + sep, "")
      .replaceAll(sep, "/").split("\n").slice(0, -1);
  const paths = lines(stdout).map((line) => line.split("\t")[1]).join(" ");
  return { status, paths, errors: lines(stderr) };
}

Deno.test("walk: reports each folder that it may not read, and lists the rest", () =>
  inScratch((root) => {
    const denied = ["m", "n"].map((name) => join(root, name));
    for (const path of denied) Deno.mkdirSync(path);
    // A file's mode would not stop a test that runs as root.
    const { status, paths, errors } = walkAround(root, `--deny-read=${denied}`);
    assert.deepEqual([status, paths], [1, "a a/f m n z z/f a m n z a/f z/f"]);
    assert.deepEqual(
      errors.map((line) => line.match(/^walk: cannot read (\w): \w/)?.[1]),
      ["m", "n"],
    );
  }));

Deno.test({
  name: "walk: goes on past a folder whose name is not UTF-8",
  ignore: Deno.build.os !== "linux",
  fn: () =>
    inScratch((root) => {
      execFileSync("sh", ["-c", `mkdir "$(printf 'm\\377')"`], { cwd: root });
      assert.deepEqual(walkAround(root), {
        status: 1,
        paths: "a a/f m\ufffd z z/f a m\ufffd z a/f z/f",
        errors: ["walk: cannot read m\ufffd: No such file or directory"],
      });
    }),
});

Deno.test("walk: exits with 0 if it read all, and throws on a root that it cannot", () =>
  inScratch((root) => {
    const paths = "a a/f z z/f a z a/f z/f";
    assert.deepEqual(walkAround(root), { status: 0, paths, errors: [] });
    for (const walk of [depthFirst, breadthFirst]) {
      const absent = walk(join(root, "absent"), () => {});
      assert.throws(() => absent.next(), /cannot read/);
    }
  }));
