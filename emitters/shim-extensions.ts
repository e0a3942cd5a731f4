/**
 * Swift compiles every shim that is shipped, so a type's members are spread over extension files, and each is shipped
 * only if one of its members is used. A member is known as `.name`, or as `Owner.name` if its owner is a namespace.
 */

const MEMBER_DECLARATION = /^ {4}((?:[@\w][\w()]* )*?)(func|var|let) `?(\w+)/gm;
const MEMBER_USE = /(func )?(?:(\w*)(\.))?\b([a-z]\w*)\b(\(| \{)?/g;
const PRIVATE_TYPE = /^(?:file)?private .*\{$[\s\S]*?^\}/gm;

/** What an extension file declares. A function's name ends in `(`, so that a property does not stand for it. */
export function declaredMembers(code: string, namespace: string | undefined): string[] {
  return [...code.replace(PRIVATE_TYPE, "").matchAll(MEMBER_DECLARATION)]
    .filter(([, modifiers]) => !modifiers?.includes("private"))
    .map(([, , keyword, name]) => `${namespace ?? ""}.${name}${keyword === "func" ? "(" : ""}`);
}

/** What the code may mean. A call with no receiver is of a member of `owner`, or of a class that it extends. */
export function usedMembers(code: string, owner: string): string[] {
  return [...code.matchAll(MEMBER_USE)].flatMap(([, declares, receiver, dot, name, call]) => {
    if (declares || !(dot || call === "(")) return [];
    const spellings = [`.${name}`, `${dot ? receiver : owner}.${name}`];
    return call ? spellings.flatMap((spelling) => [spelling, `${spelling}(`]) : spellings;
  });
}
