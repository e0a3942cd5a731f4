/**
 * The tag of a discriminated union is a string that only literals are stored in. As a number it takes less room, and a
 * `switch` on it is one jump. Any other use asks a function for the text.
 *
 *   { kind: "add" } … switch (e.kind) { case "add": … }   →   new Expr(KIND_ADD) … switch (e.kind) { case 1: … }
 */
import type { Field, Global, Program, Routine, Variable } from "../ir/typed/declarations.ts";
import type { Expression } from "../ir/typed/expressions.ts";
import { rewriteBlock } from "../ir/typed/rewriting.ts";
import type { Statement, Switch } from "../ir/typed/statements.ts";
import { type Block, declaredRoutines, visitBlock } from "../ir/typed/traversal.ts";
import { INT, STRING } from "../ir/typed/types.ts";
import { constant, derivedRoutine, local, returning } from "./nodes.ts";
import { findStores, type Stores } from "./stores.ts";
import { constructorOf } from "./throws.ts";
import { usagesOf } from "./usage.ts";

/** With fewer, comparing the texts is as quick, and reads better. */
const FEWEST_CLAUSES = 4;

interface Tag {
  /** The parameter of the constructor that sets the field, if one does. */
  readonly parameter: Variable | undefined;
  /** Numbered from 1, since a field starts as 0 where it would have been empty. */
  readonly constants: ReadonlyMap<string, Global>;
  readonly textOf: Routine;
}

type Tags = ReadonlyMap<Field, Tag>;

/** Takes sequenced code. Adds to the modules of the fields. */
export function numberTags(program: Program): void {
  const switched = switchedFields(program);
  if (switched.size === 0) return;
  const stores = findStores(program, ({ kind }) => kind === "string");
  const tags = new Map<Field, Tag>();
  for (const [field, user] of switched) {
    const tag = isExtended(field, program) ? undefined : tagOf(field, user, stores);
    if (tag) tags.set(field, tag);
  }
  if (tags.size === 0) return;

  const used = new Set<Routine>();
  for (const routine of declaredRoutines(program)) {
    routine.body &&= rewriteBlock(routine.body, {
      entersClosures: true,
      statement: (statement) => (statement.kind === "switch" ? numberedSwitch(statement, tags) : statement),
      expression: (expression) => numbered(expression, tags),
    });
    visitBlock(routine.body ?? [], {
      entersClosures: true,
      expression: (expression) => void (expression.kind === "call" && used.add(expression.routine)),
    });
  }
  for (const [field, { parameter, constants, textOf }] of tags) {
    for (const holder of parameter ? [field, parameter] : [field]) holder.type = INT;
    field.owner.globals.push(...constants.values());
    if (used.has(textOf)) textOf.module.functions.push(textOf);
  }
}

/** Each with a routine that switches on it. */
function switchedFields(program: Program): Map<Field, Routine> {
  const fields = new Map<Field, Routine>();
  for (const routine of declaredRoutines(program)) {
    visitBlock(routine.body ?? [], {
      entersClosures: true,
      statement: (statement) => {
        if (statement.kind !== "switch" || statement.clauses.length < FEWEST_CLAUSES) return;
        const { subject } = statement;
        if (subject.kind === "field" && subject.type.kind === "string") fields.set(subject.field, routine);
      },
    });
  }
  return fields;
}

/** A subclass would pass the tag on, or show the constants as its own. */
function isExtended({ owner }: Field, { modules }: Program): boolean {
  return modules.some(({ classes }) =>
    classes.some(({ parent }) => parent.kind === "class" && parent.declaration === owner),
  );
}

function tagOf(field: Field, user: Routine, stores: Stores): Tag | undefined {
  const { owner } = field;
  const own = stores.get(field) ?? [];
  const [passed] = own.flatMap((value) => (value?.kind === "local" ? [value] : []));
  const parameter = passed?.variable;
  if (parameter) {
    const maker = owner.constructorRoutine;
    const usage = maker?.parameters.includes(parameter) ? usagesOf(maker).get(parameter) : undefined;
    if (usage?.reads !== 1 || usage.assignments > 0) return undefined;
  }
  const values = [...own.filter((value) => value !== passed), ...((parameter && stores.get(parameter)) ?? [])];
  const constants = new Map<string, Global>();
  for (const value of values) {
    const text = value && literalOf(value);
    if (!text) return undefined;
    if (constants.has(text)) continue;
    const name = `${field.name}_${text}`.replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z\d]+/g, "_").toUpperCase();
    const number = constant(constants.size + 1, INT);
    constants.set(text, {
      name,
      type: INT,
      isPublic: false,
      comments: {},
      module: owner.module,
      owner,
      constant: number,
    });
  }
  return { parameter, constants, textOf: textFunction(field, user, [...constants.keys()]) };
}

function textFunction({ name, owner }: Field, user: Routine, texts: readonly string[]): Routine {
  const tag: Variable = { name, type: INT };
  const clauses = texts.map((text, index) => ({ tests: [index + 1], body: [returning(constant(text, STRING))] }));
  const otherwise = [returning(constant("", STRING))];
  const body: Block = [{ kind: "switch", label: { name: undefined }, subject: local(tag), clauses, otherwise }];
  const routine = derivedRoutine(user, "function", `${name}Text`, body);
  return { ...routine, module: owner.module, origin: undefined, parameters: [tag], result: STRING };
}

function literalOf(value: Expression): string | undefined {
  return value.kind === "constant" && typeof value.value === "string" ? value.value : undefined;
}

function numberOf(literal: Expression, { constants }: Tag): Expression | undefined {
  const global = constants.get(literalOf(literal) ?? "");
  return global && { kind: "global", type: INT, global };
}

/** The field beneath a read that has been rewritten to ask for its text. */
function tagRead(value: Expression, tags: Tags): { read: Expression; tag: Tag } | undefined {
  const [read] = value.kind === "call" ? value.arguments : [];
  const tag = read?.kind === "field" ? tags.get(read.field) : undefined;
  return read && tag && value.kind === "call" && value.routine === tag.textOf ? { read, tag } : undefined;
}

function numbered(expression: Expression, tags: Tags): Expression {
  switch (expression.kind) {
    case "field": {
      const tag = tags.get(expression.field);
      return tag
        ? { kind: "call", type: STRING, routine: tag.textOf, arguments: [{ ...expression, type: INT }] }
        : expression;
    }
    case "assign": {
      const { target, value } = expression;
      const tag = target.kind === "field" ? tags.get(target.field) : undefined;
      if (tag === undefined) return expression;
      const number = numberOf(value, tag) ?? { ...value, type: INT };
      return { ...expression, type: INT, target: { ...target, type: INT }, value: number };
    }
    case "construct": {
      const parameters = constructorOf(expression.declaration)?.parameters ?? [];
      const own = expression.declaration.fields.flatMap((field) => tags.get(field) ?? []);
      const passed = expression.arguments.map((value, index) => {
        const tag = own.find(({ parameter }) => parameter === parameters[index]);
        return (tag && numberOf(value, tag)) ?? value;
      });
      return own.length > 0 ? { ...expression, arguments: passed } : expression;
    }
    case "comparison": {
      const found =
        expression.operator === "==" || expression.operator === "!=" ? tagRead(expression.left, tags) : undefined;
      const right = found && numberOf(expression.right, found.tag);
      return found && right ? { ...expression, left: found.read, right } : expression;
    }
    default:
      return expression;
  }
}

function numberedSwitch(statement: Switch, tags: Tags): Statement {
  const found = tagRead(statement.subject, tags);
  if (found === undefined) return statement;
  const texts = ["", ...found.tag.constants.keys()];
  const clauses = statement.clauses.flatMap(({ tests, body }) => {
    const possible = texts.filter((text) => tests.includes(text));
    const numbers = possible.map((text) => texts.indexOf(text));
    const names = possible.flatMap((text) => found.tag.constants.get(text)?.name ?? []);
    return possible.length > 0 ? [{ tests: numbers, body: headed(body, names.join(", ")) }] : [];
  });
  return { ...statement, subject: found.read, clauses };
}

function headed([first, ...rest]: Block, comment: string): Block {
  if (first === undefined) return [];
  return [
    { ...first, comments: { ...first.comments, leading: [comment, ...(first.comments?.leading ?? [])] } },
    ...rest,
  ];
}
