/* The Deno routes: an import by URL, and a publication to JSR. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { run } from "../shell.ts";
import { assertTour, check, copyConsumer, serving } from "./support.ts";

export async function checkByUrl(source: string, cwd: string): Promise<void> {
  copyConsumer(cwd);
  const options = { cwd, env: { DENO_DIR: join(cwd, "cache") } };

  await check(
    "Deno by URL, with no config and no permission",
    () =>
      serving(source, async (origin) => {
        for (const name of ["import.js", "typed.ts"]) {
          const text = await Deno.readTextFile(join(cwd, name));
          const url = `"${origin}/mod.ts"`;
          await Deno.writeTextFile(
            join(cwd, name),
            text.replace('"squeue"', url),
          );
        }
        const allow = `--allow-import=${new URL(origin).host}`;
        await run(["deno", "check", "--all", allow, "typed.ts"], options);
        assertTour(await run(["deno", "run", allow, "import.js"], options));
      }),
  );

  await check("deno publish --dry-run", async () => {
    const args = ["publish", "--dry-run"];
    const { success, stderr } = await new Deno.Command(Deno.execPath(), {
      args,
      cwd: source,
      env: { NO_COLOR: "1" },
    }).output();
    const log = new TextDecoder().decode(stderr);
    assert.ok(success, log);
    assert.match(log, /publish of @squeue\/squeue@/);
    assert.match(log, /CHANGELOG\.md/);
    assert.doesNotMatch(log, /\/(tests|bench|scripts)\/|warning/);
  });
}
