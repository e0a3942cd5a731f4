import { type Flags, requestFrom } from "./flags.ts";
import { buildAndThen } from "./session.ts";

export function check(entry: string | undefined, flags: Flags): Promise<void> {
  return buildAndThen(requestFrom("check", entry, flags), flags, async ({ artifacts }, { terminal }) => {
    terminal.noteIfLive(`no errors in ${artifacts.map(({ name }) => name).join(", ")}`);
    return undefined;
  });
}
