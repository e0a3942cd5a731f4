/** Where control goes: whether statements can run to their end, and moving the jumps that leave them. */
import type { Variable } from "../ir/typed/declarations.ts";
import { rewriteBlock } from "../ir/typed/rewriting.ts";
import type { Label, Loop, Statement } from "../ir/typed/statements.ts";
import { type Block, blocksOf, visitBlock } from "../ir/typed/traversal.ts";
import { INT } from "../ir/typed/types.ts";
import { assign, branch, constant, declare, isInt, local, replacing, returning, temporary } from "./nodes.ts";

export function jumpsTo(block: Block, kind: "break" | "continue", label: Label): boolean {
  return block.some((statement) =>
    statement.kind === kind
      ? statement.target === label
      : blocksOf(statement).some((inner) => jumpsTo(inner, kind, label)),
  );
}

/** Java's rule, for statements that can all be reached. For others it may say yes where the answer is no. */
export function canComplete(block: Block): boolean {
  const last = block.at(-1);
  switch (last?.kind) {
    case "return":
    case "throw":
    case "break":
    case "continue":
    case "unreachable":
      return false;
    case "if":
      return canComplete(last.whenTrue) || canComplete(last.whenFalse);
    case "block":
    case "switch":
      return blocksOf(last).some((body) => canComplete(body) || jumpsTo(body, "break", last.label));
    case "loop":
      if (last.condition !== undefined && (last.testsFirst || canRepeat(last))) return true;
      return jumpsTo(last.body, "break", last.label);
    case "try":
      if (!canComplete(last.finalizer ?? [])) return false;
      return canComplete(last.body) || (last.handler !== undefined && canComplete(last.handler.body));
    default:
      return true;
  }
}

export function canRepeat(loop: Loop): boolean {
  return canComplete(loop.body) || jumpsTo(loop.body, "continue", loop.label);
}

/** A loop's body in a form that other statements can follow: `continue` only skips the rest of it. */
export function turnOf(loop: Loop): Block {
  if (!jumpsTo(loop.body, "continue", loop.label)) return loop.body;
  const label: Label = { name: "turn" };
  const body = rewriteBlock(loop.body, {
    statement: (statement) =>
      statement.kind === "continue" && statement.target === loop.label
        ? { ...statement, kind: "break", target: label }
        : statement,
  });
  return [{ kind: "block", label, body }];
}

/**
 * Lets other code run between a jump and its arrival. Each way out of some statements is noted in a variable, and
 * taken later by `resumption`.
 */
export class DeferredExits {
  readonly #exit: Variable = temporary("exit", INT);
  readonly #exits: Statement[] = [];
  readonly #saved = new Map<"result" | "thrown", Variable>();
  readonly #leave: Statement;

  /** `leave` takes the place of every jump. */
  constructor(leave: Statement) {
    this.#leave = leave;
  }

  /** Defers every `return`, and each `break` and `continue` whose target is outside. */
  redirect(block: Block): Block {
    const inner = new Set<Label>();
    visitBlock(block, {
      statement: (statement) => {
        if ("label" in statement) inner.add(statement.label);
      },
    });
    return rewriteBlock(block, {
      statement: (statement) => {
        const leaves = statement.kind === "return" || ("target" in statement && !inner.has(statement.target));
        return leaves ? replacing(statement, [...this.defer(statement), this.#leave]) : statement;
      },
    });
  }

  /** Notes a `return`, `throw`, `break` or `continue`. */
  defer(jump: Statement): Block {
    const notes: Statement[] = [];
    let later: Statement = "target" in jump ? { kind: jump.kind, target: jump.target } : returning();
    if ((jump.kind === "return" || jump.kind === "throw") && jump.value !== undefined) {
      const name = jump.kind === "return" ? "result" : "thrown";
      const variable = this.#saved.get(name) ?? temporary(name, jump.value.type);
      this.#saved.set(name, variable);
      notes.push(assign(local(variable), jump.value));
      later = { kind: jump.kind, value: local(variable) };
    }
    const known = this.#exits.findIndex((exit) => exit.kind === later.kind && targetOf(exit) === targetOf(later));
    return [...notes, assign(local(this.#exit), constant(known < 0 ? this.#exits.push(later) : known + 1, INT))];
  }

  get declarations(): Block {
    if (this.#exits.length === 0) return [];
    return [declare(this.#exit, constant(0, INT)), ...[...this.#saved.values()].map((variable) => declare(variable))];
  }

  /** `isCertain` says that some exit has been noted. */
  resumption(isCertain: boolean): Block {
    return this.#exits.map((exit, index) =>
      isCertain && index === this.#exits.length - 1 ? exit : branch(isInt(this.#exit, index + 1), [exit]),
    );
  }
}

function targetOf(statement: Statement): Label | undefined {
  return "target" in statement ? statement.target : undefined;
}
