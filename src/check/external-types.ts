import { type Signature, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import type { DeclaredTypes } from "../ir/build/facts.ts";
import type { ExternalSignature, ExternalType } from "../ir/core/declarations.ts";
import type { Key } from "../ir/keys.ts";
import { Kind, type Kinds } from "../ir/kinds.ts";
import type { OpenProgram } from "./open-program.ts";
import type { TypeKinds } from "./type-kinds.ts";

const UNKNOWN: ExternalType = { kind: "unknown" };

/** A generic type can grow without end, as `Nested<T[]>` does inside `Nested<T>`. */
const MAXIMUM_DEPTH = 12;

const MUTABLE_NAMES: ReadonlyMap<string, string> = new Map([
  ["ReadonlyArray", "Array"],
  ["ReadonlyMap", "Map"],
  ["ReadonlySet", "Set"],
]);

/** Describes types whole. Each is remembered before its parts are described, so that a recursive one closes on itself. */
export class ExternalTypes {
  private readonly known = new Map<Type, ExternalType>();

  constructor(
    private readonly program: OpenProgram,
    private readonly kinds: TypeKinds,
  ) {}

  of(type: Type | undefined, declared: DeclaredTypes, depth = 0): ExternalType {
    if (type === undefined || depth > MAXIMUM_DEPTH) return UNKNOWN;
    const known = this.known.get(type);
    if (known) return known;
    if (type.flags & TypeFlags.Void) return { kind: "primitive", kinds: Kind.undefined };
    const [kinds = Kind.any] = this.kinds.of([type]);
    if (!(kinds & Kind.object)) return this.ofPrimitive(type, kinds);

    const describe = (part: Type | undefined): ExternalType => this.of(part, declared, depth + 1);
    if (type.isUnionType()) {
      const alias = this.program.declarationOf(type.getAliasSymbol());
      const named = alias && declared.recordOf(alias);
      return this.listing(type, type.getTypes(), describe, (members) => ({ kind: "union", members, type: named }));
    }
    if (kinds === Kind.any || type.flags & TypeFlags.NonPrimitive) return UNKNOWN;
    if (type.flags & TypeFlags.Instantiable) return describe(this.program.checker.getBaseConstraintOfType(type));
    return this.ofObject(type, declared, describe);
  }

  private ofPrimitive(type: Type, kinds: Kinds): ExternalType {
    const { checker } = this.program;
    const mayBeEnum = kinds & (Kind.number | Kind.string) && type.flags & (TypeFlags.EnumLike | TypeFlags.Union);
    const base = mayBeEnum ? checker.getBaseTypeOfLiteralType(checker.getNonNullableType(type)) : undefined;
    const declaration = this.program.declarationOf(base?.getSymbol());
    const enumeration = declaration?.kind === "EnumerationTypeDeclaration" ? declaration : undefined;
    return { kind: "primitive", kinds, enumeration, literal: type.isStringLiteralType() ? type.value : undefined };
  }

  private signatureOf(signature: Signature, declared: DeclaredTypes): ExternalSignature {
    const { checker } = this.program;
    const hasRest = signature.hasRestParameter;
    const parameters = signature.getParameters().map((parameter, position, all) => {
      const isRest = hasRest && position === all.length - 1;
      const type = isRest ? checker.getTypeOfSymbol(parameter) : checker.getParameterType(signature, position);
      // The checker numbers the parameters that are patterns.
      return { name: parameter.name.replace(/^__\d+$/, "value"), type: this.of(type, declared) };
    });
    return { parameters, hasRest, result: this.of(signature.getReturnType(), declared) };
  }

  private ofObject(
    type: Type,
    declared: DeclaredTypes,
    describe: (part: Type | undefined) => ExternalType,
  ): ExternalType {
    const { checker } = this.program;
    if (type.isTupleType()) {
      return this.listing(type, checker.getTypeArguments(type), describe, (members) => ({
        kind: "library",
        name: "Array",
        arguments: [{ kind: "union", members }],
      }));
    }
    const overloads = type.getCallSignatures();
    const [signature] = overloads;
    if (signature) {
      const signatures = (): ExternalSignature[] => overloads.map((each) => this.signatureOf(each, declared));
      const result = { kind: "function" as const, result: UNKNOWN, signatures };
      this.known.set(type, result);
      return Object.assign(result, { result: describe(signature.getReturnType()) });
    }
    if (type.getConstructSignatures().length > 0) return UNKNOWN;

    const symbol = type.getSymbol();
    const declaration = this.program.declarationOf(symbol);
    const instanceOf = declaration && declared.classOf(declaration);
    if (instanceOf) return { kind: "instance", declaration: instanceOf };
    if (symbol && !declaration && symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class)) {
      const name = MUTABLE_NAMES.get(symbol.name) ?? symbol.name;
      const parts =
        type.isTypeReference() && !name.match(/\d.*Array$|^DataView$/) ? checker.getTypeArguments(type) : [];
      return this.listing(type, parts, describe, (parts) => ({ kind: "library", name, arguments: parts }));
    }

    const [index] = type.getIndexInfos();
    if (index) {
      const dictionary = { kind: "dictionary" as const, value: UNKNOWN };
      this.known.set(type, dictionary);
      return Object.assign(dictionary, { value: describe(index.valueType) });
    }
    const fields = new Map<Key, ExternalType>();
    const readonlyKeys = new Set<Key>();
    const named = this.program.declarationOf(type.getAliasSymbol()) ?? declaration;
    const record: ExternalType = { kind: "record", type: named && declared.recordOf(named), fields, readonlyKeys };
    this.known.set(type, record);
    for (const property of type.getProperties()) {
      fields.set(property.name, describe(checker.getTypeOfSymbol(property)));
      if (checker.isReadonlySymbol(property)) readonlyKeys.add(property.name);
    }
    return record;
  }

  private listing(
    type: Type,
    parts: readonly Type[],
    describe: (part: Type) => ExternalType,
    create: (described: readonly ExternalType[]) => ExternalType,
  ): ExternalType {
    const described: ExternalType[] = [];
    const result = create(described);
    this.known.set(type, result);
    for (const part of parts) described.push(describe(part));
    return result;
  }
}
