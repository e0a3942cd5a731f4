/** Calls to Java. Classes are written in full, since any short name may be one of the program's own. */
import {
  isUnboxed,
  type NativeArgument,
  type NativeBody,
  type NativeCode,
  type NativeForm,
  type NativeName,
  type Peer,
  type PeerMethod,
  qualifiedNameOf,
  valuesIn,
} from "../../src/ir/native/code.ts";
import type { Routine } from "../../src/ir/typed/declarations.ts";
import { type Doc, hardline, join, marker } from "../layout/document.ts";
import { braces, list } from "./code.ts";
import type { Context } from "./context.ts";
import { nameOfLocal } from "./expressions.ts";

type Code = NativeCode<unknown>;

/** Type arguments are erased, and a cast may be there only to choose an overload. */
export const NATIVE_WARNINGS = '@SuppressWarnings({"cast", "rawtypes", "serial", "unchecked"})';

const BOXES: Readonly<Record<string, string>> = { int: "Integer", char: "Character" };
const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** A clock's reading is only ever subtracted from another, so it may lose its last digits. */
const ROUNDED_RESULTS: ReadonlySet<string> = new Set(["nanoTime"]);

export function printNativeBody(routine: Routine, body: NativeBody<unknown>, context: Context): Doc {
  const names = routine.parameters.map((parameter) => nameOfLocal(parameter, context));
  const printer = new NativePrinter(
    context,
    new Map(valuesIn(body.code).map((value, index) => [value, names[index] ?? ""])),
  );
  const { shim } = printer;
  const thrown = context.locals.allocate("thrown");
  const lent = valuesIn(body.code).some(({ form }) => form.kind === "array")
    ? context.locals.allocate("loans")
    : undefined;
  return braces([
    ...(lent ? [`int ${lent} = ${shim}.loans();`] : []),
    [
      routine.origin ? marker(routine.origin) : "",
      ["try ", braces(printer.statements(body))],
      [` catch (java.lang.Throwable ${thrown}) `, braces([`throw ${shim}.thrown(${thrown});`])],
      lent ? [" finally ", braces([`${shim}.takeBack(${lent});`])] : "",
    ],
  ]);
}

export class NativePrinter {
  readonly shim: string;

  constructor(
    private readonly context: Context,
    private readonly operands: ReadonlyMap<Code, Doc> = new Map(),
  ) {
    this.shim = context.file.shim("JsNative");
  }

  statements({ code, result }: NativeBody<unknown>): Doc[] {
    if (code.kind === "peer") return this.#peer(code);
    const doc = this.#print(code);
    if (code.kind !== "inherited" && result.kind === "void") return [[doc, ";"]];
    const isRounded = code.kind === "call" && code.callee.kind === "member" && ROUNDED_RESULTS.has(code.callee.name);
    const isExact =
      code.kind === "inherited" ||
      isRounded ||
      (isUnboxed(result) && !(result.kind === "number" && result.type === "long"));
    return [["return ", isExact ? doc : this.#call(result.kind === "number" ? "exactly" : "value", doc), ";"]];
  }

  /** A JavaScript value in its Java form. Numbers and booleans come unboxed, and all else as an `Object`. */
  outgoing(value: Doc, form: NativeForm): Doc {
    switch (form.kind) {
      case "void":
      case "boolean":
        return value;
      case "number":
        return form.type === undefined || form.type === "double"
          ? value
          : this.#call(`to${capitalized(form.type)}`, value);
      case "char":
        return this.#call("toChar", value);
      case "function": {
        const parameters = Array.from({ length: form.arity }, () => this.context.locals.allocate("argument"));
        const lambda = [`(${parameters.join(", ")}) -> `, this.#callBack(value, parameters, form.result)];
        return form.type ? [`(${printName(form.type)}) `, lambda] : lambda;
      }
      default:
        return this.#call("to", value, `${printForm(form)}.class`);
    }
  }

  #callBack(callback: Doc, parameters: readonly string[], result: NativeForm): Doc {
    return this.outgoing(this.#unboxed(this.#call("invoke", callback, ...parameters), result), result);
  }

  #unboxed(value: Doc, form: NativeForm): Doc {
    return isUnboxed(form) ? [`${this.context.file.shim("Js")}.as${capitalized(form.kind)}(`, value, ")"] : value;
  }

  #call(name: string, ...values: Doc[]): Doc {
    return [`${this.shim}.${name}`, list(values)];
  }

  #operand(code: Code): Doc {
    return this.operands.get(code) ?? "";
  }

  #arguments(values: readonly NativeArgument<unknown>[]): Doc {
    return list(values.map(({ code }) => this.#print(code)));
  }

  #print(code: Code): Doc {
    switch (code.kind) {
      case "value":
        return this.outgoing(this.#operand(code), code.form);
      case "name":
        return printName(code.name);
      case "literal":
        return printLiteral(code.value, code.form);
      case "member":
        return [
          code.object.kind === "cast" ? ["(", this.#print(code.object), ")"] : this.#print(code.object),
          ".",
          code.name,
        ];
      case "call":
        return [this.#print(code.callee), this.#arguments(code.arguments)];
      case "construct":
        return ["new ", this.#print(code.type), this.#arguments(code.arguments)];
      case "binary":
        return [this.#print(code.left), ` ${code.operator} `, this.#print(code.right)];
      case "array":
        return [
          `new ${printForm(code.element)}[] {`,
          join(
            ", ",
            code.elements.map((element) => this.#print(element)),
          ),
          "}",
        ];
      case "cast":
        return [`(${printForm(code.form)}) `, this.#print(code.code)];
      case "present":
        return this.#print(code.code);
      case "test":
        return this.#call("is", this.#operand(code.value), `${printName(code.type)}.class`);
      case "inherited":
        return this.#call(
          "inherited",
          this.#operand(code.owner),
          `${code.index}`,
          ...valuesIn(code.code).map((value) => this.#operand(value)),
        );
      case "super":
        return "super";
      case "self":
        return "this";
      case "peer":
        throw new Error("A peer is made by statements");
    }
  }

  #peer(peer: Peer<unknown>): Doc[] {
    const owner = this.#operand(peer.owner);
    const parent = peer.parent ? ` extends ${printName(peer.parent)}` : "";
    const interfaces = [...peer.interfaces.map(printName), `${this.shim}.Peer`].join(", ");
    const members = [
      ["NativePeer() throws java.lang.Throwable ", braces([["super", this.#arguments(peer.arguments), ";"]])],
      ["@Override", hardline, "public Object jsOwner() ", braces([["return ", owner, ";"]])],
      ...(peer.inherited.length > 0 ? [this.#inherited(peer.inherited)] : []),
      ...peer.methods.map((method) => this.#peerMethod(method)),
    ];
    return [
      [`class NativePeer${parent} implements ${interfaces} `, braces([join([hardline, hardline], members)])],
      [this.#call("attach", owner, "new NativePeer()"), ";"],
    ];
  }

  #peerMethod({ name, parameters, result, isOverride, implementation }: PeerMethod<unknown>): Doc {
    const names = parameters.map(() => this.context.locals.allocate("argument"));
    const call = this.#callBack(this.#operand(implementation), names, result);
    return [
      isOverride ? ["@Override", hardline] : "",
      `public ${printForm(result)} ${name}`,
      list(parameters.map(({ form }, index) => `${printForm(form)} ${names[index]}`)),
      " ",
      braces([[result.kind === "void" ? "" : "return ", call, ";"]]),
    ];
  }

  #inherited(bodies: readonly NativeBody<unknown>[]): Doc {
    const [index, operands] = ["index", "operands"].map((name) => this.context.locals.allocate(name));
    const branches = bodies.map(({ code, result }, position) => {
      const values = valuesIn(code).map((value, at): [Code, Doc] => [
        value,
        this.#unboxed(`${operands}[${at}]`, value.form),
      ]);
      const isVoid = result.kind === "void";
      const statements = new NativePrinter(this.context, new Map(values)).statements({
        code,
        result: isVoid ? result : { kind: "string" },
      });
      return [`if (${index} == ${position}) `, braces(statements)];
    });
    const head = `public Object jsInherited(int ${index}, Object[] ${operands}) throws java.lang.Throwable `;
    return ["@Override", hardline, head, braces([...branches, "return null;"])];
  }
}

function printName(name: NativeName): string {
  return qualifiedNameOf(name)
    .replace(/(?<=\w)\$(?=\w)/g, ".")
    .replace(/^java\.lang\.(?=(?:Object|String)$)/, "");
}

function printForm(form: NativeForm): string {
  switch (form.kind) {
    case "void":
    case "boolean":
    case "char":
      return form.kind;
    case "string":
      return "String";
    case "number":
      return form.type ?? "double";
    case "optional": {
      const present = printForm(form.value);
      return isUnboxed(form.value) || form.value.kind === "char"
        ? `java.lang.${BOXES[present] ?? capitalized(present)}`
        : present;
    }
    case "array":
      return `${printForm(form.element)}[]`;
    case "object":
    case "function":
      return form.type ? printName(form.type) : "Object";
  }
}

function printLiteral(value: number | null, form: NativeForm): string {
  if (value === null) return form.kind === "object" && !form.type ? "null" : `(${printForm(form)}) null`;
  if (form.kind === "optional") return `${printForm(form)}.valueOf(${printLiteral(value, form.value)})`;
  const type = form.kind === "number" ? form.type : undefined;
  if (type === "short" || type === "byte") return `(${type}) ${value}`;
  if (type === undefined) return Number.isInteger(value) && Math.abs(value) >= 2 ** 31 ? `${value}L` : `${value}`;
  if (type === "float") return `${Math.fround(value) === 0 ? 0 : value}f`;
  return `${value}${type === "long" ? "L" : type === "double" && Number.isInteger(value) ? ".0" : ""}`;
}
