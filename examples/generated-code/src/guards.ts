/** TypeScript source for a condition that holds when the expression `value` has the type. */
export function guardFor(type: Sempiler.Type, value: string): string {
  switch (type.kind) {
    case "string":
    case "number":
    case "boolean":
      return `typeof ${value} === "${type.kind}"`;
    case "literal":
      return `${value} === ${JSON.stringify(type.value)}`;
    case "union":
      return `(${(type.members ?? []).map((member) => guardFor(member, value)).join(" || ")})`;
    case "array":
      if (type.element === undefined) break;
      return `Array.isArray(${value}) && ${value}.every((item: any) => ${guardFor(type.element, "item")})`;
    case "object": {
      if (type.properties === undefined) break;
      const fields = type.properties.map((property) => {
        const field = `${value}[${JSON.stringify(property.name)}]`;
        const guard = guardFor(property.type, field);
        return property.optional ? `(${field} === undefined || ${guard})` : guard;
      });
      return [`typeof ${value} === "object" && ${value} !== null`, ...fields].join("\n&& ");
    }
  }
  throw new Error(`there is no guard for ${type.text}`);
}
