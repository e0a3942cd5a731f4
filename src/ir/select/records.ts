/** Object literals, and the constructors of their classes. */
import type * as core from "../core/expressions.ts";
import { sitesOf } from "../flow/cells.ts";
import { keysGiven } from "../flow/literals.ts";
import type { RecordSite, Site } from "../flow/sites.ts";
import type { Key } from "../keys.ts";
import { Kind } from "../kinds.ts";
import type { Class } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import { Properties } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import type { Type } from "../typed/types.ts";
import type { Context } from "./context.ts";
import { bare, convert, hold, kindsOfType, type Operand, perform } from "./conversions.ts";
import { select } from "./expressions.ts";
import { heldReceiver, keyValue, readMember } from "./members.ts";
import { after, assign, constant, evaluate, local, newRoutine, unset } from "./nodes.ts";
import { shapeOfSpread } from "./record-shapes.ts";
import { classType, type RecordClass } from "./representations.ts";

export function selectObject(context: Context, literal: core.ObjectLiteral): Expression {
  const site = context.flow.literals.get(literal);
  const record = site?.kind === "record" ? context.representations.records.get(site) : undefined;
  if (site?.kind !== "record" || !record) return addProperties(context, perform(Properties.create), literal);
  const order = context.representations.shapes.get(site)?.order;
  if (order) return selectRecord(context, literal, site, record);
  context.reflection.reflect(site);
  const empty = newRecord(context, record, [], new Map());
  const filled = replacesForeignValue(context, literal, record)
    ? perform(Properties.withAllOf, empty, addProperties(context, perform(Properties.create), literal))
    : addProperties(context, empty, literal);
  return convert(filled, classType(record.declaration));
}

/** In `{ ...defaults, size: 1 }`, the `size` of `defaults` may not fit the field, which is for the value that stays. */
function replacesForeignValue(context: Context, { properties }: core.ObjectLiteral, record: RecordClass): boolean {
  const mayBeForeign = (source: Site, key: Key): boolean => {
    if (source.kind !== "record") return true;
    const { written, computed, getters } = source.properties;
    const mayHaveKey = written.has(key) || getters.has(key) || computed !== undefined;
    return mayHaveKey && context.representations.records.get(source) !== record;
  };
  return properties.some(
    (spread, index) =>
      spread.kind === "spread" &&
      keysGiven(properties.slice(index + 1)).some((key) =>
        sitesOf(context.flow.of(spread.value)).some((source) => mayBeForeign(source, key)),
      ),
  );
}

function addProperties(context: Context, start: Expression, { properties }: core.ObjectLiteral): Expression {
  return properties.reduce((object, property) => {
    const value = (): Operand => select(context, property.value);
    switch (property.kind) {
      case "value":
        return perform(Properties.with, object, keyValue(property.key), value().code);
      case "computed": {
        const key = select(context, property.key);
        return perform(
          Properties.with,
          object,
          key.kinds & Kind.object ? perform(Properties.toKey, key.code) : key.code,
          value().code,
        );
      }
      case "getter":
      case "setter":
        return perform(
          property.kind === "getter" ? Properties.withGetter : Properties.withSetter,
          object,
          keyValue(property.key),
          value().code,
        );
      default: {
        const source = value();
        for (const each of source.values) context.reflection.reflect(each);
        return perform(
          Properties.withAllOf,
          object,
          source.code,
          ...property.without.map((key) => select(context, key).code),
        );
      }
    }
  }, start);
}

function selectRecord(
  context: Context,
  literal: core.ObjectLiteral,
  site: RecordSite,
  record: RecordClass,
): Expression {
  const { flow, representations } = context;
  const keys = [...record.fields.keys()];
  const positions = literal.properties.map((property) => (property.kind === "value" ? keys.indexOf(property.key) : -1));
  const isInOrder = positions.every((position, index) => position > (positions[index - 1] ?? -1));
  const statements: Statement[] = [];
  const values = new Map<Key, Expression>();
  const keep = (key: Key, value: Operand): void =>
    void values.set(key, (isInOrder || value.code.kind === "closure" ? value : hold(statements, key, value)).code);
  literal.properties.forEach((property, index) => {
    if (property.kind === "value") keep(property.key, select(context, property.value));
    if (property.kind !== "spread") return;
    const source = heldReceiver(hold(statements, "source", select(context, property.value)));
    const replaced = keysGiven(literal.properties.slice(index + 1));
    for (const key of shapeOfSpread(flow, property, representations.shapes)?.order ?? []) {
      if (!replaced.includes(key)) keep(key, bare(readMember(context, source, key, false)));
    }
  });
  return after(statements, newRecord(context, record, representations.shapes.get(site)?.order ?? [], values));
}

const emptyValue = (type: Type): Expression =>
  kindsOfType(type) & Kind.undefined ? convert(constant(undefined), type) : unset(type);

function newRecord(
  context: Context,
  record: RecordClass,
  order: readonly Key[],
  values: ReadonlyMap<Key, Expression>,
): Expression {
  const { declaration, fields } = record;
  const passed = [...fields].map(([key, { type }]) => {
    const value = values.get(key);
    return value ? convert(value, type) : emptyValue(type);
  });
  context.finishers.push(() => {
    if (record.keysField) passed.push(constant(order.join(",")));
  });
  return { kind: "construct", type: classType(declaration), declaration, arguments: passed };
}

/** The constructor of a record or a tuple takes each of its fields. */
export function declareRecordConstructor(declaration: Class): void {
  const self = { name: "this", type: classType(declaration) };
  const parameters = declaration.fields.map(({ name, type }) => ({ name, type }));
  const body = declaration.fields.flatMap((field, position) =>
    parameters
      .slice(position, position + 1)
      .map((parameter) =>
        evaluate(assign({ kind: "field", type: field.type, object: local(self), field }, local(parameter))),
      ),
  );
  const { name, module, isPublic } = declaration;
  declaration.constructorRoutine = newRoutine(name, module, {
    role: "constructor",
    owner: declaration,
    self,
    parameters,
    body,
    isPublic,
  });
}
