import { type JsxElement, type JsxFragment, type JsxPart, type Node, spellTag } from "../ast.ts";
import { bare, type Part, prefixed, verbatim } from "./parts.ts";
import { printTypeArguments } from "./types.ts";
import type { Writer } from "./writer.ts";

export function printJsx(node: JsxElement | JsxFragment | JsxPart): Part {
  switch (node.kind) {
    case "JsxElement": {
      const attributes = node.attributes.map((attribute) => [" ", attribute]);
      const rest = node.selfClosing ? " />" : [">", printContent(node), verbatim(`</${spellTag(node.tag)}>`)];
      return [verbatim("<"), node.tag, printTypeArguments(node.typeArguments), attributes, rest];
    }
    case "JsxFragment":
      return [verbatim("<>"), printContent(node), verbatim("</>")];
    case "JsxNamespacedName":
      return [node.namespace, ":", node.name];
    case "JsxAttribute": {
      const isMadeString = node.value?.kind === "StringConstant" && node.value.raw === undefined;
      return [node.name, prefixed("=", isMadeString ? ["{", node.value, "}"] : node.value)];
    }
    case "JsxExpression":
      return ["{", node.spread && "...", node.expression, (writer) => closeContainer(writer, node), "}"];
    case "JsxText":
      return verbatim(node.raw);
  }
}

function closeContainer(writer: Writer, node: Node): void {
  for (const comment of node.comments?.closing ?? []) writer.comment(comment, writer.indent);
}

/** Any space or line break of the printer's would become part of the text. */
function printContent({ content }: JsxElement | JsxFragment): Part {
  return content.map((child) => bare(child));
}
