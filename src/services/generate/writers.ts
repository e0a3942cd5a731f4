import { admits, type Property, resolved, type Shape, withoutUndefined } from "../contract.ts";
import { type Choice, choicesAmong } from "../unions.ts";
import { conditionOf } from "./conditions.ts";
import { accessOf, Declarations, type Names, wordFor } from "./names.ts";
import type { Types } from "./types.ts";

const CLASSES: Partial<Record<Shape["kind"], string>> = { date: "Date", set: "Set", map: "Map" };

/** Generates code that turns a value into JSON text. It writes only the properties that the type declares. */
export class Writers {
  readonly declarations: Declarations<string>;

  constructor(
    names: Names,
    private readonly types: Types,
  ) {
    this.declarations = new Declarations(names);
  }

  /** For a place that can be left empty: the expression gives `undefined` when the value is. */
  optional(shape: Shape, value: string): string {
    if (!admits(shape, "undefined")) return this.required(shape, value);
    return `${value} === undefined ? undefined : ${this.required(withoutUndefined(shape), value)}`;
  }

  required(shape: Shape, value: string): string {
    switch (shape.kind) {
      case "string":
      case "number":
      case "boolean":
      case "bigint":
      case "date":
        return `write.${shape.kind}(${value})`;
      case "null":
      case "undefined":
        return '"null"';
      case "unknown":
      case "variable":
        return `write.untyped(${value})`;
      case "never":
        return 'write.mismatch("no value")';
      case "literal":
        return JSON.stringify(JSON.stringify(shape.value));
      case "array":
      case "set":
        return `write.list([...${value}].map((item) => ${this.required(shape.element, "item")}))`;
      case "map": {
        const pair = `write.list([${this.required(shape.key, "key")}, ${this.required(shape.value, "item")}])`;
        return `write.list([...${value}].map(([key, item]) => ${pair}))`;
      }
      case "tuple":
        return `write.list([${shape.elements.map((each, index) => this.required(each, `${value}[${index}]`)).join(", ")}])`;
      case "record": {
        const field = `write.field(key, ${this.required(shape.value, "item")})`;
        return `write.record(Object.entries(${value}).map(([key, item]) => ${field}))`;
      }
      case "object":
        return this.ofObject(shape.properties, value);
      case "union":
      case "definition":
        return `${this.functionFor(shape)}(${value})`;
    }
  }

  private ofObject(properties: readonly Property[], value: string): string {
    const fields = properties.map(({ name, shape }) => ({
      key: JSON.stringify(name),
      json: this.optional(shape, accessOf(value, name)),
    }));
    if (fields.length === 0 || properties.some(({ shape }) => admits(shape, "undefined"))) {
      return `write.record([\n${fields.map(({ key, json }) => `write.field(${key}, ${json}),\n`).join("")}])`;
    }
    // With no field to leave out, all but the values is known now.
    const parts = fields.map(({ key, json }, index) => `${quoted(`${index === 0 ? "{" : ","}${key}:`)} + ${json} +\n`);
    return `(\n${parts.join("")}"}"\n)`;
  }

  private functionFor(shape: Shape): string {
    const type = this.types.spell(shape);
    const inner = resolved(shape);
    return this.declarations.nameOf(type, `write${wordFor(type)}`, (name) => {
      const body = inner.kind === "union" ? this.choose(inner.members) : `return ${this.required(inner, "value")};`;
      return `function ${name}(value: ${type}): string {\n${body}\n}`;
    });
  }

  private choose(members: readonly Shape[]): string {
    // A date, a set or a map would pass the test for an object.
    const isObject = ({ test }: Choice): number => Number(["object", "tagged", "has"].includes(test.kind));
    const choices = (choicesAmong(members) ?? []).toSorted((first, second) => isObject(first) - isObject(second));
    const branches = choices.map((choice) => {
      const narrowed = `(value as ${this.types.spell(choice.shape)})`;
      return `if (${conditionOnValue(choice)}) return ${this.required(choice.shape, narrowed)};\n`;
    });
    return `${branches.join("")}return write.mismatch("a member of the union");`;
  }
}

/** In single quotes, since JSON is full of double ones. */
function quoted(json: string): string {
  return `'${json.replace(/['\\]/g, "\\$&")}'`;
}

function conditionOnValue({ test, shape }: Choice): string {
  const { kind } = resolved(shape);
  if (kind === "bigint") return 'typeof value === "bigint"';
  return CLASSES[kind] ? `value instanceof ${CLASSES[kind]}` : conditionOf(test, "value");
}
