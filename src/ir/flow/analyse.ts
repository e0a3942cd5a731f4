/**
 * Follows values through the whole program, from its top-level code and its exports. An object is known by the place
 * that made it, so the findings hold whatever types it is seen through. A TypeScript type is used only to leave out
 * primitive kinds, which generated code then checks.
 */
import type { Program } from "../core/declarations.ts";
import { nameOfKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { reach } from "./calls.ts";
import { isSite } from "./cells.ts";
import { libraryNotPortable } from "./diagnostics.ts";
import { Outside } from "./externals.ts";
import { Flow } from "./flow.ts";
import { checkLocalClasses, findDeadZones, findUnassignedFields, findUnassignedVariables } from "./initialization.ts";
import { librarySite } from "./library-values.ts";
import { libraryClassName } from "./members.ts";
import { giveUpPlainLogsInGroups } from "./plain-logs.ts";
import { visitBody, visitDeclaration } from "./statements.ts";

const THROWN_BY_SHIMS: readonly string[] = ["Error", "TypeError", "RangeError", "SyntaxError", "ReferenceError"];

export function analyse(program: Program): Flow {
  const flow = new Flow(program, { body: visitBody, declaration: visitDeclaration });
  for (const name of THROWN_BY_SHIMS) flow.add(flow.thrown, librarySite(name));
  for (const module of program.modules) reach(flow, module.body);
  const last = program.modules.at(-1)?.body;
  if (last) new Outside(flow, { owner: { ...last }, origin: last.origin, isDeferred: true, isRepeated: true });
  // An `undefined` that is found late can open new branches, and so more such findings.
  do {
    flow.solve();
    findUnassignedVariables(flow);
    findUnassignedFields(flow);
    giveUpPlainLogsInGroups(flow);
  } while (flow.hasWork());
  findDeadZones(flow);
  checkLocalClasses(flow);
  checkMissingMethods(flow);
  return flow;
}

/** A built-in method that TypeScript knows and the standard library lacks. */
function checkMissingMethods(flow: Flow): void {
  for (const { callee } of flow.methodCalls) {
    if (callee.kind !== "member" || callee.expected !== Kind.object || flow.of(callee).has(Kind.object)) continue;
    const receivers = flow.of(callee.object).values;
    const [first] = receivers;
    const isBuiltIn = receivers.every((value) =>
      isSite(value) ? value.kind === "library" || value.kind === "libraryClass" : (value & Kind.nullish) === 0,
    );
    if (
      first === undefined ||
      !isBuiltIn ||
      flow.diagnostics.some(({ origin }) => origin?.start === callee.origin.start)
    )
      continue;
    if (isSite(first) && first.kind === "libraryClass" && /^(call|apply|bind)$/.test(callee.key)) continue;
    const owner = isSite(first) && first.kind === "libraryClass" ? first.name : `${libraryClassName(first)}.prototype`;
    flow.report(libraryNotPortable(callee.origin, `${owner}.${nameOfKey(callee.key)}`, undefined));
  }
}
