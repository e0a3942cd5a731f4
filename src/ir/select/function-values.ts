/** Functions and classes as values: each is made once, before the program starts, and wraps a direct call. */
import type { Callable } from "../core/declarations.ts";
import { constructorOf } from "../flow/externals.ts";
import { libraryClassSite, librarySite } from "../flow/library-values.ts";
import { libraryClass } from "../flow/members.ts";
import type { ClassInfo } from "../flow/sites.ts";
import { Kind } from "../kinds.ts";
import type { LibraryMember } from "../library/signatures.ts";
import type { Expression } from "../typed/expressions.ts";
import { Classes, Functions } from "../typed/runtime.ts";
import { ARRAY, DYNAMIC, FUNCTION, VOID } from "../typed/types.ts";
import type { Arguments } from "./arguments.ts";
import { callFunction } from "./calls.ts";
import { construct } from "./constructions.ts";
import type { Context } from "./context.ts";
import { bare, box, type Operand, perform } from "./conversions.ts";
import { callLibraryClass, callLibraryMember } from "./library-calls.ts";
import { closure, constant, evaluate, giveBack, int, local, newRoutine } from "./nodes.ts";
import { named } from "./routines.ts";

export interface Arity {
  readonly names: readonly string[];
  readonly hasRest: boolean;
}

export function arityOf({ parameters, rest }: Callable): Arity {
  return { names: parameters.map(({ name }) => name), hasRest: rest !== undefined };
}

export function arityOfMember(member: LibraryMember | undefined): Arity {
  if (member?.kind !== "method") return { names: [], hasRest: true };
  const fixed = member.signature.parameters.filter(({ isRest }) => !isRest);
  return {
    names: fixed.map((_, position) => `argument${position + 1}`),
    hasRest: fixed.length < member.signature.parameters.length,
  };
}

/** A closure that takes dynamic arguments, and gives what `make` does with them. */
export function wrap(
  { module }: Context,
  { names, hasRest }: Arity,
  takesSelf: boolean,
  make: (given: Arguments, self: Operand) => Expression,
): Expression {
  const parameters = names.map((name) => ({ name, type: DYNAMIC }));
  const rest = hasRest ? { name: "rest", type: ARRAY } : undefined;
  const self = takesSelf ? { name: "self", type: DYNAMIC } : undefined;
  const trailing = rest && [
    { kind: "spread", value: { code: local(rest), kinds: Kind.object, values: [librarySite("Array")] } } as const,
  ];
  const value = make(
    { leading: parameters.map((parameter) => bare(local(parameter))), trailing },
    bare(self ? local(self) : constant(undefined)),
  );
  const isVoid = value.type.kind === "void";
  const body = [isVoid ? evaluate(value) : giveBack(box(value))];
  return closure(
    newRoutine("", module, { role: "closure", parameters, rest, self, result: isVoid ? VOID : DYNAMIC, body }),
  );
}

export function functionValue(context: Context, callable: Callable): Expression {
  return context.reflection.value(callable, `${callable.name || "anonymous"}Function`, FUNCTION, (support) =>
    named(
      support,
      callable,
      wrap(support, arityOf(callable), false, (given) => callFunction(support, callable, given)),
    ),
  );
}

export function libraryFunctionValue(context: Context, member: LibraryMember, path: string): Expression {
  const name = path.slice(path.lastIndexOf(".") + 1);
  const arity = arityOfMember(member);
  return context.reflection.value(member, `${name}Function`, FUNCTION, (support) =>
    perform(
      Functions.named,
      wrap(support, arity, false, (given) => callLibraryMember(support, member, given, undefined)),
      constant(name),
      int(arity.names.length),
    ),
  );
}

export function classValue({ reflection }: Context, info: ClassInfo): Expression {
  const value = reflection.classObject(info);
  if (!info.isInstantiated) return value;
  const callable = constructorOf(info);
  const arity = callable.home?.forwardsArguments
    ? { names: ["message", "options"], hasRest: false }
    : arityOf(callable);
  reflection.define(info, "new", (support) =>
    perform(
      Classes.withConstructor,
      value,
      wrap(support, arity, false, (given) => construct(support, info, given)),
    ),
  );
  return value;
}

export function libraryClassValue({ flow, reflection }: Context, name: string): Expression {
  const value = perform(Classes.builtin, constant(name));
  const site = libraryClassSite(flow, name);
  for (const how of ["call", "construct"] as const) {
    if (!(how === "call" ? flow.called : flow.constructed).has(site)) continue;
    reflection.define(site, how, (support) => {
      const wrapper = wrap(support, arityOfMember(libraryClass(name)?.[how]), false, (given) =>
        callLibraryClass(support, name, how, given),
      );
      return perform(how === "call" ? Classes.withCall : Classes.withConstructor, value, wrapper);
    });
  }
  return value;
}
