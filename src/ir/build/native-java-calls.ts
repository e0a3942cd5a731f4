/** Calls to classes on the class path. Every argument gets the exact erased type of its parameter, so javac has no choice. */
import type { Node } from "../../syntax/ast.ts";
import type { Expression } from "../core/expressions.ts";
import { ANY_OBJECT, type NativeArgument, type NativeForm, qualifiedNameOf } from "../native/code.ts";
import { JAVA_OBJECT, type JavaMember, type JavaType, primitiveOf } from "../native/java-classes.ts";
import {
  bestOverloads,
  formOfJavaType,
  nativeNameOf,
  numberTypeOf,
  type Offered,
  type Overload,
  parameterAt,
} from "../native/java-overloads.ts";
import { type Shape, UNKNOWN_SHAPE } from "../native/shapes.ts";
import type { Given } from "./native-arguments.ts";
import { type Code, fused, type NativeContext, nativeTypesOf, passed, refuseNative } from "./native-values.ts";

export interface JavaCall {
  readonly node: Node;
  readonly candidates: readonly JavaMember[];
  readonly given: readonly Given[];
  /** The type arguments of the receiver. */
  readonly held: readonly Shape[];
}

export interface Resolved {
  readonly member: JavaMember;
  readonly arguments: NativeArgument<Expression>[];
}

/** Gives a refusal if no one overload fits. */
export function resolveJavaCall(context: NativeContext, call: JavaCall, name: string): Resolved | Expression {
  const { node, candidates, given } = call;
  const [overload, rival] = bestOverloads(
    context.world.javaClasses,
    candidates,
    given.map((each) => offeredBy(context, each)),
  );
  if (!overload) {
    return refuseNative(
      node.origin,
      `no Java overload of \`${name}\` takes these arguments`,
      "give each argument a type that Java has: for an interface, a function or a class that implements it",
    );
  }
  if (rival) {
    const message = `more than one Java overload of \`${name}\` could take an argument of type \`any\``;
    return refuseNative(node.origin, message, "say which type it has, as in `value as int`");
  }
  const { member, gathers } = overload;
  const fixed = gathers ? member.parameters.length - 1 : given.length;
  const codes = given.slice(0, fixed).map((_, index) => argumentAt(context, call, overload, index));
  return {
    member,
    arguments: [...codes, ...(gathers ? [gathered(context, call, overload, fixed)] : [])].map((code) => ({ code })),
  };
}

function gathered(context: NativeContext, call: JavaCall, overload: Overload, first: number): Code {
  const element = formOfJavaType(parameterAt(overload.member.erased.parameters, true, first) ?? JAVA_OBJECT);
  const rest = call.given.slice(first);
  if (!rest.some(({ isSpread }) => isSpread)) {
    return {
      kind: "array",
      element,
      elements: rest.map((_, index) => argumentAt(context, call, overload, first + index)),
    };
  }
  const { origin } = call.node;
  const elements = rest.map(({ value, isSpread }) => (isSpread ? { kind: "spread" as const, value, origin } : value));
  const boxes = rest.map((each) => boxOf(offeredBy(context, each).shape));
  const box =
    element.kind === "object" && boxes.every((each) => each && JSON.stringify(each) === JSON.stringify(boxes[0]))
      ? boxes[0]
      : undefined;
  const code = passed({ kind: "array", elements, origin }, { kind: "array", element: box ?? element });
  return box ? { kind: "cast", code, form: { kind: "array", element } } : code;
}

function offeredBy(context: NativeContext, { node, value, isSpread = false }: Given): Offered {
  const whole = context.world.shapeAt(node);
  const shape = exactShapeOf(value) ?? (!isSpread ? whole : whole.kind === "array" ? whole.element : UNKNOWN_SHAPE);
  let innermost = shape;
  while (innermost.kind === "array") innermost = innermost.element;
  const names =
    innermost.kind === "declared"
      ? nativeTypesOf(context, innermost.declaration)
      : "type" in innermost
        ? [innermost.type]
        : [];
  const constant = value.kind === "constant" && typeof value.value === "number" ? value.value : undefined;
  return { shape, classes: names.map(qualifiedNameOf), constant, isSpread };
}

/** TypeScript may have picked another overload than Java's for the call that gave a number. */
function exactShapeOf(value: Expression): Shape | undefined {
  if (value.kind !== "native" || value.result.kind !== "number" || !value.result.type) return undefined;
  const { type } = value.result;
  return { kind: "number", native: type === "short" || type === "byte" ? "int" : type };
}

function argumentAt(context: NativeContext, call: JavaCall, { member, gathers }: Overload, index: number): Code {
  const given = call.given[index];
  const erased = parameterAt(member.erased.parameters, gathers, index);
  const generic = parameterAt(member.parameters, gathers, index);
  if (!given || !erased || !generic) throw new Error(`${member.name} has no parameter ${index}`);
  const { node, value } = given;
  const form = formOfJavaType(erased);
  const offered = offeredBy(context, given);
  const { shape } = offered;

  const method = shape.kind === "function" ? context.world.javaClasses.functionalMethodOf(generic) : undefined;
  if (method && erased.kind === "class" && shape.kind === "function") {
    const wanted = context.world.shapeWantedAt(node);
    const result = callbackResultOf(
      method,
      wanted.kind === "function" && wanted.result.kind === "number" ? wanted.result : shape.result,
    );
    return passed(value, {
      kind: "function",
      type: nativeNameOf(erased.name),
      arity: method.parameters.length,
      result,
    });
  }
  const box =
    shape.kind === "number" && form.kind === "object"
      ? boxFor(context, call, { member, generic, node }, offered)
      : undefined;
  if (box) return { kind: "cast", code: passed(value, box), form };
  const direct = fused(
    value,
    call.given.slice(index + 1).map((each) => each.value),
  );
  if (!direct || direct.kind === "name" || value.kind !== "native") return passed(value, form);
  if (JSON.stringify(value.result) === JSON.stringify(form) && form.kind !== "object") return direct;
  return value.result.kind === "object" && (form.kind === "object" || form.kind === "string")
    ? { kind: "cast", code: direct, form }
    : passed(value, form);
}

function boxOf(shape: Shape | undefined): NativeForm | undefined {
  return shape?.kind === "number"
    ? { kind: "optional", value: { kind: "number", type: shape.native ?? "double" } }
    : undefined;
}

/** What a number becomes where Java takes any object. A collection of `int` must never be asked about a `Double`. */
function boxFor(
  { world }: NativeContext,
  call: JavaCall,
  { member, generic, node }: { member: JavaMember; generic: JavaType; node: Node },
  { shape, constant }: Offered,
): NativeForm | undefined {
  if (primitiveOf(generic)) return formOfJavaType(generic);
  if (generic.kind === "variable") {
    const isInferred = member.kind === "constructor" || member.typeParameters.includes(generic.name);
    const whole = isInferred ? world.shapeWantedAt(call.node) : UNKNOWN_SHAPE;
    const { result } = member;
    const position =
      result.kind === "class"
        ? result.arguments.findIndex((each) => each.kind === "variable" && each.name === generic.name)
        : -1;
    const box =
      boxOf(whole.kind === "instance" ? whole.arguments[position] : undefined) ?? boxOf(world.shapeWantedAt(node));
    return box ?? boxOf(shape);
  }
  // `Map.get`, `List.contains` and their kin take an `Object` where they mean an element.
  const element = member.name.endsWith("Value") ? call.held.at(-1) : call.held[0];
  if (element) return boxOf(element) ?? boxOf({ kind: "number", native: undefined });
  return shape.kind === "number" ? boxOf({ kind: "number", native: numberTypeOf(shape, constant) }) : undefined;
}

/** `shape` is the TypeScript type of the result, which says how to box a number. */
export function callbackResultOf(method: JavaMember, shape: Shape): NativeForm {
  const form = formOfJavaType(method.erased.result);
  if (form.kind !== "object") return form;
  return primitiveOf(method.result)
    ? formOfJavaType(method.result)
    : (boxOf(shape) ?? (shape.kind === "void" ? ANY_OBJECT : form));
}
