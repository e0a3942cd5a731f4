/** Describes the exports of an artifact as its API. */
import type { Node } from "../../../syntax/ast.ts";
import type { Api, ApiConstant, ApiModule } from "../../api/declarations.ts";
import type { Export, Module, Variable } from "../../core/declarations.ts";
import { classOf } from "../../flow/guards.ts";
import { commentsOf } from "../comments.ts";
import { constantOfSymbol } from "../constants.ts";
import type { Shared, Unit } from "../context.ts";
import { read } from "../nodes.ts";
import { addTest, describeClass } from "./classes.ts";
import { annotationOf, Describer } from "./describer.ts";
import { Entries } from "./entries.ts";

interface Located extends Export {
  readonly unit: Unit;
  /** The declaration. */
  readonly node: Node;
  /** What has the type. */
  readonly typed: Node;
}

const LONGEST_LITERAL = 1000;

/** Undefined if nothing is exported. */
export function describeApi(
  shared: Shared,
  roots: readonly Unit[],
  exportsOf: (unit: Unit) => Export[],
): Api | undefined {
  const exports = locateExports(shared, roots, exportsOf);
  const [first] = exports;
  if (!first) return undefined;
  const describer = new Describer(
    shared,
    new Entries(
      roots.map(({ module }) => module),
      first.variable.origin,
    ),
  );
  for (const { name, variable } of exports) {
    const source = classOf(variable);
    if (source && !describer.exported.has(source)) describer.exported.set(source, name);
  }
  const modules = new Map<Module, ApiModule>();
  for (const each of exports) {
    const { module } = each.unit;
    const source = classOf(each.variable);
    if (source) describeClass(describer, source);
    else if (each.node.kind !== "EnumerationTypeDeclaration" || !describer.enumOf(each.node)) {
      const members = modules.get(module) ?? { module, constants: [], properties: [], functions: [] };
      modules.set(module, members);
      addExport(describer, members, each);
    }
  }
  const classes = [...describer.classes.values()];
  for (const each of classes) if (each.parent || describer.hasUntypedObjects) addTest(describer, each);
  const { enums, entries } = describer;
  return {
    module: entries.module,
    modules: [...modules.values()],
    classes,
    enums: [...enums.values()],
    entries: entries.all,
  };
}

/** What `export * as name` gives is taken apart, and each variable is listed once for each name. */
function locateExports(shared: Shared, roots: readonly Unit[], exportsOf: (unit: Unit) => Export[]): Located[] {
  const units = new Map([...shared.units.values()].map((unit) => [unit.module, unit]));
  const sources = new Set(roots);
  const found: Located[] = [];
  for (const source of sources) {
    for (const { name: exportedName, variable } of exportsOf(source)) {
      const unit = units.get(variable.owner.module);
      const name = exportedName === "default" ? variable.name : exportedName;
      if (!unit || found.some((other) => other.variable === variable && other.name === name)) continue;
      const declaration = declarationOf(unit, variable);
      if (declaration?.node === unit.component) sources.add(unit);
      else if (declaration) found.push({ name, variable, unit, ...declaration });
    }
  }
  return found;
}

function declarationOf(unit: Unit, variable: Variable): Pick<Located, "node" | "typed"> | undefined {
  const named = unit.symbols.get(variable)?.declarations.find(({ kind }) => kind !== "type");
  if (named) return { node: named.node, typed: named.name };
  const [node] = [...unit.variables].find(([, each]) => each === variable) ?? [];
  if (!node || !("origin" in node)) return undefined;
  return { node, typed: node.kind === "DefaultExportAliasDeclaration" ? node.value : node };
}

function addExport(describer: Describer, members: ApiModule, { name, variable, unit, node, typed }: Located): void {
  const { origin } = variable;
  const comments = commentsOf(node.kind === "DataValueDeclaration" ? (node.parent ?? node) : node);
  const type = describer.typeAt(typed);
  const value = constantValueOf(unit, variable);
  const described =
    value === undefined ? undefined : describer.typeOf(type, { hint: name, origin, depth: 0 }, annotationOf(node));
  if (value !== undefined && described?.kind === typeof value && fits(value, described)) {
    members.constants.push({ name, comments, value, type: described });
    return;
  }
  const subject = { name, comments, origin, owner: undefined, isStatic: true };
  describer.addMember(members, subject, {
    type,
    written: node,
    access: () => read(variable, origin),
    isWritable: false,
  });
}

function constantValueOf(unit: Unit, variable: Variable): ApiConstant["value"] | undefined {
  const symbol = unit.symbols.get(variable);
  const value = symbol && constantOfSymbol(unit, symbol)?.value;
  return typeof value === "boolean" || typeof value === "number" || typeof value === "string" ? value : undefined;
}

/** Whether every language has a literal for it. */
function fits(value: ApiConstant["value"], type: ApiConstant["type"]): boolean {
  if (typeof value === "string") return value.length <= LONGEST_LITERAL && !/\p{Cs}/u.test(value);
  if (typeof value !== "number" || type.kind !== "number") return true;
  return type.native === "double" || (type.native === "int" && Object.is(value, value | 0));
}
