import { type Identifier, isAssignment, isUpdate, type Node } from "../ast.ts";
import type { Name } from "./symbols.ts";

/** A type and a value may share a name, so each use of a name looks for one meaning. */
export const Meaning = { None: 0, Value: 1, Type: 2, Namespace: 4, Any: 7 } as const;

/** What a name that is not being declared looks for. `inType` says whether it is erased with the types. */
export function meaningOf(name: Name, inType: boolean): number {
  const { parent } = name;
  if (!parent) return Meaning.None;
  if (name.kind === "PrivateIdentifier") return Meaning.Value;
  switch (parent.kind) {
    case "QualifiedAccess":
      return parent.member === name ? Meaning.None : meaningOfHead(name, inType);
    case "QualifiedName":
      return parent.right === name ? Meaning.None : meaningOfHead(name, inType);
    case "NamedTypeReference":
    case "HeritageType":
    case "TypeQuery":
    case "TypePredicate":
    case "ImportAliasDeclaration":
      return meaningOfHead(name, inType);
    case "ExportSpecifier": {
      const isOwn = parent.parent?.kind === "ExportDeclaration" && !parent.parent.source;
      return isOwn && parent.local === name ? Meaning.Any : Meaning.None;
    }
    case "DefaultExportAliasDeclaration":
      return Meaning.Any;
    case "JsxElement":
      return /^[a-z]|-/.test(name.name) ? Meaning.None : Meaning.Value;
    case "ShorthandProperty":
      return Meaning.Value;
    case "DestructuredMember":
      return parent.key === name ? Meaning.None : Meaning.Value;
    case "ImportSpecifier":
    case "ImportTypeReference":
    case "WildcardExportAliasDeclaration":
    case "JsxNamespacedName":
      return Meaning.None;
    default: {
      const isLabel = "label" in parent && parent.label === name;
      return isLabel || ("name" in parent && parent.name === name) ? Meaning.None : Meaning.Value;
    }
  }
}

/** For `A` alone or the `A` of `A.B.C`, which depends on where the whole stands. */
function meaningOfHead(name: Identifier, inType: boolean): number {
  if (name.name === "this" || name.name === "const") return Meaning.None;
  let whole: Node = name;
  while (whole.parent?.kind === "QualifiedName" || whole.parent?.kind === "QualifiedAccess") whole = whole.parent;
  const asType = whole === name ? Meaning.Type : Meaning.Namespace;
  switch (whole.parent?.kind) {
    case "NamedTypeReference":
      return asType;
    case "HeritageType":
      return inType ? asType : Meaning.Value;
    case "ImportAliasDeclaration":
      return Meaning.Namespace;
    case "ImportTypeReference":
      return Meaning.None;
    default:
      return Meaning.Value;
  }
}

export interface Access {
  readonly reads: boolean;
  readonly writes: boolean;
}

export function accessOf(name: Name): Access {
  const isMember = name.parent?.kind === "QualifiedAccess" && name.parent.member === name;
  let target: Node = isMember && name.parent ? name.parent : name;
  while (target.parent && isTransparent(target.parent)) target = target.parent;
  const { parent } = target;
  if (parent && isUpdate(parent)) return { reads: true, writes: true };
  if (parent && isAssignment(parent) && parent.left === target) {
    return { reads: parent.kind !== "Assignment", writes: true };
  }
  const writes = parent !== undefined && "target" in parent && parent.target === target;
  return writes && parent.kind !== "ImportAliasDeclaration" ? { reads: false, writes } : { reads: true, writes: false };
}

/** `(x as T) = 1` assigns `x`. */
function isTransparent(node: Node): boolean {
  return node.kind === "ForcedCast" || node.kind === "Satisfaction" || node.kind === "NonNullAssertion";
}

/** Whether a node and all in it is erased with the types. */
export function isErased(node: Node): boolean {
  switch (node.kind) {
    case "InterfaceDeclaration":
    case "TypeAliasDeclaration":
    case "IndexerSignature":
    case "TypeQuery":
    case "TypeOperation":
    case "TypePredicate":
      return true;
    case "HeritageClause":
      return node.keyword === "implements";
    case "ExportDeclaration":
    case "ExportSpecifier":
    case "ImportAliasDeclaration":
      return node.typeOnly;
    default:
      return node.kind.endsWith("TypeReference");
  }
}
