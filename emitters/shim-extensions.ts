/**
 * Swift compiles every shim that is shipped, so a type's members are spread over extension files, and each is shipped
 * only if one of its members is used. Without types to go by, a member is known by how it is spelled:
 *
 *   .native   a property      .append(scalar   a method, with its first label if it has one
 *   JS.add(   a static        *.from(          a static that subclasses inherit
 */

const MEMBER_DECLARATION = /^ {4}((?:[@\w][\w()]* )*?)(?:func|var|let) `?(\w+)`?(?:<.*?>)?(?:(\()\s*(?:_|(\w+))?)?/gm;
const MEMBER_USE = /(func )?(?:(\w*)(\.))?\b([a-z]\w*)\b(?:(\()\s*(?:(\w+):)?|( \{))?/g;
const PRIVATE_TYPE = /^(?:file)?private .*\{$[\s\S]*?^\}/gm;

/** What the code of an extension of `owner` declares. */
export function declaredMembers(code: string, owner: string, hasSubclasses: boolean): string[] {
  const declarations = [...code.replace(PRIVATE_TYPE, "").matchAll(MEMBER_DECLARATION)];
  return declarations.flatMap(([, modifiers = "", name, call = "", label = ""]) => {
    if (modifiers.includes("private")) return [];
    return `${modifiers.includes("static") ? (hasSubclasses ? "*" : owner) : ""}.${name}${call}${label}`;
  });
}

/** All that the code of `owner` may mean. */
export function usedMembers(code: string, owner: string): string[] {
  return [...code.matchAll(MEMBER_USE)].flatMap(
    ([, declares, receiver = "", dot, name, call = "", label = "", brace]) => {
      if (declares || !(dot || call)) return [];
      const members = [`.${name}${call}${label}`, ...(brace ? [`.${name}(`] : [])];
      if (/^[A-Z]/.test(receiver)) return members.flatMap((member) => staticSpellings(receiver, member));
      return dot ? members : members.flatMap((member) => [member, ...staticSpellings(owner, member)]);
    },
  );
}

/** `member` starts with its dot. The class `AnyJSArray` is in the files of `JSArray`. */
export function staticSpellings(type: string, member: string): string[] {
  return [type.replace(/^Any/, "") + member, `*${member}`];
}
