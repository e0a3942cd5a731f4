import type {
  ArrayConstruction,
  AssignmentTarget,
  DestructuredMember,
  Elision,
  Expression,
  FieldsOf,
  Node,
  ObjectMember,
  Pattern,
} from "../ast.ts";
import { withClosing } from "./comments.ts";
import { parseInitializer } from "./expressions.ts";
import { parseDelimited } from "./lists.ts";
import { parseBindingName, parsePropertyName } from "./names.ts";
import type { Parser } from "./parser.ts";

export function parsePattern(parser: Parser): Pattern {
  const { start } = parser;
  if (!parser.at("{") && !parser.at("[")) return parseBindingName(parser);
  parser.descend();
  const pattern = parser.at("{")
    ? parser.finish("EntityDestructuring", start, { members: parseDelimited(parser, "{", parseProperty, "}") })
    : parser.finish("CollectionDestructuring", start, { elements: parseDelimited(parser, "[", parseElement, "]") });
  parser.ascend();
  return withClosing(parser, pattern);
}

function parseProperty(parser: Parser): DestructuredMember {
  const { start } = parser;
  const rest = parser.eat("...");
  const canStandAlone = parser.word === "name";
  const name = parsePropertyName(parser);
  const isShorthand = canStandAlone && name.kind === "Identifier" && !parser.at(":");
  if (!isShorthand) parser.expect(":");
  const [key, target] = isShorthand ? [undefined, name] : [name, parsePattern(parser)];
  return parser.finish("DestructuredMember", start, { rest, key, target, initializer: parseInitializer(parser) });
}

function parseElement(parser: Parser): DestructuredMember | Elision {
  const { start } = parser;
  if (parser.at(",")) return parser.finish("Elision", start, {});
  const rest = parser.eat("...");
  const target = parsePattern(parser);
  const initializer = parseInitializer(parser);
  return parser.finish("DestructuredMember", start, { rest, key: undefined, target, initializer });
}

/**
 * `[a, b]` is read as an array before the `=` shows it to be a pattern.
 * A literal that cannot be one, such as `{ f() {} }`, stays as it is for the checker to reject.
 */
export function toAssignmentTarget(parser: Parser, expression: Expression): AssignmentTarget {
  if (expression.parenthesized) return expression;
  const { origin } = expression;
  if (expression.kind === "ArrayConstruction") {
    const elements = expression.elements.map((element) => toElement(parser, element));
    return moveLayout(expression, parser.create("CollectionDestructuring", origin, { elements }));
  }
  if (expression.kind === "DynamicTypeConstruction" && expression.members.every(isPlainProperty)) {
    const members = expression.members.map((member) => toProperty(parser, member));
    return moveLayout(expression, parser.create("EntityDestructuring", origin, { members }));
  }
  return expression;
}

type PlainProperty = Extract<ObjectMember, { kind: "Spread" | "KeyValuePair" | "ShorthandProperty" }>;

function isPlainProperty(member: ObjectMember): member is PlainProperty {
  if (member.kind === "Spread") return true;
  const isProperty = member.kind === "KeyValuePair" || member.kind === "ShorthandProperty";
  return isProperty && member.modifiers.length === 0 && member.mark === undefined;
}

function toElement(parser: Parser, element: ArrayConstruction["elements"][number]): DestructuredMember | Elision {
  if (element.kind === "Elision") return element;
  if (element.kind === "Spread") return toProperty(parser, element);
  return toMember(parser, element, { rest: false, key: undefined, ...splitDefault(parser, element) });
}

function toProperty(parser: Parser, member: PlainProperty): DestructuredMember {
  switch (member.kind) {
    case "Spread":
      return toMember(parser, member, { rest: true, key: undefined, ...splitDefault(parser, member.operand) });
    case "KeyValuePair":
      return toMember(parser, member, { rest: false, key: member.name, ...splitDefault(parser, member.value) });
    case "ShorthandProperty": {
      const { name: target, initializer } = member;
      return toMember(parser, member, { rest: false, key: undefined, target, initializer });
    }
  }
}

function splitDefault(parser: Parser, value: Expression): Pick<DestructuredMember, "target" | "initializer"> {
  if (value.kind === "Assignment" && !value.parenthesized) return { target: value.left, initializer: value.right };
  return { target: toAssignmentTarget(parser, value), initializer: undefined };
}

function toMember(parser: Parser, original: Node, fields: FieldsOf<"DestructuredMember">): DestructuredMember {
  return moveLayout(original, parser.create("DestructuredMember", original.origin, fields));
}

function moveLayout<Target extends Node>(from: Node, to: Target): Target {
  to.comments = from.comments;
  to.breaksBefore = from.breaksBefore;
  from.comments = from.breaksBefore = undefined;
  return to;
}
