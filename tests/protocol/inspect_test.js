import assert from "node:assert/strict";
import { inspect } from "node:util";
import { KINDS, range } from "../support/collections.js";
import { runDeno } from "../support/output.js";

for (const { name, Class, options, from, add } of KINDS) {
  const label = Class.name;

  Deno.test(`${name}: shows its elements as an array would`, () => {
    const options = [
      {},
      { colors: true },
      { maxArrayLength: 3 },
      { maxArrayLength: 0 },
      { maxArrayLength: null },
      { depth: 0 },
      { depth: null },
    ];
    const nested = ["a", undefined, { a: { b: { c: 1 } } }];
    for (
      const items of [
        [],
        nested,
        ...[100, 101, 5000].map((n) => range(n)),
      ]
    ) {
      const prefix = `${label}(${items.length}) `;
      assert.equal(Deno.inspect(from(items)), prefix + Deno.inspect(items));
      for (const option of options) {
        const shown = inspect(from(items), option);
        assert.equal(shown, prefix + inspect(items, option));
      }
    }
  });

  Deno.test(`${name}: an iterator shows in one line, and is not used up`, () => {
    for (const call of ["values", "reversed", "drain"]) {
      const iterator = from([1, 2, 1])[call]();
      for (const show of [inspect, Deno.inspect]) {
        assert.equal(show(iterator), "Object [Collection Iterator] {}");
      }
      assert.deepEqual([...iterator], [1, 2, 1]);
    }
  });

  Deno.test(`${name}: a subclass shows under its own name`, () => {
    class Jobs extends Class {}
    assert.equal(inspect(new Jobs(options)), "Jobs(0) []");
    assert.equal(inspect([new Jobs(options)], { depth: 0 }), "[ [Jobs] ]");
    assert.equal(
      inspect(new (class extends Class {})(options)),
      `${label}(0) []`,
    );
  });

  Deno.test(`${name}: an element that fails to show leaves no trace`, () => {
    const c = from([1]);
    const fail = () => assert.fail("unshowable");
    assert.throws(() => c[inspect.custom](2, {}, fail), /unshowable/);
    assert.equal(inspect(c), `${label}(1) [ 1 ]`);
  });

  Deno.test(`${name}: reads no more than it shows`, () => {
    const c = from(range(5000));
    const values = c.values();
    c.values = () => values;
    const show = c[inspect.custom];
    show.call(c, 2, { stylize: String }, inspect);
    assert.equal(values.next().value, 101);
    show.call(c, 2, { stylize: String, maxArrayLength: null }, inspect);
    assert.equal(values.next().done, true);
  });

  Deno.test(`${name}: assumes nothing about who asks it to show`, () => {
    const show = Class.prototype[inspect.custom];
    const c = from([1, "a", {}]);
    for (
      const args of [[], [2, { maxArrayLength: 1 }], [null, null, null], [{}, {
        stylize: 3,
      }, 3]]
    ) {
      assert.equal(show.apply(c, args), `${label}(3) [ 1, "a", an object ]`);
    }

    assert.equal(show.call(c, -1), `[${label}]`);
    assert.equal(show.call(from([])), `${label}(0) []`);
    assert.match(
      show.call(from(range(500))),
      /\[ 0, 1, .* 99, \.\.\. 400 more \]$/,
    );
    for (const other of [Class.prototype, undefined, 3, Object.create(null)]) {
      assert.equal(show.call(other, 2, {}, inspect), `${label} {}`);
    }
  });

  Deno.test(`${name}: its way of showing can be replaced, as a method can`, () => {
    const flags = (key) => ({
      ...Object.getOwnPropertyDescriptor(Class.prototype, key),
      value: undefined,
    });
    assert.deepEqual(flags(inspect.custom), flags("print"));
  });

  Deno.test(`${name}: is cut off by depth, and survives holding itself`, () => {
    assert.equal(inspect([from([1])], { depth: 0 }), `[ [${label}] ]`);
    const c = from([]);
    add(c, from([{ c }]));
    assert.equal(
      inspect(c, { depth: null }),
      `${label}(1) [ ${label}(1) [ { c: [Circular] } ] ]`,
    );
    const parent = from([]);
    for (const id of range(10)) add(parent, { id, parent });
    assert.ok(inspect(parent, { depth: 13, colors: true }).length < 1000);
    const colored = (depth) => inspect([c], { depth, colors: true });
    assert.ok(colored(null).includes("\x1b[36m[Circular]"));
    assert.ok(colored(0).includes(`\x1b[36m[${label}]`));
  });
}

Deno.test("the real console shows collections, and prints % as it is", () => {
  const program = `
    import { BucketStack, Squeue } from "./mod.ts";
    console.log(Squeue.from([1, 2, 3]), BucketStack.from([3, 2, 1]));
    Squeue.from(["%s", "%cred", "100%%"]).print();
    new Squeue().print("%c%%");`;
  assert.deepEqual(runDeno(["eval", program]), {
    status: 0,
    stdout: "Squeue(3) [ 1, 2, 3 ] BucketStack(3) [ 3, 2, 1 ]\n" +
      "squeue is:\n\t%s\n\t%cred\n\t100%%\n",
    stderr: "Error, illegal direction %c%%\n",
  });
});
