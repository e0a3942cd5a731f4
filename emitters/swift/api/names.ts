/** The names that the API takes at the top level of the module. */
import type {
  Api,
  ApiClass,
  ApiConstant,
  ApiEnum,
  ApiFunction,
  ApiProperty,
  Entry,
} from "../../../src/ir/api/declarations.ts";
import type { TypedApi } from "../../../src/ir/typed/declarations.ts";
import { typeNameOf } from "../../api-names.ts";
import { NameScope } from "../../layout/names.ts";
import type { Context } from "../context.ts";
import { outsideShims, RESERVED_TOP_LEVEL } from "../reserved.ts";

export type ApiDeclaration = ApiClass | ApiEnum | ApiConstant | ApiFunction | ApiProperty;

/** The type that holds what the declarations of the API share. */
export const BOUNDARY = "JSBoundary";

export function nameApi({ classes, enums, modules }: Api): Map<ApiDeclaration, string> {
  const scope = new NameScope({ reserved: RESERVED_TOP_LEVEL });
  const names = new Map<ApiDeclaration, string>();
  for (const each of [...classes, ...enums]) names.set(each, scope.allocate(outsideShims(typeNameOf(each))));
  for (const { constants, properties, functions } of modules) {
    for (const each of [...constants, ...properties, ...functions])
      names.set(each, scope.allocate(outsideShims(each.name)));
  }
  return names;
}

export interface ApiContext extends Context {
  readonly api: TypedApi;
  readonly apiNames: ReadonlyMap<ApiDeclaration, string>;
  /** What no member or parameter may be called. */
  readonly reserved: ReadonlySet<string>;
  readonly imports: Set<string>;
}

export function nameOf(declaration: ApiDeclaration, { apiNames }: ApiContext): string {
  const name = apiNames.get(declaration);
  if (name === undefined) throw new Error(`\`${declaration.name}\` is not part of the API`);
  return name;
}

export function entryOf(entry: Entry, { api, names }: ApiContext): { name: string; canThrow: boolean } {
  const routine = api.routines.get(entry);
  if (!routine) throw new Error(`the entry ${entry.callable.name} is not translated`);
  return { name: `${names.of(api.owner)}.${names.of(routine)}`, canThrow: routine.canThrow === true };
}
