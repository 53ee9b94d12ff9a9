import assert from "node:assert/strict";
import deno from "../../deno.json" with { type: "json" };
import lock from "../../package-lock.json" with { type: "json" };
import npm from "../../package.json" with { type: "json" };

Deno.test("the manifests name one version and one licence", () => {
  assert.deepEqual([npm.version, lock.version], [deno.version, deno.version]);
  assert.equal(npm.license, deno.license);
});

Deno.test("an install fetches nothing but the compiler, and that from git alone", () => {
  const lists = Object.keys(npm).filter((key) => /dependencies$/i.test(key));
  assert.deepEqual(lists, ["devDependencies"]);
  assert.deepEqual(Object.keys(npm.devDependencies), ["typescript"]);
});

Deno.test("the lock files work with any registry", () => {
  for (const name of ["deno.lock", "package-lock.json"]) {
    const text = Deno.readTextFileSync(
      new URL(`../../${name}`, import.meta.url),
    );
    assert.doesNotMatch(text, /https?:/);
  }
});
