/** Java's classes as their class files describe them. Names are binary: `java.util.Map$Entry`. */

export type JavaPrimitive = "void" | "boolean" | "char" | "byte" | "short" | "int" | "long" | "float" | "double";

export interface JavaClassType {
  readonly kind: "class";
  readonly name: string;
  readonly arguments: readonly JavaType[];
}

/** A wildcard stands as its bound. */
export type JavaType =
  | { readonly kind: "primitive"; readonly name: JavaPrimitive }
  | JavaClassType
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "array"; readonly element: JavaType };

export interface JavaSignature {
  readonly typeParameters: readonly string[];
  readonly parameters: readonly JavaType[];
  /** The type of a field, too. */
  readonly result: JavaType;
}

/** Public or protected. */
export interface JavaMember extends JavaSignature {
  readonly kind: "field" | "method" | "constructor";
  readonly name: string;
  readonly owner: string;
  readonly erased: JavaSignature;
  readonly isStatic: boolean;
  readonly isProtected: boolean;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  readonly isVariadic: boolean;
}

export interface JavaClass {
  readonly name: string;
  readonly typeParameters: readonly string[];
  /** The parent, then the interfaces. */
  readonly supertypes: readonly JavaClassType[];
  readonly members: readonly JavaMember[];
  /** Its public member classes. */
  readonly nested: readonly string[];
  readonly isPublic: boolean;
  readonly isInterface: boolean;
  readonly isAbstract: boolean;
}

export const JAVA_OBJECT: JavaClassType = { kind: "class", name: "java.lang.Object", arguments: [] };

export const BOXED_PRIMITIVES: ReadonlyMap<string, JavaPrimitive> = new Map([
  ["java.lang.Boolean", "boolean"],
  ["java.lang.Character", "char"],
  ["java.lang.Byte", "byte"],
  ["java.lang.Short", "short"],
  ["java.lang.Integer", "int"],
  ["java.lang.Long", "long"],
  ["java.lang.Float", "float"],
  ["java.lang.Double", "double"],
]);

/** The primitive that a type is, or boxes. */
export function primitiveOf(type: JavaType): JavaPrimitive | undefined {
  if (type.kind === "primitive") return type.name;
  return type.kind === "class" ? BOXED_PRIMITIVES.get(type.name) : undefined;
}

/** Answers questions about inheritance, reading each class when it is first asked about. */
export class JavaClasses {
  readonly #read: (name: string) => JavaClass | undefined;
  readonly #classes = new Map<string, JavaClass | undefined>();
  readonly #members = new Map<string, readonly JavaMember[]>();

  constructor(read: (name: string) => JavaClass | undefined) {
    this.#read = read;
  }

  find(name: string): JavaClass | undefined {
    if (!this.#classes.has(name)) this.#classes.set(name, this.#read(name));
    return this.#classes.get(name);
  }

  /** Its own and those that it inherits, in terms of its own type parameters. */
  membersOf(name: string): readonly JavaMember[] {
    const known = this.#members.get(name);
    if (known) return known;
    const { members = [], supertypes = [] } = this.find(name) ?? {};
    const byKey = new Map<string, JavaMember>();
    for (const member of [...members, ...supertypes.flatMap((supertype) => this.inheritedFrom(supertype))]) {
      const key = overrideKeyOf(member);
      const earlier = byKey.get(key);
      const isImplemented = earlier?.isAbstract && !member.isAbstract && this.isSubclass(member.owner, earlier.owner);
      if (!earlier || isImplemented) byKey.set(key, member);
    }
    this.#members.set(name, [...byKey.values()]);
    return [...byKey.values()];
  }

  inheritedFrom(supertype: JavaClassType): JavaMember[] {
    const parent = this.find(supertype.name);
    if (!parent) return [];
    const bindings = bindingsOf(parent, supertype);
    return this.membersOf(parent.name)
      .filter(({ kind, isStatic }) => kind !== "constructor" && !(isStatic && kind === "method" && parent.isInterface))
      .map((member) => instantiate(member, bindings));
  }

  /** How many steps of inheritance lead up from one class to the other. */
  distance(name: string, ancestor: string): number | undefined {
    if (name === ancestor) return 0;
    const steps = (this.find(name)?.supertypes ?? []).flatMap((each) => this.distance(each.name, ancestor) ?? []);
    return steps.length > 0 ? Math.max(...steps) + 1 : undefined;
  }

  isSubclass(name: string, ancestor: string): boolean {
    return this.distance(name, ancestor) !== undefined;
  }

  /** The methods that a class which extends or implements this one must have. */
  abstractMethodsOf(name: string): JavaMember[] {
    const ofObject = new Set(this.membersOf(JAVA_OBJECT.name).map(overrideKeyOf));
    return this.membersOf(name).filter((member) => member.isAbstract && !ofObject.has(overrideKeyOf(member)));
  }

  /** The one method that a lambda of this type implements. */
  functionalMethodOf(type: JavaType): JavaMember | undefined {
    const declaration = type.kind === "class" ? this.find(type.name) : undefined;
    if (type.kind !== "class" || !declaration?.isInterface || NEVER_LAMBDAS.has(type.name)) return undefined;
    const [only, other] = this.abstractMethodsOf(type.name);
    return only && !other && only.typeParameters.length === 0
      ? instantiate(only, bindingsOf(declaration, type))
      : undefined;
  }
}

/** They have one method by chance, and a function type beside them would spoil TypeScript's inference. */
const NEVER_LAMBDAS: ReadonlySet<string> = new Set(["java.lang.Comparable", "java.lang.Iterable"]);

type Bindings = ReadonlyMap<string, JavaType>;

function bindingsOf({ typeParameters }: JavaClass, type: JavaClassType): Bindings {
  return new Map(typeParameters.map((name, index) => [name, type.arguments[index] ?? JAVA_OBJECT]));
}

function instantiate(member: JavaMember, bindings: Bindings): JavaMember {
  if (bindings.size === 0) return member;
  const substitute = (type: JavaType): JavaType => {
    if (type.kind === "variable") return bindings.get(type.name) ?? type;
    if (type.kind === "array") return { ...type, element: substitute(type.element) };
    return type.kind === "class" ? { ...type, arguments: type.arguments.map(substitute) } : type;
  };
  return { ...member, parameters: member.parameters.map(substitute), result: substitute(member.result) };
}

/** The same for a method and the one that it overrides. */
export function overrideKeyOf({ kind, name, parameters }: JavaMember): string {
  const spell = (type: JavaType): string => {
    if (type.kind === "array") return `${spell(type.element)}[]`;
    return type.kind === "variable" ? JAVA_OBJECT.name : type.name;
  };
  return `${kind} ${name}(${parameters.map(spell).join()})`;
}
