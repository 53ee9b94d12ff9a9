import { prepareProgram, PROGRAMS } from "./programs/programs.ts";
import { checksumCheck } from "./rows/prepare.ts";

for (const listed of PROGRAMS) {
  const check = checksumCheck(listed);
  for (const [index, dialect] of listed.contenders.entries()) {
    const run = prepareProgram(listed, dialect);
    // So each program is timed in a process that has run all the others.
    check(dialect, run());
    Deno.bench({
      name: `${dialect.name} (${listed.name})`,
      group: `program: ${listed.name}`,
      baseline: index === 0,
      fn: () => void run(),
    });
  }
}
