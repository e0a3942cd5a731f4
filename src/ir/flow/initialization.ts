/** Finds the variables and fields that may be used before they have a value, by what is called before they get one. */
import { someStatement } from "../core/completion.ts";
import type { Callable, Variable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { isPrivateKey, type Key } from "../keys.ts";
import type { Cell } from "./cells.ts";
import { classNotPortable } from "./diagnostics.ts";
import type { CallableInfo, Flow } from "./flow.ts";
import type { Place } from "./invocations.ts";
import type { ClassInfo } from "./sites.ts";

/** Tells each callable that a call can lead to, once, and stays silent about those told before. */
function reachable(flow: Flow, start: Callable, seen: Set<Callable>, visit: (info: CallableInfo) => void): void {
  const pending = [start];
  for (let callable = pending.pop(); callable; callable = pending.pop()) {
    const info = flow.callables.get(callable);
    if (!info || seen.has(callable)) continue;
    seen.add(callable);
    visit(info);
    for (const { place, callee } of info.calls) if (!place.isDeferred) pending.push(callee);
  }
}

/** TypeScript proves that a variable is assigned before it is read only within one function. */
export function findUnassignedVariables(flow: Flow): void {
  for (const { outerUses } of flow.callables.values()) {
    for (const { variable } of outerUses) {
      if (flow.unassigned.has(variable) && !variable.owner.module.isPortableLibrary)
        flow.mayBeUndefined(flow.variable(variable));
    }
  }
  for (const variable of flow.unassigned) if (variable.binding === "var") flow.mayBeUndefined(flow.variable(variable));
}

export function findDeadZones(flow: Flow): void {
  const { modules } = flow.program;
  const order = new Map(modules.map((module, position) => [module, position]));
  const owners = new Set<Callable>();
  for (const { outerUses } of flow.callables.values()) {
    for (const { variable } of outerUses) if (hasDeadZone(variable)) owners.add(variable.owner);
  }
  const isEarly = (variable: Variable, place: Place): boolean => {
    const [declared = -1, used = -1] = [variable.owner.module, place.owner.module].map((module) => order.get(module));
    return declared === used ? place.origin.start < readyAt(variable) : used < declared;
  };
  const search = (callers: readonly Callable[], isOwn: (variable: Variable) => boolean): void => {
    const seen = new Set(callers);
    const check = (variable: Variable, user: Callable, place: Place): void => {
      if (hasDeadZone(variable) && isOwn(variable) && isEarly(variable, place) && existsBefore(user, variable))
        flow.needsDeadZone.add(variable);
    };
    for (const caller of callers) {
      const info = flow.callables.get(caller);
      for (const { variable, place } of info?.outerUses ?? []) check(variable, caller, place);
      for (const { place, callee } of (info?.calls ?? []).toSorted(
        (a, b) => a.place.origin.start - b.place.origin.start,
      )) {
        if (place.isDeferred && !caller.isAsync) continue;
        reachable(flow, callee, seen, ({ outerUses }) => {
          for (const use of outerUses) check(use.variable, use.place.owner, place);
        });
      }
    }
  };
  search(
    modules.map((module) => module.body),
    (variable) => variable.owner.role === "module",
  );
  for (const owner of owners) {
    if (owner.role !== "module" && capturesEarly(flow, owner)) search([owner], (variable) => variable.owner === owner);
  }
}

/** A class can be used from its own static initialisers. */
function readyAt({ declaration }: Variable): number {
  return (declaration?.kind === "defineClass" ? declaration.origin.start : declaration?.origin.end) ?? 0;
}

/** Whether a function that uses a variable can have been made by the time that the variable is declared. */
function existsBefore(user: Callable, { owner, declaration }: Variable): boolean {
  let outermost = user;
  while (outermost.parent && outermost.parent !== owner) outermost = outermost.parent;
  const mayBeHoisted = outermost.role === "function";
  return outermost.parent !== owner || mayBeHoisted || outermost.origin.start < (declaration?.origin.end ?? 0);
}

function hasDeadZone({ binding, declaration, owner }: Variable): boolean {
  const isLexical = binding === "let" || binding === "const" || binding === "class";
  return isLexical && declaration !== undefined && !owner.module.isPortableLibrary;
}

/** Without a call before the last declaration there is nothing to search for. */
function capturesEarly(flow: Flow, owner: Callable): boolean {
  const firstCall = Math.min(
    ...(flow.callables.get(owner)?.calls ?? []).slice(0, 1000).map(({ place }) => place.origin.start),
  );
  return someStatement(owner.body, (statement) => "isPure" in statement && statement.origin.end > firstCall);
}

export function findUnassignedFields(flow: Flow): void {
  for (const info of flow.classes.values()) {
    if (!info.isInstantiated || info.declaration.module.isPortableLibrary) continue;
    const unassigned = new Map(info.allFields().map((field) => [field.declaration.key, field.cell]));
    if (!flow.callables.get(info.declaration.constructorFunction)?.isReached) continue;
    runConstructor(flow, info, unassigned, new Set(unassigned.keys()));
    for (const cell of unassigned.values()) flow.mayBeUndefined(cell);
    if (info.root().assignedEarly.size > 0) for (const { cell } of info.allFields()) flow.mayBeUndefined(cell);
  }
}

/** Follows a constructor and those of its parents, taking from `unassigned` each field that is sure to be set. */
function runConstructor(flow: Flow, info: ClassInfo, unassigned: Map<Key, Cell>, undefinedKeys: Set<Key>): void {
  const constructorFunction = info.declaration.constructorFunction;
  const calls = (flow.callables.get(constructorFunction)?.calls ?? []).filter(
    ({ place, callee }) => !place.isDeferred && callee !== info.parent?.declaration.constructorFunction,
  );
  const seen = new Set<Callable>();
  // Whatever is handed the unfinished object could list its keys.
  const isListed = isReflected(info);
  for (const statement of constructorFunction.body) {
    if (info.parent && someStatement([statement], isSuperCall))
      runConstructor(flow, info.parent, unassigned, undefinedKeys);
    const { start, end } = statement.origin;
    const showKeys = (): void => {
      for (const key of undefinedKeys) if (isListed && !isPrivateKey(key)) info.root().assignedEarly.add(key);
    };
    if (flow.callables.get(constructorFunction)?.selfPassedAt.some((at) => at >= start && at < end)) showKeys();
    for (const { place, callee } of calls) {
      if (place.origin.start < start || place.origin.end > end) continue;
      reachable(flow, callee, seen, (reached) => {
        if (!seesInstance(flow, reached, info)) return;
        if (reached.selfPassedAt.length > 0) showKeys();
        for (const [key, cell] of unassigned) if (reached.keysRead.has(key)) flow.mayBeUndefined(cell);
        for (const key of undefinedKeys)
          if (reached.keysWritten.has(key) && !isPrivateKey(key)) info.root().assignedEarly.add(key);
      });
    }
    if (statement.kind === "defineField") undefinedKeys.delete(statement.key);
    for (const key of assignedKeys([statement], constructorFunction)) unassigned.delete(key);
    if (someStatement([statement], ({ kind }) => kind === "return")) {
      for (const { key } of info.declaration.fields) {
        const cell = unassigned.get(key);
        if (cell) flow.mayBeUndefined(cell);
      }
    }
  }
}

function isReflected({ instances, children }: ClassInfo): boolean {
  return instances.properties.isReflected || children.some(isReflected);
}

/** A static initialiser may call something that reads a later static field. */
export function findUnassignedStatics(flow: Flow): void {
  for (const { variable, staticFields } of flow.classes.values()) {
    const { declaration, owner } = variable;
    if (staticFields.size === 0 || !declaration) continue;
    const { start, end } = declaration.origin;
    for (const { place, callee } of flow.callables.get(owner)?.calls ?? []) {
      if (place.isDeferred || place.origin.start < start || place.origin.end > end) continue;
      const later = [...staticFields].filter(([, field]) => field.declaration.origin.end >= place.origin.end);
      reachable(flow, callee, new Set(), ({ keysRead }) => {
        for (const [key, { cell }] of later) if (keysRead.has(key)) flow.mayBeUndefined(cell);
      });
    }
  }
}

/** Whether the object under construction could be `this`, a parameter or a captured `this` of a callable. */
function seesInstance(flow: Flow, { site: { callable }, outerUses }: CallableInfo, info: ClassInfo): boolean {
  if (callable.role === "constructor" && callable.parameters.length === 0) return false;
  const captured = outerUses.map(({ variable }) => variable).filter(({ binding }) => binding === "self");
  const own = callable.self && callable.role !== "constructor" ? [callable.self] : [];
  return [...own, ...callable.parameters, ...captured].some((variable) =>
    flow
      .variable(variable)
      .values.some(
        (value) => typeof value !== "number" && value.kind === "instance" && value.class.lineage().includes(info),
      ),
  );
}

export function isSuperCall(statement: Statement): boolean {
  return statement.kind === "evaluate" && statement.value.kind === "superConstruct";
}

function assignedKeys(statements: readonly Statement[], owner: Callable): Key[] {
  const assignedBy = (expression: Expression): Key[] => {
    if (expression.kind === "sequence")
      return [...assignedKeys(expression.statements, owner), ...assignedBy(expression.value)];
    if (expression.kind !== "assign" || expression.operator) return [];
    const { target, value } = expression;
    const isOwn = target.kind === "member" && target.object.kind === "read" && target.object.variable === owner.self;
    return [...(isOwn ? [target.key] : []), ...assignedBy(value)];
  };
  return statements.flatMap((statement): Key[] => {
    if (statement.kind === "defineField") return statement.value ? [statement.key] : [];
    if (statement.kind === "evaluate") return assignedBy(statement.value);
    if (statement.kind !== "if") return [];
    const [first = [], second = []] = [statement.whenTrue, statement.whenFalse].map((branch) =>
      assignedKeys(branch, owner),
    );
    if (statement.whenTrue.at(-1)?.kind === "throw") return second;
    return statement.whenFalse.at(-1)?.kind === "throw" ? first : first.filter((key) => second.includes(key));
  });
}

/** A class is made once, so the locals that it uses become globals. That holds only if their scope runs once. */
export function checkLocalClasses(flow: Flow): void {
  const callers = new Map<Callable, Place[]>();
  for (const { calls } of flow.callables.values()) {
    for (const { place, callee } of calls) callers.set(callee, [...(callers.get(callee)?.slice(0, 1) ?? []), place]);
  }
  const runsOnce = (callable: Callable, depth = 0): boolean => {
    const [only, other] = callers.get(callable) ?? [];
    return (
      callable.role === "module" ||
      (depth < 100 && only !== undefined && !other && !only.isRepeated && runsOnce(only.owner, depth + 1))
    );
  };
  const isDeclaredOnce = (variable: Variable): boolean =>
    !flow.declaredInLoop.has(variable) && runsOnce(variable.owner);
  const help = "move the class to the top of its file, and pass what it needs to its constructor";
  for (const [variable, { origin }] of flow.promoted) {
    if (!isDeclaredOnce(variable))
      flow.report(
        classNotPortable(
          origin,
          `a class that is declared more than once cannot use the local \`${variable.name}\``,
          help,
        ),
      );
  }
  for (const { variable, declaration, staticFields } of flow.classes.values()) {
    if (variable.isGlobal || staticFields.size === 0 || isDeclaredOnce(variable)) continue;
    flow.report(
      classNotPortable(declaration.origin, "a class that is declared more than once cannot have static fields", help),
    );
  }
}
