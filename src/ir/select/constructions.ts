import type * as core from "../core/expressions.ts";
import { isSite, sitesOf } from "../flow/cells.ts";
import { classInfo } from "../flow/classes.ts";
import { constructorOf } from "../flow/externals.ts";
import type { ClassInfo } from "../flow/sites.ts";
import { Kind } from "../kinds.ts";
import type { Routine } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import { Classes, Errors } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { operandsOf } from "../typed/traversal.ts";
import { DYNAMIC } from "../typed/types.ts";
import { type Arguments, arrayOf, passTo, selectArguments } from "./arguments.ts";
import type { Context, Selection } from "./context.ts";
import { bare, convert, hold, isNullish, operand, perform } from "./conversions.ts";
import { select, selectEffects } from "./expressions.ts";
import { classValue, libraryClassValue } from "./function-values.ts";
import { callLibraryClass } from "./library-calls.ts";
import { heldReceiver, writeMember } from "./members.ts";
import { after, call, choose, declare, evaluate, giveBack, local, never, newRoutine, temporary } from "./nodes.ts";
import { classType } from "./representations.ts";
import { isInertName } from "./variables.ts";

const takesRest = (info: ClassInfo): boolean => {
  const { rest, home } = constructorOf(info);
  return rest !== undefined && !home?.forwardsArguments;
};

export function selectConstruct(context: Context, { callee, arguments: written }: core.Construct): Expression {
  const [only, other] = context.flow.of(callee).values;
  if (
    only !== undefined &&
    isSite(only) &&
    other === undefined &&
    (only.kind === "class" || only.kind === "libraryClass")
  ) {
    const effects = isInertName(context, callee) ? [] : selectEffects(context, callee);
    const given = selectArguments(context, written);
    return after(
      effects,
      only.kind === "class"
        ? construct(context, only.class, given)
        : callLibraryClass(context, only.name, "construct", given),
    );
  }
  // A class that is found through `constructor` was never named as a value, and must learn to construct all the same.
  for (const site of sitesOf(context.flow.of(callee))) {
    if (site.kind === "class") classValue(context, site.class);
    else if (site.kind === "libraryClass") libraryClassValue(context, site.name);
  }
  return perform(Classes.construct, select(context, callee).code, arrayOf(selectArguments(context, written)));
}

export function construct({ signatures, representations }: Context, info: ClassInfo, given: Arguments): Expression {
  const declaration = representations.classOf(info);
  const factory = signatures.factories.get(info);
  const routine = factory ?? declaration.constructorRoutine;
  if (!routine) return never(classType(declaration));
  const make = (values: Expression[]): Expression =>
    factory
      ? call(factory, values)
      : { kind: "construct", type: classType(declaration), declaration, arguments: values };
  return passTo(
    routine.parameters.map(({ type }) => type),
    takesRest(info),
    given,
    make,
  );
}

function initializeWith(initializer: Routine, object: Expression, values: readonly Expression[]): Expression {
  return {
    kind: "methodCall",
    type: initializer.result,
    object,
    routine: initializer,
    arguments: values,
    isSuper: false,
  };
}

export function selectFactory({ signatures, representations }: Selection, info: ClassInfo, factory: Routine): void {
  const declaration = representations.classOf(info);
  const initializer = signatures.routines.get(info.declaration.constructorFunction);
  const made = temporary("made", classType(declaration));
  const body: Statement[] = [declare(made, { kind: "construct", type: made.type, declaration, arguments: [] })];
  const initialized = initializer && initializeWith(initializer, local(made), factory.parameters.map(local));
  let result: Expression = local(made);
  if (initialized?.type.kind === "optional") {
    const standIn = hold(body, "standIn", bare(initialized));
    result = choose(isNullish(standIn, Kind.undefined), result, convert(standIn.code, made.type));
  } else if (initialized) body.push(evaluate(initialized));
  factory.body = [...body, giveBack(result)];
}

export function selectSuperConstruct(context: Context, node: core.SuperConstruct): Statement[] {
  const { parent, declaration } = classInfo(context.flow, node.home);
  const own = context.signatures.routines.get(declaration.constructorFunction);
  if (!own?.self) return [evaluate(never(DYNAMIC))];
  const self = local(own.self);
  const forwarded = own.parameters.map((parameter) => bare(local(parameter)));
  const given = declaration.forwardsArguments ? { leading: forwarded } : selectArguments(context, node.arguments);
  if (!parent)
    return [
      evaluate(passTo([DYNAMIC, DYNAMIC], false, given, (values) => perform(Errors.initialize, self, ...values))),
    ];
  const inherited = context.signatures.routines.get(parent.declaration.constructorFunction);
  if (!inherited) return [evaluate(never(DYNAMIC))];
  const types = inherited.parameters.map(({ type }) => type);
  const passed = passTo(types, takesRest(parent) && !declaration.forwardsArguments, given, (values) =>
    initializeWith(inherited, self, values),
  );
  if (inherited.role !== "constructor") return [evaluate(passed)];
  if (passed.kind !== "methodCall") throw new Error("the arguments of a one-step constructor need statements");
  const values = passed.arguments;
  return [
    {
      kind: "superConstruct",
      arguments: values.map((value) => (needsStatements(value) ? outline(own, value) : value)),
    },
  ];
}

function needsStatements(expression: Expression): boolean {
  return ["sequence", "assign", "update"].includes(expression.kind) || operandsOf(expression).some(needsStatements);
}

/** Nothing may come before the call of a parent's constructor, so a value that takes statements gets a function. */
function outline(own: Routine, value: Expression): Expression {
  const routine = newRoutine("superArgument", own.module, {
    parameters: [...own.parameters],
    result: value.type,
    body: [giveBack(value)],
  });
  own.module.functions.push(routine);
  return call(routine, own.parameters.map(local));
}

export function selectRevive(context: Context, node: core.Expression & { kind: "revive" }): Expression {
  const cell = context.flow.of(node);
  const [site] = cell.values;
  if (site === undefined || !isSite(site) || site.kind !== "instance") return never(DYNAMIC);
  const declaration = context.representations.classOf(site.class);
  const made = temporary("made", classType(declaration));
  const receiver = heldReceiver(operand(local(made), cell));
  const writes = node.fields.flatMap(({ key, value }) => writeMember(context, receiver, key, select(context, value)));
  return after(
    [declare(made, { kind: "construct", type: made.type, declaration, arguments: [] }), ...writes],
    local(made),
  );
}
