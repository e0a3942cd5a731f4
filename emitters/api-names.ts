/** Names the API, alike for each language. It picks before the translated code does. */
import type { ApiClass, ApiEnum, ApiModule } from "../src/ir/api/declarations.ts";
import { NameScope, type NamingRules } from "./layout/names.ts";

export function pascalCase(words: string): string {
  const name = words.replace(/(?:^|[^\p{L}\p{N}]+)(.?)/gu, (_, first: string) => first.toUpperCase());
  return name || "Value";
}

/** A class keeps the name that it was given, unless that was made of several words. */
export function typeNameOf({ name }: ApiClass | ApiEnum): string {
  return /^\p{Lu}\w*$/u.test(name) ? name : pascalCase(name);
}

/** What translated code is called where the API has taken its name. */
export function behindApi(wish: string, apiNames: ReadonlySet<string>): string {
  return apiNames.has(wish) ? `${wish}Impl` : wish;
}

/** A class's scope lies inside its parent's, so that a member never hides or overrides another. */
export class MemberScopes {
  readonly #scopes = new Map<ApiClass | ApiModule, NameScope>();
  readonly #rules: NamingRules;

  constructor(reserved: Iterable<string>) {
    this.#rules = { reserved: new Set(reserved) };
  }

  of(owner: ApiClass | ApiModule): NameScope {
    const parent = "parent" in owner && owner.parent ? this.of(owner.parent) : undefined;
    const scope = this.#scopes.get(owner) ?? new NameScope(this.#rules, parent);
    this.#scopes.set(owner, scope);
    return scope;
  }
}
