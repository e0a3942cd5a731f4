/**
 * A JVM method holds 64 KB, and swiftc slows down on a long function, so runs of statements move to routines of their
 * own. Variables that several runs use become the fields of an object. A run that uses an outer variable that changes,
 * or that jumps out, becomes a closure that is called in place.
 *
 *   const a = f(); …; g(a);   →   const locals = new MainLocals(); mainPart(locals); mainPart2(locals);
 */
import type { Routine } from "../../ir/typed/declarations.ts";
import { mapBlocks, rewriteBlock } from "../../ir/typed/rewriting.ts";
import type { Label, Statement, Switch } from "../../ir/typed/statements.ts";
import { type Block, withClosures } from "../../ir/typed/traversal.ts";
import { VOID } from "../../ir/typed/types.ts";
import { removeFinalizers } from "../finally.ts";
import { frameFor } from "../frames.ts";
import { DeferredExits } from "../jumps.ts";
import { breakTo, callInPlace, declare, derivedRoutine, evaluate, local, returning, temporary } from "../nodes.ts";
import { substituting, type Usages, usagesIn, usagesOf } from "../usage.ts";
import { blockWeight, clauseWeight, runsWithin, statementWeight } from "./weight.ts";

const HEAVIEST_ROUTINE = 5000;
const HEAVIEST_PART = 1000;
/** The JVM has 255 slots for parameters, and a `double` takes two. */
const MOST_PARAMETERS = 100;

/** Takes sequenced code without coroutines. Adds to the routine's module, and says whether it split anything. */
export function splitLongRoutines(routine: Routine): boolean {
  const long = withClosures(routine).filter(({ body = [] }) => blockWeight(body) > HEAVIEST_ROUTINE);
  for (const each of long.reverse()) {
    // javac copies a finalizer to each way out, and one could cancel an exit that a part has noted.
    removeFinalizers(each);
    const { body = [] } = each;
    const start = body[0]?.kind === "superConstruct" ? 1 : 0;
    each.body = [...body.slice(0, start), ...new Splitter(routine).shrink(body.slice(start))];
  }
  return long.length > 0;
}

class Splitter {
  readonly #routine: Routine;
  readonly #usages: Usages;

  constructor(routine: Routine) {
    this.#routine = routine;
    this.#usages = usagesOf(routine);
  }

  shrink(block: Block): Block {
    if (blockWeight(block) <= HEAVIEST_PART) return block;
    let statements: Block = block.flatMap((statement) => this.#shrinkInside(statement));
    for (
      let before = Number.POSITIVE_INFINITY, weight = blockWeight(statements);
      weight > HEAVIEST_PART && weight < before;
    ) {
      statements = this.#moveOut(runsWithin(statements, HEAVIEST_PART, statementWeight));
      [before, weight] = [weight, blockWeight(statements)];
    }
    return statements;
  }

  #shrinkInside(statement: Statement): Block {
    const shrunk = mapBlocks(statement, (inner) => this.shrink(inner));
    return shrunk.kind === "switch" && statementWeight(shrunk) > HEAVIEST_ROUTINE / 2
      ? this.#inGroups(shrunk)
      : [shrunk];
  }

  /** A run of shorter switches, each of which leaves the whole if it has the case. */
  #inGroups(whole: Switch): Block {
    const subject = local(temporary("subject", whole.subject.type));
    const groups = runsWithin(whole.clauses, HEAVIEST_PART, clauseWeight).map((group): Statement => {
      const label: Label = { name: undefined };
      const clauses = group.map((clause) => ({ ...clause, body: [...clause.body, breakTo(whole.label)] }));
      return { kind: "switch", label, subject, clauses, otherwise: [] };
    });
    const body = this.#moveOut([...groups.map((group) => [group]), whole.otherwise]);
    return [declare(subject.variable, whole.subject), { kind: "block", label: whole.label, body }];
  }

  #moveOut(runs: readonly Block[]): Block {
    const used = new Set(
      runs.flatMap((run) => [...usagesIn(run)].filter(([, usage]) => !usage.isDeclared).map(([variable]) => variable)),
    );
    const crossing = runs
      .flat()
      .flatMap((statement) => (statement.kind === "declare" && used.has(statement.variable) ? statement.variable : []));
    if (crossing.length === 0) return runs.flatMap((run) => this.#call(run));
    const { creation, rewriter } = frameFor(this.#routine, crossing);
    return [creation, ...runs.flatMap((run) => this.#call(rewriteBlock(run, rewriter)))];
  }

  #call(run: Block): Block {
    if (run.length === 0) return run;
    const exits = new DeferredExits(returning());
    const body = exits.redirect(run);
    const free = [...usagesIn(body)].filter(([, usage]) => !usage.isDeclared);
    const name = `${this.#routine.name}Part`;
    const needsClosure =
      free.length > MOST_PARAMETERS ||
      free.some(([variable, usage]) => usage.assignments > 0 || this.#usages.get(variable)?.assignments);
    if (needsClosure) {
      const call = evaluate(callInPlace(derivedRoutine(this.#routine, "closure", name, body)));
      return [...exits.declarations, call, ...exits.resumption(false)];
    }
    const parameters = new Map(
      free.map(([variable]) => [variable, local({ name: variable.name, type: variable.type })]),
    );
    const part = derivedRoutine(
      this.#routine,
      "function",
      name,
      rewriteBlock(
        body,
        substituting((variable) => parameters.get(variable)),
      ),
    );
    part.parameters = [...parameters.values()].map(({ variable }) => variable);
    part.module.functions.push(part);
    return [evaluate({ kind: "call", type: VOID, routine: part, arguments: [...parameters.keys()].map(local) })];
  }
}
