/** The classes of the API, and the files that hold them. */
import type { Api, ApiClass, ApiEnum, ApiModule, Entry } from "../../../src/ir/api/declarations.ts";
import type { TypedApi } from "../../../src/ir/typed/declarations.ts";
import { typeNameOf } from "../../api-names.ts";
import { NameScope } from "../../layout/names.ts";
import type { JavaFile } from "../file.ts";
import { avoidShims, CLASS_NAMING, moduleClassName } from "../names.ts";

export type ApiContainer = Api | ApiModule | ApiClass | ApiEnum;

/** The API itself stands for the class that the others share. */
export function nameApi(api: Api): Map<ApiContainer, string> {
  const scope = new NameScope(CLASS_NAMING);
  const names = new Map<ApiContainer, string>();
  for (const each of [...api.classes, ...api.enums]) names.set(each, scope.allocate(avoidShims(typeNameOf(each))));
  for (const each of api.modules) {
    const declared = api.classes.filter(({ source }) => source?.module === each.module);
    names.set(each, scope.allocate(avoidShims(moduleClassName(each.module.path, declared, scope))));
  }
  return names.set(api, scope.allocate("Boundary"));
}

/** What printing one file of the API needs. */
export interface ApiFile {
  readonly api: TypedApi;
  readonly file: JavaFile;
  readonly names: ReadonlyMap<ApiContainer, string>;
}

export function nameOf(container: ApiContainer, { names }: ApiFile): string {
  const name = names.get(container);
  if (name === undefined) throw new Error("a class is not part of the API");
  return name;
}

/** `Exports.total`, or `Exports::total`. */
export function entryName(entry: Entry, { api, file }: ApiFile, separator: string = "."): string {
  const routine = api.routines.get(entry);
  if (!routine) throw new Error(`the entry ${entry.callable.name} is not translated`);
  return `${file.generated(api.owner)}${separator}${file.names.of(routine)}`;
}

/** A class of the JDK, in full if the program has one of that name. */
export function platformClass(packageName: string, name: string, { file }: ApiFile): string {
  if (file.names.variableRules.reserved.has(name)) return `${packageName}.${name}`;
  return packageName === "java.lang" ? name : file.imported(packageName, name);
}
