/** Decides what is `public`: the artifact's API, and whatever is used across the two generated packages. */
import type { Program, Routine } from "../../src/ir/typed/declarations.ts";
import type { Expression } from "../../src/ir/typed/expressions.ts";
import { declaredRoutines, visitBlock, withClosures } from "../../src/ir/typed/traversal.ts";
import type { Member } from "./names.ts";
import { overridesObjectMethod } from "./reserved.ts";

export class Visibility {
  readonly #usedByLibrary = new Set<Member | undefined>();

  constructor(program: Program) {
    const library = declaredRoutines(program).filter(({ module }) => module.isPortableLibrary);
    for (const { body } of library.flatMap(withClosures)) {
      visitBlock(body ?? [], { expression: (expression) => this.#usedByLibrary.add(memberUsedBy(expression)) });
    }
  }

  isPublic(member: Member): boolean {
    const module = "module" in member ? member.module : member.owner.module;
    if (member.isPublic || module.isPortableLibrary || this.#usedByLibrary.has(member)) return true;
    return "overrides" in member && this.#overridesPublic(member);
  }

  #overridesPublic(routine: Routine): boolean {
    const { overrides } = routine;
    return overrides ? overrides === "runtime" || this.isPublic(overrides) : overridesObjectMethod(routine);
  }
}

function memberUsedBy(expression: Expression): Member | undefined {
  switch (expression.kind) {
    case "global":
      return expression.global;
    case "field":
      return expression.field;
    case "call":
    case "methodCall":
      return expression.routine;
    case "construct":
      return expression.declaration.constructorRoutine;
    case "assign":
    case "update":
      return memberUsedBy(expression.target);
    default:
      return undefined;
  }
}
