/** Finds the closures that are only ever called by name, and what each would have to be passed. */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Functions } from "../../ir/typed/runtime.ts";
import type { Declare, Statement } from "../../ir/typed/statements.ts";
import { type Block, visitBlock } from "../../ir/typed/traversal.ts";
import { frameFor } from "../frames.ts";
import { type Usages, usagesIn, usagesOf } from "../usage.ts";
import { usedBeforeDeclaration } from "./forward-declarations.ts";
import { closureIn } from "./placement.ts";

/** More would make its calls hard to read. */
const MOST_CAPTURES = 6;
const MOST_PARAMETERS = 32;

export interface Candidate {
  readonly declaration: Declare;
  readonly closure: Routine;
  calls: number;
  /** With those of the candidates that it calls. */
  captures: readonly Variable[];
}

type Candidates = Map<Variable, Candidate>;

/** May move the routine's variables into frames, so that every capture is one that can be passed by value. */
export function liftableClosures(routine: Routine): Candidates {
  const hopeful = calledClosures(routine);
  if (hopeful.size === 0) return hopeful;
  const isFixed = fixedness(routine);
  const movable = new Set(plainDeclarations(routine).map(({ variable }) => variable));
  keepWhere(hopeful, (captures, callee) => captures.every((each) => isFixed(each, callee) || movable.has(each)));
  const moved = [...hopeful].flatMap(([callee, { captures }]) =>
    captures.filter((each) => movable.has(each) && (captures.length > MOST_CAPTURES || !isFixed(each, callee))),
  );
  moveIntoFrames(routine, new Set(moved));

  const candidates = calledClosures(routine);
  const isFixedNow = fixedness(routine);
  keepWhere(
    candidates,
    (captures, callee) => captures.length <= MOST_PARAMETERS && captures.every((each) => isFixedNow(each, callee)),
  );
  return candidates;
}

export function calleeOf(expression: Expression): Variable | undefined {
  const [callee] =
    expression.kind === "runtimeCall" && expression.operation === Functions.call ? expression.arguments : [];
  return callee?.kind === "local" ? callee.variable : undefined;
}

/** Those whose scope is a block, and not the head of a loop or the value of a sequence. */
function plainDeclarations(routine: Routine): Declare[] {
  const declarations: Declare[] = [];
  const others = new Set<Statement>();
  visitBlock(routine.body ?? [], {
    entersClosures: true,
    statement: (statement) => {
      if (statement.kind === "loop") for (const initializer of statement.initializers) others.add(initializer);
      if (statement.kind === "declare" && !others.has(statement)) declarations.push(statement);
    },
    expression: (expression) => {
      if (expression.kind === "sequence") for (const statement of expression.statements) others.add(statement);
    },
  });
  return declarations;
}

function calledClosures(routine: Routine): Candidates {
  const candidates: Candidates = new Map();
  for (const declaration of plainDeclarations(routine)) {
    const closure = closureIn(declaration.value);
    if (closure && !closure.self && !closure.rest)
      candidates.set(declaration.variable, { declaration, closure, calls: 0, captures: [] });
  }
  if (candidates.size === 0) return candidates;
  visitBlock(routine.body ?? [], {
    entersClosures: true,
    expression: (expression) => {
      const callee = calleeOf(expression);
      const candidate = callee && candidates.get(callee);
      if (candidate && expression.kind === "runtimeCall" && suppliesParameters(expression, candidate.closure))
        candidate.calls++;
    },
  });
  const usages = usagesOf(routine);
  const isOnlyCalled = ([variable, { calls }]: [Variable, Candidate]): boolean => {
    const usage = usages.get(variable);
    return calls > 0 && usage?.reads === calls && usage.assignments === 0;
  };
  return new Map([...candidates].filter(isOnlyCalled));
}

export function suppliesParameters(call: RuntimeCall, { parameters }: Routine): boolean {
  const count = call.arguments.length - 1;
  return count <= parameters.length && parameters.slice(count).every(({ type }) => type.kind === "dynamic");
}

/** Whether a variable has its one value by the time that a closure could be called. */
function fixedness(routine: Routine): (capture: Variable, callee: Variable) => boolean {
  const usages = usagesOf(routine);
  const early = usedBeforeDeclaration(routine.body ?? []);
  const order = new Map([...usages.keys()].map((variable, index) => [variable, index]));
  return (capture, callee) =>
    usages.get(capture)?.assignments === 0 &&
    !early.has(capture) &&
    (order.get(capture) ?? 0) < (order.get(callee) ?? 0);
}

/** One that drops out becomes a capture of those that call it. */
function keepWhere(
  candidates: Candidates,
  accepts: (captures: readonly Variable[], callee: Variable) => boolean,
): void {
  const inner = new Map([...candidates.values()].map((candidate) => [candidate, usagesOf(candidate.closure)]));
  for (let count = Infinity; candidates.size < count; ) {
    count = candidates.size;
    for (const [variable, candidate] of candidates) {
      candidate.captures = capturesOf(candidate, candidates, inner);
      if (!accepts(candidate.captures, variable)) candidates.delete(variable);
    }
  }
}

function moveIntoFrames(routine: Routine, moved: ReadonlySet<Variable>): void {
  const withFrame = (block: Block): Block => {
    const own = block.flatMap((statement) =>
      statement.kind === "declare" && moved.has(statement.variable) ? statement.variable : [],
    );
    if (own.length === 0) return block;
    const { creation, rewriter } = frameFor(routine, own);
    const start = block.findIndex((statement) => [...usagesIn([statement]).keys()].some((each) => own.includes(each)));
    return [...block.slice(0, start), creation, ...rewriteBlock(block.slice(start), rewriter)];
  };
  if (moved.size > 0) routine.body &&= rewriteBlock(routine.body, { entersClosures: true, block: withFrame });
}

function capturesOf(first: Candidate, candidates: Candidates, inner: ReadonlyMap<Candidate, Usages>): Variable[] {
  const captures = new Set<Variable>();
  const reached = new Set([first]);
  for (const candidate of reached) {
    for (const [variable, { isDeclared }] of inner.get(candidate) ?? []) {
      const callee = candidates.get(variable);
      if (isDeclared) continue;
      if (callee) reached.add(callee);
      else if (!inner.get(first)?.get(variable)?.isDeclared) captures.add(variable);
    }
  }
  return [...captures];
}
