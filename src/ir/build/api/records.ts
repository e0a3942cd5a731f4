/** The handles of interfaces, of unions of objects, and of what outside code can only hold. */
import { type Node, propertyKeyOf } from "../../../syntax/ast.ts";
import type { Origin } from "../../../syntax/origin.ts";
import type { ApiClass, ApiFunction, ApiType } from "../../api/declarations.ts";
import { objectType, orAbsent } from "../../api/types.ts";
import type { Class, ExternalType, RecordType } from "../../core/declarations.ts";
import type { Expression, Property } from "../../core/expressions.ts";
import type { Key } from "../../keys.ts";
import { Kind } from "../../kinds.ts";
import { NO_COMMENTS } from "../comments.ts";
import { conditional, constant, read } from "../nodes.ts";
import { typeMembersOf } from "../records.ts";
import { describeClass, variableOf } from "./classes.ts";
import { annotationOf, type Describer, type Usage } from "./describer.ts";
import { accessTo, type Subject } from "./entries.ts";

type ExternalRecord = ExternalType & { kind: "record" };

/** A generic interface gets a class for each list of arguments, and its methods can make up new ones for ever. */
const MOST_INSTANTIATIONS = 6;

const UNDEFINED: ExternalType = { kind: "primitive", kinds: Kind.undefined };

export function describeRecord(describer: Describer, record: ExternalRecord, usage: Usage): ApiType {
  const known = describer.classes.get(record);
  if (known) return objectType(known);
  const { type } = record;
  const namesakes = [...describer.classes.values()].filter(({ name }) => name === type?.name);
  if (namesakes.length >= MOST_INSTANTIATIONS || record.fields.size === 0) return describer.anything();
  const owner = describer.addClass(record, { name: type?.name ?? usage.hint, comments: type?.comments ?? NO_COMMENTS });
  const inner = { ...usage, hint: owner.name, depth: type ? 0 : usage.depth };
  for (const [key, field] of fieldsOf(record)) {
    const member = {
      type: field,
      written: declarationOf(describer, type, key),
      access: accessTo(key, usage.origin),
      isWritable: type !== undefined && !record.readonlyKeys.has(key),
    };
    describer.addMember(owner, subjectOf(owner, key, usage.origin, type), member, inner.depth);
  }
  owner.construct = factoryOf(describer, owner, "create", record, inner);
  return objectType(owner);
}

/** Has the properties of every member, and a way to make each. Undefined unless they are all records or instances. */
export function describeUnion(
  describer: Describer,
  members: readonly ExternalType[],
  type: RecordType | undefined,
  usage: Usage,
): ApiType | undefined {
  const records = members.filter((member) => member.kind === "record");
  const sources = members.flatMap((member) => (member.kind === "instance" ? [member.declaration] : []));
  if (records.length + sources.length < members.length) return undefined;
  const parts: unknown[] = [...records, ...sources];
  const isSame = (key: unknown): boolean =>
    Array.isArray(key) && key.length === parts.length && parts.every((part) => key.includes(part));
  const known = [...describer.classes].find(([key]) => isSame(key))?.[1];
  if (known) return objectType(known);

  const owner = describer.addClass(parts, { name: type?.name ?? usage.hint, comments: type?.comments ?? NO_COMMENTS });
  const { origin, depth } = usage;
  for (const key of new Set(records.flatMap((record) => fieldsOf(record).map(([name]) => name)))) {
    const fields = members.map((member) => (member.kind === "record" && member.fields.get(key)) || UNDEFINED);
    const declaring = records.find(({ fields }) => fields.has(key))?.type ?? type;
    const member = {
      type: { kind: "union", members: fields },
      written: declarationOf(describer, declaring, key),
      access: accessTo(key, origin),
      isWritable: false,
    } as const;
    describer.addMember(owner, subjectOf(owner, key, origin, declaring), member, depth);
  }
  for (const record of records) {
    const tag = [...record.fields.values()].map(literalOf).find((text) => text !== undefined);
    const name = (tag ?? record.type?.name ?? "create").replace(/^./, (first) => first.toLowerCase());
    owner.functions.push(factoryOf(describer, owner, name, record, { ...usage, hint: owner.name }));
  }
  for (const source of sources) owner.functions.push(...castsOf(describer, owner, source));
  return objectType(owner);
}

export function describeOpaque(describer: Describer, name: string): ApiType {
  const comments = { doc: [`A JavaScript ${name}, which can only be held and passed back.`] };
  return objectType(describer.classes.get(name) ?? describer.addClass(name, { name: `${name}Handle`, comments }));
}

/** A field whose type is one string is filled in. */
function factoryOf(
  describer: Describer,
  owner: ApiClass,
  name: string,
  record: ExternalRecord,
  usage: Usage,
): ApiFunction {
  const { origin } = usage;
  const given = fieldsOf(record).filter(([, field]) => literalOf(field) === undefined);
  const parameters = given.map(([key, field]) => {
    const written = declarationOf(describer, record.type, key);
    return { name: key, type: describer.typeOf(field, { ...usage, hint: key }, written && annotationOf(written)) };
  });
  const subject = { ...subjectOf(owner, name, origin), isStatic: true };
  return describer.entries.function(subject, { parameters, hasRest: false, result: objectType(owner) }, (_, values) => {
    const properties = fieldsOf(record).map(([key, field]): Property => {
      const value = values[given.findIndex(([other]) => other === key)];
      if (!value || value.kind === "spread") return { kind: "value", key, value: constant(literalOf(field), origin) };
      return { kind: "value", key, value };
    });
    return { kind: "object", properties, type: record.type, nameHint: owner.name, isDictionary: false, origin };
  });
}

/** `Pet.ofCat(cat)` and `pet.asCat()`. */
function castsOf(describer: Describer, owner: ApiClass, source: Class): ApiFunction[] {
  const { entries } = describer;
  const { origin } = source;
  const member = describeClass(describer, source);
  const widen = entries.function(
    { ...subjectOf(owner, `of${member.name}`, origin), isStatic: true },
    { parameters: [{ name: "value", type: objectType(member) }], hasRest: false, result: objectType(owner) },
    (nothing, [value]) => (value && value.kind !== "spread" ? value : nothing),
  );
  const variable = variableOf(describer, source);
  if (!variable) return [widen];
  const narrow = entries.function(
    subjectOf(owner, `as${member.name}`, origin),
    { parameters: [], hasRest: false, result: orAbsent(objectType(member), Kind.undefined) },
    (value) => {
      const test: Expression = { kind: "instanceOf", value, class: read(variable, origin), origin };
      return conditional(test, { ...value }, constant(undefined, origin));
    },
  );
  return [widen, narrow];
}

function subjectOf(owner: ApiClass, key: Key, origin: Origin, type?: RecordType): Subject {
  return { name: key, comments: type?.fieldComments.get(key) ?? NO_COMMENTS, origin, owner, isStatic: false };
}

/** Less those whose keys are symbols, which the checker spells in this way. */
function fieldsOf({ fields }: ExternalRecord): [Key, ExternalType][] {
  return [...fields].filter(([key]) => !key.startsWith("__@"));
}

function literalOf(type: ExternalType): string | undefined {
  return type.kind === "primitive" ? type.literal : undefined;
}

function declarationOf({ shared }: Describer, type: RecordType | undefined, key: Key): Node | undefined {
  const [node] = [...shared.records].find(([, each]) => each === type) ?? [];
  return node && typeMembersOf(node).find((member) => "name" in member && propertyKeyOf(member.name) === key);
}
