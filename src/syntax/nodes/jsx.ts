import type { NodeBase } from "./base.ts";
import type {
  Expression,
  Identifier,
  IncidentContextReference,
  QualifiedAccess,
  StringConstant,
} from "./expressions.ts";
import type { TypeNode } from "./types.ts";

/** `svg:path` */
export interface JsxNamespacedName extends NodeBase<"JsxNamespacedName"> {
  namespace: Identifier;
  name: Identifier;
}

export type JsxTagName = Identifier | IncidentContextReference | QualifiedAccess | JsxNamespacedName;

export interface JsxElement extends NodeBase<"JsxElement"> {
  tag: JsxTagName;
  typeArguments: TypeNode[];
  attributes: (JsxAttribute | JsxExpression)[];
  selfClosing: boolean;
  content: JsxContent[];
}

export interface JsxFragment extends NodeBase<"JsxFragment"> {
  content: JsxContent[];
}

export interface JsxAttribute extends NodeBase<"JsxAttribute"> {
  name: Identifier | JsxNamespacedName;
  /** A string's value is as written: entities are not decoded. */
  value: StringConstant | JsxExpression | JsxElement | JsxFragment | undefined;
}

/** `{expression}`, `{...expression}` or `{}` */
export interface JsxExpression extends NodeBase<"JsxExpression"> {
  spread: boolean;
  expression: Expression | undefined;
}

export interface JsxText extends NodeBase<"JsxText"> {
  raw: string;
}

export type JsxContent = JsxText | JsxExpression | JsxElement | JsxFragment;
export type JsxPart = JsxNamespacedName | JsxAttribute | JsxExpression | JsxText;
