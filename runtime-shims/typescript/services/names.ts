/** The names of services, which survive minification, unlike those of functions. */
const names = new WeakMap<object, readonly string[]>();

export function nameService(service: object, name: readonly string[]): void {
  names.set(service, name);
}

/** The folders and the file of a service, then its own name. Any other function goes by its name alone. */
export function nameOf(service: { readonly name: string }): readonly string[] {
  const name = names.get(service) ?? [service.name];
  if (name[0] === "") throw new TypeError("A query key needs a service, or a function that has a name");
  return name;
}
