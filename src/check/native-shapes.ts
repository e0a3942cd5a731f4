import { isExpression } from "typescript/ast/is";
import { type Symbol as RemoteSymbol, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import type { NativeNumber } from "../ir/core/declarations.ts";
import type { NativeName } from "../ir/native/code.ts";
import { type Shape, type ShapeFacts, UNKNOWN_SHAPE } from "../ir/native/shapes.ts";
import { isDeclarationFile, isInPackage } from "../project/paths.ts";
import { hasModifier, type Node } from "../syntax/ast.ts";
import { ancestorsOf } from "../syntax/traversal.ts";
import type { OpenProgram } from "./open-program.ts";

const NATIVE_NUMBERS: readonly NativeNumber[] = ["int", "long", "float", "double"];
const NATIVE_MODULE = /^"(?:java|swift):(.*)"$/;
const MAXIMUM_DEPTH = 4;

/** `declaresNatives`: whether what the project declares with `declare` is Java or Swift. */
export class NativeShapes implements ShapeFacts {
  readonly #byNode = new Map<Node, Shape>();
  readonly #byType = new Map<Type, Shape>();
  #testedNames: ReadonlySet<string> | undefined;

  constructor(
    private readonly program: OpenProgram,
    private readonly root: string,
    private readonly declaresNatives: boolean,
  ) {}

  shapeAt(node: Node): Shape {
    const shape = this.#byNode.get(node) ?? this.#shapeOf(this.#typeAt(node), 0);
    this.#byNode.set(node, shape);
    return shape;
  }

  /** In `extends Base`, the innermost node is the class as a value, and the one around it is its instances. */
  #typeAt(node: Node): Type | undefined {
    const located = this.program.locate(node);
    const asked = node.kind === "HeritageType" && node.typeArguments.length === 0 ? located?.parent : located;
    return asked && this.program.checker.getTypeAtLocation(asked);
  }

  shapeWantedAt(node: Node): Shape {
    const located = this.program.locate(node);
    return this.#shapeOf(
      located && isExpression(located) ? this.program.checker.getContextualType(located) : undefined,
      0,
    );
  }

  isAmbient(name: Node): boolean {
    const located = this.declaresNatives ? this.program.locate(name) : undefined;
    const symbol = located && this.program.checker.getSymbolAtLocation(located);
    return symbol !== undefined && !this.#namesTestedFor().has(symbol.name) && this.#isInProject(symbol);
  }

  /** `declare const Buffer` with `typeof Buffer` is about a JavaScript host. */
  #namesTestedFor(): ReadonlySet<string> {
    this.#testedNames ??= new Set(
      this.program.files.flatMap(({ text }) =>
        [...text.matchAll(/\btypeof (\w+) [!=]=/g)].map(([, name = ""]) => name),
      ),
    );
    return this.#testedNames;
  }

  #isInProject({ declarations: [first] }: RemoteSymbol): boolean {
    const path = first?.path.toLowerCase() ?? "";
    const isOurs = this.program.files.some((file) => file.path.toLowerCase() === path);
    return (
      isOurs ||
      (path.startsWith(`${this.root.toLowerCase()}/`) && !isInPackage(path) && !path.includes("/runtime-shims/"))
    );
  }

  #shapeOf(type: Type | undefined, depth: number): Shape {
    if (!type || depth > MAXIMUM_DEPTH) return UNKNOWN_SHAPE;
    const shape = this.#byType.get(type) ?? this.#describe(type, (part) => this.#shapeOf(part, depth + 1));
    if (depth === 0) this.#byType.set(type, shape);
    return shape;
  }

  #describe(type: Type, describe: (part: Type | undefined) => Shape): Shape {
    const { flags } = type;
    if (flags & (TypeFlags.Any | TypeFlags.Unknown)) return UNKNOWN_SHAPE;
    if (flags & (TypeFlags.Void | TypeFlags.Never)) return { kind: "void" };
    if (flags & (TypeFlags.Null | TypeFlags.Undefined)) return { kind: "null" };
    if (flags & TypeFlags.NumberLike && !type.isUnionType()) return { kind: "number", native: undefined };
    if (flags & TypeFlags.StringLike) return { kind: "string" };
    if (flags & TypeFlags.BooleanLike) return { kind: "boolean" };
    if (type.isUnionType()) return unionOf(type.getTypes().map(describe));
    if (type.isIntersectionType()) {
      const alias = type.getAliasSymbol()?.name;
      const native = NATIVE_NUMBERS.find((name) => name === alias);
      const parts = type.getTypes().map(describe);
      return native
        ? { kind: "number", native }
        : (parts.findLast(({ kind }) => kind !== "other" && kind !== "unknown") ?? { kind: "other" });
    }
    if (flags & TypeFlags.Instantiable) return describe(this.program.checker.getBaseConstraintOfType(type));
    return this.#describeObject(type, describe);
  }

  #describeObject(type: Type, describe: (part: Type | undefined) => Shape): Shape {
    const { checker } = this.program;
    const typeArguments = (): Shape[] => (type.isTypeReference() ? checker.getTypeArguments(type).map(describe) : []);
    if (type.isTupleType() || checker.isArrayType(type)) return { kind: "array", element: unionOf(typeArguments()) };
    const symbol = type.getSymbol();
    const isNamed =
      symbol !== undefined && (symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.Enum)) !== 0;
    const name = isNamed ? this.#nativeNameOf(symbol) : undefined;
    const isInstance = type.isTypeReference() || type.isClassOrInterface();
    if (name && !isInstance) return { kind: "class", type: name };
    if (name) return { kind: "instance", type: name, arguments: typeArguments() };
    const declaration =
      isNamed && isInstance && symbol.flags & SymbolFlags.Class ? this.program.declarationOf(symbol) : undefined;
    if (declaration) return { kind: "declared", declaration };
    const [signature] = type.getCallSignatures();
    if (!signature || type.getConstructSignatures().length > 0) return { kind: "other" };
    return { kind: "function", arity: signature.getParameters().length, result: describe(signature.getReturnType()) };
  }

  #nativeNameOf(symbol: RemoteSymbol): NativeName | undefined {
    const names = [symbol.name];
    for (let parent = symbol.getParent(); parent; parent = parent.getParent()) {
      const module = NATIVE_MODULE.exec(parent.name)?.[1];
      if (module !== undefined) return { module, name: names.join(".") };
      if (/^[\w$]+$/.test(parent.name) && parent.name !== "__global") names.unshift(parent.name);
    }
    if (!this.declaresNatives) return undefined;
    const node = this.program.declarationOf(symbol);
    const isInTypings =
      symbol.flags & SymbolFlags.Class &&
      isDeclarationFile(symbol.declarations[0]?.path ?? "") &&
      this.#isInProject(symbol);
    const isDeclared = node
      ? [node, ...ancestorsOf(node)].some((each) => hasModifier(each, "declare") && !isGlobalBlock(each))
      : isInTypings;
    return isDeclared ? { module: undefined, name: names.join(".") } : undefined;
  }
}

function isGlobalBlock(node: Node): boolean {
  return node.kind === "NamespaceDeclaration" && node.keyword === "global";
}

/** Where a parameter takes a function or an object of a functional interface, the function is what matters. */
function unionOf(parts: readonly Shape[]): Shape {
  const present = parts.filter(({ kind }) => kind !== "null" && kind !== "void");
  const isOptional = present.length < parts.length;
  const [first] = present;
  if (!first) return parts.length > 0 ? { kind: "null" } : UNKNOWN_SHAPE;
  const keyOf = (shape: Shape): unknown =>
    shape.kind === "declared" ? shape.declaration : "type" in shape ? shape.type.name : shape.kind;
  if (!present.every((part) => keyOf(part) === keyOf(first)))
    return present.find(({ kind }) => kind === "function") ?? UNKNOWN_SHAPE;
  const isMixed =
    first.kind === "number" && present.some((part) => part.kind === "number" && part.native !== first.native);
  return { ...(isMixed ? { kind: "number", native: undefined } : first), isOptional };
}
