import { type Definition, type Enumeration, type ObjectShape, type Shape, withoutUndefined } from "../contract.ts";
import { Declarations, isIdentifierName, keyOf, type Names } from "./names.ts";

/** Writes shapes as TypeScript types, so that generated code needs none of the server's files. */
export class Types {
  readonly declarations: Declarations<Definition | Enumeration>;

  constructor(names: Names) {
    this.declarations = new Declarations(names);
  }

  spell(shape: Shape): string {
    switch (shape.kind) {
      case "date":
        return "Date";
      case "literal": {
        const { member, value } = shape;
        if (member === undefined) return JSON.stringify(value);
        const owner = this.nameOfEnum(member.of);
        return isIdentifierName(member.name) ? `${owner}.${member.name}` : owner;
      }
      case "array": {
        const element = this.spell(shape.element);
        return `${shape.isReadonly ? "readonly " : ""}${element.includes(" ") ? `(${element})` : element}[]`;
      }
      case "set":
        return `${shape.isReadonly ? "Readonly" : ""}Set<${this.spell(shape.element)}>`;
      case "map":
        return `${shape.isReadonly ? "Readonly" : ""}Map<${this.spell(shape.key)}, ${this.spell(shape.value)}>`;
      case "tuple":
        return `${shape.isReadonly ? "readonly " : ""}[${shape.elements.map((each) => this.spell(each)).join(", ")}]`;
      case "record":
        return `{ [key: ${shape.key}]: ${this.spell(shape.value)} }`;
      case "union":
        return this.spellUnion(shape.members);
      case "variable":
        return shape.name;
      case "object":
        return this.spellObject(shape);
      case "definition":
        return this.declarations.nameOf(shape, shape.name, (name) =>
          shape.shape.kind === "object"
            ? `interface ${name} ${this.spellObject(shape.shape)}`
            : `type ${name} = ${this.spell(shape.shape)};`,
        );
      default:
        return shape.kind;
    }
  }

  /** TypeScript takes two enums for the same if their names and members are. */
  nameOfEnum(enumeration: Enumeration): string {
    const members = [...enumeration.members].map(([name, value]) => `${keyOf(name)} = ${JSON.stringify(value)},\n`);
    return this.declarations.nameOf(enumeration, enumeration.name, (name) => `enum ${name} {\n${members.join("")}}`);
  }

  private spellUnion(members: readonly Shape[]): string {
    const owners = members.map((member) => (member.kind === "literal" ? member.member?.of : undefined));
    const spellings = members.map((member, index) => {
      const owner = owners[index];
      const isWhole = owner && owners.filter((each) => each === owner).length === new Set(owner.members.values()).size;
      return isWhole ? this.nameOfEnum(owner) : this.spell(member);
    });
    return [...new Set(spellings)].join(" | ");
  }

  private spellObject({ properties }: ObjectShape): string {
    const members = properties.map(({ name, isOptional, shape }) =>
      isOptional
        ? `${keyOf(name)}?: ${this.spell(withoutUndefined(shape))};\n`
        : `${keyOf(name)}: ${this.spell(shape)};\n`,
    );
    return `{\n${members.join("")}}`;
  }
}
