import { type Endpoint, type ExportedType, type Parameter, urlPathOf, withoutUndefined } from "../contract.ts";
import { keyOf, Names } from "./names.ts";
import { Readers } from "./readers.ts";
import { Types } from "./types.ts";
import { Writers } from "./writers.ts";

export interface StubContents {
  readonly endpoints: readonly Endpoint[];
  /** By the names under which they are exported. */
  readonly types: ReadonlyMap<string, ExportedType>;
  /** Exported as well, but only if an endpoint mentions them. */
  readonly typesIfUsed: ReadonlyMap<string, ExportedType>;
}

export interface Stub extends StubContents {
  /** The specifier of a folder that is compiled with the stub. Without one, the runtime is Sempiler's package. */
  readonly runtime: { readonly folder: string } | { readonly builtInUrl: string | undefined };
  /** Whether query keys will be made from the functions. */
  readonly hasNames: boolean;
}

/** The module that a client has in place of one of the server's: the same signatures, and calls for bodies. */
export function printStub(stub: Stub): string {
  const { endpoints, hasNames } = stub;
  const names = new Names();
  const locals = endpoints.map(({ name }) => names.take(name));
  const types = new Types(names);
  const coders = { types, writers: new Writers(names, types), readers: new Readers(names, types) };
  const functions = endpoints.map((endpoint, index) => printCall(endpoint, locals[index] ?? "", locals, coders));
  const naming = endpoints.map(
    ({ file, name }, index) => `nameService(${locals[index]}, ${JSON.stringify([...file, name])});`,
  );

  const isUsed = (type: ExportedType): boolean =>
    type.kind === "enum"
      ? types.declarations.has(type.enumeration)
      : type.shape.kind === "definition" && types.declarations.has(type.shape);
  const exportedTypes = new Map([...stub.types, ...[...stub.typesIfUsed].filter(([, type]) => isUsed(type))]);
  const typeExports = [...exportedTypes].map(([name, type]) => printTypeExport(name, type, types, names));
  return [
    printImports(stub),
    ...types.declarations.texts,
    typeExports.join("\n") || "export {};",
    ...functions,
    ...(hasNames ? [naming.join("\n")] : []),
    ...coders.writers.declarations.texts,
    ...coders.readers.declarations.texts,
  ].join("\n\n");
}

function printImports({ endpoints, runtime, hasNames }: Stub): string {
  if (endpoints.length === 0) return "";
  if ("builtInUrl" in runtime) {
    const url = runtime.builtInUrl ? `\n\nsetBuiltInUrl(${JSON.stringify(runtime.builtInUrl)});` : "";
    return `import { call, nameService, read, setBuiltInUrl, write } from "sempiler/stub-runtime";${url}`;
  }
  const from = (file: string): string => `from ${JSON.stringify(`${runtime.folder}/${file}.ts`)};`;
  return [
    `import { call } ${from("calls")}`,
    `import * as read ${from("read")}`,
    `import * as write ${from("write")}`,
    ...(hasNames ? [`import { nameService } ${from("names")}`] : []),
  ].join("\n");
}

/** The names of the enums among `typesIfUsed` that no endpoint mentions. */
export function enumsLeftOut({ endpoints, typesIfUsed }: StubContents): string[] {
  const types = new Types(new Names());
  for (const { parameters, result } of endpoints) {
    for (const shape of [result, ...parameters.map((each) => each.shape)]) types.spell(shape);
  }
  return [...typesIfUsed].flatMap(([name, type]) =>
    type.kind === "enum" && !types.declarations.has(type.enumeration) ? name : [],
  );
}

interface Coders {
  readonly types: Types;
  readonly writers: Writers;
  readonly readers: Readers;
}

function printCall(endpoint: Endpoint, local: string, siblings: readonly string[], coders: Coders): string {
  const { types, writers, readers } = coders;
  const { name, result, documentation } = endpoint;
  const resultType = result.kind === "undefined" ? "void" : types.spell(result);
  const revival = readers.of(result, "json");
  // A parameter must not hide a function that the body calls.
  for (const { shape } of endpoint.parameters) writers.optional(shape, "value");
  const scope = new Names([...siblings, ...writers.declarations.names, ...readers.declarations.names]);
  const parameters = endpoint.parameters.map((parameter) => ({ ...parameter, name: scope.take(parameter.name) }));
  const args = parameters.map(({ name, shape, isRest }) =>
    isRest ? `...${name}.map((item) => ${writers.required(shape, "item")})` : writers.optional(shape, name),
  );
  const sent = `await call(${JSON.stringify(urlPathOf(endpoint))}, [${args.join(", ")}])`;
  const declaration = [
    `async function ${local}(${parameters.map((each) => printParameter(each, types)).join(", ")}): Promise<${resultType}> {`,
    result.kind === "undefined" ? `${sent};` : `const json = ${sent};\nreturn ${revival};`,
    "}",
  ].join("\n");
  const comment = documentation && `/** ${documentation.replaceAll("*/", "*\\/").replaceAll("\n", "\n * ")} */\n`;
  if (local === name) return `${comment}export ${declaration}`;
  return `${comment}${declaration}\nexport { ${local} as ${keyOf(name)} };`;
}

function printParameter({ name, shape, isOptional, isRest }: Parameter, types: Types): string {
  if (isRest) return `...${name}: ${types.spell({ kind: "array", element: shape, isReadonly: false })}`;
  return isOptional ? `${name}?: ${types.spell(withoutUndefined(shape))}` : `${name}: ${types.spell(shape)}`;
}

function printTypeExport(name: string, type: ExportedType, types: Types, names: Names): string {
  const specifier = (local: string): string => `{ ${local === name ? name : `${local} as ${keyOf(name)}`} }`;
  if (type.kind === "enum") return `export ${specifier(types.nameOfEnum(type.enumeration))};`;
  const spelled = types.spell(type.shape);
  if (type.shape.kind === "definition") return `export type ${specifier(spelled)};`;
  const local = names.take(name);
  const parameters = type.parameters.length > 0 ? `<${type.parameters.join(", ")}>` : "";
  return `type ${local}${parameters} = ${spelled};\nexport type ${specifier(local)};`;
}
