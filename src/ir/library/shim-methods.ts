/** What the table asks of the shims, in the types that they are written in. */
import * as typed from "../typed/types.ts";
import { LIBRARY } from "./globals.ts";
import type { LibraryClass, LibraryMember, LibraryType, Signature } from "./signatures.ts";

export interface ShimMethod {
  /** The shim class that has it. */
  readonly owner: string;
  readonly name: string;
  readonly isStatic: boolean;
  /** A static method's receiver is the first of these. */
  readonly parameters: readonly typed.Type[];
  readonly result: typed.Type;
  readonly signature: Signature;
}

const PRIMITIVE_RECEIVERS: Readonly<Record<string, typed.Type>> = {
  BigInt: typed.BIGINT,
  Boolean: typed.BOOLEAN,
  Number: typed.NUMBER,
  String: typed.STRING,
  Symbol: typed.SYMBOL,
};

/** How an instance of a library class is held. */
export function instanceType(name: string): typed.Type {
  const global = LIBRARY[name];
  if (global?.kind === "class" && global.shim !== undefined) return typed.runtimeType(global.shim);
  return PRIMITIVE_RECEIVERS[name] ?? typed.DYNAMIC;
}

function optionalOf(value: typed.Type): typed.Type {
  return value.kind === "dynamic" ? value : { kind: "optional", value, absent: "undefined" };
}

function representationOf(type: LibraryType, self: typed.Type, isResult: boolean): typed.Type {
  switch (type.kind) {
    case "number":
    case "int":
    case "boolean":
    case "string":
    case "bigint":
    case "symbol":
    case "void":
      return { kind: type.kind };
    case "self":
      return self;
    case "instance":
      return instanceType(type.name);
    case "callback":
      return typed.FUNCTION;
    case "properties":
    case "record":
      return isResult ? typed.OBJECT : typed.DYNAMIC;
    case "union": {
      const [only, ...others] = type.members.filter((member) => member.kind !== "void");
      return only && others.length === 0 ? optionalOf(representationOf(only, self, isResult)) : typed.DYNAMIC;
    }
    case "null":
    case "opaque":
    case "converted":
    case "variable":
    case "iterable":
    case "awaited":
    case "flattened":
    case "thrown":
      return typed.DYNAMIC;
  }
}

export function describe(signature: Signature, receiver: typed.Type | undefined): ShimMethod {
  const [owner = "", name = ""] = signature.shim.split(".");
  const self = receiver ?? typed.DYNAMIC;
  const parameters = signature.parameters.map(({ type, fallback, isRest }) => {
    if (isRest) return typed.ARRAY;
    const held = representationOf(type, self, false);
    return fallback && type.kind === "callback" ? optionalOf(held) : held;
  });
  const isStatic = owner !== "";
  return {
    owner: !isStatic && self.kind === "runtime" ? self.name : owner,
    name,
    isStatic,
    parameters: isStatic && receiver ? [receiver, ...parameters] : parameters,
    result: representationOf(signature.result, self, true),
    signature,
  };
}

function methodsOfMember(member: LibraryMember | undefined, receiver?: typed.Type): ShimMethod[] {
  const signatures = [];
  if (member?.kind === "method") signatures.push(member.signature, ...(member.signature.shortcuts ?? []));
  if (member?.kind === "accessor") signatures.push(member.get, ...(member.set ? [member.set] : []));
  return signatures.map((signature) => describe(signature, receiver));
}

function methodsOfClass(name: string, { construct, call, statics, members }: LibraryClass): ShimMethod[] {
  return [
    ...[construct, call, ...Object.values(statics)].flatMap((member) => methodsOfMember(member)),
    ...Object.values(members).flatMap((member) => methodsOfMember(member, instanceType(name))),
  ];
}

/** One that several entries share is listed for each. */
export function shimMethods(): ShimMethod[] {
  return Object.entries(LIBRARY).flatMap(([name, global]) =>
    global.kind === "class" ? methodsOfClass(name, global) : methodsOfMember(global),
  );
}
