/* deno task test:package: takes the library in each way that a user can. */

import { join } from "node:path";
import { copyProject, inScratch, run } from "../shell.ts";
import { checkByUrl } from "./by_url.ts";
import { checkTarball } from "./from_npm.ts";
import { checkGit, checkLock, checkManagers, pack } from "./installing.ts";

/** A repository of its own, so that work not yet committed is checked too. */
async function snapshot(cwd: string): Promise<void> {
  await copyProject(cwd);
  const settings = ["user.name=Squeue", "user.email=", "commit.gpgsign=false"];
  const git = ["git", ...settings.flatMap((setting) => ["-c", setting])];
  for (const step of [["init"], ["add", "."], ["commit", "-m", "Snapshot"]]) {
    await run([...git, ...step], { cwd });
  }
}

await inScratch(async (folder) => {
  const source = join(folder, "source");
  await snapshot(source);
  await checkByUrl(source, join(folder, "url"));
  await checkLock(source);
  await checkGit(source, join(folder, "git"));
  const tarball = await pack(source, folder);
  await checkManagers(tarball, join(folder, "managers"));
  await checkTarball(tarball, join(folder, "tarball"));
});
