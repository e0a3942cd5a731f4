/**
 * A piece of Java or Swift, with JavaScript values going in. `Operand` is how the holder names those values. Each piece
 * becomes a small function of its own, which converts its arguments, its result and whatever it throws.
 */
import type { NativeNumber } from "../core/declarations.ts";

/** A class, or in Swift any global. `module` is the package or module that it is imported from. */
export interface NativeName {
  readonly module: string | undefined;
  /** A nested Java class has a `$` in it. */
  readonly name: string;
}

export type NumberType = NativeNumber | "short" | "byte";

/** The type that a value has on the native side. What is left out is for the native compiler to infer. */
export type NativeForm =
  | { readonly kind: "void" | "boolean" | "char" | "string" }
  | { readonly kind: "number"; readonly type: NumberType | undefined }
  /** In Java, a boxed primitive. */
  | { readonly kind: "optional"; readonly value: NativeForm }
  | {
      readonly kind: "object";
      readonly type: NativeName | undefined;
      /** Code that is never run, whose result has the type. It is asked for once the whole program is built. */
      readonly like?: () => NativeCode<unknown> | undefined;
    }
  | { readonly kind: "array"; readonly element: NativeForm }
  | {
      readonly kind: "function";
      readonly type: NativeName | undefined;
      readonly arity: number;
      readonly result: NativeForm;
    };

export const ANY_OBJECT: NativeForm = { kind: "object", type: undefined };

export interface NativeValue<Operand> {
  readonly kind: "value";
  readonly value: Operand;
  readonly form: NativeForm;
}

export interface NativeArgument<Operand> {
  readonly label?: string | undefined;
  readonly code: NativeCode<Operand>;
}

export interface NativeBody<Operand> {
  readonly code: NativeCode<Operand>;
  readonly result: NativeForm;
}

export interface PeerMethod<Operand> {
  readonly name: string;
  readonly role: "method" | "property";
  readonly isOverride: boolean;
  readonly parameters: readonly { readonly label?: string | undefined; readonly form: NativeForm }[];
  readonly result: NativeForm;
  /** A function that calls the TypeScript method. */
  readonly implementation: NativeValue<Operand>;
}

/** Makes the native object that stands for an instance of a class which extends or implements native types. */
export interface Peer<Operand> {
  readonly kind: "peer";
  readonly owner: NativeValue<Operand>;
  readonly parent: NativeName | undefined;
  readonly interfaces: readonly NativeName[];
  readonly arguments: readonly NativeArgument<Operand>[];
  readonly methods: readonly PeerMethod<Operand>[];
  /** The uses of `super` and of protected members, which only the peer itself may make. */
  readonly inherited: readonly NativeBody<unknown>[];
}

export type NativeCode<Operand> =
  | NativeValue<Operand>
  | { readonly kind: "name"; readonly name: NativeName }
  | { readonly kind: "literal"; readonly value: number | null; readonly form: NativeForm }
  | { readonly kind: "member"; readonly object: NativeCode<Operand>; readonly name: string }
  | {
      readonly kind: "call";
      readonly callee: NativeCode<Operand>;
      readonly arguments: readonly NativeArgument<Operand>[];
    }
  | {
      readonly kind: "construct";
      readonly type: NativeCode<Operand>;
      readonly arguments: readonly NativeArgument<Operand>[];
    }
  | {
      readonly kind: "binary";
      readonly operator: "=" | "==";
      readonly left: NativeCode<Operand>;
      readonly right: NativeCode<Operand>;
    }
  | { readonly kind: "array"; readonly element: NativeForm; readonly elements: readonly NativeCode<Operand>[] }
  /** Fixes the static type, and with it the overload that Java picks. */
  | { readonly kind: "cast"; readonly code: NativeCode<Operand>; readonly form: NativeForm }
  /** TypeScript's `!`. */
  | { readonly kind: "present"; readonly code: NativeCode<Operand> }
  | { readonly kind: "test"; readonly value: NativeValue<Operand>; readonly type: NativeName }
  | Peer<Operand>
  /** Has the peer of `owner` run the entry `index` of its `inherited`, which is `code`. It gives a JavaScript value. */
  | {
      readonly kind: "inherited";
      readonly owner: NativeValue<Operand>;
      readonly index: number;
      readonly code: NativeCode<Operand>;
    }
  | { readonly kind: "super" | "self" };

/** In the order in which they are evaluated. */
export function valuesIn<Operand>(code: NativeCode<Operand>): NativeValue<Operand>[] {
  const inArguments = (list: readonly NativeArgument<Operand>[]): NativeValue<Operand>[] =>
    list.flatMap((argument) => valuesIn(argument.code));
  switch (code.kind) {
    case "value":
      return [code];
    case "name":
    case "literal":
    case "super":
    case "self":
      return [];
    case "member":
      return valuesIn(code.object);
    case "call":
      return [...valuesIn(code.callee), ...inArguments(code.arguments)];
    case "construct":
      return inArguments(code.arguments);
    case "binary":
      return [...valuesIn(code.left), ...valuesIn(code.right)];
    case "array":
      return code.elements.flatMap(valuesIn);
    case "cast":
    case "present":
      return valuesIn(code.code);
    case "test":
      return [code.value];
    case "peer":
      return [code.owner, ...inArguments(code.arguments), ...code.methods.map((method) => method.implementation)];
    case "inherited":
      return [code.owner, ...valuesIn(code.code)];
  }
}

/** Whether a value of this form crosses as a plain number or boolean, and not as a dynamic value. */
export function isUnboxed({ kind }: NativeForm): boolean {
  return kind === "number" || kind === "boolean";
}

const LIMITS: Partial<Record<NumberType, number>> = { byte: 2 ** 7, short: 2 ** 15, int: 2 ** 31, long: 2 ** 63 };

export function fits(value: number, type: NumberType): boolean {
  const limit = LIMITS[type];
  if (limit !== undefined) return Number.isInteger(value) && value >= -limit && value < limit;
  return type === "double" || Number.isFinite(Math.fround(value)) === Number.isFinite(value);
}

export function qualifiedNameOf({ module, name }: NativeName): string {
  return module ? `${module}.${name}` : name;
}
