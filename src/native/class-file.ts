/** Reads the declarations of a class file, as chapter 4 of the JVM specification lays it out. */
import type { JavaClass, JavaClassType, JavaMember } from "../ir/native/java-classes.ts";
import { parseClassSignature, parseMemberSignature } from "./java-signatures.ts";

const Flag = {
  public: 0x1,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  variadic: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
} as const;

const Tag = { text: 1, long: 5, double: 6, class: 7 } as const;

/** The bytes in a constant of each fixed size, by its tag. */
const CONSTANT_SIZES: readonly number[] = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

const POOL_START = 8;

class Reader {
  position = POOL_START;
  /** Where each constant starts, after its tag. */
  readonly #constants: number[] = [];

  constructor(private readonly bytes: Buffer) {
    for (let index = 1, count = this.short(); index < count; index++) {
      const tag = bytes.readUInt8(this.position++);
      this.#constants[index] = this.position;
      this.position += tag === Tag.text ? 2 + bytes.readUInt16BE(this.position) : (CONSTANT_SIZES[tag] ?? 0);
      if (tag === Tag.long || tag === Tag.double) index++;
    }
  }

  short(): number {
    this.position += 2;
    return this.bytes.readUInt16BE(this.position - 2);
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.short() }, read);
  }

  text(index: number = this.short()): string {
    const start = (this.#constants[index] ?? 0) + 2;
    return this.bytes.toString("utf8", start, start + this.bytes.readUInt16BE(start - 2));
  }

  className(): string | undefined {
    const start = this.#constants[this.short()];
    return start === undefined ? undefined : this.text(this.bytes.readUInt16BE(start)).replaceAll("/", ".");
  }

  /** Reads the attributes that have a handler, and skips the others. */
  attributes(handlers: Readonly<Record<string, () => void>>): void {
    this.list(() => {
      const name = this.text();
      const end = this.position + 4 + this.bytes.readUInt32BE(this.position);
      this.position += 4;
      if (Object.hasOwn(handlers, name)) handlers[name]?.();
      this.position = end;
    });
  }
}

/** Throws a `RangeError` if the bytes are cut short or malformed. */
export function parseClassFile(bytes: Buffer): JavaClass {
  const reader = new Reader(bytes);
  const flags = reader.short();
  const name = reader.className() ?? "";
  const supertypes = [reader.className(), ...reader.list(() => reader.className())].flatMap((each): JavaClassType[] =>
    each === undefined ? [] : [{ kind: "class", name: each, arguments: [] }],
  );
  const fields = reader.list(() => readMember(reader, name, "field"));
  const methods = reader.list(() => readMember(reader, name, "method"));
  let header: Pick<JavaClass, "typeParameters" | "supertypes"> = { typeParameters: [], supertypes };
  let nested: string[] = [];
  reader.attributes({
    Signature: () => {
      header = parseClassSignature(reader.text());
    },
    InnerClasses: () => {
      nested = reader.list(() => readNested(reader, name)).flat();
    },
  });
  return {
    name,
    ...header,
    members: [...fields, ...methods].flat(),
    nested,
    isPublic: (flags & Flag.public) !== 0,
    isInterface: (flags & Flag.interface) !== 0,
    isAbstract: (flags & Flag.abstract) !== 0,
  };
}

function readNested(reader: Reader, owner: string): string[] {
  const [inner, outer] = [reader.className(), reader.className()];
  reader.short();
  return reader.short() & Flag.public && inner && outer === owner ? [inner] : [];
}

function readMember(reader: Reader, owner: string, kind: "field" | "method"): JavaMember[] {
  const [flags, name, descriptor] = [reader.short(), reader.text(), reader.text()];
  let signature: string | undefined;
  reader.attributes({
    Signature: () => {
      signature = reader.text();
    },
  });
  if (!(flags & (Flag.public | Flag.protected)) || flags & Flag.synthetic) return [];
  const erased = parseMemberSignature(descriptor);
  const generic = signature === undefined ? erased : parseMemberSignature(signature);
  return [
    {
      kind: name === "<init>" ? "constructor" : kind,
      name,
      owner,
      // The signature of an inner class's constructor leaves out the outer object.
      ...(generic.parameters.length === erased.parameters.length ? generic : erased),
      erased,
      isStatic: (flags & Flag.static) !== 0,
      isProtected: (flags & Flag.protected) !== 0,
      isAbstract: (flags & Flag.abstract) !== 0,
      isFinal: (flags & Flag.final) !== 0,
      isVariadic: kind === "method" && (flags & Flag.variadic) !== 0,
    },
  ];
}
