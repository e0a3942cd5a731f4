/** What TypeScript is shown, and spared, where a program calls native code. No span moves. */
import { hasModifier, heritageOf, type Node, type ObjectTypeDeclaration } from "../syntax/ast.ts";
import type { PrintedFile } from "./open-program.ts";

export interface NativeTypings {
  readonly language: "java" | "swift";
  readonly text: string;
  /** The Java classes that are in scope somewhere, by the names that they have there. */
  readonly javaNames: ReadonlySet<string>;
  /** Whether what the project declares with `declare` is native. */
  readonly declaresNatives: boolean;
}

const UNKNOWN_PROPERTY: ReadonlySet<number> = new Set([2339, 2551]);
const IMPLICIT_ANY = 7006;

export function isLabels(node: Node): boolean {
  const isInCall = node.parent?.kind === "Invocation" || node.parent?.kind === "NamedTypeConstruction";
  return node.kind === "Spread" && node.operand.kind === "DynamicTypeConstruction" && isInCall;
}

export function withNativeSyntax(file: PrintedFile, typings: NativeTypings | undefined): PrintedFile {
  if (!typings) return file;
  let { text } = file;
  for (const [node, { start }] of file.spans) {
    if (typings.language === "swift" && isLabels(node))
      text = `${text.slice(0, start)}   ${text.slice(start + "...".length)}`;
  }
  const classes = file.tree.statements.filter((each) => each.kind === "ObjectTypeDeclaration");
  return { ...file, text: [text, ...classes.flatMap((each) => inheritedDefaults(file, each, typings))].join("\n") };
}

/** A class that implements a Java interface inherits its default methods, which TypeScript learns from a merged interface. */
function inheritedDefaults(
  { text, spans }: PrintedFile,
  node: ObjectTypeDeclaration,
  { javaNames }: NativeTypings,
): string[] {
  const spell = (part: Node): string => text.slice(spans.get(part)?.start, spans.get(part)?.end);
  const interfaces = heritageOf(node, "implements").filter(({ expression }) =>
    javaNames.has(spell(expression).replace(/\..*/, "")),
  );
  if (interfaces.length === 0 || !node.name || hasModifier(node, "default")) return [];
  const parameters = node.typeParameters.length > 0 ? `<${node.typeParameters.map(spell).join(", ")}>` : "";
  const head = `${hasModifier(node, "export") ? "export " : ""}interface ${node.name.name}${parameters}`;
  return [`${head} extends ${interfaces.map(spell).join(", ")} {}`];
}

/**
 * The native compiler judges a call with labels, even on a string, and it knows the parameters of a closure. Nothing
 * is reported about the interfaces that were added after the program's text.
 */
export function isForNativeCompiler(error: { code: number; pos: number }, file: PrintedFile): boolean {
  if (error.pos > (file.spans.get(file.tree)?.end ?? file.text.length)) return true;
  if (!UNKNOWN_PROPERTY.has(error.code) && error.code !== IMPLICIT_ANY) return false;
  const [name] =
    [...file.spans].findLast(([node, { start }]) => start === error.pos && node.kind === "Identifier") ?? [];
  const holder = name?.parent?.parent;
  if (error.code !== IMPLICIT_ANY)
    return holder?.kind === "Invocation" && holder.callee === name?.parent && holder.arguments.some(isLabels);
  const place = holder?.parent;
  const isLabelled =
    place?.kind === "KeyValuePair" && place.parent?.parent !== undefined && isLabels(place.parent.parent);
  return isLabelled || place?.kind === "Invocation" || place?.kind === "NamedTypeConstruction";
}
