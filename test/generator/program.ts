/** Writes a well-typed program from a seed. It prints one line for each call of each of its functions. */
import { Dice } from "./dice.ts";
import { expression } from "./expressions.ts";
import { declaring, type Scope } from "./scope.ts";
import { block, functionBody } from "./statements.ts";

const FUNCTIONS_IN_A_GROUP = 4;

const PRELUDE = `
const cells = [0, 1, 2, 3];
let trace: string[] = [];
let later: ((value: number) => number)[] = [];
let fuel = 0;
function say(text: string): void { if (trace.length < 200) trace.push(text); }
function note(value: number): number { say(value === 0 && 1 / value < 0 ? "-0" : \`\${value}\`); return value; }
function hasFuel(): boolean { return fuel-- > 0; }
async function attempt(name: string, action: () => number | Promise<number>): Promise<void> {
  [trace, later, fuel] = [[], [], 20];
  cells.fill(1);
  try {
    note(await action());
    for (const closure of later.slice(0, 5)) note(closure(1));
  } catch (error) {
    say(String(error));
  }
  console.log(\`\${name}: \${trace.join("|")}\`);
}`;

export function generateProgram(seed: number, groups: number): string {
  const dice = new Dice(seed);
  const parts = Array.from({ length: groups }, (_, index) => {
    const limits = { depth: 2 + dice.below(2), nesting: 2 };
    const place = { bindings: [], jumps: [], returns: "number", role: "function", seesGroup: false } as const;
    const scope: Scope = { dice, group: String(index), ...limits, ...place };
    const functions = dice.several(FUNCTIONS_IN_A_GROUP, FUNCTIONS_IN_A_GROUP, () => calledFunction(scope));
    return [types(scope), classes(scope), generator(scope), ...functions];
  });
  return [PRELUDE, ...parts.flat(), "export {};\n"].join("\n");
}

function types({ group }: Scope): string {
  return `
interface Item${group} { count: number; label: string; extra?: number | undefined }
type Shape${group} = { kind: "dot"; at: number } | { kind: "tag"; text: string };`;
}

function classes(outer: Scope): string {
  const { group } = outer;
  const shallow = { ...outer, nesting: 1, depth: 2 };
  const member = declaring(declaring(shallow, "this.count", "number", true), "this.label", "string", true);
  const taking = declaring(member, "value", "number", true);
  const beforeSuper = declaring(shallow, "value", "number", true);
  return `
class Base${group} {
label: string = ${expression(shallow, "string")};
constructor(public count: number) {}
get size(): number ${functionBody(member)}
set size(value: number) { this.count = ${expression(taking, "number")}; }
step(value: number = ${expression(member, "number")}): number ${functionBody(taking)}
}
class Derived${group} extends Base${group} {
#own: number = ${expression(member, "number")};
constructor(value: number) { super(${expression(beforeSuper, "number")}); }
override get size(): number { return super.size + this.#own++; }
override set size(value: number) { this.#own = value; }
override step(value: number = 1): number ${block(declaring(taking, "this.#own", "number", true), (inner) => [
    `return super.step(${expression(inner, "optional")});`,
  ])}
}`;
}

function generator(outer: Scope): string {
  const scope = declaring({ ...outer, role: "generator" }, "from", "number", true);
  const body = block(scope, (inner) => [`yield ${expression(inner, "number")};`, "return 0;"]);
  return `function* series${outer.group}(from: number): Generator<number, number, undefined | number> ${body}`;
}

function calledFunction(outer: Scope): string {
  const { dice } = outer;
  const name = dice.name("run");
  const isAsync = dice.oneIn(5);
  const inner: Scope = { ...outer, seesGroup: true, nesting: 2 + dice.below(2), role: isAsync ? "async" : "function" };
  const body = functionBody(declaring(declaring(inner, "n", "number", true), "s", "string", true));
  const constant = { ...outer, depth: 0 };
  const calls = dice.several(1, 3, () => {
    const call = `${name}(${expression(constant, "number")}, ${expression(constant, "string")})`;
    return `await attempt("${name}", () => ${call});`;
  });
  const head = `function ${name}(n: number, s: string)`;
  return [isAsync ? `async ${head}: Promise<number> ${body}` : `${head}: number ${body}`, ...calls].join("\n");
}
