import {
  type FunctionExpression,
  type FunctionLike,
  hasModifier,
  type LambdaDeclaration,
  type Node,
  type ParameterDeclaration,
} from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import type { Callable, Class, ExternalType, Variable } from "../core/declarations.ts";
import type { Closure, Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { isPrivateKey, isSymbolKey, type Key, nameOfKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { writtenResultOf } from "./annotations.ts";
import { commentsOf, NO_COMMENTS } from "./comments.ts";
import type { Context, Receiver, Unit } from "./context.ts";
import { wrapped } from "./erasure.ts";
import { buildExpression } from "./expressions.ts";
import { nativeNumberOf, withNativeNumbers } from "./native-numbers.ts";
import { after, call, constant, declare, element, madeVariable, member, read } from "./nodes.ts";
import { emitBinding, withDefault } from "./patterns.ts";
import { declaredTypesOf } from "./records.ts";
import { emitScope } from "./statements.ts";
import { isPlainParameter, variableAt, variableOf } from "./variables.ts";

const ROLES: Readonly<Record<FunctionLike["kind"], Callable["role"]>> = {
  FunctionDeclaration: "function",
  FunctionExpression: "function",
  LambdaDeclaration: "arrow",
  MethodDeclaration: "method",
  AccessorDeclaration: "getter",
  MutatorDeclaration: "setter",
  ConstructorDeclaration: "constructor",
};

export function functionNameOf(key: Key): string {
  if (isSymbolKey(key)) return `[Symbol.${nameOfKey(key)}]`;
  return isPrivateKey(key) ? `#${nameOfKey(key)}` : key;
}

/** One with no parameters and an empty body, for the caller to fill. */
export function madeCallable(
  parent: Callable,
  role: Callable["role"],
  name: string,
  origin: Origin,
  home?: Class,
): Callable {
  return { ...blankCallable(origin), name, role, module: parent.module, parent, home };
}

export function blankCallable(origin: Origin): Omit<Callable, "name" | "role" | "module" | "parent" | "home"> {
  return {
    isAsync: false,
    isGenerator: false,
    self: undefined,
    parameters: [],
    rest: undefined,
    arity: 0,
    prologue: [],
    body: [],
    declaredResult: Kind.any,
    externalParameters: () => [],
    comments: NO_COMMENTS,
    origin,
  };
}

export function madeClosure(context: Context, role: Callable["role"], origin: Origin, name = ""): Closure {
  return { kind: "closure", callable: madeCallable(context.callable, role, name, origin), origin };
}

export function selfOf(callable: Callable): Variable {
  callable.self ??= madeVariable("this", callable, callable.origin, "self");
  return callable.self;
}

export function buildFunctionExpression(
  context: Context,
  node: FunctionExpression | LambdaDeclaration,
  inferredName: string,
): Expression {
  const { origin } = node;
  const ownName = node.kind === "FunctionExpression" ? node.name : undefined;
  const closure: Closure = {
    kind: "closure",
    callable: buildCallable(context, node, ownName?.name ?? inferredName),
    origin,
  };
  const symbol = ownName && context.unit.scopes.symbolOf(ownName);
  if (!symbol?.references.some(({ inType }) => !inType)) return closure;
  const variable = variableOf(context.unit, symbol);
  return after([declare(variable, closure)], read(variable, origin));
}

export function buildCallable(context: Context, node: FunctionLike, name: string, home?: Receiver["home"]): Callable {
  const inner = openCallable(context, node, name, home);
  emitParameters(inner, node);
  emitBody(inner, node, inner.callable.body);
  return inner.callable;
}

/** Makes the callable, and gives the context for its code. */
export function openCallable(context: Context, node: FunctionLike, name: string, home?: Receiver["home"]): Context {
  const { unit } = context;
  const parameters = parametersOf(node);
  const firstOptional = parameters.findIndex(({ rest, initializer }) => rest || initializer);
  const callable: Callable = {
    ...madeCallable(context.callable, ROLES[node.kind], name, node.origin, home?.declaration),
    isAsync: hasModifier(node, "async"),
    isGenerator: "generator" in node && node.generator,
    arity: firstOptional < 0 ? parameters.length : firstOptional,
    declaredResult: unit.kinds.get(node) ?? Kind.any,
    nativeResult: nativeNumberOf(unit, writtenResultOf(node)),
    externalParameters: () => externalParametersOf(unit, node),
    comments: commentsOf(documentedBy(unit, node)),
  };
  unit.callables.set(node, callable);
  if (node.kind === "LambdaDeclaration") return { ...context, callable, jumps: undefined };
  if (unit.survey.usingArguments.has(node)) {
    callable.rest = madeVariable("arguments", callable, node.origin, "parameter", Kind.object);
  }
  return {
    ...context,
    callable,
    jumps: undefined,
    receiver: { self: () => selfOf(callable), home, arguments: callable.rest },
  };
}

/** The comments of `const f = () => …` are on the declaration, and those of an overloaded function on its first signature. */
function documentedBy({ scopes }: Unit, node: FunctionLike): Node {
  const holder = wrapped(node).parent;
  if (holder?.kind === "DataValueDeclaration") return holder.parent ?? node;
  if (node.comments || node.kind !== "FunctionDeclaration" || !node.name) return node;
  return scopes.symbolOf(node.name)?.declarations.find(({ kind }) => kind === "function")?.node ?? node;
}

export function parametersOf(node: FunctionLike): ParameterDeclaration[] {
  return node.parameters.filter(({ name }) => name.kind !== "Identifier" || name.name !== "this");
}

export function emitParameters(context: Context, node: FunctionLike): void {
  const { unit, callable } = context;
  const passed = callable.rest;
  parametersOf(node).forEach((parameter, position) => {
    const { name, initializer, origin } = parameter;
    let value: Expression;
    if (passed) {
      const index = constant(position, origin);
      value = parameter.rest
        ? call(member(read(passed, origin), "slice"), [index])
        : element(read(passed, origin), index);
    } else {
      const isPlain = isPlainParameter(unit, parameter);
      const variable = isPlain ? variableAt(unit, name) : rawParameterOf(context, parameter);
      if (parameter.rest) callable.rest = variable;
      else callable.parameters.push(variable);
      if (isPlain) return;
      value = read(variable, origin);
    }
    emitBinding(context, name, withDefault(context, value, name, initializer), "declare", callable.prologue);
  });
}

function rawParameterOf({ unit, callable }: Context, { name, type, origin }: ParameterDeclaration): Variable {
  if (name.kind === "Identifier") {
    return madeVariable(name.name, callable, origin, "parameter", variableAt(unit, name).declared | Kind.undefined);
  }
  const typeName = type?.kind === "NamedTypeReference" && type.name.kind === "Identifier" ? type.name.name : undefined;
  const fallback = name.kind === "EntityDestructuring" ? "properties" : "entry";
  return madeVariable(
    typeName?.replace(/^./, (first) => first.toLowerCase()) ?? fallback,
    callable,
    origin,
    "parameter",
  );
}

export function emitBody(context: Context, { body }: FunctionLike, out: Statement[]): void {
  if (body?.kind === "Block") emitScope(context, body.statements, out);
  else if (body) out.push({ kind: "return", value: buildExpression(context, body), origin: body.origin });
}

function externalParametersOf(unit: Unit, node: FunctionLike): ExternalType[] {
  const { facts, shared, survey } = unit;
  if (survey.usingArguments.has(node)) return [{ kind: "library", name: "Array", arguments: [{ kind: "unknown" }] }];
  const declared = declaredTypesOf(shared);
  return parametersOf(node).map(({ name, initializer, type: written }): ExternalType => {
    const type = withNativeNumbers(unit, facts?.externalTypeAt(name, declared) ?? { kind: "unknown" }, written);
    return initializer ? { kind: "union", members: [type, { kind: "primitive", kinds: Kind.undefined }] } : type;
  });
}
