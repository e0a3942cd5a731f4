/** Expressions of a wanted type. Each can stand as an operand, and many have effects. */
import type { Production } from "./dice.ts";
import { anyType, declaring, insideClosure, type Scope, spell, type Type, withBinding } from "./scope.ts";

const SMALL = ["0", "1", "2", "3", "5", "7", "(-1)", "(-2)"];
const EDGES = ["2147483647", "(-2147483648)", "2147483648", "4294967295", "65536", "46341", "31", "32", "255"];
const NOT_INTEGERS = ["0.5", "(-1.5)", "(-0)", "NaN", "Infinity", "9007199254740991", "1e21", "0.1"];
const TEXTS = ['""', '"a"', '"b"', '"abc"', '"10"', '" 7 "', '"é"', '"a,b"', '"😀"', '"Z"'];
const ARITHMETIC = ["+", "+", "-", "-", "*", "*", "/", "%", "%", "&", "|", "^", "<<", ">>", ">>>"];
const COMPARISONS = ["<", "<=", ">", ">=", "===", "!=="];

export function expression(outer: Scope, type: Type): string {
  const { dice } = outer;
  const scope = { ...outer, depth: outer.depth - 1 };
  if (outer.depth <= 0 || dice.oneIn(5)) {
    return (dice.oneIn(4) ? undefined : withBinding(scope, type, (name) => name)) ?? literal(scope, type);
  }
  const same = (): string => expression(scope, type);
  if (dice.oneIn(4)) {
    return dice.produce([
      () => `(${expression(scope, "boolean")} ? ${same()} : ${same()})`,
      () => `(note(${expression(scope, "number")}), ${same()})`,
      () => withBinding(scope, type, (name) => `(${name} = ${stored(scope, type)})`, true),
      () => (scope.role === "async" ? `(await ${widened(scope, type)})` : undefined),
    ]);
  }
  return dice.produce(operations(scope, type));
}

/** Keeps TypeScript from narrowing by the value, which would make some later test an error. */
export function widened(scope: Scope, type: Type): string {
  return `(${expression(scope, type)} as ${spell(type, scope)})`;
}

/** A value for a variable. Those that could double at each turn of a loop are cut short. */
export function stored(scope: Scope, type: Type): string {
  if (type === "string" || type === "list" || type === "words") return `${expression(scope, type)}.slice(0, 9)`;
  return type === "number" ? expression(scope, type) : widened(scope, type);
}

/** Somewhere that a number can be read from and written to. */
export function place(scope: Scope): string {
  const variable: Production = () => withBinding(scope, "number", (name) => name, true);
  return scope.dice.produce([
    variable,
    variable,
    variable,
    () => `${widened(scope, "record")}.count`,
    () => `cells[${expression(scope, "number")} & 3]`,
    () => withBinding(scope, "instance", (name) => `${name}.${scope.dice.pick(["size", "count"])}`),
  ]);
}

export function update(scope: Scope): string {
  const { dice } = scope;
  return dice.produce([
    () => `${place(scope)}${dice.pick(["++", "--"])}`,
    () => `${dice.pick(["++", "--"])}${place(scope)}`,
    () => `${place(scope)} ${dice.pick(ARITHMETIC)}= ${expression(scope, "number")}`,
    () => `${place(scope)} ${dice.pick(["=", "||=", "&&="])} ${expression(scope, "number")}`,
    () => withBinding(scope, "record", (name) => `${name}.extra ??= ${expression(scope, "number")}`),
  ]);
}

function arrow(scope: Scope, parameters: readonly Type[], result: Type): string {
  let inner = insideClosure(scope, result);
  const declared = parameters.map((type) => {
    const name = scope.dice.name("p");
    inner = declaring(inner, name, type, true);
    return `${name}: ${spell(type, scope)}`;
  });
  return `((${declared.join(", ")}): ${spell(result, scope)} => ${expression(inner, result)})`;
}

function literal(scope: Scope, type: Type): string {
  const { dice, group } = scope;
  const of = (wanted: Type): string => expression(scope, wanted);
  switch (type) {
    case "number":
      return dice.pick(dice.pick([SMALL, SMALL, SMALL, EDGES, EDGES, NOT_INTEGERS]));
    case "string":
      return dice.pick(TEXTS);
    case "boolean":
      return `(${dice.oneIn(2)} as boolean)`;
    case "optional":
      return dice.oneIn(2) ? "(undefined as number | undefined)" : of("number");
    case "mixed":
      return dice.oneIn(4) ? "null" : of(dice.pick(["number", "string"]));
    case "list":
    case "words": {
      const elements = dice.several(0, 3, () => of(type === "list" ? "number" : "string"));
      return `([${elements.join(", ")}] as ${spell(type, scope)})`;
    }
    case "map":
      return `new Map<string, number>([${dice.several(0, 2, () => `[${of("string")}, ${of("number")}]`).join(", ")}])`;
    case "record": {
      const fields = [`count: ${of("number")}`, `label: ${of("string")}`];
      if (dice.oneIn(2)) fields.push(`extra: ${of("optional")}`);
      return `({ ${(dice.oneIn(4) ? fields.toReversed() : fields).join(", ")} } as Item${group})`;
    }
    case "optionalRecord":
      return dice.oneIn(2) ? `(undefined as ${spell(type, scope)})` : of("record");
    case "shape":
      return `({ ${dice.oneIn(2) ? `kind: "dot", at: ${of("number")}` : `kind: "tag", text: ${of("string")}`} } as Shape${group})`;
    case "instance":
      return `new ${dice.pick(["Base", "Derived"])}${group}(${of("number")})`;
    case "callback":
      return arrow(scope, ["number"], "number");
  }
}

function operations(scope: Scope, type: Type): Production[] {
  const { dice } = scope;
  const of = (wanted: Type): string => expression(scope, wanted);
  const fresh: Production = () => literal(scope, type);
  switch (type) {
    case "number":
      return dice.oneIn(2) ? arithmetic(scope) : numbersFromOtherTypes(scope);
    case "string":
      return strings(scope);
    case "boolean":
      return conditions(scope);
    case "optional":
      return [
        () => `${widened(scope, "record")}.extra`,
        () => `(${widened(scope, "optionalRecord")}?.${dice.pick(["count", "extra", "label.length"])})`,
        () => `(${widened(scope, "optionalRecord")}?.label.charCodeAt(${of("number")}))`,
        () => `${of("map")}.get(${of("string")})`,
        () => `${of("list")}.${dice.pick(["pop", "shift"])}()`,
        () => `${of("list")}.at(${of("number")})`,
        () => `[...${of("list")}].find(${arrow(scope, ["number"], "boolean")})`,
      ];
    case "list":
      return [
        fresh,
        () => `[...${of("list")}, ${of("number")}, ...${of("list")}]`,
        () => `[...${of("list")}].map(${arrow(scope, ["number", "number"], "number")})`,
        () => `${of("list")}.filter(${arrow(scope, ["number"], "boolean")})`,
        () => `${of("list")}.${dice.pick(["slice", "splice"])}(${of("number")}, ${of("number")})`,
        () => `${of("list")}.${dice.pick(["reverse", "sort", "toReversed"])}()`,
        () => `[...new Set(${of("list")})]`,
        () => `[...${of("map")}.values()]`,
        () => (scope.seesGroup ? `[...series${scope.group}(${of("number")})].slice(0, 5)` : undefined),
      ];
    case "words":
      return [
        fresh,
        () => `${of("string")}.split(${of("string")}, 4)`,
        () => `[...${of("list")}].map(${arrow(scope, ["number"], "string")})`,
        () => `Object.keys(${of("record")})`,
        () => `[...${of("map")}.keys()]`,
        () => `${of("words")}.concat(${of("words")}).sort()`,
      ];
    case "map":
      return [fresh, () => `${of("map")}.set(${of("string")}, ${of("number")})`, () => `new Map(${of("map")})`];
    case "record":
      return [
        fresh,
        () => `({ ...${of("record")}, ${dice.pick(["count", "extra"])}: ${of("number")} })`,
        () => `({ ...${widened(scope, "record")}, ...${widened(scope, "optionalRecord")} })`,
        () => withBinding(scope, "optionalRecord", (name) => `(${name} ?? ${of("record")})`),
        () => withBinding(scope, "instance", (name) => `(${name} as Item${scope.group})`),
      ];
    default:
      return [fresh];
  }
}

function arithmetic(scope: Scope): Production[] {
  const { dice } = scope;
  const number = (): string => expression(scope, "number");
  // TypeScript may read `<< (` as the start of type arguments.
  const binary: Production = () => `(${number()} ${dice.pick(ARITHMETIC).replace("<<", "<< +")} ${number()})`;
  return [
    binary,
    binary,
    binary,
    binary,
    () => `(${update(scope)})`,
    () => `(${dice.pick(["-", "~"])}${number()})`,
    () => `Math.${dice.pick(["floor", "ceil", "round", "trunc", "abs", "sign", "clz32"])}(${number()})`,
    () => `Math.${dice.pick(["min", "max", "imul"])}(${number()}, ${number()})`,
    () => withBinding(scope, "number", (name) => `(${name} ${dice.pick(["||", "&&"])} ${number()})`),
  ];
}

function numbersFromOtherTypes(scope: Scope): Production[] {
  const { dice } = scope;
  const of = (wanted: Type): string => expression(scope, wanted);
  return [
    () => `note(${of("number")})`,
    () => `${of(dice.pick(["string", "list", "words"]))}.length`,
    () => `${of("string")}.charCodeAt(${of("number")})`,
    () => `${of("string")}.indexOf(${of("string")})`,
    () => `Number(${of(dice.pick(["string", "boolean", "mixed", "optional"]))})`,
    () => `(${of("list")}[${of("number")}] ?? ${of("number")})`,
    () => `${of("list")}.${dice.pick(["indexOf", "lastIndexOf"])}(${of("number")})`,
    () => `${of("list")}.reduce<number>(${arrow(scope, ["number", "number"], "number")}, ${of("number")})`,
    () => `Math.max(${of("number")}, ...${of("list")})`,
    () => `${of("record")}.count`,
    () => `(${of("map")}.get(${of("string")}) ?? ${of("number")})`,
    () => `${of("callback")}(${of("number")})`,
    () => withBinding(scope, "optional", (name) => `(${name} ?? ${of("number")})`),
    () => withBinding(scope, "optionalRecord", (name) => `(${name}?.extra ?? ${of("number")})`),
    () => withBinding(scope, "mixed", (name) => `(typeof ${name} === "number" ? ${name} : ${of("boolean")} ? 1 : 0)`),
    () => (scope.seesGroup ? `${of("instance")}.${dice.oneIn(2) ? "size" : `step(${of("optional")})`}` : undefined),
    () => (scope.role === "generator" ? `((yield ${of("number")}) ?? 0)` : undefined),
  ];
}

function strings(scope: Scope): Production[] {
  const { dice } = scope;
  const of = (wanted: Type): string => expression(scope, wanted);
  const printable = (): string => of(dice.pick(["number", "string", "boolean", "optional", "mixed", "list"]));
  return [
    () => `(${of("string")} + ${printable()})`,
    () => `(${of("number")} + ${of("number")} + ${of("string")})`,
    () => `\`\${${printable()}}:\${${printable()}}\``,
    () => `${of("string")}.${dice.pick(["slice", "substring"])}(${of("number")}, ${of("number")})`,
    () => `${of("string")}.${dice.pick(["trim", "toUpperCase"])}()`,
    () => `${of("string")}.padStart(${of("number")} & 7, ${of("string")})`,
    () => `(${of(dice.pick(["string", "words"]))}[${of("number")}] ?? "?")`,
    () => `${of(dice.pick(["list", "words"]))}.join(${of("string")})`,
    () => `(${of("number")}).toFixed(${dice.below(3)})`,
    () => `${of("record")}.label`,
    () => `(typeof ${of(anyType(scope))} as string)`,
    () => withBinding(scope, "shape", (name) => `(${name}.kind === "dot" ? String(${name}.at) : ${name}.text)`),
  ];
}

function conditions(scope: Scope): Production[] {
  const { dice } = scope;
  const of = (wanted: Type): string => expression(scope, wanted);
  const compare = (type: Type, operators: readonly string[]): string =>
    `(${widened(scope, type)} ${dice.pick(operators)} ${widened(scope, type)})`;
  return [
    () => compare("number", COMPARISONS),
    () => compare("number", COMPARISONS),
    () => compare("string", COMPARISONS),
    () => compare(anyType(scope), ["===", "!=="]),
    () => compare("mixed", ["==", "!="]),
    () => `(${of("boolean")} ${dice.pick(["&&", "||"])} ${of("boolean")})`,
    () => `(!Boolean(${of(anyType(scope))}))`,
    () => `(${widened(scope, dice.pick(["optional", "mixed", "optionalRecord"]))} == null)`,
    () => `("extra" in ${widened(scope, "record")})`,
    () => `${of("list")}.includes(${of("number")})`,
    () => `${of("list")}.${dice.pick(["some", "every"])}(${arrow(scope, ["number"], "boolean")})`,
    () => `${of("map")}.${dice.pick(["has", "delete"])}(${of("string")})`,
    () => (scope.seesGroup ? `(${widened(scope, "instance")} instanceof Derived${scope.group})` : undefined),
  ];
}
