import type { Node } from "../../syntax/ast.ts";
import { slotsOf } from "../../syntax/factory.ts";
import { CHILD_FIELDS } from "../../syntax/nodes/child-fields.ts";
import { parseFragment } from "../../syntax/parse.ts";
import { print } from "../../syntax/print.ts";
import { adoptChildren, ancestorsOf, insertAfter, insertBefore, removeNode, replaceNode } from "../../syntax/traversal.ts";
import { Misuse } from "./misuse.ts";

export type Edit = "replaceWith" | "before" | "after" | "append";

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

const placesByField: Readonly<Record<string, Place>> = Object.fromEntries(
  Object.entries({
    statements: "statements",
    elements: "arguments elements",
    parameters: "parameters",
    type: "type returnType typeArguments",
    name: "name member label local imported exported",
    expression: "operand left right callee object index condition expression expressions value initializer subject test update",
  } satisfies Partial<Record<Place, string>>).flatMap(([place, fields]) => fields.split(" ").map((field) => [field, place as Place])),
);

/** Fields that a node can do without. */
const optionalFields = /^(?:DataValueDeclaration|FieldDeclaration|ParameterDeclaration)\.(?:type|initializer)$|\.returnType$|^FunctionTermination\.value$/;

/** Edits the tree as the DOM would. A node that is given moves if it stands in a list, and is copied otherwise. */
export function edit(target: Node, how: Edit, content: readonly (Node | string)[]): void {
  if (how === "append") return append(target, content);
  const { parent } = target;
  const field = fieldHolding(target);
  if (parent === undefined || field === undefined) throw new Misuse(`a ${target.kind} cannot be edited from outside`);
  if (parent.kind === "ExpressionStatement" && (how !== "replaceWith" || content.length !== 1)) return edit(parent, how, content);
  const isList = Array.isArray(slotsOf(parent)[field]) && parent.kind !== "InterpolatedString";
  const place = placeOf(parent, field);

  if (how === "replaceWith" && content.length === 0) {
    if (parent.kind === "VariableDeclarationList" && parent.declarations.length === 1) return edit(parent, how, content);
    if (isList || place === "statements" || optionalFields.test(`${parent.kind}.${field}`)) return removeNode(target);
    throw new Misuse(`a ${parent.kind} cannot do without its ${field}: use \`replaceWith\``);
  }
  if (parent.kind === "VariableDeclarationList" && parent.declarations.length === 1) return edit(parent, how, content);
  if (place === undefined) throw new Misuse(`the ${field} of a ${parent.kind} cannot be replaced: replace its parent`);
  const takesMany = isList || place === "statements";
  if (!takesMany && how !== "replaceWith") throw new Misuse(`\`${how}\` needs a node in a list, such as a statement`);
  const nodes = content.flatMap((piece) => nodesFor(piece, place, target));
  if (!takesMany && nodes.length !== 1) throw new Misuse(`the ${field} of a ${parent.kind} must be exactly one node`);
  if (how === "replaceWith") replaceNode(target, nodes);
  else (how === "before" ? insertBefore : insertAfter)(target, nodes);
}

function append(target: Node, content: readonly (Node | string)[]): void {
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
    return parent.kind === "InterfaceDeclaration" || parent.kind === "DynamicTypeReference" ? "interface-members" : undefined;
  }
  if (/Type(?:Reference|Operation|Query)$|Destructuring$|^Jsx(?!Expression)/.test(parent.kind)) {
    return field === "typeArguments" ? "type" : undefined;
  }
  if (field === "whenTrue" || field === "whenFalse") return parent.kind === "PredicateJunction" ? "statements" : "expression";
  if (field === "body") return parent.kind === "LambdaDeclaration" ? "expression" : /Loop$|^Label$/.test(parent.kind) ? "statements" : undefined;
  return placesByField[field];
}

function nodesFor(piece: Node | string, place: Place, target: Node): Node[] {
  if (typeof piece === "string") return parseFor(piece, place, target);
  const field = fieldHolding(piece);
  const isListed = piece.parent && field && Array.isArray(slotsOf(piece.parent)[field]) && placeOf(piece.parent, field) === place;
  if (!isListed || piece === target || [...ancestorsOf(target)].includes(piece)) return parseFor(print(piece), place, piece);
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
