import type { Node } from "../../syntax/ast.ts";
import { hasModifier, isAssignment, isFunctionLike, isUpdate } from "../../syntax/ast.ts";
import { ancestorsOf, walk } from "../../syntax/traversal.ts";
import { isBuildStatement, isEvaluated, statementOf } from "../build-logic.ts";
import type { Declared, Linker } from "../modules/linker.ts";
import type { Module } from "../modules/module.ts";
import { Callees, returnedBy } from "./callees.ts";

export interface Change {
  readonly subject: Declared | "this";
  /** The place, in the code that was asked about, that brings the change about. */
  readonly node: Node;
  /** False when the variable is assigned. */
  readonly isInPlace: boolean;
  /** True when it happens in a function that the code calls, which does not get the variable as an argument. */
  readonly isHidden: boolean;
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));
const changingMethods = words("push pop shift unshift splice sort reverse fill copyWithin set add delete clear");
const changingStatics = words("assign defineProperty defineProperties setPrototypeOf set deleteProperty");
/** These give out what their receiver holds, and not a copy of it. */
const lendingMethods = words("get at find findLast values entries");
const visitingMethods = words("forEach map flatMap filter find some every");

/** Works out which variables running some code would change. It follows calls, arguments and plain aliases. */
export class Changes {
  private readonly summaries = new Map<Node, readonly Change[]>();
  private readonly callees: Callees;

  constructor(private readonly linker: Linker) {
    this.callees = new Callees(linker);
  }

  madeBy(module: Module, root: Node): readonly Change[] {
    const known = this.summaries.get(root);
    if (known) return known;
    const changes: Change[] = [];
    // A recursive call sees what has been found so far.
    this.summaries.set(root, changes);
    const seen = new Map<Node | "this", Set<string>>();
    const note = (change: Change): void => {
      const key = change.subject === "this" ? "this" : change.subject.key;
      const ways = seen.get(key) ?? new Set<string>();
      const way = `${change.isInPlace} ${change.isHidden}`;
      if (ways.has(way)) return;
      seen.set(key, ways.add(way));
      changes.push(change);
      if (change.isInPlace && change.subject !== "this") {
        const source = aliasSourceOf(change.subject);
        const subject = source && this.holderOf(change.subject.module, source);
        if (subject) note({ ...change, subject });
      }
    };
    walk(root, (node) => {
      if (node !== root && !runsWithItsParent(node)) return false;
      for (const change of this.madeAt(module, node)) note(change);
      return true;
    });
    return changes;
  }

  private madeAt(module: Module, node: Node): Change[] {
    if (node.kind === "Identifier") {
      const subject = module.scopes.referenceOf(node)?.writes ? this.holderOf(module, node) : undefined;
      return subject ? [{ subject, node, isInPlace: false, isHidden: false }] : [];
    }
    if (node.kind === "QualifiedAccess" || node.kind === "IndexedAccess") {
      return isWritten(node) ? this.inPlace(module, node, node) : [];
    }
    if (node.kind === "Annotation") return this.madeByCall(module, node, node.expression, []);
    const isCall = node.kind === "Invocation" || node.kind === "NamedTypeConstruction";
    return isCall ? this.madeByCall(module, node, node.callee, node.arguments) : [];
  }

  private madeByCall(module: Module, call: Node, callee: Node, args: readonly Node[]): Change[] {
    const changes: Change[] = [];
    const receiver = callee.kind === "QualifiedAccess" ? callee : undefined;
    const called = this.callees.functionsAt(module, callee);
    if (receiver && called.length === 0) {
      const { object, member } = receiver;
      const isStatic = object.kind === "Identifier" && (object.name === "Object" || object.name === "Reflect");
      const isChanging = changingMethods.has(member.name) || /^set[A-Z]/.test(member.name);
      const changed = isStatic ? changingStatics.has(member.name) && args[0] : isChanging && object;
      if (changed) changes.push(...this.inPlace(module, changed, call));
    }
    // A function that is handed over by name will most likely be called.
    const handedOver = args.flatMap((argument) =>
      this.callees.functionsAt(module, argument).filter(({ node }) => node !== argument),
    );
    for (const { module: home, node: callable } of [...called, ...handedOver]) {
      const isCalled = called.some(({ node }) => node === callable);
      for (const change of [...this.madeBy(home, callable)]) {
        const { subject, isInPlace } = change;
        const index = subject === "this" ? -1 : callable.parameters.findIndex((each) => subject.values.includes(each));
        if (subject !== "this" && index < 0) {
          if (isLocalTo(subject, callable)) continue;
          // What a closure keeps belongs to whichever variable holds the closure.
          const isKept = subject.scope.kind === "function" && ![...ancestorsOf(call)].includes(subject.scope.node);
          const made = isKept && isCalled ? this.inPlace(module, callee, call) : [change];
          changes.push(...made.map((each) => ({ ...each, node: call, isHidden: true })));
          continue;
        }
        const given = subject === "this" ? call.kind === "Invocation" && receiver?.object : args[index];
        if (given && isInPlace && isCalled) changes.push(...this.inPlace(module, given, call));
      }
    }
    return changes;
  }

  private inPlace(module: Module, value: Node, node: Node): Change[] {
    const subject = this.holderOf(module, value);
    return subject ? [{ subject, node, isInPlace: true, isHidden: false }] : [];
  }

  /** The variable that holds an expression's value, or holds something that the value is part of. */
  private holderOf(module: Module, expression: Node, mayEnterCall = true): Change["subject"] | undefined {
    let node = expression;
    for (let whole = wholeOf(node); whole; whole = wholeOf(node)) node = whole;
    if (node.kind === "IncidentContextReference") return "this";
    if (node.kind === "Invocation" && mayEnterCall) {
      const [getter] = this.callees.functionsAt(module, node.callee);
      const result = getter && returnedBy(getter.node);
      const holder = getter && result && this.holderOf(getter.module, result, false);
      if (holder === "this")
        return node.callee.kind === "QualifiedAccess" ? this.holderOf(module, node.callee.object) : undefined;
      return getter && holder && !isLocalTo(holder, getter.node) ? holder : undefined;
    }
    if (node.kind !== "Identifier") return undefined;
    const { target } = this.linker.resolveMember(module, node);
    return target.kind === "declared" ? target : undefined;
  }
}

function runsWithItsParent(node: Node): boolean {
  if (isBuildStatement(node) || isEvaluated(node)) return false;
  if (node.kind === "FieldDeclaration") return hasModifier(node, "static");
  if (!isFunctionLike(node)) return true;
  return node.parent?.kind === "Invocation" || node.parent?.kind === "NamedTypeConstruction";
}

function isWritten(access: Node): boolean {
  const { parent } = access;
  if (parent === undefined) return false;
  if (parent.kind === "NonNullAssertion" || parent.kind === "ForcedCast") return isWritten(parent);
  if (isAssignment(parent)) return parent.left === access;
  return isUpdate(parent) || parent.kind === "Destruction" || ("target" in parent && parent.target === access);
}

/** The expression whose value holds, or is, this one's. */
function wholeOf(node: Node): Node | undefined {
  switch (node.kind) {
    case "QualifiedAccess":
    case "IndexedAccess":
      return node.object;
    case "NonNullAssertion":
    case "ForcedCast":
    case "Satisfaction":
      return node.operand;
    case "NullCoalescence":
    case "NullCoalescenceAssignment":
    case "LogicalOr":
    case "LogicalOrAssignment":
      return node.left;
    case "Invocation": {
      const { callee } = node;
      return callee.kind === "QualifiedAccess" && lendingMethods.has(callee.member.name) ? callee.object : undefined;
    }
    default:
      return undefined;
  }
}

/** Where a variable takes its value from: `b` in `const a = b`, `for (const a of b)` and `b.forEach((a) => …)`. */
function aliasSourceOf({ values: [declaration] }: Declared): Node | undefined {
  if (declaration?.kind === "DataValueDeclaration") {
    const loop = statementOf(declaration).parent;
    return loop?.kind === "ForMembersLoop" ? loop.subject : declaration.initializer;
  }
  const call = declaration?.kind === "ParameterDeclaration" ? declaration.parent?.parent : undefined;
  const callee = call?.kind === "Invocation" ? call.callee : undefined;
  return callee?.kind === "QualifiedAccess" && visitingMethods.has(callee.member.name) ? callee.object : undefined;
}

function isLocalTo({ key }: Declared, callable: Node): boolean {
  let node = key.parent;
  while (node && node !== callable) node = node.parent;
  return node !== undefined && key.parent !== callable;
}
