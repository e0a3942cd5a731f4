/** Statements. Every loop ends, and every jump is conditional, so that what follows it can be reached. */
import type { Production } from "./dice.ts";
import { expression, place, stored, update, widened } from "./expressions.ts";
import { anyType, declaring, insideClosure, type Scope, spell, type Type, withBinding } from "./scope.ts";

type Declaration = readonly [text: string, scope: Scope];

/** `ending` writes the last lines, which see all that the block declares. */
export function block(outer: Scope, ending: (scope: Scope) => string[] = () => []): string {
  const { dice } = outer;
  let scope = { ...outer, nesting: outer.nesting - 1 };
  const lines = dice.several(1 + Math.max(scope.nesting, 0), 3 + 2 * Math.max(scope.nesting, 0), () => {
    if (!dice.oneIn(3)) return dice.produce(scope.nesting > 0 && dice.oneIn(2) ? compound(scope) : simple(scope));
    const [text, next] = declaration(scope);
    scope = next;
    return text;
  });
  const observed = scope.bindings.slice(outer.bindings.length).flatMap(({ name, type }) => observe(name, type));
  return `{\n${[...lines, ...observed, ...ending(scope)].join("\n").replace(/^/gm, "  ")}\n}`;
}

export function functionBody(scope: Scope): string {
  return block(scope, (inner) => [`return ${expression(inner, scope.returns)};`]);
}

/** Makes a value count towards the output. Most objects stay typed, since only some are asked for their keys. */
function observe(name: string, type: Type): string[] {
  if (type === "callback") return [];
  if (type === "number") return [`note(${name});`];
  if (type === "map") return [`say([...${name}].join(";"));`];
  if (type === "shape") return [`say(JSON.stringify(${name}));`];
  const hasFields = type === "record" || type === "optionalRecord" || type === "instance";
  return [hasFields ? `say(\`\${${name}?.count} \${${name}?.label}\`);` : `say(\`\${${name}}\`);`];
}

function declaration(scope: Scope): Declaration {
  const { dice } = scope;
  const [name, other] = [dice.name("v"), dice.name("v")];
  const of = (type: Type): string => expression(scope, type);
  const withNumberAnd = (type: Type): Scope => declaring(declaring(scope, name, "number", true), other, type, true);
  switch (dice.below(9)) {
    case 0: {
      const pattern = `{ extra: ${name} = ${of("number")}, label: ${other} }`;
      return [`let ${pattern}: ${spell("record", scope)} = ${of("record")};`, withNumberAnd("string")];
    }
    case 1:
      return [`let [${name} = ${of("number")}, ...${other}]: number[] = ${of("list")};`, withNumberAnd("list")];
    case 2: {
      const body = functionBody(declaring(insideClosure(scope, "number"), other, "number", true));
      return [`const ${name} = (${other}: number): number => ${body};`, declaring(scope, name, "callback")];
    }
    default: {
      const [type, isMutable] = [anyType(scope), !dice.oneIn(3)];
      const text = `${isMutable ? "let" : "const"} ${name}: ${spell(type, scope)} = ${stored(scope, type)};`;
      return [text, declaring(scope, name, type, isMutable)];
    }
  }
}

function simple(scope: Scope): Production[] {
  const { dice } = scope;
  const of = (type: Type): string => expression(scope, type);
  const sometimes = (text: string): string => `if (${of("boolean")}) ${text};`;
  const seldom = (text: string): string | undefined => (dice.oneIn(3) ? sometimes(text) : undefined);
  const type = anyType(scope);
  return [
    () => `note(${of("number")});`,
    () => `say(${of("string")});`,
    () => `${update(scope)};`,
    () => `${update(scope)};`,
    () => withBinding(scope, type, (name) => `${name} = ${stored(scope, type)};`, true),
    () => withBinding(scope, "string", (name) => `${name} += ${of("number")};`, true),
    () => withBinding(scope, "list", (name) => `${name}.${dice.pick(["push", "unshift"])}(${of("number")});`),
    () => withBinding(scope, "map", (name) => `${name}.set(${of("string")}, ${of("number")});`),
    () => withBinding(scope, "record", (name) => `${name}.extra = ${widened(scope, "optional")};`),
    () => `[${place(scope)}, ${place(scope)}] = [${of("number")}, ${of("number")}];`,
    () => (scope.seesGroup ? `later.push(${expression(insideClosure(scope, "number"), "callback")});` : undefined),
    () => (scope.jumps.length > 0 ? sometimes(dice.pick(scope.jumps)) : undefined),
    () => seldom(`return ${of(scope.returns)}`),
    () => seldom(`throw ${dice.oneIn(2) ? `new RangeError(${of("string")})` : of("number")}`),
    () => (scope.role === "generator" ? `yield${dice.oneIn(3) ? `* ${of("list")}` : ` ${of("number")}`};` : undefined),
    () => (scope.role === "async" ? `note(await Promise.resolve(${of("number")}));` : undefined),
  ];
}

function compound(scope: Scope): Production[] {
  const { dice } = scope;
  const name = dice.name("t");
  const seeing = (type: Type): string => block(declaring(scope, name, type));
  const handler = (): string => `catch (${name}) ${block(scope, () => [`say(String(${name}));`])}`;
  return [
    () => `if (${expression(scope, "boolean")}) ${block(scope)}${dice.oneIn(2) ? ` else ${block(scope)}` : ""}`,
    () => loop(scope),
    () => loop(scope),
    () => loop(scope),
    () => switchStatement(scope),
    () => `${name}: ${block({ ...scope, jumps: [...scope.jumps, `break ${name}`] })}`,
    () => `try ${block(scope)} ${handler()}`,
    () => `try ${block(scope)} ${dice.oneIn(2) ? `${handler()} ` : ""}finally ${block(scope)}`,
    () =>
      `const ${name}: ${spell("mixed", scope)} = ${widened(scope, "mixed")};\n` +
      `if (typeof ${name} === "string") ${seeing("string")} else if (${name} !== null) ${seeing("number")}`,
  ];
}

function loop(outer: Scope): string {
  const { dice } = outer;
  const [label, name, key] = [dice.name("loop"), dice.name("i"), dice.name("k")];
  const scope = { ...outer, jumps: [...outer.jumps, "break", "continue", `break ${label}`, `continue ${label}`] };
  const counting = declaring(scope, name, "number");
  const of = (type: Type): string => expression(outer, type);
  // The body may add to what is being walked.
  const walk = (head: string, inner: Scope): string =>
    `${label}: for (${head}) if (hasFuel()) ${block(inner)} else break;`;
  const start = dice.pick([0, 0, 1, -2, 2147483645, -2147483650]);
  return dice.produce([
    () => `${label}: for (let ${name} = ${start}; ${name} <= ${start + 2}; ${name}++) ${block(counting)}`,
    () => `${label}: for (let ${name} = ${of("number")} & 3; ${name} >= 0; ${name} -= 2) ${block(counting)}`,
    () => `let ${name} = 0;\n${label}: while (${name}++ < 3 && ${of("boolean")}) ${block(counting)}`,
    () => `let ${name} = 0;\n${label}: do ${block(counting)} while (++${name} < 2);`,
    () => withBinding(outer, "list", (list) => walk(`let ${name} = 0; ${name} < ${list}.length; ${name}++`, counting)),
    () => walk(`const ${name} of ${widened(outer, "list")}`, counting),
    () => walk(`const ${key} of ${widened(outer, dice.pick(["string", "words"]))}`, declaring(scope, key, "string")),
    () => walk(`const [${key}, ${name}] of ${widened(outer, "map")}`, declaring(counting, key, "string")),
    () => (outer.seesGroup ? walk(`const ${name} of series${outer.group}(${of("number")})`, counting) : undefined),
  ]);
}

function switchStatement(outer: Scope): string {
  const { dice } = outer;
  const scope = { ...outer, jumps: [...outer.jumps, "break"] };
  const [subject, tests] = dice.pick([
    [`${expression(outer, "number")} % 3`, ["0", "1", dice.oneIn(3) ? "note(2)" : "-1"]],
    [widened(outer, "string"), ['"a"', '""', '"abc"']],
    [widened(outer, "mixed"), ["1", '"a"', "null"]],
  ] as const);
  const heads = tests.map((test) => `case ${test}:`).toSpliced(dice.below(4), dice.below(2), "default:");
  const clauses = heads.map((head) =>
    dice.oneIn(5) ? head : `${head} ${block(scope, () => (dice.oneIn(3) ? [] : ["break;"]))}`,
  );
  return `switch (${subject}) {\n${clauses.join("\n")}\n}`;
}
