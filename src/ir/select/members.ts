/** Reads and writes of a member: a field or a direct call where every receiver agrees, else by name. */
import type { Callable } from "../core/declarations.ts";
import type * as core from "../core/expressions.ts";
import { isSite, kindOfValue, type Value } from "../flow/cells.ts";
import { isError, resolveMember } from "../flow/members.ts";
import { mayBeOwn } from "../flow/properties.ts";
import type { FieldInfo, Site } from "../flow/sites.ts";
import { isPrivateKey, isSymbolKey, type Key, nameOfKey, symbolKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import type { LibraryMember } from "../library/signatures.ts";
import type { Field } from "../typed/declarations.ts";
import type { Expression, Target } from "../typed/expressions.ts";
import { Errors, Properties } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { BOOLEAN, OBJECT, runtimeType } from "../typed/types.ts";
import { callMethod } from "./calls.ts";
import type { Context } from "./context.ts";
import { bare, box, convert, hold, isNullish, isSubtype, type Operand, perform, required } from "./conversions.ts";
import { select } from "./expressions.ts";
import { callSignature, libraryValue } from "./library-calls.ts";
import { after, assign, choose, constant, evaluate, global, isInstance, never } from "./nodes.ts";
import { classType } from "./representations.ts";
import { isInertName } from "./variables.ts";

export type Plan =
  | { readonly kind: "absent" }
  | { readonly kind: "byName" }
  | { readonly kind: "wellKnownSymbol" }
  /** A data property of a plain object. */
  | { readonly kind: "data" }
  | { readonly kind: "recordField"; readonly field: Field }
  | { readonly kind: "field"; readonly field: FieldInfo }
  | { readonly kind: "method"; readonly callable: Callable; readonly isStatic: boolean }
  | { readonly kind: "library"; readonly member: LibraryMember; readonly owner: string; readonly isStatic: boolean };

const BY_NAME: Plan = { kind: "byName" };
const ABSENT: Plan = { kind: "absent" };

export function keyValue(key: Key): Expression {
  return isSymbolKey(key) ? perform(Properties.wellKnownSymbol, constant(nameOfKey(key))) : constant(key);
}

export function isPlainData(context: Context, value: Value, access: "read" | "write"): boolean {
  if (!isSite(value) || value.kind !== "record" || context.representations.records.has(value)) return false;
  const { getters, setters, isFrozen, hasStandIns } = value.properties;
  return !hasStandIns && getters.size + setters.size === 0 && !(access === "write" && isFrozen);
}

function planFor(context: Context, value: Value, key: Key, access: "read" | "write"): Plan {
  const resolution = resolveMember(value, key, access);
  if (isSite(value)) {
    if (value.kind === "prototype") return BY_NAME;
    const { written, computed, isFrozen, getters, setters } = value.properties;
    const isAccessor = resolution.kind === "method" && resolution.method.callable.role !== "method";
    if (access === "write" && isFrozen && !isPrivateKey(key) && !isAccessor) return BY_NAME;
    const field = value.kind === "record" ? context.representations.records.get(value)?.fields.get(key) : undefined;
    if (field && value.kind === "record") {
      return resolution.kind === "undeclared" || context.representations.shapes.get(value)?.certain.has(key)
        ? { kind: "recordField", field }
        : BY_NAME;
    }
    const mayHaveIt =
      written.has(key) ||
      getters.has(key) ||
      setters.has(key) ||
      (computed !== undefined && !isPrivateKey(key)) ||
      hasStaticParentWith(value, key);
    if (mayHaveIt && mayBeOwn(value, resolution))
      return resolution.kind === "undeclared" && !isSymbolKey(key) && isPlainData(context, value, access)
        ? { kind: "data" }
        : BY_NAME;
  }
  switch (resolution.kind) {
    case "undeclared":
      return access === "read" && key !== "cause" ? ABSENT : BY_NAME;
    case "intrinsic":
      return resolution.kinds === Kind.symbol ? { kind: "wellKnownSymbol" } : BY_NAME;
    case "field":
      return resolution;
    case "method":
      return { kind: "method", callable: resolution.method.callable, isStatic: resolution.method.isStatic };
    case "library":
      return resolution;
    default:
      return BY_NAME;
  }
}

function hasStaticParentWith(site: Site, key: Key): boolean {
  return site.kind === "class" && site.class.lineage().some((info) => info.value.properties.written.has(key));
}

function identityOf({ signatures, representations }: Context, plan: Plan): unknown {
  if (plan.kind === "field") return representations.fields.get(plan.field) ?? plan.field;
  if (plan.kind === "method") return signatures.roots.get(plan.callable) ?? plan.callable;
  if (plan.kind === "library")
    return plan.member.kind === "portable" || plan.member.kind === "constant"
      ? plan.member
      : `${plan.owner} ${plan.isStatic}`;
  return "field" in plan ? plan.field : plan.kind;
}

/** A receiver that lacks the member is left out if the type says that none does: it is then a fault. */
export function planMember(
  context: Context,
  receiver: Operand,
  key: Key,
  access: "read" | "write",
  mayBeAbsent: boolean,
): Plan {
  const isPrivate = isPrivateKey(key);
  let first: Plan | undefined;
  let isLacking = false;
  for (const value of receiver.values) {
    if (kindOfValue(value) & Kind.nullish) continue;
    const plan = planFor(context, value, key, access);
    if (plan.kind === "absent" || (isPrivate && plan.kind === "byName")) isLacking = true;
    else if (!first) first = plan;
    else if (identityOf(context, plan) !== identityOf(context, first)) return BY_NAME;
  }
  if (!first) return isLacking && access === "read" && !isPrivate ? ABSENT : BY_NAME;
  if (first.kind !== "data") return isLacking && mayBeAbsent && !isPrivate ? BY_NAME : first;
  const areAllPlain = receiver.values.every((value) =>
    isSite(value) ? isPlainData(context, value, access) : value & Kind.nullish,
  );
  return areAllPlain ? first : BY_NAME;
}

export function castTo(object: Expression, owner: Field["owner"]): Expression {
  return isSubtype(object.type, classType(owner)) ? object : convert(object, classType(owner));
}

export const fieldOn = (object: Expression, field: Field): Target => ({
  kind: "field",
  type: field.type,
  object: castTo(object, field.owner),
  field,
});

export function fieldTarget({ representations }: Context, info: FieldInfo, object: () => Expression): Target {
  const field = representations.fields.get(info);
  const shared = representations.staticFields.get(info);
  if (field) return fieldOn(object(), field);
  if (!shared) throw new Error(`the field ${info.declaration.key} is not declared`);
  return global(shared);
}

/** An object that is translated only if it is needed, since naming a class to reach a static needs no class object. */
export interface Receiver {
  readonly known: Operand;
  value(): Operand;
  effects(): Statement[];
}

export function receiverOf(context: Context, object: core.Expression, key: Key): Receiver {
  const cell = context.flow.of(object);
  const isName = isInertName(context, object);
  if (
    isName &&
    cell.kinds === Kind.object &&
    cell.values.every((value) => isSite(value) && (value.kind === "class" || value.kind === "libraryClass"))
  ) {
    return {
      known: { code: constant(undefined), kinds: cell.kinds, values: cell.values },
      value: () => select(context, object),
      effects: () => [],
    };
  }
  const value = select(context, object);
  // Only values that the type excludes come here, and nothing is known of their members.
  const isUntrue =
    cell.kinds === Kind.none && [...(cell.turnedAway ?? [])].some((each) => kindOfValue(each) & ~Kind.nullish);
  if (isUntrue) return heldReceiver({ ...value, code: after([evaluate(value.code)], never(value.code.type)) });
  return heldReceiver(required(value, nameOfKey(key)));
}

export function heldReceiver(known: Operand): Receiver {
  return { known, value: () => known, effects: () => [evaluate(known.code)] };
}

export function readByName(context: Context, object: Operand, key: Key): Expression {
  context.reflection.expose(object.values, key);
  return perform(Properties.get, object.code, keyValue(key));
}

export function readMember(context: Context, receiver: Receiver, key: Key, mayBeAbsent: boolean): Expression {
  const plan = planMember(context, receiver.known, key, "read", mayBeAbsent);
  switch (plan.kind) {
    case "absent":
      return after(receiver.effects(), constant(undefined));
    case "wellKnownSymbol":
      return keyValue(symbolKey(key));
    case "data":
      return perform(Properties.getData, receiver.value().code, constant(key));
    case "recordField":
      return fieldOn(receiver.value().code, plan.field);
    case "field": {
      const target = fieldTarget(context, plan.field, () => receiver.value().code);
      return target.kind === "global" ? after(receiver.effects(), target) : target;
    }
    case "method":
      if (plan.callable.role === "getter") return callMethod(context, receiver, plan.callable, { leading: [] });
      break;
    case "library":
      if (plan.member.kind === "accessor")
        return callSignature(
          plan.member.get,
          { leading: [] },
          plan.isStatic ? undefined : { owner: plan.owner, value: receiver.value() },
        );
      if (plan.isStatic || plan.member.kind === "constant")
        return after(receiver.effects(), libraryValue(context, plan.member, `${plan.owner}.${nameOfKey(key)}`));
      break;
    case "byName":
      break;
  }
  const hasStack =
    key === "stack" &&
    !context.module.isPortableLibrary &&
    receiver.known.values.some((value) => isSite(value) && isError(value));
  return hasStack ? readStack(context, receiver.value()) : readByName(context, receiver.value(), key);
}

/** An error records no trace, so its `stack` is its first line alone, until something assigns it. */
function readStack(context: Context, object: Operand): Expression {
  const statements: Statement[] = [];
  const held = hold(statements, "error", object);
  const own = hold(statements, "stack", bare(readByName(context, held, "stack")));
  const lacksOne: Expression = {
    kind: "logical",
    type: BOOLEAN,
    operator: "&&",
    left: isNullish(own, Kind.undefined),
    right: isInstance(box(held.code), runtimeType("JsError")),
  };
  return after(statements, choose(lacksOne, box(perform(Errors.text, held.code)), own.code));
}

/** The field that a member is, if assigning it is all that a write takes. */
export function directTarget(context: Context, receiver: Receiver, key: Key): Target | undefined {
  const plan = planMember(context, receiver.known, key, "write", false);
  const mayBeMissing = receiver.known.values.some((value) => {
    if (!isSite(value)) return false;
    const { deleted, hasComputedDeletes } = value.properties;
    if (value.kind === "instance" && value.class.root().assignedEarly.has(key)) return true;
    return (
      hasComputedDeletes ||
      deleted.has(key) ||
      (value.kind === "record" && !context.representations.shapes.get(value)?.certain.has(key))
    );
  });
  if (mayBeMissing && !isPrivateKey(key)) return undefined;
  if (plan.kind === "recordField") return fieldOn(receiver.value().code, plan.field);
  if (plan.kind !== "field" || (plan.field.declaration.isStatic && receiver.effects().length > 0)) return undefined;
  return fieldTarget(context, plan.field, () => receiver.value().code);
}

export function writeMember(context: Context, receiver: Receiver, key: Key, value: Operand): Statement[] {
  const target = directTarget(context, receiver, key);
  if (target) return [evaluate(assign(target, convert(value.code, target.type)))];
  const plan = planMember(context, receiver.known, key, "write", false);
  if (plan.kind === "data")
    return [evaluate(perform(Properties.setData, convert(receiver.value().code, OBJECT), constant(key), value.code))];
  if (plan.kind === "method" && plan.callable.role === "setter")
    return [evaluate(callMethod(context, receiver, plan.callable, { leading: [value] }))];
  if (plan.kind === "library" && plan.member.kind === "accessor" && plan.member.set) {
    return [
      evaluate(callSignature(plan.member.set, { leading: [value] }, { owner: plan.owner, value: receiver.value() })),
    ];
  }
  if (plan.kind === "field" && plan.field.declaration.isStatic) {
    const shared = fieldTarget(context, plan.field, () => receiver.value().code);
    return [...receiver.effects(), evaluate(assign(shared, convert(value.code, shared.type)))];
  }
  const object = receiver.value();
  if (plan.kind === "recordField") return addField(context, object, key, plan.field, value);
  context.reflection.expose(object.values, key);
  return [evaluate(perform(Properties.set, object.code, keyValue(key), value.code))];
}

/** Writing a field that an object lacks adds a key, which matters only if something looks at the keys. */
function addField(context: Context, object: Operand, key: Key, field: Field, value: Operand): Statement[] {
  const statements: Statement[] = [];
  const held = [hold(statements, "object", object), hold(statements, key, value)] as const;
  const write: Statement[] = [];
  context.finishers.push(() => {
    const target = fieldOn(held[0].code, field);
    const isSeen = context.reflection.isReflected(field.owner);
    write.push(
      evaluate(
        isSeen
          ? perform(Properties.set, held[0].code, constant(key), held[1].code)
          : assign(target, convert(held[1].code, field.type)),
      ),
    );
  });
  return [...statements, { kind: "block", label: { name: undefined }, body: write }];
}
