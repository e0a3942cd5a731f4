/**
 * Names, members and calls of Java and Swift. Each function gives undefined for an expression that is plain JavaScript.
 * A chain such as `LocalDate.of(y, 1, 1).plusDays(2)` stays one piece of native code.
 */
import {
  type BinaryOperation,
  type Invocation,
  type NamedTypeConstruction,
  type Node,
  propertyKeyOf,
  type QualifiedAccess,
  type Expression as Syntax,
} from "../../syntax/ast.ts";
import type { Expression, Native } from "../core/expressions.ts";
import { ANY_OBJECT, type NativeArgument, type NativeForm, type NativeName } from "../native/code.ts";
import { JAVA_OBJECT, type JavaMember } from "../native/java-classes.ts";
import { formOfJavaType, nativeNameOf } from "../native/java-overloads.ts";
import { formOfShape, type Shape } from "../native/shapes.ts";
import type { Context } from "./context.ts";
import { bare, wrapped } from "./erasure.ts";
import type { Meaning } from "./meanings.ts";
import { argumentCode, buildGiven, formFor, type Given, passedThrough } from "./native-arguments.ts";
import { type Resolved, resolveJavaCall } from "./native-java-calls.ts";
import {
  type Code,
  fused,
  hasLabels,
  isName,
  isUntypedNative,
  javaClassNameOf,
  lineageOf,
  type NativeContext,
  nativeContextOf,
  nativeExpression,
  nativeNameFor,
  nativeTypesOf,
  passed,
  refuseNative,
  withAssertion,
} from "./native-values.ts";
import { not, read } from "./nodes.ts";

/** What a native member is asked of. */
interface Subject {
  readonly value: Expression;
  readonly node: Syntax;
  readonly shape: Shape;
  readonly type: NativeName | undefined;
  /** Those of the name that is asked for, if the class is on the class path. */
  readonly members: readonly JavaMember[] | undefined;
}

export function buildNativeName(outer: Context, meaning: Meaning, node: Node): Expression | undefined {
  const context = nativeContextOf(outer);
  const name = context && nativeNameFor(context.world, meaning, node);
  if (!context || !name) return undefined;
  const { parent } = wrapped(node);
  const shape = context.world.shapeAt(node);
  const isUsed =
    parent?.kind === "QualifiedAccess" ||
    parent?.kind === "TypeTest" ||
    (parent && "callee" in parent && bare(parent.callee) === node);
  if (isUsed || (context.world.language === "swift" ? shape.kind !== "function" : shape.kind !== "class")) {
    return nativeExpression(context, { kind: "name", name }, ANY_OBJECT, node);
  }
  const help = "call it inside an arrow function; for Java's `Class` object, write ``#emit`Name.class` ``";
  return refuseNative(node.origin, `the native \`${name.name}\` cannot be used as a value`, help);
}

function subjectOf(
  context: NativeContext,
  value: Expression,
  { object: node, member }: QualifiedAccess,
): Subject | undefined {
  const { world, unit } = context;
  const shape = world.shapeAt(node);
  const withType = (type: NativeName, isStatic = false): Subject => {
    const className = javaClassNameOf(world, type);
    const members = className === undefined ? undefined : world.javaClasses.membersOf(className);
    return {
      value,
      node,
      shape,
      type,
      members: members?.filter((each) => each.name === member.name && (each.isStatic || !isStatic)),
    };
  };
  if (isName(value) && !["string", "number", "boolean", "array"].includes(shape.kind))
    return withType(value.code.name, true);
  if (shape.kind === "instance") return withType(shape.type);
  if (shape.kind === "declared") {
    if (member.kind !== "Identifier" || declares(context, shape.declaration, member.name)) return undefined;
    return nativeTypesOf(context, shape.declaration)
      .map((type) => withType(type))
      .find(({ members }) => members?.length !== 0);
  }
  const call = wrapped(member.parent ?? member).parent;
  const isLabelled = world.language === "swift" && call !== undefined && hasLabels(call);
  return isLabelled || isUntypedNative(world, unit, node)
    ? { value, node, shape, type: undefined, members: undefined }
    : undefined;
}

export function declares(context: NativeContext, declaration: Node, name: string): boolean {
  const isProperty = (parameter: Node): boolean =>
    parameter.kind === "ParameterDeclaration" &&
    parameter.modifiers.length > 0 &&
    parameter.name.kind === "Identifier" &&
    parameter.name.name === name;
  return lineageOf(context, declaration).some(({ members }) =>
    members.some((each) =>
      "name" in each
        ? propertyKeyOf(each.name) === name
        : each.kind === "ConstructorDeclaration" && each.parameters.some(isProperty),
    ),
  );
}

function subjectCode(
  context: NativeContext,
  subject: Subject,
  member: JavaMember | undefined,
  later: readonly Expression[],
): Code {
  const { value, node, shape, type } = subject;
  const direct = fused(value, later);
  if (direct?.kind === "name") return direct;
  if (!member || !type) {
    if (direct) return withAssertion(direct, node);
    return { kind: "value", value, form: formFor(context, node, value, { ...shape, isOptional: false }) };
  }
  // Through the raw type that declares it, a generic method takes its erased parameters.
  const owner = context.world.javaClasses.find(member.owner);
  const isGeneric = owner?.isPublic === true && owner.typeParameters.length > 0;
  const form: NativeForm = { kind: "object", type: isGeneric ? nativeNameOf(member.owner) : type };
  if (!direct || value.kind !== "native") return { kind: "value", value, form };
  const isRawAlready = direct.kind === "construct" || !isGeneric || member.parameters.length === 0;
  return isRawAlready && JSON.stringify(value.result) === JSON.stringify(form)
    ? direct
    : { kind: "cast", code: direct, form };
}

/** Gives the member itself to `use`, and has the peer run the result if only a subclass may reach the member. */
function useMember(
  context: NativeContext,
  subject: Subject,
  member: JavaMember | undefined,
  later: readonly Expression[],
  use: (object: Code) => Native,
): Expression {
  const isSuper = subject.node.kind === "SuperContextReference";
  if (!isSuper && !member?.isProtected) return use(subjectCode(context, subject, member, later));
  const home = context.receiver?.home?.declaration;
  const inherited = home && context.unit.shared.inherited.get(home);
  if (!inherited || !(isSuper || subject.node.kind === "IncidentContextReference")) {
    const help = "use it through `this` or `super`, in the class that extends the native one";
    return refuseNative(subject.node.origin, "this native member is only for subclasses", help);
  }
  const inner = use({ kind: isSuper ? "super" : "self" });
  const index = inherited.push({ code: inner.code, result: inner.result }) - 1;
  return {
    ...inner,
    code: {
      kind: "inherited",
      owner: { kind: "value", value: subject.value, form: ANY_OBJECT },
      index,
      code: inner.code,
    },
  };
}

export function buildNativeMember(outer: Context, object: Expression, node: Node): Expression | undefined {
  const context = nativeContextOf(outer);
  if (!context || node.kind !== "QualifiedAccess") return undefined;
  const subject = subjectOf(context, object, node);
  if (!subject) return undefined;
  const { name } = node.member;
  const shape = context.world.shapeAt(node);
  if (shape.kind === "class") return nativeExpression(context, { kind: "name", name: shape.type }, ANY_OBJECT, node);
  const { parent } = wrapped(node);
  // `buildNativeCall` takes it from here.
  if (parent?.kind === "Invocation" && bare(parent.callee) === node)
    return { kind: "member", object, key: name, origin: node.origin };
  const field = subject.members?.find(({ kind }) => kind === "field");
  if (subject.members ? !field : shape.kind === "function" && context.world.language === "java") {
    return refuseNative(
      node.origin,
      `the Java method \`${name}\` cannot be used as a value`,
      "call it inside an arrow function",
    );
  }
  const result = field ? formOfJavaType(field.erased.result) : formOfShape(shape);
  return useMember(context, subject, field, [], (code) =>
    nativeExpression(context, { kind: "member", object: code, name }, result, node),
  );
}

/** `super.name` or `super.name(…)`, where no class of the program has the member. */
export function buildNativeSuperMember(outer: Context, node: Node): Expression | undefined {
  return (
    outer.receiver &&
    outer.unit.shared.natives &&
    buildNativeMember(outer, read(outer.receiver.self(), node.origin), node)
  );
}

export function buildNativeCall(outer: Context, callee: Expression, node: Invocation): Expression | undefined {
  const context = nativeContextOf(outer);
  if (!context) return undefined;
  const access = bare(node.callee);
  const subject =
    access.kind === "QualifiedAccess" && callee.kind === "member"
      ? subjectOf(context, callee.object, access)
      : undefined;
  if (!subject || callee.kind !== "member") {
    if (!isName(callee)) return hasLabels(node) ? refuseLabels(node) : undefined;
    const values = passedThrough(context, buildGiven(context, node.arguments));
    return nativeExpression(
      context,
      { kind: "call", callee: callee.code, arguments: values },
      passedResultOf(context, node),
      node,
    );
  }
  const name = callee.key;
  const given = buildGiven(context, node.arguments);
  const held = subject.shape.kind === "instance" ? subject.shape.arguments : [];
  const methods =
    subject.members?.length === 0 ? context.world.javaClasses.membersOf(JAVA_OBJECT.name) : subject.members;
  const candidates = methods?.filter((each) => each.kind === "method" && each.name === name);
  const resolved = candidates
    ? resolveJavaCall(context, { node, candidates, given, held }, name)
    : { member: undefined, arguments: passedThrough(context, given) };
  if ("kind" in resolved) return resolved;
  const { member } = resolved;
  const result = member ? formOfJavaType(member.erased.result) : passedResultOf(context, node);
  return useMember(
    context,
    subject,
    member,
    given.map(({ value }) => value),
    (object) =>
      nativeExpression(
        context,
        { kind: "call", callee: { kind: "member", object, name }, arguments: resolved.arguments },
        result,
        node,
      ),
  );
}

function refuseLabels({ origin }: Node): Expression {
  return refuseNative(origin, "only Swift's functions take argument labels", "pass the object itself, without `...`");
}

function passedResultOf({ world }: NativeContext, node: Node): NativeForm {
  const { parent } = wrapped(node);
  const shape = world.shapeAt(node);
  return parent?.kind === "ExpressionStatement" ? { kind: "void" } : formOfShape(shape);
}

export function constructorArguments(
  context: NativeContext,
  type: NativeName,
  given: readonly Given[],
  node: Node,
): NativeArgument<Expression>[] {
  const className = javaClassNameOf(context.world, type);
  if (className === undefined) return passedThrough(context, given);
  const candidates = context.world.javaClasses.membersOf(className).filter(({ kind }) => kind === "constructor");
  const resolved: Resolved | Expression = resolveJavaCall(context, { node, candidates, given, held: [] }, type.name);
  return "kind" in resolved ? [{ code: passed(resolved, ANY_OBJECT) }] : resolved.arguments;
}

export function buildNativeConstruction(
  outer: Context,
  callee: Expression,
  node: NamedTypeConstruction,
): Expression | undefined {
  const context = nativeContextOf(outer);
  if (!context) return undefined;
  if (callee.kind !== "native") return hasLabels(node) ? refuseLabels(node) : refuseDroppedArguments(context, node);
  const given = buildGiven(context, node.arguments);
  const type = isName(callee) ? callee.code.name : undefined;
  const values = type ? constructorArguments(context, type, given, node) : passedThrough(context, given);
  return nativeExpression(
    context,
    { kind: "construct", type: callee.code, arguments: values },
    { kind: "object", type },
    node,
  );
}

/** A class without a constructor hands its arguments on at run time, too late to choose a native constructor. */
function refuseDroppedArguments(context: NativeContext, node: NamedTypeConstruction): Expression | undefined {
  const shape = context.world.shapeAt(node);
  if (
    shape.kind !== "declared" ||
    node.arguments.length === 0 ||
    nativeTypesOf(context, shape.declaration).length === 0
  )
    return undefined;
  const lineage = lineageOf(context, shape.declaration);
  if (lineage.some(({ members }) => members.some(({ kind }) => kind === "ConstructorDeclaration"))) return undefined;
  return refuseNative(
    node.origin,
    "a class does not inherit native constructors",
    "give it a constructor that calls `super(…)`",
  );
}

export function buildNativeAssignment(
  outer: Context,
  target: Expression,
  buildValue: () => Expression,
  node: Node,
): Expression | undefined {
  const context = nativeContextOf(outer);
  if (!context || target.kind !== "native" || node.kind !== "Assignment") return undefined;
  if (target.code.kind === "inherited" || wrapped(node).parent?.kind !== "ExpressionStatement") {
    return refuseNative(
      node.origin,
      "a native field is assigned only by a statement of its own, and only if it is public",
      "call a setter",
    );
  }
  const value = buildValue();
  const isKnown = context.world.language === "java" && target.result !== ANY_OBJECT;
  const right = isKnown ? passed(value, target.result) : argumentCode(context, node.right, value, []);
  return nativeExpression(context, { kind: "binary", operator: "=", left: target.code, right }, { kind: "void" }, node);
}

export function buildNativeTest(
  outer: Context,
  left: Expression,
  right: Expression,
  node: BinaryOperation,
  operator: string,
): Expression | undefined {
  const context = nativeContextOf(outer);
  if (!context) return undefined;
  const test = (code: Code): Expression => nativeExpression(context, code, { kind: "boolean" }, node);
  if (operator === "instanceof") {
    return isName(right)
      ? test({ kind: "test", value: { kind: "value", value: left, form: ANY_OBJECT }, type: right.code.name })
      : undefined;
  }
  const { world, unit } = context;
  if (world.language !== "swift" || (operator !== "===" && operator !== "!==")) return undefined;
  const isSwifts = (side: Node, value: Expression): boolean =>
    value.kind === "native" || world.shapeAt(side).kind === "instance" || isUntypedNative(world, unit, side);
  const isAbsent = (value: Expression): boolean => value.kind === "constant" && (value.value ?? null) === null;
  const areSwifts = [isSwifts(node.left, left), isSwifts(node.right, right)];
  // Swift has one `nil` for both of JavaScript's, and its structures have no identity.
  if (areSwifts.includes(true) && [left, right].some(isAbsent)) {
    return { kind: "comparison", operator: operator === "===" ? "==" : "!=", left, right, origin: node.origin };
  }
  if (areSwifts.includes(false)) return undefined;
  const same = test({
    kind: "binary",
    operator: "==",
    left: passed(left, ANY_OBJECT),
    right: passed(right, ANY_OBJECT),
  });
  return operator === "===" ? same : not(same);
}
