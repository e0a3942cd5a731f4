/**
 * Follows values through the whole program, from its top-level code and its exports. An object is known by the place
 * that made it, so the findings hold whatever types it is seen through. A TypeScript type is used only to leave out
 * primitive kinds, which generated code then checks.
 */

import type { Origin } from "../../syntax/origin.ts";
import type { Program } from "../core/declarations.ts";
import { nameOfKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { reach } from "./calls.ts";
import { isSite, type Value } from "./cells.ts";
import { libraryNotPortable, programTooDynamic } from "./diagnostics.ts";
import { Outside } from "./externals.ts";
import { Flow } from "./flow.ts";
import {
  checkLocalClasses,
  findDeadZones,
  findUnassignedFields,
  findUnassignedStatics,
  findUnassignedVariables,
} from "./initialization.ts";
import { errorSite } from "./library-values.ts";
import { libraryClassName, resolveMember } from "./members.ts";
import { checkUntypedMembers } from "./natives.ts";
import { giveUpPlainLogsInGroups } from "./plain-logs.ts";
import { visitBody, visitDeclaration } from "./statements.ts";

const THROWN_BY_SHIMS: readonly string[] = ["Error", "TypeError", "RangeError", "SyntaxError", "ReferenceError"];

export function analyse(program: Program): Flow {
  const flow = new Flow(program, { body: visitBody, declaration: visitDeclaration });
  for (const name of THROWN_BY_SHIMS) flow.add(flow.thrown, errorSite(flow, name));
  for (const module of program.modules) reach(flow, module.body);
  const last = program.modules.at(-1)?.body;
  if (last && program.api)
    new Outside(flow, { owner: { ...last }, origin: last.origin, isDeferred: true, isRepeated: true }, program.api);
  // An `undefined` that is found late can open new branches, and so more such findings.
  do {
    if (!flow.solve()) {
      flow.report(programTooDynamic(mostCrowded(flow)));
      return flow;
    }
    findUnassignedVariables(flow);
    findUnassignedFields(flow);
    findUnassignedStatics(flow);
    giveUpPlainLogsInGroups(flow);
  } while (flow.hasWork());
  findDeadZones(flow);
  checkLocalClasses(flow);
  checkUntypedMembers(flow);
  checkMissingMembers(flow);
  return flow;
}

function mostCrowded({ expressions, portableSources }: Flow): Origin | undefined {
  const own = [...expressions].filter(([{ origin }]) => !portableSources.has(origin.source));
  return own.sort(([, a], [, b]) => b.values.length - a.values.length)[0]?.[0].origin;
}

/** A built-in member that Node has and the standard library lacks must not quietly be `undefined`. */
function checkMissingMembers(flow: Flow): void {
  for (const [member, found] of flow.expressions) {
    const isMissing =
      found.kinds === Kind.undefined || (found.kinds === Kind.none && found.turnedAway?.has(Kind.undefined));
    if (member.kind !== "member" || !isMissing) continue;
    const receivers = flow.of(member.object).values;
    const [first] = receivers;
    const isBuiltIn = (value: Value): boolean =>
      isSite(value) ? value.kind === "libraryClass" || value.kind === "library" : (value & Kind.nullish) === 0;
    if (first === undefined || !receivers.every(isBuiltIn) || flow.portableSources.has(member.origin.source)) continue;
    const owner = isSite(first) && first.kind === "libraryClass" ? first.name : `${libraryClassName(first)}.prototype`;
    if (resolveMember(first, member.key).kind !== "undeclared" || !isOnNode(owner, member.key)) continue;
    flow.report(libraryNotPortable(member.origin, `${owner}.${nameOfKey(member.key)}`, undefined));
  }
}

/** Whether the Node that runs the compiler has it. If not, the program fails there too, as it may well mean to. */
function isOnNode(owner: string, key: string): boolean {
  const holder = owner.split(".").reduce((object: unknown, name) => Reflect.get(Object(object), name), globalThis);
  return key in Object(holder);
}
