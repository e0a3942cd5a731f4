/** Members of different classes that one expression reaches are declared once, by a parent that is made up if need be. */
import { isSite } from "../flow/cells.ts";
import type { Flow } from "../flow/flow.ts";
import { type Resolution, resolveMember } from "../flow/members.ts";
import type { ClassInfo, FieldInfo } from "../flow/sites.ts";
import { isPrivateKey, type Key, nameOfKey } from "../keys.ts";
import type { Class } from "../typed/declarations.ts";
import { capitalize } from "./nodes.ts";
import { Partition } from "./partition.ts";
import { classType, type Representations } from "./representations.ts";

/** The members that one expression of the user's can reach, all fields or all methods of one role. */
export interface Meeting {
  readonly key: Key;
  readonly members: readonly (Resolution & { kind: "field" | "method" })[];
}

const ownerOf = (member: Meeting["members"][number]): ClassInfo =>
  member.kind === "field" ? member.field.owner : member.owner;

export function findMeetings(flow: Flow): Meeting[] {
  const meetings: Meeting[] = [];
  for (const expression of flow.expressions.keys()) {
    if (
      expression.kind !== "member" ||
      isPrivateKey(expression.key) ||
      flow.portableSources.has(expression.origin.source)
    )
      continue;
    const { key } = expression;
    const receivers = flow.of(expression.object).values.filter(isSite);
    if (receivers.length < 2 || receivers.some(({ kind }) => kind !== "instance")) continue;
    const found = receivers.map((site) => resolveMember(site, key));
    const members = found.filter((member) => member.kind === "field" || member.kind === "method");
    const forms = new Set(members.map((member) => (member.kind === "field" ? "field" : member.method.callable.role)));
    const roots = [...new Set(members.map((member) => ownerOf(member).root()))];
    const canHaveParent =
      roots.length === 1 ||
      roots.every((root) => !root.declaration.parent && !root.declaration.module.isPortableLibrary);
    if (members.length === found.length && forms.size === 1 && canHaveParent) meetings.push({ key, members });
  }
  return meetings;
}

/** Classes that stand for one interface get an abstract parent in its place. */
export function declareCommonParents(representations: Representations, meetings: readonly Meeting[]): void {
  const hierarchies = new Partition<ClassInfo>();
  const reasons = new Map<ClassInfo, Key>();
  for (const { key, members } of meetings) {
    const [first, ...others] = new Set(members.map((member) => ownerOf(member).root()));
    for (const root of others) {
      if (first) hierarchies.join(first, root);
      reasons.set(root, reasons.get(root) ?? key);
    }
  }
  for (const roots of hierarchies.groupsOf([...representations.flow.classes.values()].filter((info) => !info.parent))) {
    const [first] = roots;
    const [reason] = roots.flatMap((root) => reasons.get(root) ?? []);
    if (!first || reason === undefined) continue;
    const implemented = first.declaration.interfaces?.find((name) =>
      roots.every((root) => root.declaration.interfaces?.includes(name)),
    );
    const isPublic = roots.some((root) => representations.classOf(root).isPublic);
    const name = implemented ?? `Has${capitalize(nameOfKey(reason))}`;
    const parent = representations.addClass(name, representations.classOf(first).module, {
      isAbstract: true,
      isPublic,
    });
    for (const root of roots) representations.classOf(root).parent = classType(parent);
  }
}

/** The fields that become one. */
export function groupFields(meetings: readonly Meeting[]): FieldInfo[][] {
  const partition = new Partition<FieldInfo>();
  const met = new Set<FieldInfo>();
  for (const { members } of meetings) {
    const fields = members.flatMap((member) =>
      member.kind === "field" && !member.field.declaration.isWeak ? [member.field] : [],
    );
    for (const field of fields) {
      met.add(field);
      partition.join(fields[0] ?? field, field);
    }
  }
  return partition.groupsOf(met).filter((group) => group.length > 1);
}

export function lineageOf(declaration: Class): Class[] {
  return [declaration, ...(declaration.parent.kind === "class" ? lineageOf(declaration.parent.declaration) : [])];
}

export function commonParentOf(classes: readonly Class[]): Class {
  const lineages = classes.map(lineageOf);
  const parent = lineages[0]?.find((candidate) => lineages.every((lineage) => lineage.includes(candidate)));
  if (!parent) throw new Error("classes whose members meet have no common parent");
  return parent;
}
