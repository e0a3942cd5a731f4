/** The handles of the program's classes. */
import { hasModifier, type Node, propertyKeyOf } from "../../../syntax/ast.ts";
import type { ApiClass } from "../../api/declarations.ts";
import { ANYTHING, BOOLEAN, objectType, orAbsent, STRING } from "../../api/types.ts";
import type { Class, Variable } from "../../core/declarations.ts";
import { classOf } from "../../flow/guards.ts";
import { Kind } from "../../kinds.ts";
import type { ClassSyntax } from "../classes.ts";
import { commentsOf, NO_COMMENTS } from "../comments.ts";
import { read } from "../nodes.ts";
import { variableAt } from "../variables.ts";
import type { Describer } from "./describer.ts";
import { type Access, type ApiSignature, accessTo, type Subject } from "./entries.ts";

export function describeClass(describer: Describer, source: Class): ApiClass {
  const base = parentOf(source);
  const parent = base && describeClass(describer, base);
  const known = describer.classes.get(source);
  if (known) return known;
  const exportedName = describer.exported.get(source);
  const { comments, origin } = source;
  const owner = describer.addClass(source, { name: exportedName ?? source.name, comments, source, parent });
  const node = syntaxOf(describer, source);
  const variable = exportedName === undefined ? undefined : variableOf(describer, source);
  const inherited = new Set(ancestorsOf(source).flatMap((each) => instanceKeysOf(syntaxOf(describer, each))));
  const all = publicMembersOf(node);
  for (const { key, name, member, isStatic } of all) {
    const namesakes = all.filter((other) => other.key === key && other.isStatic === isStatic);
    const [first] = namesakes.filter((other) => other.member.kind !== "MutatorDeclaration");
    if (first?.member !== member || (isStatic ? !variable : inherited.has(key))) continue;
    const isWritable = member.kind === "AccessorDeclaration" ? namesakes.length > 1 : !hasModifier(member, "readonly");
    const access: Access = (object) => accessTo(key, origin)(isStatic && variable ? read(variable, origin) : object);
    const subject = { name: key, comments: commentsOf(member), origin: member.origin, owner, isStatic };
    describer.addMember(owner, subject, { type: describer.typeAt(name), written: member, access, isWritable });
  }
  if (extendsError(source) && !all.some(({ key }) => key === "message")) {
    const subject = { name: "message", comments: NO_COMMENTS, origin, owner, isStatic: false };
    owner.properties.push(describer.entries.property(subject, STRING, accessTo("message", origin), false));
  }
  if (variable && !source.isAbstract) addConstructor(describer, owner, source, variable);
  return owner;
}

/** Lets an instance that leaves under a wider type get the handle of its own class. */
export function addTest(describer: Describer, owner: ApiClass): void {
  const variable = owner.source && variableOf(describer, owner.source);
  if (!variable) return;
  const { origin } = variable;
  const subject = { name: `is ${owner.name}`, comments: NO_COMMENTS, origin, owner: undefined, isStatic: true };
  const signature = { parameters: [{ name: "value", type: ANYTHING }], hasRest: false, result: BOOLEAN };
  owner.test = describer.entries.function(subject, signature, (nothing, [value]) => ({
    kind: "instanceOf",
    value: value && value.kind !== "spread" ? value : nothing,
    class: read(variable, origin),
    origin,
  })).entry;
}

/** Undefined for a class that is declared inside a function. */
export function variableOf(describer: Describer, source: Class): Variable | undefined {
  const node = syntaxOf(describer, source);
  const unit = node && describer.unitOf(node);
  if (node?.kind !== "ObjectTypeDeclaration" || !unit) return undefined;
  const variable = node.name ? variableAt(unit, node.name) : unit.variables.get(node);
  return variable?.isGlobal ? variable : undefined;
}

function addConstructor(describer: Describer, owner: ApiClass, source: Class, variable: Variable): void {
  const declaring = [source, ...ancestorsOf(source)].find((each) => !each.forwardsArguments);
  const written = declaring && constructorIn(syntaxOf(describer, declaring));
  if (written && !isPublic(written)) return;
  const { origin } = source;
  const result = objectType(owner);
  let signature: ApiSignature = { parameters: [], hasRest: false, result };
  if (declaring) {
    const { parameters, rest, externalParameters } = declaring.constructorFunction;
    const names = [...parameters, rest];
    const external = {
      parameters: externalParameters().map((type, position) => ({ name: names[position]?.name ?? "value", type })),
      hasRest: rest !== undefined,
      result: { kind: "instance", declaration: source },
    } as const;
    signature = describer.signatureOf(external, { hint: owner.name, origin, depth: 0 });
  } else if ([source, ...ancestorsOf(source)].some(extendsError)) {
    signature = { ...signature, parameters: [{ name: "message", type: orAbsent(STRING, Kind.undefined) }] };
  }
  const comments = written ? commentsOf(written) : NO_COMMENTS;
  const subject: Subject = { name: "create", comments, origin, owner, isStatic: true };
  owner.construct = describer.entries.function(subject, signature, (_, values) => ({
    kind: "construct",
    callee: read(variable, origin),
    arguments: values,
    origin,
  }));
}

interface Member {
  readonly key: string;
  readonly name: Node;
  readonly member: Node;
  readonly isStatic: boolean;
}

function publicMembersOf(node: ClassSyntax | undefined): Member[] {
  const parameters = constructorIn(node)?.parameters.filter(({ modifiers }) => modifiers.length > 0) ?? [];
  return [...parameters, ...(node?.members ?? [])].flatMap((member) => {
    const name = "name" in member && isPublic(member) ? member.name : undefined;
    const isPlain = name?.kind === "Identifier" || name?.kind === "StringConstant";
    const key = isPlain ? propertyKeyOf(name) : undefined;
    return name && key !== undefined ? [{ key, name, member, isStatic: hasModifier(member, "static") }] : [];
  });
}

function instanceKeysOf(node: ClassSyntax | undefined): string[] {
  return publicMembersOf(node).flatMap(({ key, isStatic }) => (isStatic ? [] : [key]));
}

function constructorIn(node: ClassSyntax | undefined): (Node & { kind: "ConstructorDeclaration" }) | undefined {
  return node?.members.findLast((member) => member.kind === "ConstructorDeclaration");
}

function isPublic(node: Node): boolean {
  return !hasModifier(node, "private") && !hasModifier(node, "protected");
}

function syntaxOf({ shared }: Describer, source: Class): ClassSyntax | undefined {
  const [node] = [...shared.classes].find(([, each]) => each === source) ?? [];
  return node?.kind === "ObjectTypeDeclaration" || node?.kind === "ClassExpression" ? node : undefined;
}

function parentOf({ parent }: Class): Class | undefined {
  return parent?.kind === "read" ? classOf(parent.variable) : undefined;
}

function ancestorsOf(source: Class): Class[] {
  const parent = parentOf(source);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

function extendsError({ parent }: Class): boolean {
  return parent?.kind === "global" && parent.name.endsWith("Error");
}
