import { AnnouncedEach } from "./each.ts";
import { AnnouncedOnce } from "./once.ts";
import { type Fields, partIn } from "./parts.ts";
import type { Call } from "./transaction.ts";

/** Makes a call on the storage in `owner[field]`, in the way that its Proxy needs. */
export function transact(owner: object, field: string, call: Call): unknown {
  const home = { stored: owner as Fields, shown: owner as Fields, key: field };
  const root = partIn(home);
  const Kind = root.stored === root.shown ? AnnouncedEach : AnnouncedOnce;
  return new Kind(home, root).run(call);
}
