import { admits, type ObjectShape, resolved, type Shape, withoutUndefined } from "../contract.ts";
import { choicesAmong } from "../unions.ts";
import { conditionOf } from "./conditions.ts";
import { accessOf, Declarations, keyOf, type Names, wordFor } from "./names.ts";
import type { Types } from "./types.ts";

/** Generates code that revives parsed JSON. It makes each object afresh, so that in Java and Swift it has real fields. */
export class Readers {
  readonly declarations: Declarations<string>;

  constructor(
    names: Names,
    private readonly types: Types,
  ) {
    this.declarations = new Declarations(names);
  }

  of(shape: Shape, json: string): string {
    const listOf = (item: string): string => `read.list(${json}).map((item) => ${item})`;
    switch (shape.kind) {
      case "string":
      case "number":
      case "boolean":
      case "bigint":
      case "date":
        return `read.${shape.kind}(${json})`;
      case "undefined":
        return "undefined";
      case "unknown":
      case "variable":
        return json;
      case "never":
        return 'read.mismatch("no value")';
      case "array":
        return listOf(this.of(shape.element, "item"));
      case "set":
        return `new Set(${listOf(this.of(shape.element, "item"))})`;
      case "map":
        return `new Map(${listOf(this.of({ kind: "tuple", elements: [shape.key, shape.value], isReadonly: false }, "item"))})`;
      case "tuple": {
        const elements = shape.elements.map((each, index) => this.of(each, `read.element(${json}, ${index})`));
        return `[${elements.join(", ")}] as ${this.types.spell(shape)}`;
      }
      case "record": {
        const entry = `[key, ${this.of(shape.value, "item")}] as const`;
        return `Object.fromEntries(Object.entries(read.record(${json})).map(([key, item]) => ${entry}))`;
      }
      case "null":
      case "literal":
      case "object":
      case "union":
      case "definition":
        return `${this.functionFor(shape)}(${json})`;
    }
  }

  private functionFor(shape: Shape): string {
    const type = this.types.spell(shape);
    return this.declarations.nameOf(
      type,
      `read${wordFor(type)}`,
      (name) => `function ${name}(json: unknown): ${type} {\n${this.bodyFor(resolved(shape), type)}\n}`,
    );
  }

  private bodyFor(shape: Shape, type: string): string {
    if (shape.kind === "object") return this.construct(shape, type);
    if (shape.kind === "union") return this.choose(shape, shape.members);
    return shape.kind === "literal" || shape.kind === "null"
      ? this.choose(shape, [shape])
      : `return ${this.of(shape, "json")};`;
  }

  private construct({ properties }: ObjectShape, type: string): string {
    const fieldOf = (name: string): string => `read.field(json, ${JSON.stringify(name)})`;
    const required = properties
      .filter(({ isOptional }) => !isOptional)
      .map(({ name, shape }) => `${keyOf(name)}: ${this.of(shape, fieldOf(name))},\n`);
    const optional = properties
      .filter(({ isOptional, shape }) => isOptional && shape.kind !== "undefined")
      .map(({ name, shape }) => {
        const assignment = `${accessOf("result", name)} = ${this.of(withoutUndefined(shape), fieldOf(name))}`;
        return `if (${fieldOf(name)} !== undefined) ${assignment};\n`;
      });
    const literal = `{\n${required.join("")}}`;
    if (optional.length === 0) return `return ${literal};`;
    return `const result: ${type} = ${literal};\n${optional.join("")}return result;`;
  }

  private choose(whole: Shape, members: readonly Shape[]): string {
    const branches = (choicesAmong(members) ?? []).map(({ test, shape }) => {
      const isAlsoNull = test.kind === "undefined" && !admits(whole, "null");
      const condition = `${conditionOf(test, "json")}${isAlsoNull ? " || json === null" : ""}`;
      if (shape.kind === "null") return `if (${condition}) return null;\n`;
      if (shape.kind !== "literal") return `if (${condition}) return ${this.of(shape, "json")};\n`;
      const value = shape.member
        ? accessOf(this.types.nameOfEnum(shape.member.of), shape.member.name)
        : JSON.stringify(shape.value);
      return `if (${condition}) return ${value};\n`;
    });
    return `${branches.join("")}return read.mismatch(${JSON.stringify(this.types.spell(whole))});`;
  }
}
