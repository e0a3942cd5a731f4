/** Reads and writes by a computed key. */
import type * as core from "../core/expressions.ts";
import type { Cell } from "../flow/cells.ts";
import { isSite } from "../flow/cells.ts";
import { isBuiltInInstance, libraryClass, libraryClassName, libraryParent } from "../flow/members.ts";
import { Kind } from "../kinds.ts";
import type { Expression } from "../typed/expressions.ts";
import { Elements, Properties, Strings } from "../typed/runtime.ts";
import { isSameType, NUMBER, OBJECT, runtimeType } from "../typed/types.ts";
import type { Context } from "./context.ts";
import { box, convert, isOnly, type Operand, perform, required, toNumber, toText } from "./conversions.ts";
import { select } from "./expressions.ts";
import { isPlainData } from "./members.ts";
import { runtime } from "./nodes.ts";

const INHERITED: readonly string[] = ["hasOwnProperty", "propertyIsEnumerable", "toString", "valueOf"];

/** `Array`, or a typed array of numbers, if every object of the operand is one of that class. */
export function indexedClass({ values }: Operand): string | undefined {
  const [name, other] = new Set(
    values.map((value) => (isSite(value) && value.kind === "library" ? value.name : undefined)),
  );
  const elements =
    name === undefined || values.some((value) => !isSite(value) || value.kind !== "library") || other
      ? undefined
      : libraryClass(name)?.elements;
  return elements && elements.kind !== "bigint" ? name : undefined;
}

function asArray({ code }: Operand, name: string): Expression {
  const type = runtimeType(libraryClass(name)?.shim ?? OBJECT.name);
  return isSameType(code.type, type)
    ? code
    : convert(code, name === "Array" ? { ...type, arguments: [{ kind: "dynamic" }] } : type);
}

export function selectParts(context: Context, element: core.Element): [object: Operand, index: Operand] {
  return [required(select(context, element.object), "an element"), select(context, element.index)];
}

function isDictionary(context: Context, object: Operand, index: Operand, access: "read" | "write"): boolean {
  return (
    object.kinds === Kind.object &&
    isOnly(index, Kind.string | Kind.number) &&
    object.values.every((value) => isPlainData(context, value, access))
  );
}

export function readElement(context: Context, object: Operand, index: Operand, result: Cell): Expression {
  const name = index.kinds === Kind.number ? indexedClass(object) : undefined;
  if (name)
    return runtime(result.kinds === Kind.number ? Elements.numberAt : Elements.get, [
      asArray(object, name),
      convert(index.code, NUMBER),
    ]);
  if (object.kinds === Kind.string && index.kinds === Kind.number) return perform(Strings.get, object.code, index.code);
  exposeInherited(context, object, index);
  if (isDictionary(context, object, index, "read")) return perform(Properties.getData, object.code, toText(index));
  for (const value of object.values) context.reflection.reflect(value);
  return perform(Properties.get, object.code, index.code);
}

/**
 * A key that comes from data may be `"toString"`, which even an empty object has. Of the many members of another
 * built-in, those are reached that the program spells somewhere.
 */
export function exposeInherited({ flow, module, reflection }: Context, object: Operand, key: Operand): void {
  if (module.isPortableLibrary || key.code.kind === "constant" || (key.kinds & Kind.string) === 0) return;
  const dictionary = object.values.find((value) => isSite(value) && value.kind === "record");
  if (dictionary !== undefined) for (const name of INHERITED) reflection.exposeMember(dictionary, name);
  const builtIns = object.values.filter(isBuiltInInstance);
  for (const value of new Map(builtIns.map((each) => [libraryClassName(each), each])).values()) {
    for (let owner: string | undefined = libraryClassName(value); owner; owner = libraryParent(owner)) {
      for (const name of Object.keys(libraryClass(owner)?.members ?? {}))
        if (flow.texts.has(name)) reflection.exposeMember(value, name);
    }
  }
}

export function writeElement(context: Context, object: Operand, index: Operand, value: Operand): Expression {
  const isFrozen = object.values.some((each) => isSite(each) && each.properties.isFrozen);
  const name = index.kinds === Kind.number && !isFrozen ? indexedClass(object) : undefined;
  if (name) {
    const target = [asArray(object, name), convert(index.code, NUMBER)];
    return name === "Array" && value.kinds !== Kind.number
      ? runtime(Elements.set, [...target, box(value.code)])
      : runtime(Elements.setNumber, [...target, toNumber(value)]);
  }
  if (isDictionary(context, object, index, "write"))
    return perform(Properties.setData, object.code, toText(index), value.code);
  for (const each of object.values) context.reflection.reflect(each);
  return perform(Properties.set, object.code, index.code, value.code);
}
