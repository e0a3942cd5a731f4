import { admits, type Definition, resolved, type Shape, withoutUndefined } from "../contract.ts";
import { choicesAmong } from "../unions.ts";
import { Declarations, keyOf, type Names } from "./names.ts";

/** Generates the Zod schemas that check a service's arguments and revive them. */
export class Schemas {
  readonly declarations: Declarations<Definition>;

  constructor(names: Names) {
    this.declarations = new Declarations(names);
  }

  of(shape: Shape): string {
    switch (shape.kind) {
      case "date":
      case "bigint":
        return `schemas.${shape.kind}`;
      case "undefined":
        return "schemas.absentAsNull(z.never())";
      case "variable":
        return "z.unknown()";
      case "literal":
        return `z.literal(${JSON.stringify(shape.value)})`;
      case "array":
        return `z.array(${this.of(shape.element)})`;
      case "set":
        return `schemas.set(${this.of(shape.element)})`;
      case "map":
        return `schemas.map(${this.of(shape.key)}, ${this.of(shape.value)})`;
      case "tuple":
        return `z.tuple([${this.listOf(shape.elements)}])`;
      case "record": {
        const key = shape.key === "number" ? "schemas.numericKey" : "z.string()";
        return `schemas.record(${key}, ${this.of(shape.value)})`;
      }
      case "object": {
        const fields = shape.properties.map(({ name, shape }) => {
          const schema = admits(shape, "undefined") ? `${this.of(withoutUndefined(shape))}.optional()` : this.of(shape);
          return `${keyOf(name)}: ${schema},\n`;
        });
        return `z.object({\n${fields.join("")}})`;
      }
      case "union":
        return this.ofUnion(shape, shape.members);
      case "definition": {
        const declare = (name: string): string => `const ${name}: z.ZodType = ${this.of(shape.shape)};`;
        const name = this.declarations.nameOf(shape, `${shape.name}Schema`, declare);
        return this.declarations.isUnfinished(shape) ? `z.lazy(() => ${name})` : name;
      }
      default:
        return `z.${shape.kind}()`;
    }
  }

  private ofUnion(whole: Shape, members: readonly Shape[]): string {
    if (admits(whole, "undefined")) {
      const present = this.of(withoutUndefined(whole));
      return admits(whole, "null") ? `${present}.optional()` : `schemas.absentAsNull(${present})`;
    }
    const others = members.filter(({ kind }) => kind !== "null");
    const [first] = others;
    if (others.length < members.length) {
      return `${this.of(first && others.length === 1 ? first : { kind: "union", members: others })}.nullable()`;
    }
    if (members.every((member) => member.kind === "literal")) {
      return `z.literal(${JSON.stringify(members.map(({ value }) => value))})`;
    }
    // Zod takes the first member that fits, so they go in the order in which they can be told apart.
    const choices = choicesAmong(members) ?? [];
    const tags = new Set(choices.slice(0, -1).map(({ test }) => (test.kind === "tagged" ? test.property : undefined)));
    const [tag] = tags;
    const schemas = this.listOf(choices.map(({ shape }) => shape));
    const isTagged = tags.size === 1 && tag !== undefined && members.every((each) => resolved(each).kind === "object");
    return isTagged && !schemas.includes("z.lazy(")
      ? `z.discriminatedUnion(${JSON.stringify(tag)}, [${schemas}])`
      : `z.union([${schemas}])`;
  }

  private listOf(shapes: readonly Shape[]): string {
    return shapes.map((shape) => this.of(shape)).join(", ");
  }
}
