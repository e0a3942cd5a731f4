/** Methods that can be the target of one call share a signature, and are declared by a common parent. */
import type { Callable, Method } from "../core/declarations.ts";
import { isSite } from "../flow/cells.ts";
import { resolveMember } from "../flow/members.ts";
import type { ClassInfo } from "../flow/sites.ts";
import { isPrivateKey, type Key, nameOfKey } from "../keys.ts";
import type { Class } from "../typed/declarations.ts";
import { capitalize } from "./nodes.ts";
import { Partition } from "./partition.ts";
import { classType, type Representations } from "./representations.ts";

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

export function findFamilies(representations: Representations): Family[] {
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
  const hierarchies = new Partition<ClassInfo>();
  for (const meeting of meetings(representations, members)) {
    for (const member of meeting) {
      partition.join(meeting[0] ?? member, member);
      hierarchies.join((meeting[0] ?? member).owner.root(), member.owner.root());
    }
  }
  const groups = partition.groupsOf(members.values());
  declareCommonParents(representations, hierarchies, groups);
  return groups.flatMap((group) =>
    canShareSignature(group)
      ? [familyOf(representations, group)]
      : group.map((member) => familyOf(representations, [member], member.owner)),
  );
}

/** The methods that each call or read in the user's code can reach, where all its receivers have one. */
function meetings({ flow }: Representations, members: ReadonlyMap<Callable, FamilyMember>): FamilyMember[][] {
  const found: FamilyMember[][] = [];
  for (const expression of flow.expressions.keys()) {
    if (
      expression.kind !== "member" ||
      isPrivateKey(expression.key) ||
      flow.portableSources.has(expression.origin.source)
    )
      continue;
    const targets = flow
      .of(expression.object)
      .values.filter(isSite)
      .map((site) => {
        const resolution = resolveMember(site, expression.key);
        const isEligible =
          resolution.kind === "method" &&
          !resolution.owner.errorBase &&
          !resolution.owner.declaration.module.isPortableLibrary;
        return isEligible ? members.get(resolution.method.callable) : undefined;
      });
    const role = targets[0]?.method.callable.role;
    if (
      targets.length > 1 &&
      targets.every((target): target is FamilyMember => target !== undefined && target.method.callable.role === role)
    )
      found.push(targets);
  }
  return found;
}

/** Classes that stand for one interface get an abstract parent in its place. */
function declareCommonParents(
  representations: Representations,
  hierarchies: Partition<ClassInfo>,
  groups: readonly FamilyMember[][],
): void {
  for (const roots of hierarchies.groupsOf([...representations.flow.classes.values()].filter((info) => !info.parent))) {
    const [first] = roots;
    if (!first || roots.length < 2) continue;
    const shared = groups.find(
      (group) =>
        roots.includes((group[0]?.owner ?? first).root()) && new Set(group.map(({ owner }) => owner.root())).size > 1,
    );
    const implemented = first.declaration.interfaces?.find((name) =>
      roots.every((root) => root.declaration.interfaces?.includes(name)),
    );
    const name = implemented ?? `Has${capitalize(nameOfKey(shared?.[0]?.method.key ?? "methods"))}`;
    const isPublic = roots.some((root) => representations.classOf(root).isPublic);
    const parent = representations.addClass(name, representations.classOf(first).module, {
      isAbstract: true,
      isPublic,
    });
    for (const root of roots) representations.classOf(root).parent = classType(parent);
  }
}

function canShareSignature(group: readonly FamilyMember[]): boolean {
  const forms = new Set(group.map(({ method: { callable } }) => (callable.rest ? callable.parameters.length : -1)));
  return forms.size === 1;
}

export function lineageOf(declaration: Class): Class[] {
  return [declaration, ...(declaration.parent.kind === "class" ? lineageOf(declaration.parent.declaration) : [])];
}

function familyOf(representations: Representations, members: readonly FamilyMember[], only?: ClassInfo): Family {
  const lineages = members.map((member) => lineageOf(representations.classOf(only ?? firstDeclarer(member))));
  const root = lineages[0]?.find((candidate) => lineages.every((lineage) => lineage.includes(candidate)));
  const method = members[0]?.method;
  if (!root || !method) throw new Error("methods of one family have no common parent");
  return { key: method.key, role: method.callable.role, root, members };
}
