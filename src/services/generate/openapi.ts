import { admits, type Definition, type Endpoint, type Shape, urlPathOf, withoutUndefined } from "../contract.ts";
import { Names } from "./names.ts";

const TEXT = { type: "string" };

const ISSUE = objectOf({ path: { type: "array", items: { type: ["string", "integer"] } }, message: TEXT });

const FAILURE = {
  description: "The arguments are not valid (400), the service refused, or the server failed (500)",
  content: asJson(
    objectOf({ error: objectOf({ name: TEXT, message: TEXT, issues: { type: "array", items: ISSUE } }, ["issues"]) }),
  ),
};

/** The OpenAPI 3.1 document of a server's endpoints. */
export function describeApi(title: string, version: string, endpoints: readonly Endpoint[]): object {
  const schemas = new JsonSchemas();
  const paths = Object.fromEntries(endpoints.map((each) => [urlPathOf(each), { post: operationOf(each, schemas) }]));
  const components = { schemas: Object.fromEntries(schemas.components), responses: { Failure: FAILURE } };
  return { openapi: "3.1.0", info: { title, version }, paths, components };
}

function operationOf({ file, name, parameters, result, documentation }: Endpoint, schemas: JsonSchemas): object {
  const rest = parameters.find(({ isRest }) => isRest);
  const fixed = parameters.filter((each) => each !== rest);
  const args = {
    type: "array",
    ...(fixed.length > 0 && { prefixItems: fixed.map((each) => ({ title: each.name, ...schemas.of(each.shape) })) }),
    minItems: fixed.findLastIndex(({ shape }) => !admits(shape, "undefined")) + 1,
    ...(rest ? { items: schemas.of(rest.shape) } : { maxItems: fixed.length }),
  };
  const answer = objectOf({ value: schemas.of(result) }, admits(result, "undefined") ? ["value"] : []);
  return {
    operationId: [...file, name].join("."),
    tags: [file.join("/")],
    ...(documentation && { description: documentation }),
    requestBody: { required: true, content: asJson(objectOf({ args })) },
    responses: {
      200: { description: "The result", content: asJson(answer) },
      default: { $ref: "#/components/responses/Failure" },
    },
  };
}

class JsonSchemas {
  readonly components = new Map<string, object>();
  private readonly names = new Names();
  private readonly named = new Map<Definition, string>();

  of(shape: Shape): object {
    switch (shape.kind) {
      case "string":
      case "number":
      case "boolean":
      case "null":
        return { type: shape.kind };
      case "undefined":
        return { type: "null" };
      case "bigint":
        return { type: "string", pattern: "^-?\\d+$" };
      case "date":
        return { type: "string", format: "date-time" };
      case "unknown":
      case "variable":
        return {};
      case "never":
        return { not: {} };
      case "literal":
        return { const: shape.value };
      case "array":
      case "set":
        return { type: "array", items: this.of(shape.element) };
      case "map":
        return { type: "array", items: this.tupleOf([shape.key, shape.value]) };
      case "tuple":
        return this.tupleOf(shape.elements);
      case "record":
        return { type: "object", additionalProperties: this.of(shape.value) };
      case "union":
        return shape.members.every((member) => member.kind === "literal")
          ? { enum: shape.members.map(({ value }) => value) }
          : { anyOf: shape.members.map((member) => this.of(member)) };
      case "object":
        return objectOf(
          Object.fromEntries(shape.properties.map((each) => [each.name, this.of(withoutUndefined(each.shape))])),
          shape.properties.filter((each) => admits(each.shape, "undefined")).map(({ name }) => name),
        );
      case "definition":
        return { $ref: `#/components/schemas/${this.named.get(shape) ?? this.define(shape)}` };
    }
  }

  private define(definition: Definition): string {
    const name = this.names.take(definition.name.replace(/\W/g, "_"));
    this.named.set(definition, name);
    this.components.set(name, this.of(definition.shape));
    return name;
  }

  private tupleOf(elements: readonly Shape[]): object {
    const { length } = elements;
    const prefixItems = length > 0 ? elements.map((element) => this.of(element)) : undefined;
    return { type: "array", prefixItems, minItems: length, maxItems: length };
  }
}

function objectOf(properties: Readonly<Record<string, object>>, optional: readonly string[] = []): object {
  return { type: "object", properties, required: Object.keys(properties).filter((name) => !optional.includes(name)) };
}

function asJson(schema: object): object {
  return { "application/json": { schema } };
}
