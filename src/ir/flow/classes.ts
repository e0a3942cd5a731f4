import type { Class } from "../core/declarations.ts";
import type { Expression, SuperConstruct, SuperMember } from "../core/expressions.ts";
import type { DefineClass, DefineField } from "../core/statements.ts";
import { Kind } from "../kinds.ts";
import { invocationOf } from "./accesses.ts";
import { callConstructor, instantiate } from "./calls.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import { classNotPortable } from "./diagnostics.ts";
import { evaluate } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { initializeError } from "./library-calls.ts";
import { portableCell } from "./library-values.ts";
import { ERROR_CLASSES, findField, type Resolution, resolveInLibrary, resolveOnPrototype } from "./members.ts";
import { readResolved, writeMember } from "./properties.ts";
import { placeOf, type Scope } from "./scope.ts";
import { ClassInfo, EXTENSIBLE, type FieldInfo } from "./sites.ts";
import { walk } from "./statements.ts";

export function classInfo(flow: Flow, declaration: Class): ClassInfo {
  const info = flow.classes.get(declaration);
  if (!info) throw new Error(`the class ${declaration.name} is used before it is analysed`);
  return info;
}

export function defineClass(scope: Scope, statement: DefineClass): void {
  const { flow } = scope;
  const { name, parent } = statement.declaration;
  if (!parent) return void register(scope, statement, undefined);
  let isDefined = false;
  flow.each(evaluateParent(scope, parent), (value) => {
    const isError =
      isSite(value) &&
      value.kind === "libraryClass" &&
      ERROR_CLASSES.includes(value.name) &&
      value.name !== "AggregateError";
    if (isDefined) {
      flow.report(
        classNotPortable(
          parent.origin,
          `\`${name}\` extends more than one class`,
          "write one subclass for each parent, or hold the shared part in a field",
        ),
      );
    } else if (isSite(value) && (value.kind === "class" || isError)) {
      isDefined = true;
      register(scope, statement, value.kind === "class" ? value.class : value.name);
    } else {
      const what =
        isSite(value) && value.kind === "libraryClass"
          ? `the built-in \`${value.name}\``
          : "something that is not a class";
      flow.report(
        classNotPortable(
          parent.origin,
          `\`${name}\` extends ${what}, which Java and Swift cannot do`,
          "hold one in a field instead",
        ),
      );
    }
  });
}

function evaluateParent(scope: Scope, parent: Expression): Cell {
  if (parent.kind !== "global" || !EXTENSIBLE.includes(parent.name)) return evaluate(scope, parent);
  return portableCell(scope.flow, placeOf(scope, parent), {
    kind: "portable",
    module: "collections",
    name: `Extensible${parent.name}`,
  });
}

function register(
  scope: Scope,
  { declaration, variable, statics }: DefineClass,
  parent: ClassInfo | string | undefined,
): void {
  const { flow } = scope;
  const info = new ClassInfo(declaration, variable, parent);
  flow.classes.set(declaration, info);
  for (const field of declaration.fields) {
    const inherited = field.isStatic ? undefined : findField(info.parent, field.key);
    if (inherited) flow.allow(inherited.cell, field.declared);
    else {
      const cell = flow.place(field.declared, declaration.module);
      (field.isStatic ? info.staticFields : info.fields).set(field.key, { declaration: field, owner: info, cell });
    }
  }
  flow.add(flow.variable(variable), info.value);
  walk(scope, statics);
}

export function nameMethod(scope: Scope, { home, method, key, origin }: Expression & { kind: "nameMethod" }): void {
  const { flow } = scope;
  classInfo(flow, home).symbolMembers.push(method);
  const refusal = classNotPortable(
    origin,
    "a member's name is computed at run time, and is not a symbol",
    "write the name out, or take it from a `const`",
  );
  flow.when(
    evaluate(scope, key),
    (value) => value !== Kind.symbol,
    () => flow.report(refusal),
  );
}

export function fieldOf(flow: Flow, { home, isStatic, key }: DefineField): FieldInfo | undefined {
  const info = classInfo(flow, home);
  return isStatic ? info.staticFields.get(key) : findField(info, key);
}

export function defineField(scope: Scope, statement: DefineField): void {
  const { flow } = scope;
  const field = fieldOf(flow, statement);
  if (!field) throw new Error(`${statement.home.name} has no field ${statement.key}`);
  if (statement.value) {
    flow.pass(evaluate(scope, statement.value), field.cell);
    return;
  }
  // Declared again without a value, a field loses what the parent gave it.
  if (
    !statement.isStatic &&
    field.owner.declaration === statement.home &&
    (field.declaration.declared & Kind.undefined) === 0
  )
    return;
  flow.mayBeUndefined(field.cell);
}

export function evaluateSuperConstruct(scope: Scope, call: SuperConstruct): void {
  const { flow } = scope;
  if (call.home.forwardsArguments) return;
  const { parent } = classInfo(flow, call.home);
  const invocation = invocationOf(scope, call, new Cell());
  if (!parent) {
    initializeError(flow, invocation);
    return;
  }
  flow.each(flow.variable(call.self), (self) => callConstructor(flow, invocation, parent, self));
}

export function superResolution(flow: Flow, { home, isStatic, key }: SuperMember): Resolution {
  const info = classInfo(flow, home);
  return (
    (info.parent && resolveOnPrototype(info.parent, key, isStatic, "read")) ?? resolveInLibrary(info.instances, key)
  );
}

export function resolveSuper(scope: Scope, member: SuperMember, self: Value): Cell {
  const found = new Cell();
  readResolved(scope.flow, placeOf(scope, member), self, member.key, superResolution(scope.flow, member), found);
  return found;
}

export function evaluateRevive(scope: Scope, revive: Expression & { kind: "revive" }, result: Cell): void {
  const { flow } = scope;
  const fields = revive.fields.map(({ key, value }) => ({ key, cell: evaluate(scope, value) }));
  flow.each(evaluate(scope, revive.class), (value) => {
    if (!isSite(value) || value.kind !== "class") return;
    const { instances } = value.class;
    instantiate(flow, value.class);
    value.class.isRevived = true;
    for (const { key, cell } of fields) writeMember(flow, placeOf(scope, revive), instances, key, cell);
    for (const field of value.class.allFields()) {
      if (fields.some(({ key }) => key === field.declaration.key)) continue;
      flow.mayBeUndefined(field.cell);
    }
    flow.add(result, instances);
  });
}
