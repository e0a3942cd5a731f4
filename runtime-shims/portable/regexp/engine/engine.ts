/**
 * The root of the engine's translation. It never runs: it calls all that `JsPattern` calls, with values that no
 * analysis can know, so that all of it is translated.
 */
import { matcherFor } from "./cache.ts";

function anyNumber(): number {
  return Runtime.elapsed() | 0;
}

function anyText(): string {
  return Runtime.timeZoneName(anyNumber());
}

const matcher: Runtime.Pattern = matcherFor(anyText(), anyText());
Runtime.print(
  `${matcher.flags()} ${matcher.groupCount()} ${matcher.groupName(anyNumber())} ${matcher.hasNamedGroups()}`,
);
Runtime.print(`${matcher.search(anyText(), anyNumber(), anyNumber() > 0)} ${matcher.advance(anyText(), anyNumber())}`);
Runtime.print(`${matcher.startOf(anyNumber())} ${matcher.endOf(anyNumber())}`);
