/** Puts on a class object the members that are reached by name. */
import type { Method } from "../core/declarations.ts";
import type { Resolution } from "../flow/members.ts";
import type { ClassInfo, FieldInfo } from "../flow/sites.ts";
import { type Key, nameOfKey } from "../keys.ts";
import { FAULT } from "../library/platform.ts";
import type { Expression } from "../typed/expressions.ts";
import { Classes, type RuntimeOperation } from "../typed/runtime.ts";
import type { Arguments } from "./arguments.ts";
import { callFunction, callMethod } from "./calls.ts";
import { type Context, Storage } from "./context.ts";
import { bare, convert, type Operand, perform, required } from "./conversions.ts";
import { type Arity, arityOf, arityOfMember, wrap } from "./function-values.ts";
import { callLibraryMember, callSignature, libraryValue } from "./library-calls.ts";
import { fieldTarget, heldReceiver, keyValue } from "./members.ts";
import { after, assign, constant, evaluate } from "./nodes.ts";
import type { Reflection } from "./reflection.ts";
import { named, selectClosure } from "./routines.ts";

const NO_PARAMETERS: Arity = { names: [], hasRest: false };
const ONE_PARAMETER: Arity = { names: ["value"], hasRest: false };

export function defineMember(reflection: Reflection, key: Key, resolution: Resolution): void {
  if (resolution.kind === "field" && resolution.field.declaration.isStatic) {
    reflection.define(resolution.field, key, (support) => defineStaticField(support, resolution.field));
  } else if (resolution.kind === "method") {
    reflection.define(
      resolution.method,
      key,
      (support) => defineMethod(support, resolution.owner, resolution.method),
      resolution.method.callable.origin.start,
    );
  } else if (resolution.kind === "library") {
    const { owner, isStatic, member } = resolution;
    reflection.define(`${owner} ${isStatic}`, key, (support) => defineLibraryMember(support, key, resolution));
    const set = member.kind === "accessor" && key !== "length" ? member.set : undefined;
    if (!set) return;
    reflection.define(`${owner} setter`, key, (support) => {
      const setter = wrap(support, ONE_PARAMETER, true, (given, value) => callSignature(set, given, { owner, value }));
      return perform(Classes.withInstanceSetter, perform(Classes.builtin, constant(owner)), keyValue(key), setter);
    });
  }
}

function defineStaticField(support: Context, field: FieldInfo): Expression {
  const target = fieldTarget(support, field, () => constant(undefined));
  const getter = wrap(support, NO_PARAMETERS, false, () => target);
  const setter = wrap(support, ONE_PARAMETER, false, ({ leading: [value = bare(constant(undefined))] }) =>
    after([evaluate(assign(target, convert(value.code, target.type)))], constant(undefined)),
  );
  return perform(
    Classes.withStaticField,
    support.reflection.classObject(field.owner),
    keyValue(field.declaration.key),
    getter,
    setter,
  );
}

export function defineMethod(
  support: Context,
  owner: ClassInfo,
  { key, isStatic, callable }: Method,
  name: Expression = keyValue(key),
): Expression {
  const operations: Partial<Record<string, RuntimeOperation>> = isStatic
    ? { getter: Classes.withStaticGetter, setter: Classes.withStaticSetter }
    : { getter: Classes.withInstanceGetter, setter: Classes.withInstanceSetter };
  const call = (given: Arguments, self: Operand): Expression =>
    callMethod(support, heldReceiver(required(self, nameOfKey(key))), callable, given);
  // A method that does not use `this` may be called without one, so it is translated again, as a function.
  const wrapper =
    callable.self || isStatic
      ? named(
          support,
          callable,
          wrap(
            support,
            arityOf(callable),
            true,
            callable.self ? call : (given) => callFunction(support, callable, given),
          ),
        )
      : selectClosure({ ...support, locals: new Storage() }, callable);
  const operation = operations[callable.role] ?? (isStatic ? Classes.withStaticMethod : Classes.withMethod);
  return perform(operation, support.reflection.classObject(owner), name, wrapper);
}

function defineLibraryMember(
  support: Context,
  key: Key,
  { owner, isStatic, member }: Resolution & { kind: "library" },
): Expression | undefined {
  const define = (operation: RuntimeOperation, value: Expression): Expression =>
    perform(operation, perform(Classes.builtin, constant(owner)), keyValue(key), value);
  const getterOperation = isStatic ? Classes.withStaticGetter : Classes.withInstanceGetter;
  switch (member.kind) {
    case "refused": {
      // `isPlainObject` knows `Object.prototype` by its `isPrototypeOf`, which it never calls.
      if (owner !== "Object" || isStatic) return undefined;
      const fault = callSignature(
        FAULT,
        { leading: [bare(constant(`\`${key}\` is missing: ${member.help}`))] },
        undefined,
      );
      return define(
        Classes.withMethod,
        wrap(support, NO_PARAMETERS, true, () => fault),
      );
    }
    case "constant":
      return define(
        getterOperation,
        wrap(support, NO_PARAMETERS, false, () => constant(member.value)),
      );
    case "accessor":
      // The shims know these two by name.
      if (key === "length" && (owner === "Array" || owner === "String")) return undefined;
      return define(
        getterOperation,
        wrap(support, NO_PARAMETERS, true, (given, value) => callSignature(member.get, given, { owner, value })),
      );
    default:
      if (isStatic)
        return define(
          Classes.withStaticGetter,
          wrap(support, NO_PARAMETERS, false, () => libraryValue(support, member, `${owner}.${nameOfKey(key)}`)),
        );
      return define(
        Classes.withMethod,
        wrap(support, arityOfMember(member), true, (given, value) =>
          callLibraryMember(support, member, given, { owner, value }),
        ),
      );
  }
}
