import type { Node as RemoteNode } from "typescript/ast";
import {
  ElementFlags,
  SymbolFlags,
  type Type,
  TypeFlags,
  TypeFormatFlags,
  type Symbol as TypeSymbol,
} from "typescript/sync";
import type { Node } from "../syntax/ast.ts";
import type { OpenProgram } from "./open-program.ts";

const FORMAT = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseFullyQualifiedType;
const KEYWORD = /^(?:any|bigint|boolean|false|never|null|number|object|readonly|string|true|undefined|unknown|void)$/;

/** The type of each expression, as TypeScript that is valid where the expression stands. */
export function spell(program: OpenProgram, expressions: readonly Node[]): (string | undefined)[] {
  return program.typesAt(expressions).map((type, index) => {
    const expression = expressions[index];
    const place = expression && program.locate(expression);
    return type && place && !type.isErrorType() ? new Speller(program, place).spell(type) : undefined;
  });
}

/** TypeScript prints a type's name even where it is out of scope, so such a type is written out in full. */
class Speller {
  private readonly open = new Set<Type>();

  constructor(
    private readonly program: OpenProgram,
    private readonly place: RemoteNode,
  ) {}

  spell(type: Type): string {
    const text = this.program.checker.typeToString(type, this.place, FORMAT);
    const words = text.replace(/"(?:[^"\\]|\\.)*"/g, "").match(/[\p{L}_$][\p{L}\d_$]*(?![\p{L}\d_$]*\??:)/gu) ?? [];
    if (words.every((word) => KEYWORD.test(word))) return text;
    // A type that holds itself cannot be written without its name.
    if (this.open.has(type) || this.open.size > 12) return "any";
    this.open.add(type);
    const spelled = this.spellParts(type, text);
    this.open.delete(type);
    return spelled;
  }

  private spellParts(type: Type, text: string): string {
    const { checker } = this.program;
    const alias = type.getAliasSymbol();
    if (alias && this.isNameable(alias) && type.getAliasTypeArguments().every((each) => this.isPlain(each)))
      return text;
    const symbol = type.getSymbol();
    const isNamed = symbol !== undefined && (symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)) !== 0;

    if (symbol && type.flags & TypeFlags.EnumLike) {
      const enumeration = symbol.flags & SymbolFlags.EnumMember ? symbol.getParent() : symbol;
      // Every number is assignable to a numeric enum, but no string is to a string enum.
      return enumeration && this.isNameable(enumeration) ? text : holdsStrings(type) ? "any" : "number";
    }
    if (type.isUnionType() || type.isIntersectionType()) {
      if (!alias && type.getTypes().every((part) => this.isPlain(part))) return text;
      const parts = new Set(type.getTypes().map((part) => this.operand(part)));
      return [...parts].join(type.isUnionType() ? " | " : " & ").replace("false | true", "boolean");
    }
    if (type.isTupleType()) {
      const { elementFlags, readonly } = type.getTarget();
      const elements = checker.getTypeArguments(type).map((element, index) => {
        const flags = elementFlags[index] ?? ElementFlags.Required;
        if (flags & ElementFlags.Variable) return `...${this.operand(element)}[]`;
        return flags & ElementFlags.Optional ? `${this.operand(element)}?` : this.spell(element);
      });
      return `${readonly ? "readonly " : ""}[${elements.join(", ")}]`;
    }
    const typeArguments = type.isTypeReference() && text.includes("<") ? checker.getTypeArguments(type) : [];
    if (type.isTypeReference() && checker.isArrayType(type)) {
      const [element] = checker.getTypeArguments(type);
      return element ? `${symbol?.name === "ReadonlyArray" ? "readonly " : ""}${this.operand(element)}[]` : text;
    }
    if (isNamed && this.isNameable(symbol)) {
      const spelled = typeArguments.map((each) => this.spell(each));
      return spelled.length === 0 ? text : `${text.slice(0, text.indexOf("<"))}<${spelled.join(", ")}>`;
    }
    if (!(type.flags & TypeFlags.Object)) return text;
    return type.getCallSignatures().length > 0 ? "any" : this.spellMembers(type);
  }

  private spellMembers(type: Type): string {
    const { checker } = this.program;
    const signatures = type
      .getIndexInfos()
      .map(({ keyType, valueType }) => `[key: ${this.spell(keyType)}]: ${this.spell(valueType)}; `);
    const properties = type.getProperties().flatMap((property) => {
      if (/^(?:#|__@)/.test(property.name)) return [];
      const name = /^[A-Za-z_$][\w$]*$/.test(property.name) ? property.name : JSON.stringify(property.name);
      const mark = property.flags & SymbolFlags.Optional ? "?" : "";
      const modifier = checker.isReadonlySymbol(property) ? "readonly " : "";
      return `${modifier}${name}${mark}: ${this.spell(checker.getNonMissingTypeOfSymbol(property))}; `;
    });
    return `{ ${[...signatures, ...properties].join("")}}`;
  }

  private operand(type: Type): string {
    const text = this.spell(type);
    return / [|&] |^readonly /.test(text) && !/^\{[^{}]*\}$/.test(text) ? `(${text})` : text;
  }

  private isPlain(type: Type): boolean {
    return this.spell(type) === this.program.checker.typeToString(type, this.place, FORMAT);
  }

  /** In scope, or exported by a file of the project. The target may not have the packages that build logic has. */
  private isNameable(symbol: TypeSymbol): boolean {
    const { checker } = this.program;
    const path = symbol.declarations[0]?.path ?? "";
    if (path.includes("/node_modules/@types/")) return false;
    if (checker.resolveName(symbol.name, SymbolFlags.Type, this.place) === symbol) return true;
    return (
      symbol.getParent() !== undefined && (!path.includes("/node_modules/") || path.endsWith("/build-time/api.d.ts"))
    );
  }
}

function holdsStrings(enumeration: Type): boolean {
  const members = enumeration.isUnionType() ? enumeration.getTypes() : [enumeration];
  return members.some(({ flags }) => flags & TypeFlags.StringLike);
}
