import {
  type AccessorDeclaration,
  type ClassExpression,
  docCommentOf,
  type FieldDeclaration,
  hasModifier,
  heritageOf,
  type MethodDeclaration,
  type MutatorDeclaration,
  type Node,
  type ObjectTypeDeclaration,
  type PropertyName,
} from "../../syntax/ast.ts";
import type { Class, Field, Variable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import type { DefineClass, Statement } from "../core/statements.ts";
import { type Key, privateKey } from "../keys.ts";
import { Kind, type Kinds } from "../kinds.ts";
import { privateKeyOf } from "./accesses.ts";
import { commentsOf } from "./comments.ts";
import { constantOf, keyOfName } from "./constants.ts";
import { buildConstructor } from "./constructors.ts";
import type { Context } from "./context.ts";
import { buildExpression } from "./expressions.ts";
import { buildCallable, functionNameOf, madeCallable, selfOf } from "./functions.ts";
import { temporary } from "./holding.ts";
import { closeNativeClass, extendsNative, openNativeClass } from "./native-classes.ts";
import { nativeNumberOf } from "./native-numbers.ts";
import { after, assign, block, element, evaluate, madeVariable, member, read } from "./nodes.ts";
import { isPure, isPureStatement } from "./purity.ts";
import { refuse } from "./refusals.ts";
import { emitScope } from "./statements.ts";
import { startsUnset } from "./survey.ts";

export type ClassSyntax = ObjectTypeDeclaration | ClassExpression;

/** A field, with its key; or with the variable that holds the key, if that is known only at run time. */
export interface FieldPlan {
  readonly node: FieldDeclaration;
  readonly key: Key | Variable;
}

const ABSTRACT_ROLES = {
  MethodDeclaration: "method",
  AccessorDeclaration: "getter",
  MutatorDeclaration: "setter",
} as const;

export function buildClassExpression(context: Context, node: ClassExpression, inferredName: string): Expression {
  const variable = madeVariable(node.name?.name ?? (inferredName || "Anonymous"), context.callable, node.origin);
  return after([buildClass(context, node, variable, inferredName)], read(variable, node.origin));
}

export function buildClass(outer: Context, node: ClassSyntax, variable: Variable, inferredName: string): DefineClass {
  const { unit } = outer;
  const { origin } = node;
  const ownName = node.kind === "ClassExpression" && node.name ? unit.scopes.symbolOf(node.name) : undefined;
  if (ownName) unit.variables.set(ownName, variable);
  const [base] = heritageOf(node, "extends");
  const declaration: Class = {
    name: node.name?.name ?? inferredName,
    module: unit.module,
    isAbstract: hasModifier(node, "abstract"),
    interfaces: heritageOf(node, "implements").flatMap(({ expression }) =>
      expression.kind === "Identifier" ? [expression.name] : [],
    ),
    parent: base && !extendsNative(outer, node) ? buildExpression(outer, base.expression) : undefined,
    // Replaced below: a constructor cannot be made before its class.
    constructorFunction: outer.callable,
    forwardsArguments: false,
    fields: [],
    methods: [],
    abstractMethods: [],
    comments: commentsOf(node),
    origin,
  };
  const classId = unit.shared.classes.set(node, declaration).size;
  openNativeClass(outer, declaration, node);
  const keys = new Map<string, Key>();
  for (const each of node.members) {
    const name = "name" in each && each.name.kind === "PrivateIdentifier" ? each.name.name : undefined;
    if (name) keys.set(name, privateKey(name.slice(1), classId));
  }
  const context: Context = { ...outer, privateNames: { home: declaration, keys, outer: outer.privateNames } };
  const receiver = { self: () => variable, home: { declaration, isStatic: true } };
  const staticContext: Context = { ...context, receiver, jumps: undefined };

  const statics = decoratorsOf(node).map((decorator) => evaluate(refuse("decorator", decorator)));
  const instanceFields: FieldPlan[] = [];
  for (const each of node.members) {
    if (each.kind === "StaticBlock") {
      const body: Statement[] = [];
      emitScope(staticContext, each.body.statements, body);
      statics.push(block(body, each.origin));
    } else if (each.kind === "FieldDeclaration") {
      if (hasModifier(each, "declare") || hasModifier(each, "abstract")) continue;
      const plan = planField(context, declaration, each, classId, statics);
      if (hasModifier(each, "static")) emitField(staticContext, declaration, plan, statics);
      else instanceFields.push(plan);
    } else if ("name" in each) {
      addMethod(context, declaration, each, statics);
    }
  }
  buildConstructor(context, declaration, node, instanceFields);
  closeNativeClass(context, declaration, node);

  const hasNoEffect = (!declaration.parent || isPure(declaration.parent)) && statics.every(isPureStatement);
  const definition: DefineClass = { kind: "defineClass", variable, declaration, statics, isPure: hasNoEffect, origin };
  variable.declaration = definition;
  return definition;
}

function decoratorsOf(node: ClassSyntax): Node[] {
  const parameters = node.members.flatMap((each) => ("parameters" in each ? each.parameters : []));
  return [node, ...node.members, ...parameters]
    .flatMap((each) => ("modifiers" in each ? each.modifiers : []))
    .filter((modifier) => modifier.kind === "Annotation");
}

function keyOf(context: Context, name: PropertyName): Key | undefined {
  if (name.kind === "PrivateIdentifier") return privateKeyOf(context, name);
  const known = name.kind === "ComputedName" ? constantOf(context.unit, name.expression) : undefined;
  return keyOfName(context.unit, name) ?? (known && String(known.value));
}

function isPublic(node: Node, name: Node): boolean {
  return name.kind !== "PrivateIdentifier" && !hasModifier(node, "private") && !hasModifier(node, "protected");
}

export function fieldOf(node: Node, name: Node, key: Key, declared: Kinds): Field {
  return {
    key,
    isStatic: hasModifier(node, "static"),
    isPublic: isPublic(node, name),
    isWeak: /@weak\b/.test(docCommentOf(node) ?? ""),
    declared,
    comments: commentsOf(node),
    origin: node.origin,
  };
}

function addMethod(
  context: Context,
  declaration: Class,
  node: MethodDeclaration | AccessorDeclaration | MutatorDeclaration,
  statics: Statement[],
): void {
  const key = keyOf(context, node.name);
  const isStatic = hasModifier(node, "static");
  if (key === undefined) {
    if (!node.body || node.name.kind !== "ComputedName") return;
    const computed = buildExpression(context, node.name.expression);
    const callable = buildCallable(context, node, "", { declaration, isStatic });
    const method = { key: privateKey("symbolMember", node.origin.start), isStatic, isPublic: false, callable };
    declaration.methods.push(method);
    statics.push(evaluate({ kind: "nameMethod", home: declaration, method, key: computed, origin: node.name.origin }));
  } else if (node.body) {
    const callable = buildCallable(context, node, functionNameOf(key), { declaration, isStatic });
    declaration.methods.push({ key, isStatic, isPublic: isPublic(node, node.name), callable });
  } else if (hasModifier(node, "abstract")) {
    const role = ABSTRACT_ROLES[node.kind];
    const isOverload = declaration.abstractMethods.some((other) => other.key === key && other.role === role);
    if (!isOverload) declaration.abstractMethods.push({ key, role, comments: commentsOf(node) });
  }
}

function planField(
  context: Context,
  declaration: Class,
  node: FieldDeclaration,
  classId: number,
  statics: Statement[],
): FieldPlan {
  const { name } = node;
  const visible = keyOf(context, name);
  const isAccessor = hasModifier(node, "accessor");
  if (visible === undefined) {
    const key =
      name.kind === "ComputedName" && !isAccessor
        ? buildExpression(context, name.expression)
        : refuse("computedMember", name);
    return {
      node,
      key: key.kind === "read" && !key.variable.isReassigned ? key.variable : temporary(context, key, statics, "key"),
    };
  }
  const key = isAccessor ? privateKey(`${functionNameOf(visible).replace(/\W/g, "")}Storage`, classId) : visible;
  const declared = (context.unit.kinds.get(name) ?? Kind.any) | (startsUnset(node) ? Kind.undefined : Kind.none);
  const field = { ...fieldOf(node, name, key, declared), native: nativeNumberOf(context.unit, node.type) };
  declaration.fields.push(isAccessor ? { ...field, isPublic: false } : field);
  if (isAccessor) addAccessors(context, declaration, visible, field);
  return { node, key };
}

/** `accessor name` is a getter and a setter over a private field. */
function addAccessors(context: Context, declaration: Class, key: Key, storage: Field): void {
  const { origin, isStatic, isPublic } = storage;
  const getter = madeCallable(context.callable, "getter", functionNameOf(key), origin, declaration);
  getter.body.push({ kind: "return", value: member(read(selfOf(getter), origin), storage.key), origin });
  const setter = madeCallable(context.callable, "setter", functionNameOf(key), origin, declaration);
  const value = madeVariable("value", setter, origin, "parameter", storage.declared);
  setter.parameters.push(value);
  setter.body.push(evaluate(assign(member(read(selfOf(setter), origin), storage.key), read(value, origin))));
  for (const callable of [getter, setter]) declaration.methods.push({ key, isStatic, isPublic, callable });
}

/** `this` in the context is the instance, or the class for a static field. */
export function emitField(context: Context, home: Class, { node, key }: FieldPlan, out: Statement[]): void {
  const { unit, receiver } = context;
  const { initializer, origin } = node;
  const isOnlyDeclared = !initializer && unit.facts?.definesFields === false && node.name.kind !== "PrivateIdentifier";
  if (!receiver || isOnlyDeclared) return;
  const object = read(receiver.self(), origin);
  const isStatic = hasModifier(node, "static");
  if (!isStatic) unit.callables.set(node, context.callable);
  const value =
    initializer && buildExpression(context, initializer, typeof key === "string" ? functionNameOf(key) : "");
  if (typeof key === "string") out.push({ kind: "defineField", home, isStatic, object, key, value, origin });
  else
    out.push(
      evaluate(assign(element(object, read(key, origin)), value ?? { kind: "constant", value: undefined, origin })),
    );
}
