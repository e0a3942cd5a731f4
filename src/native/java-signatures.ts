/** The descriptors and generic signatures of class files, such as `<T:Ljava/lang/Object;>([TT;)Ljava/util/List<TT;>;`. */
import {
  JAVA_OBJECT,
  type JavaClass,
  type JavaClassType,
  type JavaPrimitive,
  type JavaSignature,
  type JavaType,
} from "../ir/native/java-classes.ts";

const PRIMITIVES: Readonly<Record<string, JavaPrimitive>> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  V: "void",
  Z: "boolean",
};

class SignatureParser {
  #position = 0;
  #ownParameters: readonly string[] = [];

  constructor(private readonly text: string) {}

  get isAtEnd(): boolean {
    return this.#position >= this.text.length;
  }

  take(character: string): boolean {
    const isNext = this.text[this.#position] === character;
    if (isNext) this.#position++;
    return isNext;
  }

  /** Bounds are dropped: a TypeScript `string` is no `Comparable`, though Java's is. */
  typeParameters(): string[] {
    if (!this.take("<")) return [];
    return this.until(">", () => {
      const name = this.#name();
      while (this.take(":")) if (this.text[this.#position] !== ":") this.type();
      return name;
    });
  }

  /** Those of a method are renamed, so that none can be taken for one of a class which inherits the method. */
  ownTypeParameters(): string[] {
    this.#ownParameters = this.typeParameters();
    return this.#ownParameters.map((name) => this.#variableName(name));
  }

  until<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(closer)) items.push(read());
    return items;
  }

  type(): JavaType {
    if (this.take("*")) return JAVA_OBJECT;
    if (this.take("+") || this.take("-")) return this.type();
    if (this.take("[")) return { kind: "array", element: this.type() };
    if (this.take("T")) {
      const name = this.#variableName(this.#name());
      this.take(";");
      return { kind: "variable", name };
    }
    const name = PRIMITIVES[this.text.charAt(this.#position)];
    if (!name) return this.classType();
    this.#position++;
    return { kind: "primitive", name };
  }

  classType(): JavaClassType {
    if (!this.take("L")) throw new RangeError(`malformed signature ${this.text}`);
    const names: string[] = [];
    let typeArguments: JavaType[];
    do {
      names.push(this.#name().replaceAll("/", "."));
      typeArguments = this.take("<") ? this.until(">", () => this.type()) : [];
    } while (this.take("."));
    this.take(";");
    return { kind: "class", name: names.join("$"), arguments: typeArguments };
  }

  #variableName(name: string): string {
    return this.#ownParameters.includes(name) ? `${name}_` : name;
  }

  #name(): string {
    const length = this.text.slice(this.#position).search(/[:;<.]/);
    if (length <= 0) throw new RangeError(`malformed signature ${this.text}`);
    this.#position += length;
    return this.text.slice(this.#position - length, this.#position);
  }
}

export function parseMemberSignature(text: string): JavaSignature {
  const parser = new SignatureParser(text);
  const typeParameters = parser.ownTypeParameters();
  const parameters = parser.take("(") ? parser.until(")", () => parser.type()) : [];
  return { typeParameters, parameters, result: parser.type() };
}

export function parseClassSignature(text: string): Pick<JavaClass, "typeParameters" | "supertypes"> {
  const parser = new SignatureParser(text);
  const typeParameters = parser.typeParameters();
  const supertypes: JavaClassType[] = [];
  while (!parser.isAtEnd) supertypes.push(parser.classType());
  return { typeParameters, supertypes };
}
