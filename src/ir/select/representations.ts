/** The classes of the output, and the representation of each cell. */
import type * as core from "../core/declarations.ts";
import { type Cell, isSite } from "../flow/cells.ts";
import type { Flow } from "../flow/flow.ts";
import { libraryClass } from "../flow/members.ts";
import type { ClassInfo, FieldInfo, LibrarySite, RecordSite, Site } from "../flow/sites.ts";
import { type Key, nameOfKey } from "../keys.ts";
import { Kind, type Kinds } from "../kinds.ts";
import type { Class, Field, Global, Module } from "../typed/declarations.ts";
import {
  BIGINT,
  BOOLEAN,
  CLASS,
  type ClassType,
  DYNAMIC,
  FUNCTION,
  isSameType,
  NUMBER,
  OBJECT,
  runtimeType,
  STRING,
  SYMBOL,
  type Type,
} from "../typed/types.ts";
import { commonParentOf } from "./common-parents.ts";
import { ancestry, isSubtype } from "./conversions.ts";
import { capitalize, NO_COMMENTS } from "./nodes.ts";
import { findShapes, groupRecords, type Shape } from "./record-shapes.ts";
import { findTupleShapes, TUPLE_FIELDS, type TupleShape } from "./tuple-shapes.ts";

export interface RecordClass {
  readonly declaration: Class;
  readonly sites: readonly RecordSite[];
  readonly fields: Map<Key, Field>;
  /** Holds each object's keys, if the class is reached by name and its objects differ in them. */
  keysField?: Field | undefined;
}

const PRIMITIVES: readonly (readonly [Kinds, Type])[] = [
  [Kind.number, NUMBER],
  [Kind.string, STRING],
  [Kind.boolean, BOOLEAN],
  [Kind.bigint, BIGINT],
  [Kind.symbol, SYMBOL],
];

const TUPLE_NAMES: Readonly<Record<number, string>> = { 2: "Pair", 3: "Triple" };

/** The kinds that have no zero to start from. */
const REFERENCES: Kinds = Kind.object | Kind.bigint | Kind.symbol;

/** How many levels of a container's elements its type spells out. */
const ARGUMENT_DEPTH = 3;

export const classType = (declaration: Class): ClassType => ({ kind: "class", declaration });

export class Representations {
  readonly flow: Flow;
  readonly modules = new Map<core.Module, Module>();
  readonly classes = new Map<ClassInfo, Class>();
  readonly records = new Map<RecordSite, RecordClass>();
  readonly recordClasses: RecordClass[] = [];
  readonly tuples = new Map<Site, Class>();
  readonly tupleClasses = new Map<Class, TupleShape>();
  readonly fields = new Map<FieldInfo, Field>();
  readonly staticFields = new Map<FieldInfo, Global>();
  readonly shapes: ReadonlyMap<RecordSite, Shape>;
  private readonly types = new Map<Cell, Type>();

  constructor(flow: Flow) {
    this.flow = flow;
    this.shapes = findShapes(flow);
    for (const info of flow.classes.values()) this.declareClass(info);
    for (const sites of groupRecords(flow)) this.declareRecord(sites);
    for (const shape of findTupleShapes(flow)) this.declareTuple(shape);
  }

  moduleOf(module: core.Module): Module {
    const { path, isPortableLibrary } = module;
    const translated = this.modules.get(module) ?? { path, isPortableLibrary, globals: [], functions: [], classes: [] };
    this.modules.set(module, translated);
    return translated;
  }

  addClass(name: string, module: Module, details: Partial<Class>): Class {
    const empty = { fields: [], globals: [], methods: [], constructorRoutine: undefined };
    const declaration: Class = {
      name,
      module,
      parent: OBJECT,
      isAbstract: false,
      isPublic: false,
      comments: NO_COMMENTS,
      ...empty,
      ...details,
    };
    module.classes.push(declaration);
    return declaration;
  }

  classOf(info: ClassInfo): Class {
    const declaration = this.classes.get(info);
    if (!declaration) throw new Error(`the class ${info.declaration.name} is not declared`);
    return declaration;
  }

  private declareClass(info: ClassInfo): void {
    const { name, module, comments, isAbstract } = info.declaration;
    const parent = info.parent
      ? classType(this.classOf(info.parent))
      : info.errorBase
        ? runtimeType("JsError")
        : OBJECT;
    this.classes.set(
      info,
      this.addClass(capitalize(name) || "Anonymous", this.moduleOf(module), {
        parent,
        comments,
        isAbstract: isAbstract && !info.isInstantiated,
      }),
    );
  }

  private declareRecord(sites: RecordSite[]): void {
    const named = sites
      .filter((site) => site.type)
      .toSorted((a, b) => b.properties.written.size - a.properties.written.size);
    const [first] = [...named, ...sites];
    if (!first) return;
    const { type, nameHint, owner } = first;
    const name = type?.name ?? (capitalize(nameHint.replace(/[^\p{L}\p{N}]/gu, "")) || "Record");
    const declaration = this.addClass(name, this.moduleOf(type?.module ?? owner.module), {
      comments: type?.comments ?? NO_COMMENTS,
    });
    const record = { declaration, sites: [first, ...sites.filter((site) => site !== first)], fields: new Map() };
    this.recordClasses.push(record);
    for (const site of sites) this.records.set(site, record);
  }

  private declareTuple(shape: TupleShape): void {
    const name = TUPLE_NAMES[shape.positions.length] ?? "Tuple";
    const declaration = this.addClass(name, this.moduleOf(shape.module), {});
    this.tupleClasses.set(declaration, shape);
    for (const site of shape.sites) this.tuples.set(site, declaration);
  }

  /** Call once every class has its final parent, since a field's type may be the common parent of several. */
  declareFields(shared: readonly FieldInfo[][]): void {
    for (const group of shared) this.declareSharedField(group);
    for (const [info, owner] of this.classes) {
      for (const field of [...info.fields.values(), ...info.staticFields.values()]) {
        if (this.fields.has(field)) continue;
        const { key, comments, isWeak, isStatic, isPublic } = field.declaration;
        const common = {
          name: nameOfKey(key),
          type: this.typeOf(field.cell),
          owner,
          comments,
          isPublic: isPublic && owner.isPublic,
        };
        if (isStatic)
          this.staticFields.set(field, pushed(owner.globals, { ...common, module: owner.module, constant: undefined }));
        else this.fields.set(field, pushed(owner.fields, { ...common, isWeak }));
      }
    }
    for (const record of this.recordClasses) this.declareRecordFields(record);
    for (const [owner, { positions }] of this.tupleClasses) {
      const common = { owner, comments: NO_COMMENTS, isWeak: false, isPublic: false };
      owner.fields = positions.map((cells, at) => ({
        name: TUPLE_FIELDS[at] ?? "",
        type: this.typeOfAll(cells),
        ...common,
      }));
    }
  }

  private declareSharedField(group: readonly FieldInfo[]): void {
    const owner = commonParentOf(group.map((field) => this.classOf(field.owner)));
    const { key = "", comments = NO_COMMENTS } = group[0]?.declaration ?? {};
    const isPublic = owner.isPublic && group.every(({ declaration }) => declaration.isPublic);
    const type = this.typeOfAll(group.map(({ cell }) => cell));
    const field = pushed(owner.fields, { name: nameOfKey(key), type, owner, comments, isPublic, isWeak: false });
    for (const member of group) this.fields.set(member, field);
  }

  private declareRecordFields({ declaration: owner, sites, fields }: RecordClass): void {
    const keysOf = (site: RecordSite): Key[] => [...(this.shapes.get(site)?.order ?? []), ...site.properties.written];
    // An object whose keys depend on a spread is made empty, and then filled.
    const startsEmpty = sites.some((site) => !this.shapes.get(site)?.order);
    for (const key of new Set(sites.flatMap(keysOf))) {
      const cells = sites.flatMap((site) => site.properties.cells.get(key) ?? []);
      const startsAbsent = startsEmpty && cells.some((cell) => cell.has(REFERENCES));
      const mayLack = startsAbsent || sites.some((site) => !this.shapes.get(site)?.certain.has(key));
      const type = this.typeOfAll(cells, mayLack ? Kind.undefined : Kind.none);
      const comments = sites[0]?.type?.fieldComments.get(key) ?? NO_COMMENTS;
      fields.set(
        key,
        pushed(owner.fields, { name: key, type, owner, comments, isWeak: false, isPublic: owner.isPublic }),
      );
    }
  }

  typeOf(cell: Cell): Type {
    const type = this.types.get(cell) ?? this.typeOfAll([cell]);
    this.types.set(cell, type);
    return type;
  }

  typeOfAll(cells: readonly Cell[], extra: Kinds = Kind.none): Type {
    const kinds = cells.reduce((all, cell) => all | cell.kinds, extra);
    const absent = kinds & Kind.nullish;
    const value = absent === Kind.nullish ? DYNAMIC : this.presentTypeOf(cells, kinds & ~absent, ARGUMENT_DEPTH);
    if (absent === Kind.none || value.kind === "dynamic") return value;
    return { kind: "optional", value, absent: absent === Kind.null ? "null" : "undefined" };
  }

  private presentTypeOf(cells: readonly Cell[], kinds: Kinds, depth: number): Type {
    if (kinds === Kind.object) return this.typeOfSites(sitesIn(cells), depth);
    return PRIMITIVES.find(([allowed]) => kinds !== Kind.none && (kinds & ~allowed) === 0)?.[1] ?? DYNAMIC;
  }

  typeOfSites(sites: readonly Site[], depth: number = ARGUMENT_DEPTH): Type {
    let common: Type | undefined;
    for (const site of sites) {
      const type = this.typeOfSite(site);
      if (!common || !isSameType(common, type))
        common = common ? ancestry(common).find((ancestor) => isSubtype(type, ancestor)) : type;
      if (common?.kind === "runtime" && common.name === OBJECT.name) return common;
    }
    const [first] = sites;
    const parameters =
      first?.kind === "library" && common?.kind === "runtime" && common.name !== OBJECT.name
        ? libraryClass(first.name)?.typeParameters
        : undefined;
    if (common?.kind !== "runtime" || !parameters || !DOCUMENTED.has(common.name)) return common ?? OBJECT;
    return {
      ...common,
      arguments: parameters.map((name) =>
        this.argumentOf(
          sites.filter((site) => site.kind === "library"),
          name,
          depth,
        ),
      ),
    };
  }

  private argumentOf(sites: readonly LibrarySite[], name: string, depth: number): Type {
    if (depth === 0) return DYNAMIC;
    const cells = [...new Set(sites)].flatMap((site) => site.arguments.get(name) ?? []);
    // An array that is written by index may have holes, which its type does not mention.
    return this.presentTypeOf(cells, cells.reduce((all, cell) => all | cell.kinds, 0) & ~Kind.undefined, depth - 1);
  }

  typeOfSite(site: Site): Type {
    switch (site.kind) {
      case "record": {
        const record = this.records.get(site);
        return record ? classType(record.declaration) : OBJECT;
      }
      case "instance":
        return classType(this.classOf(site.class));
      case "prototype":
        return OBJECT;
      case "class":
      case "libraryClass":
        return CLASS;
      case "library": {
        const tuple = this.tuples.get(site);
        return tuple ? classType(tuple) : runtimeType(libraryClass(site.name)?.shim ?? OBJECT.name);
      }
      case "function":
      case "nativeFunction":
      case "libraryFunction":
        return FUNCTION;
    }
  }
}

function sitesIn(cells: readonly Cell[]): Site[] {
  const sites: Site[] = [];
  for (const { values } of cells) for (const value of values) if (isSite(value)) sites.push(value);
  return sites;
}

/** The shims whose types name their elements. */
const DOCUMENTED: ReadonlySet<string> = new Set(["JsArray", "JsMap", "JsSet", "JsPromise"]);

function pushed<Item>(list: Item[], item: NoInfer<Item>): Item {
  list.push(item);
  return item;
}
