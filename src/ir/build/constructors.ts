/** A constructor, with the definitions of the instance's fields where JavaScript runs them. */
import { type ConstructorDeclaration, type Node, type ParameterDeclaration, propertyKeyOf } from "../../syntax/ast.ts";
import { walk } from "../../syntax/traversal.ts";
import type { Class, Variable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { Kind } from "../kinds.ts";
import { type ClassSyntax, emitField, type FieldPlan, fieldOf } from "./classes.ts";
import type { Context } from "./context.ts";
import { bare } from "./erasure.ts";
import { emitBody, emitParameters, madeCallable, openCallable, selfOf } from "./functions.ts";
import { nativeNumberOf } from "./native-numbers.ts";
import { assign, evaluate, madeVariable, member, read } from "./nodes.ts";
import { variableAt } from "./variables.ts";

export function buildConstructor(
  context: Context,
  declaration: Class,
  { members }: ClassSyntax,
  fields: readonly FieldPlan[],
): void {
  const node = members.findLast((each) => each.kind === "ConstructorDeclaration");
  if (node?.body) buildWritten(context, declaration, node, fields);
  else buildImplicit(context, declaration, fields);
}

function buildImplicit(outer: Context, home: Class, fields: readonly FieldPlan[]): void {
  const { origin } = home;
  const callable = madeCallable(outer.callable, "constructor", home.name, origin, home);
  const self = selfOf(callable);
  home.constructorFunction = callable;
  if (home.parent) {
    home.forwardsArguments = true;
    callable.rest = madeVariable("values", callable, origin, "parameter", Kind.object);
    const values = [{ kind: "spread" as const, value: read(callable.rest, origin), origin }];
    callable.body.push(evaluate({ kind: "superConstruct", home, self, arguments: values, origin }));
  }
  const receiver = { self: () => self, home: { declaration: home, isStatic: false } };
  for (const field of fields) emitField({ ...outer, callable, receiver, jumps: undefined }, home, field, callable.body);
}

function buildWritten(outer: Context, home: Class, node: ConstructorDeclaration, fields: readonly FieldPlan[]): void {
  const opened = openCallable(outer, node, home.name, { declaration: home, isStatic: false });
  const { unit, callable } = opened;
  const self = selfOf(callable);
  home.constructorFunction = callable;

  const properties = node.parameters
    .filter(isProperty)
    .map((parameter) => ({ parameter, variable: variableAt(unit, parameter.name) }));
  const definesFields = unit.facts?.definesFields ?? true;
  const precedeDefaults = definesFields && !home.parent && defaultsSeeFields(node, fields);
  // A parameter property is a field without a value until the other fields have theirs. Mostly nothing can tell.
  const areAssignedLate = precedeDefaults || (definesFields && mayReadProperties(fields));
  home.fields.unshift(
    ...properties.map(({ parameter, variable: { name, declared } }) => ({
      ...fieldOf(parameter, parameter.name, name, areAssignedLate ? declared | Kind.undefined : declared),
      native: nativeNumberOf(unit, parameter.type),
    })),
  );

  const target = ({ origin }: Variable): Expression => read(self, origin);
  function emitDefinitions(out: Statement[]): void {
    for (const { variable } of properties) {
      const { name: key, origin } = variable;
      const value = areAssignedLate ? undefined : read(variable, origin);
      out.push({ kind: "defineField", home, isStatic: false, object: target(variable), key, value, origin });
    }
    for (const field of fields) emitField(opened, home, field, out);
  }
  function initialization(): Statement[] {
    const statements: Statement[] = [];
    if (!precedeDefaults) emitDefinitions(statements);
    for (const { variable } of areAssignedLate ? properties : []) {
      statements.push(evaluate(assign(member(target(variable), variable.name), read(variable, variable.origin))));
    }
    return statements;
  }

  const context: Context = {
    ...opened,
    receiver: { ...opened.receiver, self: () => self, afterSuper: initialization },
  };
  if (precedeDefaults) emitDefinitions(callable.prologue);
  emitParameters(context, node);
  if (!home.parent) callable.body.push(...initialization());
  emitBody(context, node, callable.body);
}

function isProperty({ modifiers }: ParameterDeclaration): boolean {
  return modifiers.some(({ kind }) => kind === "Modifier");
}

function contains(root: Node | undefined, matches: (node: Node) => boolean): boolean {
  if (!root || bare(root).kind === "LambdaDeclaration") return false;
  let isFound = false;
  walk(root, (node) => {
    isFound ||= matches(node);
    return !isFound;
  });
  return isFound;
}

/** Whether an initializer uses `this` for more than reading the fields that are declared in the class's body. */
function mayReadProperties(fields: readonly FieldPlan[]): boolean {
  const names = new Set(fields.map(({ node }) => propertyKeyOf(node.name)));
  const readsField = (access: Node | undefined): boolean =>
    access?.kind === "QualifiedAccess" &&
    names.has(access.member.name) &&
    !(access.parent?.kind === "Invocation" && access.parent.callee === access);
  const escapes = (node: Node): boolean =>
    node.kind === "SuperContextReference" || (node.kind === "IncidentContextReference" && !readsField(node.parent));
  return fields.some(({ node }) => contains(node.initializer, escapes));
}

/** The fields of a base class are defined before the defaults of its parameters are evaluated. */
function defaultsSeeFields({ parameters }: ConstructorDeclaration, fields: readonly FieldPlan[]): boolean {
  const hasEffect = ({ kind }: Node): boolean => kind === "Invocation" || /Increment|Decrement|Assignment/.test(kind);
  if (parameters.some((each) => contains(each, ({ kind }) => kind === "IncidentContextReference"))) return true;
  return (
    parameters.some((each) => contains(each, hasEffect)) &&
    fields.some(({ node }) => contains(node.initializer, hasEffect))
  );
}
