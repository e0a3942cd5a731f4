/** A tag with text or with children. One whose content is missing is left out. */
export type Element = readonly [
  tag: string,
  content: string | readonly Element[] | undefined,
  attributes?: Readonly<Record<string, string>>,
];

export function printXml(root: Element): string {
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...linesOf(root, ""), ""].join("\n");
}

function linesOf([tag, content, attributes = {}]: Element, indent: string): string[] {
  if (content === undefined) return [];
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`);
  const opening = `${indent}<${tag}${pairs.join("")}`;
  if (typeof content === "string") return [`${opening}>${escapeText(content)}</${tag}>`];
  if (content.length === 0) return [`${opening} />`];
  return [`${opening}>`, ...content.flatMap((child) => linesOf(child, `${indent}  `)), `${indent}</${tag}>`];
}

/** XML has no way to write most control characters. */
function escapeText(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/(?![\t\n\r])[\p{Cc}\uFFFE\uFFFF]/gu, "\uFFFD");
}

function escapeAttribute(text: string): string {
  return escapeText(text).replace(/["\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
