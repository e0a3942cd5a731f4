import type { Variable } from "../core/declarations.ts";
import type * as core from "../core/statements.ts";
import { fieldOf } from "../flow/classes.ts";
import { isLazy } from "../flow/variables.ts";
import { isPrivateKey } from "../keys.ts";
import { Kind, kindOf } from "../kinds.ts";
import { Properties } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { DYNAMIC } from "../typed/types.ts";
import { selectCondition, strictEquals } from "./conditions.ts";
import type { Context } from "./context.ts";
import { bare, box, convert, hold, kindsOfType, perform } from "./conversions.ts";
import { select, selectEffects } from "./expressions.ts";
import { selectForOf, selectLoop } from "./loops.ts";
import { fieldTarget } from "./members.ts";
import { assign, branch, constant, evaluate, UNREACHABLE } from "./nodes.ts";
import { bind, declareReadiness, isInertName, markReady, selectDeclare, storageOf } from "./variables.ts";

export function selectBlock(context: Context, statements: readonly core.Statement[]): Statement[] {
  const block = statements.flatMap((statement) =>
    statement.kind === "declare" ? declareReadiness(context, statement.variable) : [],
  );
  for (const statement of statements) {
    if (!context.flow.liveStatements.has(statement)) {
      if (isLazy(statement)) continue;
      block.push(UNREACHABLE);
      break;
    }
    const [first, ...others] = selectStatement(context, statement);
    const isGlobal = "variable" in statement && statement.variable.isGlobal;
    if (first) block.push({ ...first, origin: statement.origin, comments: isGlobal ? undefined : statement.comments });
    for (const other of others) block.push(other);
  }
  return block;
}

function selectStatement(context: Context, statement: core.Statement): Statement[] {
  switch (statement.kind) {
    case "declare":
      return selectDeclare(context, statement);
    case "defineClass":
      return selectDefineClass(context, statement);
    case "defineField":
      return selectDefineField(context, statement);
    case "evaluate":
      return selectEffects(context, statement.value);
    case "if":
      return [
        branch(
          selectCondition(context, statement.condition),
          selectBlock(context, statement.whenTrue),
          selectBlock(context, statement.whenFalse),
        ),
      ];
    case "loop":
      return selectLoop(context, statement);
    case "forOf":
      return selectForOf(context, statement);
    case "switch":
      return selectSwitch(context, statement);
    case "block":
      return [{ kind: "block", label: statement.label, body: selectBlock(context, statement.body) }];
    case "break":
    case "continue":
      return [{ kind: statement.kind, target: statement.target }];
    case "return": {
      const { value } = statement;
      if (context.returns.kind === "void")
        return [...(value ? selectEffects(context, value) : []), ...context.leave(undefined)];
      return context.leave(convert(value ? select(context, value).code : constant(undefined), context.returns));
    }
    case "throw":
      return [{ kind: "throw", value: box(select(context, statement.value).code) }];
    case "try":
      return [selectTry(context, statement)];
  }
}

function selectDefineClass(context: Context, { variable, declaration, statics }: core.DefineClass): Statement[] {
  if (!context.flow.classes.has(declaration)) return [UNREACHABLE];
  const { parent } = declaration;
  const effects = parent && !isInertName(context, parent) ? selectEffects(context, parent) : [];
  return [...effects, ...markReady(context, variable), ...selectBlock(context, statics)];
}

function selectDefineField(context: Context, statement: core.DefineField): Statement[] {
  const field = fieldOf(context.flow, statement);
  const self = context.callable?.self;
  if (!field) return [];
  if (self && !statement.isStatic && !isPrivateKey(statement.key) && field.owner.root().assignedEarly.size > 0) {
    return defineByName(context, statement, self);
  }
  const target = fieldTarget(context, field, () => (self ? storageOf(context, self) : constant(undefined)));
  if (statement.value) return [evaluate(assign(target, convert(select(context, statement.value).code, target.type)))];
  // A field starts as `undefined`, so this matters only where something may have set it already.
  const mayBeSet = field.owner.parent !== undefined || field.owner.declaration !== statement.home;
  return mayBeSet && kindsOfType(target.type) & Kind.undefined
    ? [evaluate(assign(target, convert(constant(undefined), target.type)))]
    : [];
}

/** Where the order of keys is known only at run time, each field becomes a key when it is first set. */
function defineByName(context: Context, { key, value }: core.DefineField, self: Variable): Statement[] {
  for (const each of context.flow.variable(self).values) context.reflection.reflect(each);
  const initial = value ? select(context, value).code : constant(undefined);
  return [evaluate(perform(Properties.with, storageOf(context, self), constant(key), initial))];
}

function selectSwitch(context: Context, statement: core.Switch): Statement[] {
  const { label } = statement;
  const subject = select(context, statement.subject);
  const clauses = statement.clauses.map(({ tests, body }) => ({ tests, body: selectBlock(context, body) }));
  const otherwise = selectBlock(context, statement.otherwise);
  const { kind } = subject.code.type;
  const isPlain = (test: unknown): test is string | number => typeof test === kind && !Number.isNaN(test);
  if ((kind === "string" || kind === "number") && clauses.every(({ tests }) => tests.every(isPlain))) {
    return [
      {
        kind: "switch",
        label,
        subject: subject.code,
        clauses: clauses.map(({ tests, body }) => ({ tests: tests.filter(isPlain), body })),
        otherwise,
      },
    ];
  }
  const statements: Statement[] = [];
  const held = hold(statements, "subject", subject);
  const chain = clauses.reduceRight((rest: Statement[], { tests, body }) => {
    const matches = tests
      .filter((test) => kindOf(test) & kindsOfType(held.code.type))
      .map((test) => strictEquals(held, bare(constant(test))));
    const [first] = matches;
    return first
      ? [
          branch(
            matches
              .slice(1)
              .reduce((left, right) => ({ kind: "logical", type: left.type, operator: "||", left, right }), first),
            body,
            rest,
          ),
        ]
      : rest;
  }, otherwise);
  return [...statements, { kind: "block", label, body: chain }];
}

function selectTry(context: Context, { body, handler, finalizer }: core.Try): Statement {
  const variable = handler?.variable && { name: handler.variable.name, type: DYNAMIC };
  const copies = handler?.variable && variable ? bind(context, handler.variable, variable) : [];
  return {
    kind: "try",
    body: selectBlock(context, body),
    handler: handler && { variable, body: [...copies, ...selectBlock(context, handler.body)] },
    finalizer: finalizer && selectBlock(context, finalizer),
  };
}
