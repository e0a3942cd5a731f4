/** Where control can go, and what a `break` or `continue` must say to get there. */
import type { Label, Statement } from "../../src/ir/typed/statements.ts";
import { type Block, visitBlock } from "../../src/ir/typed/traversal.ts";
import type { Doc } from "../layout/document.ts";
import type { Context } from "./context.ts";

/** A statement that can be jumped out of. */
export interface JumpTarget {
  readonly label: Label;
  readonly kind: "loop" | "switch" | "block";
  readonly outer: JumpTarget | undefined;
  /** What `continue` runs first: the updates of a `for`, which Swift's `while` has no place for. */
  readonly updates?: readonly Doc[] | undefined;
  /** The block around the loop's body, if `continue` must leave that instead. */
  readonly bodyLabel?: Label | undefined;
  /** Given by the first jump that needs it. */
  name?: string | undefined;
}

export interface BodyContext extends Context {
  readonly target: JumpTarget | undefined;
  /** How a `return` without a value is printed. */
  readonly bareReturn: string;
}

export function printJump(kind: "break" | "continue", label: Label, context: BodyContext): Doc[] {
  let isInnermost = true;
  let depth = 0;
  for (let target = context.target; target !== undefined; target = target.outer) {
    if (target.label !== label) {
      isInnermost &&= target.kind === "block" || (target.kind === "switch" && kind === "continue");
      continue;
    }
    if (kind === "continue" && target.bodyLabel) return printJump("break", target.bodyLabel, context);
    const updates = kind === "continue" ? (target.updates ?? []) : [];
    if (isInnermost && target.kind !== "block") return [...updates, kind];
    for (let outer = target.outer; outer !== undefined; outer = outer.outer) depth++;
    target.name ??= labelName(target, depth);
    return [...updates, `${kind} ${target.name}`];
  }
  throw new Error(`A ${kind} is outside its target`);
}

/** The suffix keeps it from being a keyword, and the depth from being the label of a statement around it. */
function labelName({ label, kind }: JumpTarget, depth: number): string {
  const wish = label.name?.replace(/\W/g, "").replace(/^\d+/, "") || "outer";
  const suffix = kind.charAt(0).toUpperCase() + kind.slice(1);
  return `${wish}${suffix}${depth === 0 ? "" : depth + 1}`;
}

/** Call it after printing the statement's body. */
export function printLabel({ name }: JumpTarget): string {
  return name === undefined ? "" : `${name}: `;
}

export function hasJump(block: Block, kind: "break" | "continue", label: Label): boolean {
  let found = false;
  visitBlock(block, {
    statement: (statement) => {
      found ||= statement.kind === kind && statement.target === label;
      return !found;
    },
    expression: () => false,
  });
  return found;
}

/** Lowering leaves nothing out of reach, so only the last statement decides. */
export function canComplete(block: Block): boolean {
  const last = block.at(-1);
  return last === undefined || statementCanComplete(last);
}

function statementCanComplete(statement: Statement): boolean {
  switch (statement.kind) {
    case "declare":
    case "evaluate":
    case "forEach":
    case "superConstruct":
    case "block":
      return true;
    case "break":
    case "continue":
    case "return":
    case "throw":
    case "unreachable":
      return false;
    case "if":
      return canComplete(statement.whenTrue) || canComplete(statement.whenFalse);
    case "loop": {
      const { body, label, condition, testsFirst } = statement;
      const isTested = condition !== undefined && (testsFirst || canComplete(body) || hasJump(body, "continue", label));
      return isTested || hasJump(body, "break", label);
    }
    case "switch": {
      const bodies = [...statement.clauses.map(({ body }) => body), statement.otherwise];
      return bodies.some((body) => canComplete(body) || hasJump(body, "break", statement.label));
    }
    case "try":
      return canComplete(statement.body) || (statement.handler !== undefined && canComplete(statement.handler.body));
  }
}
