import { isParameterDeclaration } from "typescript/ast/is";
import { type NodeHandle, type Symbol as RemoteSymbol, SymbolFlags, type Type } from "typescript/sync";
import {
  capitalized,
  type Export,
  type ExportedType,
  type Obstacle,
  type Parameter,
  type Shape,
  type Signature,
} from "../services/contract.ts";
import type { Origin } from "../syntax/origin.ts";
import type { OpenProgram } from "./open-program.ts";
import { Shapes } from "./shapes.ts";

/** What modules export, for services. Types that several of them mention are described once. */
export class ModuleExports {
  private readonly shapes: Shapes;

  constructor(private readonly program: OpenProgram) {
    this.shapes = new Shapes(program);
  }

  of(path: string): Export[] {
    const { checker, files } = this.program;
    const source = files.find((file) => file.path === path)?.tree.origin.source;
    const module = checker.getSymbolOfSourceFile(path);
    if (source === undefined || module === undefined) return [];
    return checker.getExportsOfModule(module).map((exported): Export => {
      const { name } = exported;
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const origin = this.originOf(exported.declarations[0]) ?? { source, start: 0, end: 0 };
      const value = this.kindOfValue(symbol);
      return {
        name,
        origin,
        value,
        signature: () => (value === "async function" ? this.signatureOf(symbol, name, origin) : undefined),
        type: () => this.declaredTypeOf(symbol, name),
      };
    });
  }

  private kindOfValue(symbol: RemoteSymbol): Export["value"] {
    const { checker } = this.program;
    if (symbol.flags & SymbolFlags.Enum) return "enum";
    if (!(symbol.flags & SymbolFlags.Value)) return undefined;
    const type = checker.getTypeOfSymbol(symbol);
    const [signature] = type.getCallSignatures();
    if (signature) return signature.getReturnType().getSymbol()?.name === "Promise" ? "async function" : "function";
    return checker.isArrayLikeType(type) ? "list" : "other";
  }

  private signatureOf(symbol: RemoteSymbol, name: string, origin: Origin): Signature<Shape | Obstacle> | undefined {
    const { checker, remote } = this.program;
    const [signature, ...overloads] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    if (signature === undefined || overloads.length > 0) return undefined;
    const parameters = signature.getParameters().map((parameter, index, all): Parameter<Shape | Obstacle> => {
      const declaration = parameter.valueDeclaration?.resolve(remote.getProject());
      const isOptional =
        !!declaration && isParameterDeclaration(declaration) && checker.isOptionalParameter(declaration);
      const isRest = signature.hasRestParameter && index === all.length - 1;
      // TypeScript names a destructured parameter `__0`.
      const ownName = parameter.name.replace(/^__(?=\d)/, "argument");
      const declared = isRest ? checker.getTypeOfSymbol(parameter) : checker.getParameterType(signature, index);
      const shape = this.shapes.of(declared, capitalized(name) + capitalized(ownName));
      return {
        name: ownName,
        origin: this.originOf(parameter.valueDeclaration) ?? origin,
        isOptional,
        isRest,
        shape: isRest ? elementOf(shape) : shape,
      };
    });
    const promised: Type = signature.getReturnType();
    const result = this.shapes.of(checker.getAwaitedType(promised) ?? promised, `${capitalized(name)}Result`);
    return { parameters, result, documentation: checker.getDocumentationCommentOfSymbol(symbol) };
  }

  private declaredTypeOf(symbol: RemoteSymbol, name: string): ExportedType | Obstacle | undefined {
    if (symbol.flags & SymbolFlags.Enum) return { kind: "enum", enumeration: this.shapes.enumerationOf(symbol) };
    if (!(symbol.flags & (SymbolFlags.Interface | SymbolFlags.TypeAlias))) return undefined;
    const type = this.program.checker.getDeclaredTypeOfSymbol(symbol);
    const given = type.isClassOrInterface() ? type.getTypeParameters() : type.getAliasTypeArguments();
    const parameters = given.filter((each) => each.isTypeParameter()).map((each) => each.getSymbol()?.name ?? "T");
    const shape = this.shapes.of(type, name, parameters.length > 0);
    return shape.kind === "obstacle" ? shape : { kind: "alias", parameters, shape };
  }

  /** The outermost of our nodes that lies within the declaration and ends with it. */
  private originOf(handle: NodeHandle | undefined): Origin | undefined {
    const file = this.program.files.find(({ path }) => path.toLowerCase() === handle?.path.toLowerCase());
    const declaration = file && handle?.resolve(this.program.remote.getProject());
    if (!file || !declaration) return undefined;
    for (const [node, { start, end }] of file.spans) {
      if (node !== file.tree && start >= declaration.pos && end === declaration.end) return node.origin;
    }
    return undefined;
  }
}

function elementOf(rest: Shape | Obstacle): Shape | Obstacle {
  if (rest.kind === "obstacle") return rest;
  if (rest.kind === "definition") return elementOf(rest.shape);
  if (rest.kind === "array") return rest.element;
  return { kind: "obstacle", path: "", problem: "is a rest parameter but no array", help: "name each parameter" };
}
