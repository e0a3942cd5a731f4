/**
 * Prints the core IR as JavaScript, so that Node can say whether it still means what its source did. The program
 * writes to stderr wherever a value breaks the promise of an `expected`. Printing fails if the tree is not well formed.
 */
import { readFileSync } from "node:fs";
import type { Callable, Class, Program, Variable } from "../../../src/ir/core/declarations.ts";
import type { Argument, Expression, Hole, Property } from "../../../src/ir/core/expressions.ts";
import type { Label, Statement } from "../../../src/ir/core/statements.ts";
import { isPrivateKey, isSymbolKey, type Key, nameOfKey } from "../../../src/ir/keys.ts";
import type { Constant } from "../../../src/ir/kinds.ts";

const RUNTIME = readFileSync(new URL("core-runtime.js", import.meta.url), "utf8");
const quote = JSON.stringify;

export function printProgram(program: Program): string {
  return new CorePrinter().program(program);
}

function constantText(value: Constant): string {
  if (typeof value === "string") return quote(value);
  return `(${typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : value})`;
}

function keyText(key: Key): string {
  if (isPrivateKey(key)) return `$private(${quote(key)})`;
  return isSymbolKey(key) ? `Symbol.${nameOfKey(key)}` : quote(key);
}

/** A prologue runs at the call, so it goes in a plain function around the generator. */
const wrapsGenerator = ({ isGenerator, prologue }: Callable): boolean => isGenerator && prologue.length > 0;
const asyncMark = (callable: Callable): string => (callable.isAsync && !wrapsGenerator(callable) ? "async " : "");
const generatorMark = (callable: Callable): string => (callable.isGenerator && !wrapsGenerator(callable) ? "*" : "");

class CorePrinter {
  private readonly names = new Map<Variable | Label | Class, string>();
  private readonly seen = new Set<object>();
  private callable: Callable | undefined;
  /** What must stand in front of the statement being printed. */
  private before: string[] = [];
  private suspensions = 0;

  program({ modules }: Program): string {
    const functions: string[] = [];
    const rest: string[] = [];
    for (const { body } of modules) {
      this.callable = body;
      for (const statement of body.body) {
        const isFunction = statement.kind === "declare" && statement.variable.binding === "function";
        (isFunction ? functions : rest).push(this.statements([statement]));
      }
    }
    return [RUNTIME, ...functions, ...rest].join("\n");
  }

  private name(named: Variable | Label | Class): string {
    const name = this.names.get(named) ?? `${named.name?.replace(/[^\w$]/g, "") ?? ""}_${this.names.size}`;
    this.names.set(named, name);
    return name;
  }

  private declared(variable: Variable, statement?: Statement): string {
    if (variable.owner !== this.callable) throw new Error(`${variable.name} is declared outside its owner`);
    if (variable.declaration !== statement) throw new Error(`${variable.name} does not point to its declaration`);
    return this.name(variable);
  }

  private once(node: object): void {
    if (this.seen.has(node)) throw new Error(`A node appears twice: ${quote(Object.values(node)[0])}`);
    this.seen.add(node);
  }

  private statements(statements: readonly Statement[]): string {
    const outer = this.before;
    const texts = statements.map((statement) => {
      this.before = [];
      const text = this.statement(statement);
      return [...this.before, text].join("\n");
    });
    this.before = outer;
    return texts.join("\n");
  }

  private block(statements: readonly Statement[]): string {
    return `{\n${this.statements(statements)}\n}`;
  }

  private statement(node: Statement): string {
    this.once(node);
    switch (node.kind) {
      case "declare": {
        const keyword = node.variable.isReassigned || !node.value ? "let" : "const";
        return `${keyword} ${this.declared(node.variable, node)} = ${this.optional(node.value)};`;
      }
      case "defineClass": {
        const [name, alias] = [this.declared(node.variable, node), this.name(node.declaration)];
        return `let ${name} = ${this.class(node.declaration)}, ${alias} = ${name};\n${this.statements(node.statics)}`;
      }
      case "defineField":
        return `$define(${this.value(node.object)}, ${keyText(node.key)}, ${this.optional(node.value)}, ${!isPrivateKey(node.key)});`;
      case "evaluate":
        return `void ${this.value(node.value)};`;
      case "if":
        return `if (${this.value(node.condition)}) ${this.block(node.whenTrue)} else ${this.block(node.whenFalse)}`;
      case "loop":
        return this.loop(node);
      case "forOf": {
        const head = `let ${this.declared(node.variable)} of ${this.value(node.iterable)}`;
        return `${this.name(node.label)}: for (${head}) ${this.block(node.body)}`;
      }
      case "switch": {
        const subject = this.value(node.subject);
        const clauses = node.clauses.map(
          ({ tests, body }) =>
            `${tests.map((test) => `case ${constantText(test)}:`).join(" ")} ${this.block(body)} break;`,
        );
        return `${this.name(node.label)}: switch (${subject}) { ${clauses.join("\n")} default: ${this.block(node.otherwise)} }`;
      }
      case "block":
        return `${this.name(node.label)}: ${this.block(node.body)}`;
      case "break":
      case "continue":
        return `${node.kind} ${this.name(node.target)};`;
      case "return":
        return node.value ? `return ${this.handedOver(node.value)};` : "return;";
      case "throw":
        return `throw ${this.value(node.value)};`;
      case "try": {
        const { handler, finalizer } = node;
        const binding = handler?.variable ? `(${this.declared(handler.variable)})` : "";
        const caught = handler ? `catch ${binding} ${this.block(handler.body)}` : "";
        return `try ${this.block(node.body)} ${caught} ${finalizer ? `finally ${this.block(finalizer)}` : ""}`;
      }
    }
  }

  private loop(node: Extract<Statement, { kind: "loop" }>): string {
    const label = this.name(node.label);
    const initializers = node.initializers.map((each) => {
      const text = this.statement(each).slice(0, -1);
      return each.kind === "declare" ? text.replace(/^\w+ /, "") : `${this.name({ name: "" })} = ${text}`;
    });
    const condition = node.condition ? this.value(node.condition) : "true";
    if (!node.testsFirst) return `${label}: do ${this.block(node.body)} while (${condition});`;
    const head = `${initializers.length > 0 ? `let ${initializers}` : ""}; ${condition}; ${this.values(node.updates)}`;
    return `${label}: for (${head}) ${this.block(node.body)}`;
  }

  private class(node: Class): string {
    // Node logs a class as a function if its heading has parentheses.
    const written =
      node.parent && (node.parent.kind === "read" ? this.unchecked(node.parent) : this.value(node.parent));
    const parent = written ? `extends ${written}` : "";
    const methods = node.methods.map(
      ({ key, isStatic, callable }) => `${isStatic ? "static " : ""}${this.method(keyText(key), callable)}`,
    );
    const { constructorFunction } = node;
    const body = `constructor${this.signatureAndBody(constructorFunction)}\n${methods.join("\n")}`;
    return `$named(class ${parent} { ${body} }, ${quote(node.name)}, ${constructorFunction.arity})`;
  }

  private method(key: string, callable: Callable): string {
    const prefix = callable.role === "getter" ? "get " : callable.role === "setter" ? "set " : "";
    return `${prefix}${asyncMark(callable)}${generatorMark(callable)}[${key}]${this.signatureAndBody(callable)}`;
  }

  private signatureAndBody(callable: Callable): string {
    if (callable.parent !== this.callable) throw new Error(`${callable.name} has the wrong parent`);
    const { suspensions } = this;
    this.callable = callable;
    const parameters = callable.parameters.map((each) => this.declared(each));
    if (callable.rest) parameters.push(`...${this.declared(callable.rest)}`);
    const isDerived = callable.role === "constructor" && callable.home?.parent;
    const self = callable.self ? `let ${this.declared(callable.self)}${isDerived ? "" : " = this"};` : "";
    const [prologue, body] = [this.statements(callable.prologue), this.statements(callable.body)];
    this.callable = callable.parent;
    this.suspensions = suspensions;
    const rest = wrapsGenerator(callable)
      ? `return (${callable.isAsync ? "async " : ""}function* () { ${body} })();`
      : body;
    return `(${parameters}) ${callable.role === "arrow" ? "=>" : ""} { ${self} ${prologue}\n${rest} }`;
  }

  private property(node: Property): string {
    switch (node.kind) {
      case "value":
        return `[${keyText(node.key)}]: ${this.value(node.value)}`;
      case "computed":
        return `[${this.value(node.key)}]: ${this.value(node.value)}`;
      case "spread":
        return `...$without(${this.value(node.value)}, [${this.values(node.without)}])`;
      default:
        return this.method(keyText(node.key), node.value.callable);
    }
  }

  /** The IR spells out the `await` that JavaScript adds by itself in an async generator. */
  private handedOver(node: Expression): string {
    return this.value(this.callable?.isGenerator && node.kind === "await" ? node.value : node);
  }

  private optional(node: Expression | undefined): string {
    return node ? this.value(node) : "undefined";
  }

  private values(nodes: readonly (Argument | Hole)[]): string {
    const texts = nodes.map((node) => {
      if (node.kind === "hole") return ",";
      return `${node.kind === "spread" ? `...${this.value(node.value)}` : this.value(node)},`;
    });
    return nodes.at(-1)?.kind === "hole" ? texts.join("") : texts.join("").slice(0, -1);
  }

  private value(node: Expression): string {
    const text = `(${this.unchecked(node)})`;
    if (node.expected === undefined) return text;
    const { source, start, end } = node.origin;
    return `$expect(${text}, ${node.expected}, ${quote(source.text.slice(start, Math.min(end, start + 60)))})`;
  }

  private unchecked(node: Expression): string {
    this.once(node);
    switch (node.kind) {
      case "constant":
        return constantText(node.value);
      case "read":
        return this.name(node.variable);
      case "global":
        return node.name;
      case "member":
        return `${this.value(node.object)}[${keyText(node.key)}]`;
      case "element":
        return `${this.value(node.object)}[${this.value(node.index)}]`;
      case "call": {
        const receiver = node.callee.kind === "superMember" ? `.bind(${this.name(node.callee.self.variable)})` : "";
        return `(${this.unchecked(node.callee)})${receiver}(${this.values(node.arguments)})`;
      }
      case "construct":
        return `new (${this.value(node.callee)})(${this.values(node.arguments)})`;
      case "superConstruct":
        return `${this.name(node.self)} = super(${this.values(node.arguments)})`;
      case "superMember": {
        const base = `Object.getPrototypeOf(${this.name(node.home)}${node.isStatic ? "" : ".prototype"})`;
        return `Reflect.get(${base}, ${keyText(node.key)}, ${this.value(node.self)})`;
      }
      case "nameMethod": {
        const holder = `${this.name(node.home)}${node.method.isStatic ? "" : ".prototype"}`;
        const descriptor = `Object.getOwnPropertyDescriptor(${holder}, ${keyText(node.method.key)})`;
        return `Object.defineProperty(${holder}, ${this.value(node.key)}, ${descriptor})`;
      }
      case "revive": {
        const fields = node.fields.map((field) => this.property({ kind: "value", ...field }));
        return `Object.assign(Object.create(${this.value(node.class)}.prototype), { ${fields} })`;
      }
      case "object":
        return `{ ${node.properties.map((property) => this.property(property))} }`;
      case "array":
        return `[${this.values(node.elements)}]`;
      case "closure": {
        const { callable } = node;
        const head = `${asyncMark(callable)}${callable.role === "arrow" ? "" : "function"}${generatorMark(callable)}`;
        return `$named(${head}${this.signatureAndBody(callable)}, ${quote(callable.name)}, ${callable.arity})`;
      }
      case "binary":
      case "comparison":
      case "logical":
        return `${this.value(node.left)} ${node.operator} ${this.value(node.right)}`;
      case "unary":
        return `${node.operator} ${this.value(node.operand)}`;
      case "conditional":
        return `${this.value(node.condition)} ? ${this.value(node.whenTrue)} : ${this.value(node.whenFalse)}`;
      case "assign":
        return `${this.unchecked(node.target)} ${node.operator ?? ""}= ${this.value(node.value)}`;
      case "update": {
        const [target, operator] = [this.unchecked(node.target), node.operator.repeat(2)];
        return node.isPrefix ? operator + target : target + operator;
      }
      case "template":
        return `\`${node.parts.map((part) => `\${${this.value(part)}}`).join("")}\``;
      case "instanceOf":
        return `${this.value(node.value)} instanceof ${this.value(node.class)}`;
      case "has":
        return `${this.value(node.key)} in ${this.value(node.object)}`;
      case "hasPrivate":
        return `${this.value(node.object)} instanceof ${this.name(node.home)}`;
      case "delete":
        return `delete ${this.unchecked(node.target)}`;
      case "sequence":
        return this.sequence(node);
      case "await":
      case "yield":
        this.suspensions++;
        return `${node.kind} ${node.kind === "yield" ? this.handedOver(node.value) : this.value(node.value)}`;
      case "returnedValue":
        return "$returned";
      case "take":
        return `$take(${this.value(node.iterable)}, ${node.count})`;
      case "keysIn":
        return `$keysIn(${this.value(node.object)})`;
      case "iterator":
        return `$iterator(${this.value(node.iterable)}, ${node.isAsync})`;
      case "verbatim":
        return node.texts
          .map((text, index) => text + (node.values[index] ? this.value(node.values[index]) : ""))
          .join("");
      case "native":
        throw new Error("Native code does not run on Node");
      case "refused":
        throw new Error(`Refused: ${node.diagnostic.message}`);
    }
  }

  /** No function can wrap statements that suspend, so those move in front of the statement that holds them. */
  private sequence({ statements, value }: Extract<Expression, { kind: "sequence" }>): string {
    const { suspensions } = this;
    const [effects, result] = [this.statements(statements), this.value(value)];
    if (this.suspensions === suspensions) return `(() => { ${effects}\nreturn ${result}; })()`;
    this.before.push(effects);
    return `0, ${result}`;
  }
}
