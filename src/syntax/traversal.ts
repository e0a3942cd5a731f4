import type { Comment, Comments, Component, Node } from "./ast.ts";
import { childrenOf, createNode, slotsOf } from "./factory.ts";
import { CHILD_FIELDS } from "./nodes/child-fields.ts";

export { childrenOf };

/**
 * Visits `root` and all below it in source order, without recursion, so a tree of any depth is safe.
 * When `enter` returns false, the node's children are skipped and `leave` is not called for it.
 */
export function walk(root: Node, enter: (node: Node) => unknown, leave?: (node: Node) => void): void {
  const pending: Node[] = [root];
  const open: Node[] = [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (leave && node === open.at(-1)) {
      open.pop();
      leave(node);
    } else if (enter(node) !== false) {
      if (leave) {
        open.push(node);
        pending.push(node);
      }
      pushChildrenReversed(node, pending);
    }
  }
}

/** Every phase walks, and mostly before the JIT has warmed up, so this makes no array and no iterator. */
function pushChildrenReversed(node: Node, pending: Node[]): void {
  const fields = CHILD_FIELDS[node.kind];
  for (let index = fields.length - 1; index >= 0; index--) {
    const slot = slotsOf(node)[fields[index] ?? ""];
    if (!slot) continue;
    if (!Array.isArray(slot)) pending.push(slot);
    else for (let at = slot.length - 1; at >= 0; at--) pending.push(slot[at] as Node);
  }
}

/** The nodes at or below `root` that match, in source order. */
export function findAll<Found extends Node>(root: Node, matches: (node: Node) => node is Found): Found[] {
  const found: Found[] = [];
  walk(root, (node) => {
    if (matches(node)) found.push(node);
  });
  return found;
}

/** From the parent up to the root. */
export function* ancestorsOf(node: Node): Generator<Node> {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) yield ancestor;
}

/** Undefined for a node that was removed, or is not yet in a tree. */
export function componentOf(node: Node): Component | undefined {
  let root = node;
  while (root.parent) root = root.parent;
  return root.kind === "Component" ? root : undefined;
}

/**
 * Puts nodes where `old` stands; they inherit its comments. Where one statement is needed, as in the body of a loop,
 * any other number goes into a Block. Nodes with id 0 get ids.
 * The caller sees to it that the nodes suit the place.
 * To wrap a node, make the wrapper around a clone: making a node takes its children away from their parent.
 */
export function replaceNode(old: Node, replacement: Node | readonly Node[]): void {
  const nodes = "kind" in replacement ? [replacement] : replacement;
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first && last && !nodes.includes(old)) inheritLayout(old, first, last);
  splice(old, nodes);
}

/** Takes a node, with its comments, out of a list or an optional field. A needed statement leaves an empty Block. */
export function removeNode(node: Node): void {
  splice(node, []);
}

export function insertBefore(anchor: Node, nodes: readonly Node[]): void {
  splice(anchor, [...nodes, anchor]);
}

export function insertAfter(anchor: Node, nodes: readonly Node[]): void {
  splice(anchor, [anchor, ...nodes]);
}

/** Call after setting a node's fields by hand: gives its children their parent, and new nodes their ids. */
export function adoptChildren(parent: Node): void {
  adopt(parent, childrenOf(parent));
}

/**
 * A deep copy without a parent. Ids are kept in a copy of a Component, and are 0 in any other.
 * `onCopy` sees each pair, which lets a caller carry its tables over.
 */
export function cloneNode<Root extends Node>(root: Root, onCopy?: (original: Node, copy: Node) => void): Root {
  const copyOf = <Original extends Node>(original: Original, parent: Node | undefined): Original => {
    const copy: Original = Object.assign(Object.create(Object.getPrototypeOf(original)), original);
    copy.parent = parent;
    if (root.kind !== "Component") copy.id = 0;
    onCopy?.(original, copy);
    return copy;
  };
  const clone = copyOf(root, undefined);
  walk(clone, (node) => {
    const slots = slotsOf(node);
    for (const field of CHILD_FIELDS[node.kind]) {
      const slot = slots[field];
      if (slot) slots[field] = Array.isArray(slot) ? slot.map((child) => copyOf(child, node)) : copyOf(slot, node);
    }
  });
  return clone;
}

function splice(old: Node, nodes: readonly Node[]): void {
  const { parent } = old;
  if (!parent) throw new Error(`Cannot edit a ${old.kind} that has no parent`);
  const slots = slotsOf(parent);
  for (const field of CHILD_FIELDS[parent.kind]) {
    const slot = slots[field];
    const index = Array.isArray(slot) ? slot.indexOf(old) : -1;
    if (slot !== old && index < 0) continue;
    old.parent = undefined;
    if (Array.isArray(slot)) {
      // A new array, so that a caller who is looping over the old one is not disturbed.
      slots[field] = [...slot.slice(0, index), ...nodes, ...slot.slice(index + 1)];
      adopt(parent, nodes);
    } else {
      const single = asSingle(parent, field, old, nodes);
      slots[field] = single;
      if (single) adopt(parent, [single]);
    }
    return;
  }
  throw new Error(`A ${old.kind} is not among the children of its parent, a ${parent.kind}`);
}

function asSingle(parent: Node, field: string, old: Node, nodes: readonly Node[]): Node | undefined {
  if (nodes.length === 1) return nodes[0];
  const isBranch = parent.kind === "PredicateJunction" && field !== "condition";
  if (isBranch || field === "body" || field === "statement") {
    const block = createNode("Block", old.origin, { statements: [] });
    slotsOf(block).statements = [...nodes];
    for (const node of nodes) node.parent = block;
    return block;
  }
  if (nodes.length === 0) return undefined;
  throw new Error(`The ${field} of a ${parent.kind} holds only one node`);
}

function adopt(parent: Node, nodes: readonly Node[]): void {
  const component = componentOf(parent);
  for (const node of nodes) {
    node.parent = parent;
    if (!component) continue;
    walk(node, (each) => {
      if (each.id === 0) each.id = ++component.lastId;
    });
  }
}

function inheritLayout(old: Node, first: Node, last: Node): void {
  if (!first.comments?.leading.length) first.breaksBefore = old.breaksBefore;
  if (!old.comments) return;
  addComments(first, "leading", old.comments.leading);
  addComments(last, "trailing", old.comments.trailing);
}

function addComments(node: Node, place: keyof Comments, added: readonly Comment[]): void {
  const comments = node.comments ?? { leading: [], trailing: [], closing: [] };
  node.comments = { ...comments, [place]: [...added, ...comments[place]] };
}
