/**
 * TypeScript declarations for Java classes, one ambient module for each package. A class is declared only if the
 * program can come to hold one: it is named, or is in the signature of a member whose name the program has.
 */
import {
  JAVA_OBJECT,
  type JavaClass,
  type JavaClasses,
  type JavaMember,
  type JavaPrimitive,
  type JavaType,
  overrideKeyOf,
  primitiveOf,
} from "../ir/native/java-classes.ts";

const PRIMITIVE_TYPES: Partial<Record<JavaPrimitive, string>> = { char: "string", byte: "int", short: "int" };

/** TypeScript takes the first overload that fits, and to it all numbers are alike. The widest is never too narrow. */
const OVERLOAD_ORDER: readonly string[] = ["double", "long", "int", "float", "short", "byte", "char"];

/** The Java types that a JavaScript primitive belongs to. */
const ALSO_ACCEPTED: ReadonlyMap<string, string> = new Map([
  ["java.lang.CharSequence", "string"],
  ["java.lang.Comparable", "string | number | boolean"],
  ["java.lang.Number", "number"],
]);

export const packageOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf(".")));
export const simpleNameOf = (name: string): string => name.slice(name.lastIndexOf(".") + 1);
const aliasOf = (packageName: string): string => `${packageName.replaceAll(".", "_")}_`;

export class JavaTypings {
  readonly #declared = new Map<string, JavaClass>();

  /** `mentioned` holds every name in the program. */
  constructor(
    private readonly classes: JavaClasses,
    private readonly mentioned: ReadonlySet<string>,
  ) {}

  include(name: string): void {
    const declaration = this.#declared.has(name) ? undefined : this.classes.find(name);
    if (!declaration) return;
    this.#declared.set(name, declaration);
    for (const supertype of declaration.supertypes) this.#includeType(supertype);
    for (const inner of declaration.nested) if (this.mentioned.has(inner.replace(/.*\$/, ""))) this.include(inner);
    for (const member of declaration.members) {
      if (
        member.kind === "constructor"
          ? this.mentioned.has(simpleNameOf(name).replace(/.*\$/, ""))
          : this.mentioned.has(member.name)
      ) {
        this.#includeSignature(member);
      }
    }
  }

  #includeSignature({ parameters, result }: JavaMember): void {
    for (const type of [...parameters, result]) {
      const isNew = type.kind === "class" && !this.#declared.has(type.name);
      this.#includeType(type);
      const functional = isNew ? this.classes.functionalMethodOf(type) : undefined;
      if (functional) this.#includeSignature(functional);
    }
  }

  #includeType(type: JavaType): void {
    if (type.kind === "array") this.#includeType(type.element);
    if (type.kind !== "class" || primitiveOf(type) || type.name === "java.lang.String") return;
    this.include(type.name);
    for (const argument of type.arguments) this.#includeType(argument);
  }

  print(): string {
    const all = [...this.#declared.values()];
    const packages = [...new Set(all.map(({ name }) => packageOf(name)))];
    const imports = packages.map((name) => `import * as ${aliasOf(name)} from "java:${name}";`);
    const modules = packages.flatMap((name) => [
      `declare module "java:${name}" {`,
      ...imports,
      ...all.filter((each) => packageOf(each.name) === name).flatMap((each) => this.#printClass(each)),
      "}",
    ]);
    return modules.join("\n");
  }

  /** An interface is an abstract class, since it has statics and stands on the right of `instanceof`. */
  #printClass(declaration: JavaClass): string[] {
    const { name, typeParameters, isInterface, isAbstract } = declaration;
    const head = simpleNameOf(name) + parameterList(typeParameters, " = any");
    const [parent, ...interfaces] = declaration.supertypes.map((type) => this.#reference(type, typeParameters));
    const known = interfaces.filter((each) => each !== undefined);
    return [
      `export ${isAbstract ? "abstract " : ""}class ${head}${parent && !isInterface ? ` extends ${parent}` : ""} {`,
      ...this.#membersToPrint(declaration).map((member) => this.#printMember(member, declaration)),
      ...(name === "java.lang.Iterable" ? ["[Symbol.iterator](): globalThis.Iterator<T>;"] : []),
      "}",
      ...(known.length > 0 ? [`export interface ${head} extends ${known.join(", ")} {}`] : []),
      ...declaration.nested.flatMap((inner) => this.#printNested(declaration, inner)),
    ];
  }

  #printNested(outer: JavaClass, name: string): string[] {
    if (!this.#declared.has(name)) return [];
    const alias = `export import ${name.slice(outer.name.length + 1)} = ${aliasOf(packageOf(name))}.${simpleNameOf(name)};`;
    return [`export namespace ${simpleNameOf(outer.name)} { ${alias} }`];
  }

  /** TypeScript does not gather overloads from several classes, so a name that has more than one source is repeated whole. */
  #membersToPrint({ name, members, supertypes, isInterface }: JavaClass): JavaMember[] {
    const repeated = new Set(members.map((member) => member.name));
    const seen = new Set<string>();
    for (const supertype of supertypes) {
      for (const inherited of new Set(this.classes.inheritedFrom(supertype).map((member) => member.name))) {
        (seen.has(inherited) ? repeated : seen).add(inherited);
      }
    }
    const all = this.classes.membersOf(name).filter((member) => !isInterface || member.owner !== JAVA_OBJECT.name);
    const methods = new Set(all.filter(({ kind }) => kind === "method").map((member) => member.name));
    const chosen = all
      .filter((member) => repeated.has(member.name) || (isInterface && member.isStatic))
      .filter((member) => member.kind !== "field" || !methods.has(member.name));
    // TypeScript infers type arguments by pairing overloads from the last, so those that more ancestors have come later.
    const ancestors = this.#ancestorsOf(name).map((each) => new Set(this.classes.membersOf(each).map(overrideKeyOf)));
    const ranked = chosen.map((member) => {
      const key = overrideKeyOf(member);
      return {
        member,
        key,
        age: member.isStatic || member.kind !== "method" ? 0 : ancestors.filter((keys) => keys.has(key)).length,
      };
    });
    ranked.sort((a, b) => a.age - b.age || rankOf(a.member) - rankOf(b.member) || (a.key < b.key ? -1 : 1));
    return ranked.map(({ member }) => member);
  }

  /** The generic ones, which alone have anything to infer. */
  #ancestorsOf(name: string): string[] {
    const supertypes = this.classes.find(name)?.supertypes ?? [];
    return [
      ...new Set(
        supertypes.flatMap((each) => [
          ...(each.arguments.length > 0 ? [each.name] : []),
          ...this.#ancestorsOf(each.name),
        ]),
      ),
    ];
  }

  #printMember(member: JavaMember, owner: JavaClass): string {
    const { kind, name, parameters, isStatic, isVariadic } = member;
    const scope = [...(isStatic ? [] : owner.typeParameters), ...member.typeParameters];
    const result = this.#type(member.result, scope);
    const prefix = isStatic ? "static " : "";
    if (kind === "field") return `${prefix}${member.isFinal ? "readonly " : ""}${JSON.stringify(name)}: ${result};`;
    const list = parameters.map((type, index) => {
      const isRest = isVariadic && index === parameters.length - 1 && type.kind === "array";
      const accepted = this.#accepted(isRest ? type.element : type, kind === "method" ? scope : owner.typeParameters);
      return isRest ? `...values: (${accepted})[]` : `value${index + 1}: ${accepted}`;
    });
    if (kind === "constructor") return `constructor(${list.join(", ")});`;
    return `${prefix}${JSON.stringify(name)}${parameterList(member.typeParameters, "")}(${list.join(", ")}): ${result};`;
  }

  #accepted(type: JavaType, scope: readonly string[]): string {
    const plain = this.#type(type, scope);
    if (type.kind === "array") return `readonly (${this.#accepted(type.element, scope)})[] | null`;
    if (type.kind !== "class" || plain === "any") return plain;
    const method = this.classes.functionalMethodOf(type);
    const list = method?.parameters.map((each, index) => `value${index + 1}: ${this.#type(each, scope)}`).join(", ");
    const other = method ? `((${list}) => ${this.#type(method.result, scope)})` : ALSO_ACCEPTED.get(type.name);
    return [plain, ...(other ? [other] : []), "null"].join(" | ");
  }

  #type(type: JavaType, scope: readonly string[]): string {
    const primitive = primitiveOf(type);
    if (primitive) return PRIMITIVE_TYPES[primitive] ?? primitive;
    if (type.kind === "array") return `${this.#type(type.element, scope)}[]`;
    if (type.kind !== "class") return scope.includes(type.name) ? type.name : "any";
    if (type.name === "java.lang.String") return "string";
    return (type.name !== JAVA_OBJECT.name && this.#reference(type, scope)) || "any";
  }

  #reference(type: JavaType & { kind: "class" }, scope: readonly string[]): string | undefined {
    if (!this.#declared.has(type.name)) return undefined;
    const typeArguments = type.arguments.map((argument) => this.#type(argument, scope));
    return `${aliasOf(packageOf(type.name))}.${simpleNameOf(type.name)}${parameterList(typeArguments, "")}`;
  }
}

function parameterList(names: readonly string[], suffix: string): string {
  return names.length === 0 ? "" : `<${names.map((name) => name + suffix).join(", ")}>`;
}

function rankOf({ parameters, isVariadic }: JavaMember): number {
  const ranks = parameters.map((type) => {
    if (type.kind === "primitive") return OVERLOAD_ORDER.indexOf(type.name);
    return type.kind === "variable" || (type.kind === "class" && type.name === JAVA_OBJECT.name) ? 100 : 10;
  });
  return ranks.reduce((sum, rank) => sum + rank, isVariadic ? 10_000 : 0);
}
