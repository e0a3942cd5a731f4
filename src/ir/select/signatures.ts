/** Declares a routine, without its body, for every function, method and constructor that is reached. */
import type { Callable, Variable as CoreVariable } from "../core/declarations.ts";
import type { Argument } from "../core/expressions.ts";
import { callableInfo } from "../flow/calls.ts";
import { constructorOf } from "../flow/externals.ts";
import { resolveOnPrototype } from "../flow/members.ts";
import type { ClassInfo } from "../flow/sites.ts";
import { mayReturnStandIn } from "../flow/stand-ins.ts";
import { nameOfKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import type { Class, Routine, Variable } from "../typed/declarations.ts";
import { CLASS, DYNAMIC, type Type, VOID } from "../typed/types.ts";
import { declareCommonParents, findMeetings, groupFields, lineageOf } from "./common-parents.ts";
import { type Family, findFamilies } from "./method-families.ts";
import { capitalize, NO_COMMENTS, newRoutine, UNREACHABLE } from "./nodes.ts";
import { classType, type Representations } from "./representations.ts";

/** The function that a variable always holds, if it can be a static function. */
export function staticFunctionOf({ isGlobal, isReassigned, declaration }: CoreVariable): Callable | undefined {
  const value = isGlobal && !isReassigned && declaration?.kind === "declare" ? declaration.value : undefined;
  return value?.kind === "closure" && !value.callable.self ? value.callable : undefined;
}

function methodName(key: string, role: Callable["role"]): string {
  const name = nameOfKey(key);
  return role === "method" ? name : `${role === "getter" ? "get" : "set"}${capitalize(name)}`;
}

export class Signatures {
  private readonly representations: Representations;
  private readonly twoStepRoots: ReadonlySet<ClassInfo>;
  /** The routine that holds each body. */
  readonly routines = new Map<Callable, Routine>();
  /** For an instance method, the routine that a call names. */
  readonly roots = new Map<Callable, Routine>();
  /** For a class that is made in two steps, the function that takes them. */
  readonly factories = new Map<ClassInfo, Routine>();

  constructor(representations: Representations) {
    this.representations = representations;
    const roots = [...representations.flow.classes.values()].filter(({ parent }) => !parent);
    this.twoStepRoots = new Set(roots.filter(isMadeInTwoSteps));
    const meetings = findMeetings(representations.flow);
    declareCommonParents(representations, meetings);
    const families = findFamilies(representations, meetings);
    representations.declareFields(groupFields(meetings));
    for (const variable of representations.flow.usedVariables) this.declareFunction(variable);
    for (const info of representations.flow.classes.values()) this.declareClassRoutines(info);
    for (const family of families) this.declareFamily(family);
    for (const [info, declaration] of representations.classes) {
      if (!info.isInstantiated && declaration.methods.some((method) => !method.body)) declaration.isAbstract = true;
    }
  }

  private isReached(callable: Callable): boolean {
    return this.representations.flow.callables.get(callable)?.isReached === true;
  }

  /** A position that some of the callables lack is dynamic, since the analysis has not seen all that is passed there. */
  private parametersOf(own: Callable, all: readonly Callable[] = [own]): Variable[] {
    const { representations } = this;
    const lists = all.map(({ parameters, rest }) => (rest ? [...parameters, rest] : parameters));
    const names = own.rest ? [...own.parameters, own.rest] : own.parameters;
    const longest = lists.reduce((a, b) => (b.length > a.length ? b : a));
    return longest.map(({ name }, position) => {
      const cells = lists
        .flatMap((list) => list.slice(position, position + 1))
        .map((variable) => representations.flow.variable(variable));
      return {
        name: names[position]?.name ?? name,
        type: cells.length < all.length ? DYNAMIC : representations.typeOfAll(cells),
      };
    });
  }

  private resultOf(all: readonly Callable[]): Type {
    const cells = all.map((callable) => callableInfo(this.representations.flow, callable).result);
    return cells.every((cell) => (cell.kinds & ~Kind.undefined) === 0) ? VOID : this.representations.typeOfAll(cells);
  }

  private routineFor(name: string, callable: Callable, details: Partial<Routine>): Routine {
    const { comments, origin, module } = callable;
    const common = {
      comments,
      origin,
      parameters: this.parametersOf(callable),
      result: this.resultOf([callable]),
    };
    const routine = newRoutine(name, this.representations.moduleOf(module), { ...common, ...details });
    this.routines.set(callable, routine);
    return routine;
  }

  private declareFunction(variable: CoreVariable): void {
    const callable = staticFunctionOf(variable);
    if (!callable || !this.isReached(callable)) return;
    const comments =
      callable.comments.doc || callable.comments.leading
        ? callable.comments
        : (variable.declaration?.comments ?? NO_COMMENTS);
    const name = this.representations.flow.program.exports.find(
      (entry) => entry.variable === variable && entry.name !== "default",
    )?.name;
    const routine = this.routineFor(name ?? variable.name, callable, { comments });
    routine.module.functions.push(routine);
  }

  private declareClassRoutines(info: ClassInfo): void {
    const owner = this.representations.classOf(info);
    for (const { key, isStatic, callable } of info.declaration.methods) {
      if (!isStatic || !this.isReached(callable)) continue;
      const self = callable.self ? [{ name: "thisClass", type: CLASS }] : [];
      owner.methods.push(
        this.routineFor(methodName(key, callable.role), callable, {
          role: "static",
          owner,
          parameters: [...self, ...this.parametersOf(callable)],
        }),
      );
    }
    const { constructorFunction } = info.declaration;
    if (!this.isReached(constructorFunction)) return;
    const details = {
      owner,
      self: { name: "this", type: classType(owner) },
      parameters: this.constructorParameters(info),
      result: VOID,
    };
    if (!this.twoStepRoots.has(info.root())) {
      owner.constructorRoutine = this.routineFor(owner.name, constructorFunction, { ...details, role: "constructor" });
      return;
    }
    const initializer = this.routineFor(`initialize${owner.name}`, constructorFunction, {
      ...details,
      role: "method",
      isPublic: false,
      result: mayReturnStandIn(info) ? { kind: "optional", value: classType(owner), absent: "undefined" } : VOID,
    });
    owner.methods.push(initializer);
    if (!info.isInstantiated) return;
    const { comments, origin } = initializer;
    const parameters = this.constructorParameters(info);
    const factory = newRoutine(`create${owner.name}`, owner.module, {
      role: "static",
      owner,
      parameters,
      result: classType(owner),
      comments,
      origin,
      isPublic: owner.isPublic,
    });
    owner.methods.push(factory);
    this.factories.set(info, factory);
  }

  private constructorParameters({ declaration, parent }: ClassInfo): Variable[] {
    if (!declaration.forwardsArguments) return this.parametersOf(declaration.constructorFunction);
    return parent
      ? this.constructorParameters(parent)
      : ["message", "options"].map((name) => ({ name, type: DYNAMIC }));
  }

  private declareFamily(family: Family): void {
    const { key, role, root, members } = family;
    const { representations } = this;
    const all = members.map(({ method }) => method.callable);
    const name = methodName(key, role);
    const declared = new Map<Class, Routine>();
    const detailsFor = (owner: Class, callable: Callable): Partial<Routine> => {
      const overrides = lineageOf(owner)
        .map((ancestor) => declared.get(ancestor))
        .find((routine) => routine !== undefined);
      return {
        role: "method",
        owner,
        self: { name: "this", type: classType(owner) },
        parameters: this.parametersOf(callable, all),
        result: this.resultOf(all),
        overrides,
      };
    };
    const [first] = all;
    if (first && !members.some(({ owner }) => representations.classOf(owner) === root)) {
      const body = root.isAbstract && this.isImplementedEverywhere(family) ? undefined : [UNREACHABLE];
      const info = members[0]?.owner.lineage().find((ancestor) => representations.classOf(ancestor) === root);
      const comments = info?.declaration.abstractMethods.find((method) => method.key === key)?.comments ?? NO_COMMENTS;
      declared.set(root, newRoutine(name, root.module, { ...detailsFor(root, first), body, comments }));
    }
    for (const { owner, method } of members) {
      const declaration = representations.classOf(owner);
      declared.set(declaration, this.routineFor(name, method.callable, detailsFor(declaration, method.callable)));
    }
    for (const [owner, routine] of declared) owner.methods.push(routine);
    const rootRoutine = declared.get(root);
    for (const callable of all) if (rootRoutine) this.roots.set(callable, rootRoutine);
  }

  private isImplementedEverywhere({ key, role, root, members }: Family): boolean {
    return [...this.representations.classes].every(([info, declaration]) => {
      if (declaration.isAbstract || !lineageOf(declaration).includes(root)) return true;
      const resolution = resolveOnPrototype(info, key, false, role === "setter" ? "write" : "read");
      return resolution?.kind === "method" && members.some(({ method }) => method === resolution.method);
    });
  }
}

/**
 * Java calls a parent's constructor before anything else, and has no object without one. A hierarchy that needs either
 * has empty constructors, and methods that do their work.
 */
function isMadeInTwoSteps(root: ClassInfo): boolean {
  return root.isRevived || mayReturnStandIn(root) || !callsParentFirst(root) || root.children.some(isMadeInTwoSteps);
}

function callsParentFirst({ parent, declaration }: ClassInfo): boolean {
  if (!parent || declaration.forwardsArguments) return true;
  const { prologue, body, parameters } = declaration.constructorFunction;
  const [first] = [...prologue, ...body];
  if (
    first?.kind !== "evaluate" ||
    first.value.kind !== "superConstruct" ||
    parameters.some(({ isReassigned }) => isReassigned)
  )
    return false;
  const inherited = constructorOf(parent);
  const given = first.value.arguments;
  const count = inherited.home?.forwardsArguments ? 2 : inherited.parameters.length;
  const isPlain = ({ kind }: Argument): boolean => kind !== "spread" && kind !== "closure";
  return (
    given.every(isPlain) &&
    (given.length <= count || (inherited.rest !== undefined && !inherited.home?.forwardsArguments))
  );
}
