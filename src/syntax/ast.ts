import type { NodeBase } from "./nodes/base.ts";
import type { ClassMember, DeclarationPart } from "./nodes/declarations.ts";
import type { Directive } from "./nodes/directives.ts";
import type { Expression, ExpressionPart } from "./nodes/expressions.ts";
import type { JsxPart } from "./nodes/jsx.ts";
import type { ModulePart } from "./nodes/modules.ts";
import type { DestructuredMember, Destructuring } from "./nodes/patterns.ts";
import type { Component, Statement, StatementPart } from "./nodes/statements.ts";
import type { TypeMember, TypeNode, TypePart } from "./nodes/types.ts";

export * from "./nodes/base.ts";
export * from "./nodes/declarations.ts";
export * from "./nodes/directives.ts";
export * from "./nodes/expressions.ts";
export * from "./nodes/jsx.ts";
export * from "./nodes/modules.ts";
export * from "./nodes/operators.ts";
export * from "./nodes/patterns.ts";
export * from "./nodes/queries.ts";
export * from "./nodes/statements.ts";
export * from "./nodes/types.ts";

export type Node =
  | Component
  | Statement
  | StatementPart
  | DeclarationPart
  | ModulePart
  | ClassMember
  | Expression
  | ExpressionPart
  | JsxPart
  | Destructuring
  | DestructuredMember
  | TypeNode
  | TypeMember
  | TypePart
  | Directive;

export type NodeKind = Node["kind"];

type NodesByKind = { [Each in Node as Each["kind"]]: Each };

/** The node that has this kind: `NodeOf<"Addition">` is BinaryOperation. */
export type NodeOf<Kind extends NodeKind> = NodesByKind[Kind];

/** What a node of this kind has beyond what every node has. */
export type FieldsOf<Kind extends NodeKind> = Omit<NodeOf<Kind>, keyof NodeBase<Kind>>;
