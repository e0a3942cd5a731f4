/**
 * A class that extends or implements a native type stays a JavaScript class. Each instance gets a peer: an object of a
 * native subclass, whose methods call the instance's. Native code sees the peer, and the program sees the instance.
 */
import { hasModifier, type Invocation, type Node, propertyKeyOf } from "../../syntax/ast.ts";
import type { Class } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import { ANY_OBJECT, type NativeArgument, type NativeForm, type NativeName, type PeerMethod } from "../native/code.ts";
import { JAVA_OBJECT, type JavaMember, overrideKeyOf, primitiveOf } from "../native/java-classes.ts";
import { formOfJavaType } from "../native/java-overloads.ts";
import { formOfShape, type Shape, UNKNOWN_SHAPE } from "../native/shapes.ts";
import type { ClassSyntax } from "./classes.ts";
import type { Context } from "./context.ts";
import { madeClosure, parametersOf, selfOf } from "./functions.ts";
import { buildGiven } from "./native-arguments.ts";
import { constructorArguments, declares } from "./native-expressions.ts";
import { callbackResultOf } from "./native-java-calls.ts";
import {
  javaClassNameOf,
  lineageOf,
  type NativeContext,
  nativeContextOf,
  nativeHeritageOf,
  nativeTypesOf,
  refuseNative,
} from "./native-values.ts";
import { call, dictionary, evaluate, madeVariable, member, read } from "./nodes.ts";

type Signature = Omit<PeerMethod<Expression>, "implementation">;
type ClassMember = ClassSyntax["members"][number];

export function extendsNative(outer: Context, node: ClassSyntax): boolean {
  const context = nativeContextOf(outer);
  return context !== undefined && nativeHeritageOf(context, node, "extends").length > 0;
}

/** Call before the members are built. */
export function openNativeClass(outer: Context, declaration: Class, node: ClassSyntax): void {
  const context = nativeContextOf(outer);
  if (context && ownNativeTypesOf(context, node).length > 0) context.unit.shared.inherited.set(declaration, []);
}

function ownNativeTypesOf(context: NativeContext, node: ClassSyntax): NativeName[] {
  return [...nativeHeritageOf(context, node, "extends"), ...nativeHeritageOf(context, node, "implements")];
}

/** Has the constructor make the peer, unless a written `super(…)` does. */
export function closeNativeClass(outer: Context, declaration: Class, node: ClassSyntax): void {
  const callable = declaration.constructorFunction;
  const context = nativeContextOf({ ...outer, callable });
  if (!context) return;
  const refusal = refuseLateNatives(context, node);
  const callsSuper = extendsNative(context, node) && node.members.some(({ kind }) => kind === "ConstructorDeclaration");
  if (!refusal && (callsSuper || !context.unit.shared.inherited.has(declaration))) return;
  const statement = evaluate(refusal ?? buildPeer(context, declaration, node, []));
  if (declaration.parent) callable.body.push(statement);
  else callable.body.unshift(statement);
}

/** The peer is made by the first class with native types, which knows nothing of what its subclasses add. */
function refuseLateNatives(context: NativeContext, node: ClassSyntax): Expression | undefined {
  const [, parent] = lineageOf(context, node);
  const types = parent ? nativeTypesOf(context, parent) : [];
  if (!parent || types.length === 0) return undefined;
  const help = "move it to the class that extends or implements the native type, and override it here if you like";
  if (ownNativeTypesOf(context, node).length > 0)
    return refuseNative(node.origin, "a subclass cannot add a native interface", help);
  const late = node.members.find((each) => {
    const name = nameOf(each);
    if (name === undefined || declares(context, parent, name)) return false;
    return hasModifier(each, "override") || javaMethodsOf(context, types).some((method) => method.name === name);
  });
  return (
    late &&
    refuseNative(late.origin, `\`${nameOf(late)}\` overrides a native method that its parent class does not`, help)
  );
}

export function buildNativeSuperCall(outer: Context, home: Class, node: Invocation): Expression | undefined {
  const context = nativeContextOf(outer);
  const [syntax] = [...outer.unit.shared.classes].find(([, declaration]) => declaration === home) ?? [];
  const [own] = context && syntax ? lineageOf(context, syntax) : [];
  const [parent] = context && own ? nativeHeritageOf(context, own, "extends") : [];
  if (!context || !own || !parent) return undefined;
  return buildPeer(
    context,
    home,
    own,
    constructorArguments(context, parent, buildGiven(context, node.arguments), node),
  );
}

function buildPeer(
  context: NativeContext,
  home: Class,
  node: ClassSyntax,
  values: NativeArgument<Expression>[],
): Expression {
  const { origin } = node;
  const { world } = context;
  const types = ownNativeTypesOf(context, node);
  const [base] = nativeHeritageOf(context, node, "extends");
  const baseName = base && javaClassNameOf(world, base);
  const parent = baseName && world.javaClasses.find(baseName)?.isInterface ? undefined : base;
  const members = lineageOf(context, node)
    .flatMap((each) => each.members)
    .filter((each) => nameOf(each) !== undefined);
  const javaMethods = javaMethodsOf(context, types);
  const missing = javaMethods.find(
    ({ isAbstract, name }) => isAbstract && !members.some((each) => nameOf(each) === name),
  );
  if (missing) {
    return refuseNative(
      origin,
      `\`${home.name}\` lacks the method \`${missing.name}\` of \`${missing.owner}\``,
      "add the method",
    );
  }
  const isTyped = types.every((type) => javaClassNameOf(world, type));
  const hasInterfaces = types.some((type) => type !== parent);
  const signatures = members
    .filter((each, index) => members.findIndex((other) => nameOf(other) === nameOf(each)) === index)
    .flatMap((each) => {
      const overriding = overridingSignatures(context, each, javaMethods);
      return overriding.length > 0 || isTyped ? overriding : writtenSignatures(context, each, hasInterfaces);
    });
  const self = selfOf(home.constructorFunction);
  return {
    kind: "native",
    code: {
      kind: "peer",
      owner: { kind: "value", value: read(self, origin), form: ANY_OBJECT },
      parent,
      interfaces: types.filter((type) => type !== parent),
      arguments: values,
      methods: signatures.map((signature) => ({
        ...signature,
        implementation: implementationOf(context, home, signature),
      })),
      inherited: context.unit.shared.inherited.get(home) ?? [],
    },
    result: { kind: "void" },
    origin,
  };
}

function nameOf(node: ClassMember): string | undefined {
  const isPart =
    node.kind === "MethodDeclaration" || node.kind === "AccessorDeclaration" || node.kind === "FieldDeclaration";
  return isPart && node.name.kind === "Identifier" && !hasModifier(node, "static")
    ? propertyKeyOf(node.name)
    : undefined;
}

/** Those that a subclass may override, each once. An abstract one is left only if nothing implements it. */
function javaMethodsOf({ world }: NativeContext, types: readonly NativeName[]): JavaMember[] {
  const names =
    world.language === "java" ? [...types.flatMap((type) => javaClassNameOf(world, type) ?? []), JAVA_OBJECT.name] : [];
  const methods = new Map<string, JavaMember>();
  for (const method of names.flatMap((name) => world.javaClasses.membersOf(name))) {
    const key = overrideKeyOf(method);
    const isBetter = methods.get(key)?.isAbstract !== false && (!methods.has(key) || !method.isAbstract);
    if (method.kind === "method" && !method.isStatic && isBetter) methods.set(key, method);
  }
  return [...methods.values()];
}

function overridingSignatures(
  { world }: NativeContext,
  node: ClassMember,
  methods: readonly JavaMember[],
): Signature[] {
  const shape = "name" in node ? world.shapeAt(node.name) : UNKNOWN_SHAPE;
  if (shape.kind !== "function") return [];
  const named = methods.filter(({ name }) => name === nameOf(node));
  const alike = named.filter(({ parameters }) => parameters.length === shape.arity);
  const written = node.kind === "MethodDeclaration" ? parametersOf(node).map(({ name }) => world.shapeAt(name)) : [];
  const matching = alike.filter(({ parameters }) =>
    written.every((each, index) => agree(each, formOfJavaType(parameters[index] ?? JAVA_OBJECT))),
  );
  const chosen = [matching, alike, named].find((each) => each.length > 0) ?? [];
  return named
    .filter((method) => method.isAbstract || chosen.includes(method))
    .map((method) => ({
      name: method.name,
      role: "method",
      isOverride: true,
      parameters: method.parameters.map((type, index) => ({
        form: formOfJavaType(type.kind === "variable" ? (method.erased.parameters[index] ?? type) : type),
      })),
      result:
        method.result.kind === "class" && !primitiveOf(method.result)
          ? formOfJavaType(method.result)
          : callbackResultOf(method, shape.result),
    }));
}

function agree({ kind }: Shape, form: NativeForm): boolean {
  return (
    kind === "unknown" ||
    (form.kind === "object"
      ? true
      : (kind === "number") === (form.kind === "number") && (kind === "array") === (form.kind === "array"))
  );
}

/** Where only the native compiler knows what there is to override, the TypeScript declaration gives the signature. */
function writtenSignatures({ world }: NativeContext, node: ClassMember, hasInterfaces: boolean): Signature[] {
  const name = nameOf(node);
  const isOverride = hasModifier(node, "override");
  const isPublic = !hasModifier(node, "private") && !hasModifier(node, "protected");
  if (
    name === undefined ||
    !("name" in node) ||
    !(isOverride || (isPublic && (hasInterfaces || world.language === "java")))
  )
    return [];
  const shape = world.shapeAt(node.name);
  if (node.kind !== "MethodDeclaration") {
    const isOffered = world.language === "swift" && shape.kind !== "function";
    return isOffered ? [{ name, role: "property", isOverride, parameters: [], result: formOfShape(shape) }] : [];
  }
  const formAt = (part: Node): NativeForm => formOfShape(world.shapeAt(part));
  const parameters = parametersOf(node).flatMap(({ name: pattern }): Signature["parameters"] => {
    if (pattern.kind !== "EntityDestructuring" || world.language !== "swift") return [{ form: formAt(pattern) }];
    return pattern.members.map(({ key, target }) => ({
      label: key ? propertyKeyOf(key) : target.kind === "Identifier" ? target.name : undefined,
      form: formAt(target),
    }));
  });
  return [
    {
      name,
      role: "method",
      isOverride,
      parameters,
      result: formOfShape(shape.kind === "function" ? shape.result : shape),
    },
  ];
}

/** `(a, b) => this.name(a, { label: b })` */
function implementationOf(
  context: NativeContext,
  home: Class,
  signature: Signature,
): PeerMethod<Expression>["implementation"] {
  const { name, role, parameters, result } = signature;
  const { origin } = home;
  const closure = madeClosure(context, "arrow", origin);
  const { callable } = closure;
  const values = parameters.map(({ label }) => ({
    label,
    variable: madeVariable(label ?? "value", callable, origin, "parameter"),
  }));
  callable.parameters.push(...values.map(({ variable }) => variable));
  const plain = values.flatMap(({ label, variable }) => (label ? [] : [read(variable, origin)]));
  const labelled = values.flatMap(({ label, variable }) =>
    label ? [{ kind: "value" as const, key: label, value: read(variable, origin) }] : [],
  );
  const target = member(read(selfOf(home.constructorFunction), origin), name);
  const value =
    role === "property"
      ? target
      : call(target, labelled.length > 0 ? [...plain, dictionary(labelled, "Labels", origin)] : plain);
  callable.body.push({ kind: "return", value, origin });
  return {
    kind: "value",
    value: closure,
    form: { kind: "function", type: undefined, arity: parameters.length, result },
  };
}
