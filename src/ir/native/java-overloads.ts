/** Chooses among a Java method's overloads. TypeScript cannot, since to it all numbers are one type. */
import { fits, type NativeForm, type NativeName } from "./code.ts";
import { JAVA_OBJECT, type JavaClasses, type JavaMember, type JavaType, primitiveOf } from "./java-classes.ts";
import type { Shape } from "./shapes.ts";

export interface Offered {
  readonly shape: Shape;
  /** The Java classes that it is an instance of. */
  readonly classes: readonly string[];
  readonly constant?: number | undefined;
  readonly isSpread?: boolean;
}

export interface Overload {
  readonly member: JavaMember;
  /** Its last parameter takes the remaining arguments one by one. */
  readonly gathers: boolean;
}

/** For each kind of number, the parameters that take it, best first. */
const PREFERENCES: Readonly<Record<string, readonly string[]>> = {
  int: ["int", "long", "double", "float", "short", "byte"],
  long: ["long", "double", "int", "float", "short", "byte"],
  float: ["float", "double", "long", "int", "short", "byte"],
  double: ["double", "long", "int", "float", "short", "byte"],
};

const Cost = { boxing: 10, object: 30, character: 40, guess: 50, gathering: 1000 } as const;

/** The best overloads. There is more than one only if a type is too vague to tell them apart. */
export function bestOverloads(
  classes: JavaClasses,
  members: readonly JavaMember[],
  offered: readonly Offered[],
): Overload[] {
  const scored = members.flatMap((member) =>
    (member.isVariadic ? [false, true] : [false]).flatMap((gathers) => {
      const cost = totalCost(classes, { member, gathers }, offered);
      return cost === undefined ? [] : [{ member, gathers, cost }];
    }),
  );
  const least = Math.min(...scored.map(({ cost }) => cost));
  const best = scored.filter(({ cost }) => cost === least);
  return offered.some(({ shape }) => shape.kind === "unknown") ? best : best.slice(0, 1);
}

export function parameterAt(parameters: readonly JavaType[], gathers: boolean, index: number): JavaType | undefined {
  const last = parameters.at(-1);
  return gathers && index >= parameters.length - 1 && last?.kind === "array" ? last.element : parameters[index];
}

function totalCost(
  classes: JavaClasses,
  { member, gathers }: Overload,
  offered: readonly Offered[],
): number | undefined {
  const fixed = member.parameters.length - (gathers ? 1 : 0);
  if (gathers ? offered.length < fixed : offered.length !== fixed) return undefined;
  let total = gathers ? Cost.gathering : 0;
  for (const [index, argument] of offered.entries()) {
    const parameter = parameterAt(member.erased.parameters, gathers, index);
    const cost = parameter && !(argument.isSpread && index < fixed) ? costOf(classes, argument, parameter) : undefined;
    if (cost === undefined) return undefined;
    total += cost;
  }
  return total;
}

function costOf(classes: JavaClasses, offered: Offered, parameter: JavaType): number | undefined {
  const { shape, constant } = offered;
  const primitive = primitiveOf(parameter);
  const boxing = parameter.kind === "primitive" ? 0 : Cost.boxing;
  const from = (name: string): number | undefined =>
    parameter.kind === "class" ? classes.distance(name, parameter.name) : undefined;
  const asObject = parameter.kind === "class" && parameter.name === JAVA_OBJECT.name ? Cost.object : undefined;
  if (shape.isOptional && asObject !== undefined && (shape.kind === "number" || shape.kind === "boolean")) return -1;
  switch (shape.kind) {
    case "unknown":
      return asObject ?? Cost.guess;
    case "null":
    case "void":
      return parameter.kind === "primitive" ? undefined : (asObject ?? (parameter.kind === "array" ? Cost.guess : 0));
    case "number": {
      const rank = PREFERENCES[numberTypeOf(shape, constant)]?.indexOf(primitive ?? "") ?? -1;
      if (rank >= 0) return rank + boxing;
      return from("java.lang.Double") === undefined || primitive ? undefined : Cost.object;
    }
    case "boolean":
      return primitive === "boolean" ? boxing : asObject;
    case "string":
      return primitive === "char" ? Cost.character : from("java.lang.String");
    case "function": {
      const method = classes.functionalMethodOf(parameter);
      if (!method) return asObject;
      const isVoid = primitiveOf(method.result) === "void";
      const mismatch =
        Math.abs(method.parameters.length - shape.arity) * 2 + (isVoid === (shape.result.kind === "void") ? 0 : 1);
      return mismatch;
    }
    case "array":
      return parameter.kind === "array"
        ? elementCost(classes, { ...offered, shape: shape.element }, parameter.element)
        : asObject && Cost.guess;
    default: {
      const distances = offered.classes.flatMap((name) => from(name) ?? []);
      return distances.length > 0 ? Math.min(...distances) : asObject;
    }
  }
}

/** Strings are never the characters of a `char[]` while another overload will do. */
function elementCost(classes: JavaClasses, offered: Offered, element: JavaType): number | undefined {
  const cost = costOf(classes, offered, element);
  return cost === undefined ? cost : Math.min(cost, primitiveOf(element) === "char" ? Cost.guess + 1 : Cost.guess - 1);
}

/** A whole literal is an `int`, as it is in Java. */
export function numberTypeOf(
  shape: Shape & { kind: "number" },
  constant: number | undefined,
): "int" | "long" | "float" | "double" {
  if (shape.native) return shape.native;
  return constant === undefined ? "double" : fits(constant, "int") ? "int" : fits(constant, "long") ? "long" : "double";
}

export function nativeNameOf(binaryName: string): NativeName {
  const dot = binaryName.lastIndexOf(".");
  return { module: dot < 0 ? undefined : binaryName.slice(0, dot), name: binaryName.slice(dot + 1) };
}

export function formOfJavaType(type: JavaType): NativeForm {
  const primitive = primitiveOf(type);
  if (primitive) {
    const isNumber = primitive !== "void" && primitive !== "boolean" && primitive !== "char";
    const form: NativeForm = isNumber ? { kind: "number", type: primitive } : { kind: primitive };
    return type.kind === "primitive" ? form : { kind: "optional", value: form };
  }
  if (type.kind === "array") return { kind: "array", element: formOfJavaType(type.element) };
  if (type.name === "java.lang.String") return { kind: "string" };
  return { kind: "object", type: nativeNameOf(type.kind === "class" ? type.name : JAVA_OBJECT.name) };
}
