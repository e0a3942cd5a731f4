/** Makes up the functions through which outside code enters. */
import type { Origin } from "../../../syntax/origin.ts";
import type {
  ApiClass,
  ApiFunction,
  ApiParameter,
  ApiProperty,
  ApiType,
  ConvertedType,
  Entry,
} from "../../api/declarations.ts";
import { NUMBER, objectType, STRING, VOID } from "../../api/types.ts";
import type { Comments } from "../../comments.ts";
import type { Callable, Module } from "../../core/declarations.ts";
import type { Argument, Expression } from "../../core/expressions.ts";
import type { Key } from "../../keys.ts";
import { blankCallable } from "../functions.ts";
import { assign, call, constant, evaluate, global, madeVariable, member, property, read } from "../nodes.ts";

export interface ApiSignature {
  readonly parameters: readonly ApiParameter[];
  /** The last parameter is a list, to be spread. */
  readonly hasRest: boolean;
  readonly result: ApiType;
}

/** Something that outside code uses by name. */
export interface Subject {
  readonly name: string;
  readonly comments: Comments;
  readonly origin: Origin;
  readonly owner: ApiClass | undefined;
  readonly isStatic: boolean;
}

/** The object is `undefined` for what is static. */
export type Access = (object: Expression) => Expression;

const NUMBER_ARRAY = /^(?:Int|Uint|Float)\d+(?:Clamped)?Array$/;

export class Entries {
  readonly all: Entry[] = [];
  readonly module: Module;
  readonly #conversions = new Map<string, ConvertedType>();

  /** Its module comes after the roots, as if it imported them. */
  constructor(roots: readonly Module[], origin: Origin) {
    const module: Module = {
      path: "exports.ts",
      isPortableLibrary: false,
      dependencies: [...roots],
      get body(): Callable {
        return body;
      },
    };
    const body: Callable = {
      ...blankCallable(origin),
      name: "",
      role: "module",
      module,
      parent: undefined,
      home: undefined,
    };
    this.module = module;
  }

  /** `run` gives the expression that it stands for. */
  function(
    subject: Subject,
    { parameters, hasRest, result }: ApiSignature,
    run: (object: Expression, values: Argument[]) => Expression,
  ): ApiFunction {
    const { name, comments, isStatic, origin } = subject;
    const spread = (value: Expression, position: number): Argument =>
      hasRest && position === parameters.length - 1 ? { kind: "spread", value, origin } : value;
    const entry = this.#enter(subject, name, parameters, result, (object, values) => run(object, values.map(spread)));
    return { name, comments, isStatic, parameters, result, entry };
  }

  property(subject: Subject, type: ApiType, access: Access, isWritable: boolean): ApiProperty {
    const { name, comments, isStatic } = subject;
    const write = (object: Expression, [value = object]: Expression[]): Expression => {
      const target = access(object);
      return target.kind === "member" || target.kind === "element" ? assign(target, value) : value;
    };
    const getter = this.#enter(subject, `get ${name}`, [], type, access);
    const setter = isWritable ? this.#enter(subject, `set ${name}`, [{ name: "value", type }], VOID, write) : undefined;
    return { name, comments, isStatic, type, getter, setter };
  }

  /** For the built-in types that cross as another. */
  conversion(name: string, origin: Origin): ConvertedType | undefined {
    const known = this.#conversions.get(name);
    const recipe = recipeOf(name, origin);
    if (known || !recipe) return known;
    const entry = (verb: string, convert: Access): Entry =>
      this.#add(`${verb} ${name}`, ["value"], undefined, origin, ([value]) => convert(value ?? constant(0, origin)));
    const { form, via, inward, outward } = recipe;
    const type = {
      kind: "converted",
      form,
      via,
      inward: entry("to", inward),
      outward: entry("from", outward),
    } as const;
    this.#conversions.set(name, type);
    return type;
  }

  #enter(
    { owner, isStatic, origin }: Subject,
    name: string,
    parameters: readonly ApiParameter[],
    result: ApiType,
    run: (object: Expression, values: Expression[]) => Expression,
  ): Entry {
    const target = owner && !isStatic ? [{ name: "target", type: objectType(owner) }] : [];
    const all = [...target, ...parameters];
    const signature = { parameters: all.map(({ type }) => type), result };
    const names = all.map((parameter) => parameter.name);
    return this.#add(owner ? `${owner.name} ${name}` : name, names, signature, origin, (values) =>
      run(values.splice(0, target.length)[0] ?? constant(undefined, origin), values),
    );
  }

  #add(
    words: string,
    names: readonly string[],
    signature: Entry["signature"],
    origin: Origin,
    run: (values: Expression[]) => Expression,
  ): Entry {
    const name = words.replace(/^.| ./g, (start, offset: number) =>
      offset === 0 ? start.toLowerCase() : start.slice(1).toUpperCase(),
    );
    const identity = { name, role: "function", module: this.module, parent: undefined, home: undefined } as const;
    const callable: Callable = { ...blankCallable(origin), ...identity };
    callable.parameters = names.map((each) => madeVariable(each, callable, origin, "parameter"));
    const value = run(callable.parameters.map((parameter) => read(parameter, origin)));
    callable.body = [signature?.result.kind === "void" ? evaluate(value) : { kind: "return", value, origin }];
    const entry = { callable, signature };
    this.all.push(entry);
    return entry;
  }
}

export function accessTo(key: Key, origin: Origin): Access {
  return (object) => property(object, key, origin);
}

function recipeOf(
  name: string,
  origin: Origin,
): (Pick<ConvertedType, "form" | "via"> & { inward: Access; outward: Access }) | undefined {
  const construct: Access = (value) => ({
    kind: "construct",
    callee: global(name, origin),
    arguments: [value],
    origin,
  });
  if (name === "Date")
    return { form: "date", via: NUMBER, inward: construct, outward: (date) => call(member(date, "getTime"), []) };
  if (name === "BigInt") {
    const outward: Access = (value) => call(member(value, "toString"), []);
    return { form: "bigint", via: STRING, inward: (text) => call(global(name, origin), [text]), outward };
  }
  if (!NUMBER_ARRAY.test(name)) return undefined;
  const outward: Access = (value) => ({ kind: "array", elements: [{ kind: "spread", value, origin }], origin });
  const form = name === "Uint8Array" ? "bytes" : "numbers";
  return { form, via: { kind: "list", element: NUMBER }, inward: construct, outward };
}
