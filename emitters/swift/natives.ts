/** Calls to Swift. Sempiler knows none of the types, so every conversion is one that swiftc can infer. */
import {
  isUnboxed,
  type NativeArgument,
  type NativeBody,
  type NativeCode,
  type NativeForm,
  type NativeName,
  type NumberType,
  type Peer,
  type PeerMethod,
  valuesIn,
} from "../../src/ir/native/code.ts";
import type { Routine } from "../../src/ir/typed/declarations.ts";
import { type Doc, hardline, join } from "../layout/document.ts";
import { braces, list } from "./code.ts";
import { type Context, variableName } from "./context.ts";

type Code = NativeCode<unknown>;

const NUMBER_TYPES: Readonly<Record<NumberType, string>> = {
  byte: "Int8",
  short: "Int16",
  int: "Int",
  long: "Int64",
  float: "Float",
  double: "Double",
};

/** Members that shims hold in extensions, which are shipped only if they are named. */
export function useNativeShim({ shimNames }: Context): string {
  shimNames.add("JSNative").add(".native");
  return "JSNative";
}

export function printNativeBody(routine: Routine, body: NativeBody<unknown>, context: Context): Doc {
  useNativeShim(context);
  const names = routine.parameters.map((parameter) => variableName(parameter, context));
  const printer = new NativePrinter(new Map(valuesIn(body.code).map((value, index) => [value, names[index] ?? ""])));
  return braces([["do ", braces(printer.statements(body)), " catch ", braces(["throw JSNative.thrown(error)"])]]);
}

/** A JavaScript value in its Swift form. Numbers and booleans come unboxed, and all else as a `JSValue`. */
export function printOutgoing(value: Doc, form: NativeForm): Doc {
  switch (form.kind) {
    case "void":
    case "boolean":
      return value;
    case "char":
    case "string":
      return [value, ".asString.native"];
    case "number":
      return form.type === "double" ? value : [`JSNative.${form.type ?? "number"}(`, value, ")"];
    case "optional":
      return ["JSNative.optional(", value, ") ", converter(form.value)];
    case "array":
      return ["JSNative.array(", value, ") ", converter(form.element)];
    case "object": {
      const source = form.like?.();
      if (source) return [value, "[like: { try JSNative.present(", new NativePrinter(new Map()).print(source), ") }]"];
      return form.type ? [value, `[as: ${printName(form.type)}.self]`] : ["JSNative.inferred(", value, ")"];
    }
    case "function": {
      const parameters = Array.from({ length: form.arity }, (_, index) => `argument${index + 1}`);
      return [
        "{ ",
        parameters.length > 0 ? `${parameters.join(", ")} in ` : "",
        callBack(value, parameters, form.result),
        " }",
      ];
    }
  }
}

function unboxed(value: Doc, form: NativeForm): Doc {
  return isUnboxed(form) ? [value, form.kind === "number" ? ".asNumber" : ".asBoolean"] : value;
}

function converter(form: NativeForm): Doc {
  if (form.kind === "void") return "{ _ in }";
  const canThrow =
    form.kind === "array" || form.kind === "optional" || (form.kind === "number" && form.type !== "double");
  return ["{ ", canThrow ? "try " : "", printOutgoing(unboxed("$0", form), form), " }"];
}

function callBack(callback: Doc, parameters: readonly string[], result: NativeForm): Doc {
  return ["JSNative.callBack(", callback, `, [${parameters.join(", ")}]) `, converter(result)];
}

class NativePrinter {
  constructor(private readonly operands: ReadonlyMap<Code, Doc>) {}

  statements({ code, result }: NativeBody<unknown>): Doc[] {
    if (code.kind === "peer") return this.#peer(code);
    if (code.kind === "inherited") return [["return try ", this.print(code)]];
    if (result.kind === "void") return [["try JSNative.discard(", this.print(code), ")"]];
    return [["return try ", unboxed(["JSNative.value(", this.print(code), ")"], result)]];
  }

  /** Code that is there only for its type has no operands. */
  #operand(code: Code & { kind: "value" }): Doc {
    return this.operands.get(code) ?? unboxed("JSValue.undefined", code.form);
  }

  #boxed(code: Code & { kind: "value" }): Doc {
    return isUnboxed(code.form) ? [`.${code.form.kind}(`, this.#operand(code), ")"] : this.#operand(code);
  }

  #arguments(values: readonly NativeArgument<unknown>[]): Doc {
    return list(values.map(({ label, code }) => [label ? `${label}: ` : "", this.print(code)]));
  }

  print(code: Code): Doc {
    switch (code.kind) {
      case "value":
        return printOutgoing(this.#operand(code), code.form);
      case "name":
        return printName(code.name);
      case "literal":
        return code.value === null ? "nil" : `${code.value}`;
      case "member":
        return [this.print(code.object), ".", code.name];
      case "call":
        return [this.print(code.callee), this.#arguments(code.arguments)];
      case "construct":
        return [this.print(code.type), this.#arguments(code.arguments)];
      case "binary":
        if (code.operator === "=") return [this.print(code.left), " = ", this.print(code.right)];
        return [
          "JSNative.same",
          list([code.left, code.right].map((side) => (side.kind === "value" ? this.#boxed(side) : this.print(side)))),
        ];
      case "array":
        return [
          "[",
          join(
            ", ",
            code.elements.map((element) => this.print(element)),
          ),
          "]",
        ];
      case "cast":
        return ["(", this.print(code.code), ` as ${printForm(code.form)})`];
      case "present":
        return ["JSNative.present(", this.print(code.code), ")"];
      case "test":
        return ["JSNative.unwrap(", this.#operand(code.value), `) is ${printName(code.type)}`];
      case "inherited": {
        const values = join(
          ", ",
          valuesIn(code.code).map((value) => this.#boxed(value)),
        );
        return [this.#operand(code.owner), `[as: JSNativePeer.self].jsInherited(${code.index}, [`, values, "])"];
      }
      case "super":
      case "self":
        return code.kind;
      case "peer":
        throw new Error("A peer is made by statements");
    }
  }

  /** A local class captures nothing, so the initializer takes the operands. */
  #peer(peer: Peer<unknown>): Doc[] {
    const operands = valuesIn(peer);
    const types = [...(peer.parent ? [peer.parent] : []), ...peer.interfaces].map(printName);
    const parameters = operands.map((value) => [
      "_ ",
      this.#operand(value),
      `: ${isUnboxed(value.form) ? (value.form.kind === "number" ? "Double" : "Bool") : "JSValue"}`,
    ]);
    const converts =
      valuesIn<unknown>({ kind: "construct", type: { kind: "self" }, arguments: peer.arguments }).length > 0;
    const initializer = [
      ["jsOwner = ", this.#operand(peer.owner)],
      [
        "jsMethods = [",
        join(
          ", ",
          peer.methods.map(({ implementation }) => this.#operand(implementation)),
        ),
        "]",
      ],
      ...(peer.parent ? [[converts ? "try " : "", "super.init", this.#arguments(peer.arguments)]] : []),
    ];
    const members = [
      ["let jsOwner: JSValue", hardline, "let jsMethods: [JSValue]"],
      ["init", list(parameters), " throws ", braces(initializer)],
      printInherited(peer.inherited),
      ...peer.methods.map(printPeerMethod),
    ];
    return [
      [
        `final class NativePeer: ${[...types, "JSNativePeer"].join(", ")} `,
        braces([join([hardline, hardline], members)]),
      ],
      [
        "JSNative.attach(try NativePeer",
        list(operands.map((value) => this.#operand(value))),
        ", to: ",
        this.#operand(peer.owner),
        ")",
      ],
    ];
  }
}

function printPeerMethod({ name, role, isOverride, parameters, result }: PeerMethod<unknown>, index: number): Doc {
  const names = parameters.map((_, position) => `argument${position + 1}`);
  const declared = parameters.map(
    ({ label = "_", form }, position) => `${label} ${names[position]}: ${printForm(form)}`,
  );
  const returns = result.kind === "void" ? "" : ` -> ${printForm(result)}`;
  const head = role === "property" ? `var ${name}: ${printForm(result)}` : [`func ${name}`, list(declared), returns];
  return [isOverride ? "override " : "", head, " ", braces([callBack(`jsMethods[${index}]`, names, result)])];
}

function printInherited(bodies: readonly NativeBody<unknown>[]): Doc {
  const branches = bodies.map(({ code, result }, index) => {
    const values = valuesIn(code).map((value, position): [Code, Doc] => [
      value,
      unboxed(`operands[${position}]`, value.form),
    ]);
    const statements = new NativePrinter(new Map(values)).statements({
      code,
      result: result.kind === "void" ? result : { kind: "string" },
    });
    return [`if index == ${index} `, braces(statements)];
  });
  return [
    "func jsInherited(_ index: Int, _ operands: [JSValue]) throws -> JSValue ",
    braces([...branches, "return .undefined"]),
  ];
}

/** With its module, since the program and its library have a `Date` and a `RegExp` of their own. */
function printName({ module, name }: NativeName): string {
  return module ? `${module.replace(/\..*/, "")}.${name}` : name;
}

function printForm(form: NativeForm): string {
  switch (form.kind) {
    case "void":
      return "Void";
    case "boolean":
      return "Bool";
    case "char":
    case "string":
      return "String";
    case "number":
      return NUMBER_TYPES[form.type ?? "double"];
    case "optional":
      return `${printForm(form.value)}?`;
    case "array":
      return `[${printForm(form.element)}]`;
    case "object":
    case "function":
      return form.type ? printName(form.type) : "Any";
  }
}
