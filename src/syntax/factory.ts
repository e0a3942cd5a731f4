import type { FieldsOf, Identifier, Node, NodeKind, NodeOf } from "./ast.ts";
import { CHILD_FIELDS } from "./nodes/child-fields.ts";
import type { Origin } from "./origin.ts";

/** A node seen as the fields that CHILD_FIELDS names for its kind. */
export type ChildSlots = Record<string, Node | Node[] | undefined>;

export function slotsOf(node: Node): ChildSlots {
  return node as unknown as ChildSlots;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const field of CHILD_FIELDS[node.kind]) {
    const slot = slotsOf(node)[field];
    if (Array.isArray(slot)) for (const child of slot) children.push(child);
    else if (slot) children.push(slot);
  }
  return children;
}

class SyntaxNode {
  id = 0;
  parent: Node | undefined = undefined;

  constructor(
    readonly kind: NodeKind,
    public origin: Origin,
  ) {}

  get children(): Node[] {
    return childrenOf(this as Node);
  }
}

/** Makes a node, and makes it the parent of the nodes in `fields`. */
export function createNode<Kind extends NodeKind>(kind: Kind, origin: Origin, fields: FieldsOf<Kind>): NodeOf<Kind> {
  const node = Object.assign(new SyntaxNode(kind, origin), fields) as Node;
  // The parser spends much of its time here, and this loop is faster than asking for the children.
  for (const field in fields) {
    const value: unknown = fields[field as keyof typeof fields];
    if (typeof value !== "object") continue;
    if (value instanceof SyntaxNode) value.parent = node;
    else if (Array.isArray(value)) for (const item of value) if (item instanceof SyntaxNode) item.parent = node;
  }
  return node as NodeOf<Kind>;
}

class IdentifierNode extends SyntaxNode {
  constructor(
    origin: Origin,
    public name: string,
  ) {
    super("Identifier", origin);
  }
}

/** The same as `createNode`, and faster: two nodes in five are names. */
export function createIdentifier(origin: Origin, name: string): Identifier {
  return new IdentifierNode(origin, name) as Identifier;
}
