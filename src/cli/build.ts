import { relativePath } from "../project/paths.ts";
import { type Flags, requestFrom } from "./flags.ts";
import { buildAndThen } from "./session.ts";

export function build(entry: string | undefined, flags: Flags): Promise<void> {
  const request = requestFrom(flags.emitOnly ? "emit" : "build", entry, flags);
  return buildAndThen(request, flags, async ({ artifacts }, { terminal }) => {
    for (const { name, directory } of artifacts)
      terminal.noteIfLive(`built ${name} in ${relativePath(".", directory)}`);
    return undefined;
  });
}
