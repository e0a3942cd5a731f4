import { type Node, propertyKeyOf, type TypeMember, type TypeNode } from "../../syntax/ast.ts";
import { componentOf } from "../../syntax/traversal.ts";
import type { Comments } from "../comments.ts";
import type { RecordType } from "../core/declarations.ts";
import type { Key } from "../keys.ts";
import { commentsOf } from "./comments.ts";
import type { Shared } from "./context.ts";
import type { DeclaredTypes } from "./facts.ts";

/** Undefined for any declaration but that of an interface or an alias. */
export function recordTypeOf(shared: Shared, declaration: Node): RecordType | undefined {
  if (declaration.kind !== "InterfaceDeclaration" && declaration.kind !== "TypeAliasDeclaration") return undefined;
  const known = shared.records.get(declaration);
  if (known) return known;
  const fieldComments = new Map<Key, Comments>();
  for (const member of typeMembersOf(declaration)) {
    const key = "name" in member && member.comments ? propertyKeyOf(member.name) : undefined;
    if (key !== undefined) fieldComments.set(key, commentsOf(member));
  }
  const component = componentOf(declaration);
  const module = component && shared.units.get(component)?.module;
  const record = { name: declaration.name.name, module, comments: commentsOf(declaration), fieldComments };
  shared.records.set(declaration, record);
  return record;
}

export function declaredTypesOf(shared: Shared): DeclaredTypes {
  return {
    classOf: (declaration) => shared.classes.get(declaration),
    recordOf: (declaration) => recordTypeOf(shared, declaration),
  };
}

/** Those that an interface or an alias writes out. */
export function typeMembersOf(declaration: Node): readonly TypeMember[] {
  if (declaration.kind === "InterfaceDeclaration") return declaration.members;
  return declaration.kind === "TypeAliasDeclaration" ? membersOf(declaration.type) : [];
}

function membersOf(type: TypeNode): readonly TypeMember[] {
  if (type.kind === "DynamicTypeReference") return type.members;
  return type.kind === "UnionTypeReference" || type.kind === "IntersectionTypeReference"
    ? type.types.flatMap(membersOf)
    : [];
}
