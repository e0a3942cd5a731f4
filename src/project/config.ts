import { findNodeAtLocation, getNodeValue, type Node, parseTree } from "jsonc-parser";
import type { ZodType } from "zod";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Origin, Source } from "../syntax/origin.ts";
import { configSchema, keysAt, type Settings } from "./config-schema.ts";
import { invalidConfig, unknownConfigKey } from "./diagnostics.ts";
import { jsonMistakeIn } from "./json-file.ts";

type JsonPath = readonly PropertyKey[];

export interface Config<Shape = Settings> {
  readonly settings: Shape;
  /** Where the value at a path was written, or else the nearest value around it. */
  readonly originOf: (...path: JsonPath) => Origin;
}

export interface ParsedConfig<Shape> {
  readonly config?: Config<Shape>;
  readonly diagnostics: Diagnostic[];
}

export function parseConfig(source: Source): ParsedConfig<Settings> {
  return parseConfigAs(configSchema, source);
}

export function parseConfigAs<Shape>(schema: ZodType<Shape>, source: Source): ParsedConfig<Shape> {
  const leniency = { allowTrailingComma: true, allowEmptyContent: true };
  const mistake = jsonMistakeIn(source, leniency);
  if (mistake !== undefined) return { diagnostics: [mistake] };

  const tree = parseTree(source.text, [], leniency);
  const span = ({ offset, length }: Pick<Node, "offset" | "length">): Origin => ({
    source,
    start: offset,
    end: offset + length,
  });
  const nodeAt = (path: JsonPath): Node | undefined => {
    const segments = path.map((key) => (typeof key === "number" ? key : String(key)));
    return tree && (findNodeAtLocation(tree, segments) ?? nodeAt(path.slice(0, -1)));
  };
  const whole = { offset: 0, length: 0 };
  const originOf = (...path: JsonPath): Origin => span(nodeAt(path) ?? whole);
  const originOfKey = (...path: JsonPath): Origin => span(nodeAt(path)?.parent?.children?.[0] ?? whole);

  const parsed = schema.safeParse(tree ? getNodeValue(tree) : {});
  if (parsed.success) return { config: { settings: parsed.data, originOf }, diagnostics: [] };
  const diagnostics = parsed.error.issues.flatMap((issue) => {
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key) => unknownConfigKey(originOfKey(...issue.path, key), key, keysAt(issue.path)));
    }
    const subject = issue.path.length === 0 ? "the config" : `\`${issue.path.map(String).join(".")}\``;
    const message = `${subject} is not valid: ${issue.message.replace(/^Invalid input: /, "")}`;
    return invalidConfig(originOf(...issue.path), message, "docs/config.md in the package describes each key");
  });
  return { diagnostics };
}
