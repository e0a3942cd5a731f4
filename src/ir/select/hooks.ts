/** The methods by which the shims reach the fields of a generated class by name. */
import { isPrivateKey, isSymbolKey, type Key } from "../keys.ts";
import type { Class, Field, Routine } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import type { Hook } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { CLASS, DYNAMIC, STRING, type Type, VOID } from "../typed/types.ts";
import type { Selection } from "./context.ts";
import { box, convert } from "./conversions.ts";
import { fieldOn } from "./members.ts";
import { assign, constant, evaluate, giveBack, local, NO_COMMENTS, newRoutine, UNREACHABLE } from "./nodes.ts";
import { classType, type RecordClass } from "./representations.ts";

/** `Object.prototype.toString` names these, though they have no `Symbol.toStringTag`. */
const TAGGED_CLASSES = ["Date", "RegExp"];

export function addHooks({ representations, reflection }: Selection): void {
  for (const record of representations.recordClasses) {
    if (reflection.isReflected(record.declaration))
      addRecordHooks(
        record,
        record.sites.map((site) => representations.shapes.get(site)?.order ?? []),
      );
  }
  for (const [info, declaration] of representations.classes) {
    if (reflection.withClassObject.has(info))
      addHook(declaration, "jsClass", CLASS, () => [giveBack(reflection.classObject(info))]);
    const { name, module } = info.declaration;
    if (module.isPortableLibrary && TAGGED_CLASSES.includes(name))
      addHook(declaration, "jsTag", STRING, () => [giveBack(constant(name))]);
    if (!reflection.isReflected(declaration)) continue;
    const fields = new Map<Key, Field>();
    for (const field of info.allFields()) {
      const { key } = field.declaration;
      const declared = representations.fields.get(field);
      if (declared && !isPrivateKey(key) && !isSymbolKey(key)) fields.set(key, declared);
    }
    if (fields.size === 0) continue;
    const hook = info.root().assignedEarly.size > 0 ? "spareFieldNames" : "fieldNames";
    addHook(declaration, hook, STRING, () => [giveBack(constant([...fields.keys()].join(",")))]);
    addFieldHooks(declaration, fields);
  }
}

function addRecordHooks(record: RecordClass, orders: readonly (readonly Key[])[]): void {
  const { declaration, fields } = record;
  const [only = "", other] = new Set(orders.map((order) => order.join(",")));
  if (other !== undefined) {
    record.keysField = {
      name: "keys",
      type: STRING,
      owner: declaration,
      isWeak: false,
      isPublic: false,
      comments: NO_COMMENTS,
    };
    declaration.fields.push(record.keysField);
  }
  const { keysField } = record;
  addHook(declaration, "fieldNames", STRING, (self) => [
    giveBack(keysField ? fieldOn(self, keysField) : constant(only)),
  ]);
  if (orders.some((order) => order.length < fields.size))
    addHook(declaration, "spareFieldNames", STRING, () => [giveBack(constant([...fields.keys()].join(",")))]);
  addFieldHooks(declaration, fields);
}

function addFieldHooks(declaration: Class, fields: ReadonlyMap<Key, Field>): void {
  const dispatch = (name: Expression, action: (field: Field) => Statement): Statement[] => {
    const clauses = [...fields].map(([key, field]) => ({ tests: [key], body: [action(field)] }));
    return [{ kind: "switch", label: { name: undefined }, subject: name, clauses, otherwise: [UNREACHABLE] }];
  };
  const [read, written, value] = [
    { name: "name", type: STRING },
    { name: "name", type: STRING },
    { name: "value", type: DYNAMIC },
  ];
  addHook(declaration, "readField", DYNAMIC, (self) =>
    dispatch(local(read), (field) => giveBack(box(fieldOn(self, field)))),
  ).parameters = [read];
  const write = (self: Expression): Statement[] =>
    dispatch(local(written), (field) => evaluate(assign(fieldOn(self, field), convert(local(value), field.type))));
  addHook(declaration, "writeField", VOID, write).parameters = [written, value];
}

function addHook(owner: Class, name: Hook, result: Type, body: (self: Expression) => Statement[]): Routine {
  const self = { name: "this", type: classType(owner) };
  const routine = newRoutine(name, owner.module, {
    role: "method",
    owner,
    self,
    result,
    body: body(local(self)),
    overrides: "runtime",
  });
  owner.methods.push(routine);
  return routine;
}
