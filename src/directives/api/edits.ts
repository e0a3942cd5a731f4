import type { Node } from "../../syntax/ast.ts";
import { slotsOf } from "../../syntax/factory.ts";
import { CHILD_FIELDS } from "../../syntax/nodes/child-fields.ts";
import { parseFragment } from "../../syntax/parse.ts";
import { print } from "../../syntax/print.ts";
import {
  adoptChildren,
  ancestorsOf,
  insertAfter,
  insertBefore,
  removeNode,
  replaceNode,
} from "../../syntax/traversal.ts";
import { Misuse } from "./misuse.ts";

export type Edit = "replaceWith" | "before" | "after" | "append";

type Content = readonly (Node | string)[];

/** What may stand in a field of a node. */
type Place =
  | "statements"
  | "class-members"
  | "interface-members"
  | "expression"
  | "object-members"
  | "elements"
  | "parameters"
  | "type"
  | "name";

const fieldsByPlace: readonly (readonly [Place, RegExp])[] = [
  ["statements", /^statements$/],
  ["elements", /^(?:arguments|elements)$/],
  ["parameters", /^parameters$/],
  ["type", /^(?:type|returnType|typeArguments)$/],
  ["name", /^(?:name|member|label|local|imported|exported)$/],
  ["expression", /^(?:operand|left|right|callee|object|index|condition|expressions?|value)$/],
  ["expression", /^(?:initializer|subject|test|update)$/],
];

/** Fields that a node can do without. */
const optionalFields =
  /^(?:DataValueDeclaration|FieldDeclaration|ParameterDeclaration)\.(?:type|initializer)$|\.returnType$|^FunctionTermination\.value$/;

/** Edits the tree as the DOM would. A node that is given moves if it stands in a list, and is copied otherwise. */
export function edit(target: Node, how: Edit, content: Content): void {
  if (how === "append") append(target, content);
  else editInParent(widened(target, how === "replaceWith" && content.length === 1), how, content);
}

/** An expression that is a whole statement, or the only variable of one, stands for that statement. */
function widened(target: Node, isSwap: boolean): Node {
  const { parent } = target;
  if (parent?.kind === "VariableDeclarationList" && parent.declarations.length === 1) return parent;
  return parent?.kind === "ExpressionStatement" && !isSwap ? parent : target;
}

function editInParent(target: Node, how: Exclude<Edit, "append">, content: Content): void {
  const { parent } = target;
  const field = fieldHolding(target);
  if (parent === undefined || field === undefined) throw new Misuse(`a ${target.kind} cannot be edited from outside`);
  const place = placeOf(parent, field);
  const isList = Array.isArray(slotsOf(parent)[field]) && parent.kind !== "InterpolatedString";
  const takesMany = isList || place === "statements";

  if (how === "replaceWith" && content.length === 0) {
    const isOptional = takesMany || optionalFields.test(`${parent.kind}.${field}`);
    if (!isOptional) throw new Misuse(`a ${parent.kind} cannot do without its ${field}: use \`replaceWith\``);
    removeNode(target);
    return;
  }
  if (place === undefined) throw new Misuse(`the ${field} of a ${parent.kind} cannot be replaced: replace its parent`);
  if (!takesMany && how !== "replaceWith") throw new Misuse(`\`${how}\` needs a node in a list, such as a statement`);
  const nodes = content.flatMap((piece) => nodesFor(piece, place, target));
  if (!takesMany && nodes.length !== 1) throw new Misuse(`the ${field} of a ${parent.kind} must be exactly one node`);
  ({ replaceWith: replaceNode, before: insertBefore, after: insertAfter })[how](target, nodes);
}

function append(target: Node, content: Content): void {
  const container = "body" in target && target.body?.kind === "Block" ? target.body : target;
  const field = ["statements", "members", "elements", "arguments"].find((each) => each in container);
  const place = field && placeOf(container, field);
  if (field === undefined || !place) throw new Misuse(`a ${target.kind} has no list to append to`);
  const nodes = content.flatMap((piece) => nodesFor(piece, place, container));
  slotsOf(container)[field] = [slotsOf(container)[field] ?? [], nodes].flat();
  adoptChildren(container);
}

function fieldHolding(node: Node): string | undefined {
  const { parent } = node;
  const fields: readonly string[] = parent ? CHILD_FIELDS[parent.kind] : [];
  return parent && fields.find((field) => [slotsOf(parent)[field]].flat().includes(node));
}

function placeOf(parent: Node, field: string): Place | undefined {
  if (field === "members") {
    if (parent.kind === "DynamicTypeConstruction") return "object-members";
    if (parent.kind === "ObjectTypeDeclaration" || parent.kind === "ClassExpression") return "class-members";
    return parent.kind === "InterfaceDeclaration" || parent.kind === "DynamicTypeReference"
      ? "interface-members"
      : undefined;
  }
  if (/Type(?:Reference|Operation|Query)$|Destructuring$|^Jsx(?!Expression)/.test(parent.kind)) {
    return field === "typeArguments" ? "type" : undefined;
  }
  if (field === "whenTrue" || field === "whenFalse")
    return parent.kind === "PredicateJunction" ? "statements" : "expression";
  if (field === "body")
    return parent.kind === "LambdaDeclaration"
      ? "expression"
      : /Loop$|^Label$/.test(parent.kind)
        ? "statements"
        : undefined;
  return fieldsByPlace.find(([, fields]) => fields.test(field))?.[0];
}

function nodesFor(piece: Node | string, place: Place, target: Node): Node[] {
  if (typeof piece === "string") return parseFor(piece, place, target);
  const field = fieldHolding(piece);
  const isListed =
    piece.parent && field && Array.isArray(slotsOf(piece.parent)[field]) && placeOf(piece.parent, field) === place;
  if (!isListed || piece === target || [...ancestorsOf(target)].includes(piece))
    return parseFor(print(piece), place, piece);
  removeNode(piece);
  return [piece];
}

function parseFor(text: string, place: Place, { origin }: Node): Node[] {
  const parse = (source: string, position: Parameters<typeof parseFragment>[1]): Node[] => {
    const { nodes, diagnostics } = parseFragment(source, position, origin);
    if (diagnostics[0]) throw new Misuse(`\`${text}\` does not parse here: ${diagnostics[0].message}`);
    return nodes;
  };
  /** Parses the text inside a wrapper, and takes it out of that field again. */
  const unwrap = (source: string, field: string): Node[] =>
    parse(source, "expression").flatMap((wrapper) => slotsOf(wrapper)[field] ?? []);
  switch (place) {
    case "object-members":
      return unwrap(`{ ${text}\n}`, "members");
    case "elements":
      return unwrap(`[${text}\n]`, "elements");
    case "parameters":
      return unwrap(`(${text}\n) => 0`, "parameters");
    case "type":
      return unwrap(`0 as ${text}`, "type");
    case "name":
      return unwrap(`a.${text}`, "member");
    default:
      return parse(text, place);
  }
}
