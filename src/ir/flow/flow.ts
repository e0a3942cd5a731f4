import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Origin, Source } from "../../syntax/origin.ts";
import type { Callable, Class, Module, Program, Variable } from "../core/declarations.ts";
import type { Call, Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import type { Key } from "../keys.ts";
import { Kind, type Kinds } from "../kinds.ts";
import { Cell, Solver, sitesOf, type Value } from "./cells.ts";
import type { CrowdedRead } from "./crowded-reads.ts";
import { type Invocation, Memo, type Place } from "./invocations.ts";
import type { ClassInfo, FunctionSite, LibrarySite, RecordSite, Site } from "./sites.ts";

export interface CallableInfo {
  readonly site: FunctionSite;
  /** What `return` gives. */
  readonly returned: Cell;
  /** What a call gives: the same, or a promise or a generator. */
  readonly result: Cell;
  /** The promise or generator. */
  wrapper: LibrarySite | undefined;
  isReached: boolean;
  readonly calls: { readonly place: Place; readonly callee: Callable }[];
  /** The members that it reads by name. */
  readonly keysRead: Set<Key>;
  readonly keysWritten: Set<Key>;
  /** Where it passes `this` to a call. */
  readonly selfPassedAt: number[];
  /** The variables with a dead zone that it uses and does not own. */
  readonly outerUses: { readonly variable: Variable; readonly place: Place }[];
}

/** Ordinary programs take a few dozen steps for each expression. */
const STEPS_PER_EXPRESSION = 1000;
const FREE_STEPS = 40_000_000;

/** The findings of the flow analysis: what is reached, and which values can be where. */
export class Flow extends Solver {
  readonly program: Program;
  readonly diagnostics: Diagnostic[] = [];
  readonly expressions = new Map<Expression, Cell>();
  readonly variables = new Map<Variable, Cell>();
  readonly callables = new Map<Callable, CallableInfo>();
  readonly classes = new Map<Class, ClassInfo>();
  readonly records: RecordSite[] = [];
  /** The site of each object and array literal. */
  readonly literals = new Map<Expression, Site>();
  readonly liveStatements = new Set<Statement>();
  readonly usedVariables = new Set<Variable>();
  /** Portable modules in the order found. */
  readonly portableModules = new Set<Module>();
  /** Everything that is thrown or is a rejection. */
  readonly thrown = new Cell();
  /** Members that the shims look up by name, on these values. */
  readonly byName = new Map<Value, Set<Key>>();
  /** The one site of each class and function of the standard library. */
  readonly singletons = new Map<unknown, Site>();
  /** Variables that may be used before they are initialised. */
  readonly needsDeadZone = new Set<Variable>();
  /** Locals that a class declared beside them uses, and that can be globals since their scope runs once. */
  readonly promoted = new Map<Variable, Place>();
  readonly protocolSteps = new Map<Site, Map<string, { readonly owner: Callable; readonly result: Cell }>>();
  private readonly memos = new Map<Origin, Memo>();
  /** Variables that are declared without a value. */
  readonly unassigned = new Set<Variable>();
  /** What leaves the artifact as a dictionary, or without a type, and so is read by name. */
  readonly escaped = new Set<Site>();
  readonly generators = new Set<Site>();
  readonly portableSources = new Set<Source>();
  /** The calls of `console.log` that need no formatting, each with the way to take that back. */
  readonly plainLogs = new Map<Call, () => void>();
  /** Arrays that may lose elements. */
  readonly shrinking = new Set<Site>();
  /** What the shims, native code or outside code look at or into, and do not merely hold. */
  readonly examined = new Set<Cell | Site>([this.thrown]);
  crowdedCall: Invocation | undefined;
  readonly crowdedReads = new Map<Key, CrowdedRead>();
  /** The program's own string constants, any of which may end up as a key. */
  readonly texts = new Set<string>();
  readonly declaredInLoop = new Set<Variable>();
  /** The classes and functions of the standard library that are called or constructed. */
  readonly called = new Set<Site>();
  readonly constructed = new Set<Site>();
  /** Starts the analysis of a body or a lazy declaration. Set by the driver, to keep the imports one-way. */
  readonly visit: Visitors;

  constructor(program: Program, visit: Visitors) {
    super();
    this.program = program;
    this.visit = visit;
  }

  protected override isOverwhelmed(steps: number): boolean {
    return steps > FREE_STEPS + STEPS_PER_EXPRESSION * this.expressions.size;
  }

  cell(value?: Value): Cell {
    const cell = new Cell();
    if (typeof value === "number") this.addKinds(cell, value);
    else if (value) this.add(cell, value);
    return cell;
  }

  /** A place of a declared type. If the type allows `undefined`, so must whatever is passed to it. */
  place(declared: Kinds, module: Module): Cell {
    const cell = new Cell(declared || Kind.any);
    cell.role = "place";
    // The portable library is not type-checked, so there "anything" only means that no type was written.
    if (!module.isPortableLibrary || declared !== Kind.any) cell.tolerated = declared & Kind.undefined;
    return cell;
  }

  variable(variable: Variable): Cell {
    let cell = this.variables.get(variable);
    if (!cell) {
      cell = variable.binding === "temporary" ? new Cell() : this.place(variable.declared, variable.owner.module);
      this.variables.set(variable, cell);
    }
    return cell;
  }

  /** The values of an expression, which are none if it is never reached. */
  of(expression: Expression): Cell {
    return this.expressions.get(expression) ?? new Cell();
  }

  examinedSites(): Set<Site> {
    const sites = new Set<Site>();
    for (const each of this.examined) for (const site of each instanceof Cell ? sitesOf(each) : [each]) sites.add(site);
    return sites;
  }

  /** What the library makes is made once for each place in the source, so that the number of sites is bounded. */
  at({ origin }: Place): Memo {
    const memo = this.memos.get(origin) ?? new Memo();
    this.memos.set(origin, memo);
    return memo;
  }

  singleton<S extends Site>(key: unknown, make: () => S): S {
    if (!this.singletons.has(key)) this.singletons.set(key, make());
    return this.singletons.get(key) as S;
  }

  report(diagnostic: Diagnostic): void {
    const { code, origin } = diagnostic;
    const isSame = (other: Diagnostic): boolean =>
      other.code === code && other.origin?.source === origin?.source && other.origin?.start === origin?.start;
    if (!this.diagnostics.some(isSame)) this.diagnostics.push(diagnostic);
  }
}

export interface Visitors {
  body(flow: Flow, callable: Callable): void;
  declaration(flow: Flow, variable: Variable): void;
}
