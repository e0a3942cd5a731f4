import type { Identifier, Node } from "../../syntax/ast.ts";
import { isFunctionLike } from "../../syntax/ast.ts";
import { ancestorsOf, walk } from "../../syntax/traversal.ts";
import { apiNames, type Evaluated, isBuildStatement, isEvaluated, isForBuildTime } from "../build-logic.ts";
import type { Declared, Linker, Target } from "../modules/linker.ts";
import { lateSpecifierOf, type Module } from "../modules/module.ts";
import { isRepeatableUse, namesConstructor } from "./purity.ts";

/** All that a piece of code takes from outside itself. */
export interface Needs {
  /** `node` is the name, or all of `namespace.member`, or the `import()` of a TypeScript file. */
  readonly names: { readonly node: Node; readonly name: string; readonly target: Target }[];
  /** Directives in the code that have yet to leave their results. */
  readonly directives: Evaluated[];
  /** Build logic in the code, which runs on its own account. */
  readonly omitted: Node[];
  /** `this` and its kin, where they belong to a function around the code. */
  readonly context: Node[];
  readonly emits: Node[];
  readonly hooks: { readonly node: Node; readonly name: "import" | "meta" }[];
  readonly reflections: { readonly call: Node; readonly type: Node }[];
  isRepeatable: boolean;
}

const commonJsNames: ReadonlySet<string> = new Set(["require", "__dirname", "__filename"]);

/** Whether a global is one that the build-time process supplies for each file. */
export function isProvided(name: string): boolean {
  return apiNames.has(name) || commonJsNames.has(name);
}

export function needsOf(
  linker: Linker,
  module: Module,
  roots: readonly Node[],
  omits?: (node: Node) => boolean,
): Needs {
  const needs: Needs = {
    names: [],
    directives: [],
    omitted: [],
    context: [],
    emits: [],
    hooks: [],
    reflections: [],
    isRepeatable: true,
  };

  function visitName(name: Identifier): void {
    const reference = module.scopesFor(name.name).referenceOf(name);
    if (reference === undefined || reference.inType) return;
    const { target, node } = linker.resolveMember(module, name);
    if (target.kind === "declared" && node === name && isOwn(target, roots)) return;
    const isGlobal = target.kind === "global" || (target.kind === "declared" && target.values.length === 0);
    if (!isGlobal) {
      needs.names.push({ node, name: node === name ? name.name : `${name.name}$${needs.names.length}`, target });
    } else if (name.name === "arguments") {
      if (!hasOwnContext(name, roots)) needs.context.push(name);
    } else {
      needs.isRepeatable &&= isRepeatableUse(name);
      needs.names.push({ node: name, name: name.name, target: { kind: "global" } });
    }
  }

  /** Gives false when nothing below the node is left to look at. */
  function visitCall(call: Node & { kind: "Invocation" }): boolean {
    const { callee, typeArguments, arguments: [source] = [] } = call;
    if (callee.kind === "ImportReference") {
      const isConstant = source?.kind === "StringConstant" && lateSpecifierOf(call) !== undefined;
      const target = isConstant ? linker.importFrom(module, source) : undefined;
      if (target === undefined || target.kind === "external") return true;
      needs.names.push({ node: call, name: `import$${needs.names.length}`, target });
      return false;
    }
    const [type] = typeArguments;
    const isReflect =
      callee.kind === "QualifiedAccess" &&
      callee.member.name === "reflect" &&
      callee.object.kind === "Identifier" &&
      callee.object.name === "Sempiler" &&
      linker.resolve(module, callee.object).kind === "global";
    if (isReflect && type) needs.reflections.push({ call, type });
    return !(isReflect && type);
  }

  function visit(node: Node): boolean {
    if (isBuildStatement(node) || omits?.(node)) return record(needs.omitted, node);
    if (isEvaluated(node)) return record(needs.directives, node);
    if (node.kind === "EmitDirective") return record(needs.emits, node);
    if (node.kind === "Invocation") return visitCall(node);
    if (node.kind === "ImportReference" || (node.kind === "MetaProperty" && node.keyword === "import")) {
      needs.isRepeatable = false;
      return record(needs.hooks, { node, name: node.kind === "MetaProperty" ? "meta" : "import" });
    }
    if (contextKinds.has(node.kind) && !hasOwnContext(node, roots)) needs.context.push(node);
    if (namesConstructor(node)) needs.isRepeatable = false;
    if (node.kind === "Identifier") visitName(node);
    return true;
  }

  for (const root of roots) walk(root, visit);
  return needs;
}

const contextKinds: ReadonlySet<Node["kind"]> = new Set([
  "IncidentContextReference",
  "SuperContextReference",
  "MetaProperty",
  "InterimSuspension",
]);

function record<Item>(list: Item[], item: Item): false {
  list.push(item);
  return false;
}

/** Whether the code declares it for itself. */
function isOwn({ key, declarations }: Declared, roots: readonly Node[]): boolean {
  if (declarations.some((declaration) => roots.includes(declaration))) return true;
  if (declarations.some(isForBuildTime)) return false;
  return [...ancestorsOf(key)].some((ancestor) => roots.includes(ancestor));
}

function hasOwnContext(node: Node, roots: readonly Node[]): boolean {
  for (let inner: Node | undefined = node; inner; inner = inner.parent) {
    const isMethodLike = isFunctionLike(inner) && inner.kind !== "LambdaDeclaration";
    if (isMethodLike || inner.kind === "FieldDeclaration" || inner.kind === "StaticBlock") return true;
    if (roots.includes(inner)) break;
  }
  return false;
}
