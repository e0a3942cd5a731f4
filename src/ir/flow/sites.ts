import type { Callable, Class, Field, Method, RecordType, Variable } from "../core/declarations.ts";
import type { ObjectLiteral } from "../core/expressions.ts";
import type { Key } from "../keys.ts";
import type { LibraryMember } from "../library/signatures.ts";
import type { Cell } from "./cells.ts";
import type { Invocation } from "./invocations.ts";

/** What is known of the own properties of a site's objects, beside the fields of a class. */
export class Properties {
  readonly cells = new Map<Key, Cell>();
  /** The keys that something defines or assigns by name, in the order found. */
  readonly written = new Set<Key>();
  readonly onWritten: ((key: Key) => void)[] = [];
  readonly getters = new Map<Key, Callable>();
  readonly setters = new Map<Key, Callable>();
  /** What is written under keys that are not known. */
  computed: Cell | undefined;
  readonly onComputed: ((cell: Cell) => void)[] = [];
  /** The values of all of them, once something has asked. */
  all: Cell | undefined;
  readonly deleted = new Set<Key>();
  hasComputedDeletes = false;
  isFrozen = false;
  /** Objects of other classes stand in for it at run time, so it can be read only by name. */
  hasStandIns = false;
  /** Something reaches these objects by name, so their class must answer. */
  isReflected = false;
}

interface Base {
  readonly properties: Properties;
}

/** Plain objects: from a literal, from the standard library, or from outside the artifact. */
export interface RecordSite extends Base {
  readonly kind: "record";
  /** The keys that each has from the start, in order if there is no spread. */
  readonly keys: readonly Key[];
  readonly literal: ObjectLiteral | undefined;
  readonly type: RecordType | undefined;
  readonly nameHint: string;
  readonly isDictionary: boolean;
  readonly isExternal: boolean;
  readonly owner: Callable;
}

export interface InstanceSite extends Base {
  readonly kind: "instance";
  readonly class: ClassInfo;
}

export interface ClassSite extends Base {
  readonly kind: "class";
  readonly class: ClassInfo;
}

export interface FunctionSite extends Base {
  readonly kind: "function";
  readonly callable: Callable;
}

/** A function that the platform makes, such as a promise's `resolve`, a bound function, or a callback from outside. */
export interface NativeFunctionSite extends Base {
  readonly kind: "nativeFunction";
  readonly onCall: (invocation: Invocation) => void;
}

/** Instances of a class of the standard library. */
export interface LibrarySite extends Base {
  readonly kind: "library";
  readonly name: string;
  readonly arguments: ReadonlyMap<string, Cell>;
  /** An iterator that may hand on the steps of one that the program wrote, which are objects of any class. */
  handsOnSteps?: boolean;
}

/** A class or namespace of the standard library, as a value. */
export interface LibraryClassSite extends Base {
  readonly kind: "libraryClass";
  readonly name: string;
}

/** A function or method of the standard library, as a value. */
export interface LibraryFunctionSite extends Base {
  readonly kind: "libraryFunction";
  readonly name: string;
  readonly member: LibraryMember;
  readonly takesReceiver: boolean;
  /** The class whose member it is. */
  readonly owner: string | undefined;
}

export interface PrototypeSite extends Base {
  readonly kind: "prototype";
  /** A class of the program, or the name of a built-in one. */
  readonly of: ClassInfo | string;
}

export type Site =
  | PrototypeSite
  | RecordSite
  | InstanceSite
  | ClassSite
  | FunctionSite
  | NativeFunctionSite
  | LibrarySite
  | LibraryClassSite
  | LibraryFunctionSite;

export interface FieldInfo {
  readonly declaration: Field;
  readonly owner: ClassInfo;
  readonly cell: Cell;
}

export const EXTENSIBLE: readonly string[] = ["Map", "Set"];

export class ClassInfo {
  readonly declaration: Class;
  readonly variable: Variable;
  readonly parent: ClassInfo | undefined;
  /** The built-in error class at the root of its parents. */
  readonly errorBase: string | undefined;
  readonly children: ClassInfo[] = [];
  /** Its own instance fields, less those that a parent already has. */
  readonly fields = new Map<Key, FieldInfo>();
  readonly staticFields = new Map<Key, FieldInfo>();
  readonly instances: InstanceSite = { kind: "instance", class: this, properties: new Properties() };
  readonly value: ClassSite = { kind: "class", class: this, properties: new Properties() };
  isInstantiated = false;
  /** Some instance is made without its constructor. */
  isRevived = false;
  /** The methods and accessors that a symbol names. */
  readonly symbolMembers: Method[] = [];
  /** On the root of a hierarchy: the fields that may be assigned before they are defined, which moves their keys up. */
  readonly assignedEarly = new Set<Key>();

  constructor(declaration: Class, variable: Variable, parent: ClassInfo | string | undefined) {
    this.declaration = declaration;
    this.variable = variable;
    this.parent = typeof parent === "string" ? undefined : parent;
    this.errorBase = typeof parent === "string" ? parent : parent?.errorBase;
    this.parent?.children.push(this);
  }

  /** This class, then its parents. */
  lineage(): ClassInfo[] {
    return [this, ...(this.parent?.lineage() ?? [])];
  }

  root(): ClassInfo {
    return this.parent?.root() ?? this;
  }

  /** The built-in collection that it extends, through the portable class that stands for it. */
  collectionBase(): string | undefined {
    const { name, module } = this.root().declaration;
    return module.isPortableLibrary ? EXTENSIBLE.find((base) => name === `Extensible${base}`) : undefined;
  }

  /** The fields of an instance, in the order of its keys. */
  allFields(): FieldInfo[] {
    return [...(this.parent?.allFields() ?? []), ...this.fields.values()];
  }
}

export function isCallable(site: Site): boolean {
  return site.kind !== "record" && site.kind !== "instance" && site.kind !== "library" && site.kind !== "prototype";
}
