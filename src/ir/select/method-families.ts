/** Methods that can be the target of one call share a signature, and are declared by a common parent. */
import type { Callable, Method } from "../core/declarations.ts";
import type { ClassInfo } from "../flow/sites.ts";
import type { Key } from "../keys.ts";
import type { Class } from "../typed/declarations.ts";
import { commonParentOf, type Meeting } from "./common-parents.ts";
import { Partition } from "./partition.ts";
import type { Representations } from "./representations.ts";

export interface FamilyMember {
  readonly owner: ClassInfo;
  readonly method: Method;
}

export interface Family {
  readonly key: Key;
  readonly role: Callable["role"];
  /** The class that declares it first. */
  readonly root: Class;
  /** Those that are reached, parents first. */
  readonly members: readonly FamilyMember[];
}

function firstDeclarer({ owner, method: { key, callable } }: FamilyMember): ClassInfo {
  const declares = ({ declaration }: ClassInfo): boolean =>
    declaration.methods.some(
      (method) => !method.isStatic && method.key === key && method.callable.role === callable.role,
    ) || declaration.abstractMethods.some((method) => method.key === key && method.role === callable.role);
  return owner.lineage().findLast(declares) ?? owner;
}

export function findFamilies(representations: Representations, meetings: readonly Meeting[]): Family[] {
  const { flow } = representations;
  const members = new Map<Callable, FamilyMember>();
  const partition = new Partition<FamilyMember>();
  const firsts = new Map<ClassInfo, Map<string, FamilyMember>>();
  for (const owner of flow.classes.values()) {
    for (const method of owner.declaration.methods) {
      if (method.isStatic || !flow.callables.get(method.callable)?.isReached) continue;
      const member = { owner, method };
      members.set(method.callable, member);
      const declared = firsts.get(firstDeclarer(member)) ?? new Map<string, FamilyMember>();
      const name = `${method.callable.role} ${method.key}`;
      firsts.set(firstDeclarer(member), declared.set(name, declared.get(name) ?? member));
      partition.join(declared.get(name) ?? member, member);
    }
  }
  for (const meeting of meetings) {
    const met = meeting.members.flatMap((member) =>
      member.kind === "method" ? (members.get(member.method.callable) ?? []) : [],
    );
    for (const member of met) partition.join(met[0] ?? member, member);
  }
  const groups = partition.groupsOf(members.values());
  return groups.flatMap((group) =>
    canShareSignature(group)
      ? [familyOf(representations, group)]
      : group.map((member) => familyOf(representations, [member], member.owner)),
  );
}

function canShareSignature(group: readonly FamilyMember[]): boolean {
  const forms = new Set(group.map(({ method: { callable } }) => (callable.rest ? callable.parameters.length : -1)));
  return forms.size === 1;
}

function familyOf(representations: Representations, members: readonly FamilyMember[], only?: ClassInfo): Family {
  const root = commonParentOf(members.map((member) => representations.classOf(only ?? firstDeclarer(member))));
  const method = members[0]?.method;
  if (!method) throw new Error("a family has no method");
  return { key: method.key, role: method.callable.role, root, members };
}
