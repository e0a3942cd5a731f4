/** One pass over a module, to find what must be known before any of it is built. */
import {
  boundIdentifiers,
  type FunctionLike,
  hasModifier,
  type Identifier,
  isAssignment,
  isFunctionLike,
  isUpdate,
  type Node,
  propertyKeyOf,
  type QualifiedAccess,
} from "../../syntax/ast.ts";
import type { Scopes } from "../../syntax/scopes.ts";
import { findAll, walk } from "../../syntax/traversal.ts";
import { bare, wrapped } from "./erasure.ts";

/** What holds for a whole program, by the names of members. */
export interface Traits {
  readonly declared: Set<string>;
  /** Written outside a constructor, so a call may undo what TypeScript has narrowed. */
  readonly assigned: Set<string>;
  /** Fields that may hold `undefined` although their type does not say so. */
  readonly unset: Set<string>;
  readonly effectfulGetters: Set<string>;
}

export interface Survey {
  /** The names in the declarations of variables, parameters and fields. */
  readonly names: Node[];
  readonly reads: Identifier[];
  /** The members, elements, calls, `await`s and `yield`s whose values are used. */
  readonly values: Node[];
  /** Members that were tested or assigned earlier in their function, with a call since. */
  readonly revisited: QualifiedAccess[];
  readonly literals: Node[];
  readonly functions: FunctionLike[];
  readonly usingArguments: Set<Node>;
  awaitsAtTop: boolean;
}

/** TypeScript types each link of `a.b.c` from the start of the chain, so asking about a very long one takes minutes. */
const LONGEST_TYPED_CHAIN = 24;

interface Frame {
  readonly node: Node;
  readonly outer: Frame | undefined;
  /** For each name of a member, how many calls came before its first mention. */
  readonly mentions: Map<string, number>;
  calls: number;
}

export function surveyModule(component: Node, scopes: Scopes, traits: Traits): Survey {
  const survey: Survey = {
    names: [],
    reads: [],
    values: [],
    revisited: [],
    literals: [],
    functions: [],
    usingArguments: new Set(),
    awaitsAtTop: false,
  };
  let frame: Frame = { node: component, outer: undefined, mentions: new Map(), calls: 0 };

  function enter(node: Node): boolean {
    if (isOnlyType(node)) return false;
    if (isFunctionLike(node)) {
      if (!node.body) return false;
      survey.functions.push(node);
      frame = { node, outer: frame, mentions: new Map(), calls: 0 };
    }
    // A call at the end of a loop comes before the code at its start.
    if (node.kind.endsWith("Loop")) frame.calls++;
    noteMemberDeclaration(node, traits);
    return true;
  }

  function leave(node: Node): void {
    if (node === frame.node && frame.outer) frame = frame.outer;
    switch (node.kind) {
      case "Identifier":
        noteName(node);
        break;
      case "DataValueDeclaration":
      case "ParameterDeclaration":
        survey.names.push(...boundIdentifiers(node.name));
        break;
      case "FieldDeclaration":
        survey.names.push(node.name);
        break;
      case "DynamicTypeConstruction":
        survey.literals.push(node);
        break;
      case "QualifiedAccess":
        noteAccess(node);
        break;
      case "IndexedAccess":
        if (isWorthAsking(node)) survey.values.push(node);
        break;
      case "ForMembersLoop":
        survey.awaitsAtTop ||= node.awaits && !frame.outer;
        break;
      case "Await":
      case "InterimSuspension":
      case "Invocation":
      case "TaggedTemplate":
        survey.awaitsAtTop ||= node.kind === "Await" && !frame.outer;
        frame.calls++;
        if (isValueUsed(node)) survey.values.push(node);
        break;
    }
  }

  function noteName(name: Identifier): void {
    if (!scopes.referenceOf(name)?.reads) return;
    if (name.name === "arguments" && !scopes.symbolOf(name)) {
      let owner = frame;
      while (owner.node.kind === "LambdaDeclaration" && owner.outer) owner = owner.outer;
      survey.usingArguments.add(owner.node);
    } else if (isValueUsed(name)) {
      survey.reads.push(name);
    }
  }

  function noteAccess(access: QualifiedAccess): void {
    const { name } = access.member;
    const firstMention = frame.mentions.get(name);
    if (firstMention === undefined) frame.mentions.set(name, frame.calls);
    if (isWritten(access) && frame.node.kind !== "ConstructorDeclaration") traits.assigned.add(name);
    if (!isWorthAsking(access)) return;
    survey.values.push(access);
    if (firstMention !== undefined && firstMention < frame.calls) survey.revisited.push(access);
  }

  walk(component, enter, leave);
  return survey;
}

function isOnlyType(node: Node): boolean {
  const { kind } = node;
  if (kind === "InterfaceDeclaration" || kind === "TypeAliasDeclaration" || kind === "IndexerSignature") return true;
  if (kind === "ImportDeclaration" || kind === "ExportDeclaration" || kind === "TypeParameterDeclaration") return true;
  return kind.endsWith("TypeReference") || kind === "TypeQuery" || hasModifier(node, "declare");
}

function noteMemberDeclaration(node: Node, traits: Traits): void {
  const { kind } = node;
  const isMember = kind === "FieldDeclaration" || kind === "MethodDeclaration" || kind === "KeyValuePair";
  if (!isMember && kind !== "AccessorDeclaration" && kind !== "ShorthandProperty") return;
  const name = propertyKeyOf(node.name) ?? "";
  traits.declared.add(name);
  if (node.kind === "FieldDeclaration" && startsUnset(node)) traits.unset.add(name);
  if (kind === "AccessorDeclaration" && findAll(node, isEffect).length > 0) traits.effectfulGetters.add(name);
}

/** TypeScript does not check that these are assigned before they are read. */
export function startsUnset(field: Extract<Node, { kind: "FieldDeclaration" }>): boolean {
  return field.initializer === undefined && (field.mark === "!" || hasModifier(field, "static"));
}

function isEffect(node: Node): node is Node {
  return node.kind === "Invocation" || isAssignment(node) || isUpdate(node);
}

function isWritten(node: Node): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  if (!parent) return false;
  if (parent.kind === "DestructuredMember") return parent.target === outer;
  return isAssignment(parent) ? parent.left === outer : isUpdate(parent) || parent.kind === "Destruction";
}

function isWorthAsking(access: Node): boolean {
  let link = access;
  for (let length = 0; link.kind === "QualifiedAccess" || link.kind === "IndexedAccess"; length++) {
    if (length === LONGEST_TYPED_CHAIN) return false;
    link = bare(link.object);
  }
  return isValueUsed(access);
}

/** The type of what is only called, assigned or thrown away says nothing that translation needs. */
function isValueUsed(node: Node): boolean {
  const { parent } = wrapped(node);
  switch (parent?.kind) {
    case "ExpressionStatement":
    case "Destruction":
      return false;
    case "Invocation":
    case "NamedTypeConstruction":
      return bare(parent.callee) !== node;
    case "Assignment":
      return bare(parent.left) !== node;
    case "DestructuredMember":
      return bare(parent.target) !== node;
    default:
      return true;
  }
}
