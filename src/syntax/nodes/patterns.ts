import type { NodeBase } from "./base.ts";
import type { Elision, Expression, Identifier, PropertyName } from "./expressions.ts";

/** `{ a, b: c = 1, ...d }`, in a declaration or to the left of an assignment. */
export interface EntityDestructuring extends NodeBase<"EntityDestructuring"> {
  members: DestructuredMember[];
}

/** `[a, , b = 1, ...c]`, in a declaration or to the left of an assignment. */
export interface CollectionDestructuring extends NodeBase<"CollectionDestructuring"> {
  elements: (DestructuredMember | Elision)[];
}

export interface DestructuredMember extends NodeBase<"DestructuredMember"> {
  rest: boolean;
  /** Missing in an array pattern, after `...`, and in the shorthand `{ a }`, whose key is the target's name. */
  key: PropertyName | undefined;
  /** Always a Pattern in a declaration. */
  target: AssignmentTarget;
  initializer: Expression | undefined;
}

export type Destructuring = EntityDestructuring | CollectionDestructuring;
export type Pattern = Identifier | Destructuring;
export type AssignmentTarget = Expression | Destructuring;
