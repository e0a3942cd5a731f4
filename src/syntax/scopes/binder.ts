import {
  boundIdentifiers,
  type Component,
  hasModifier,
  isFunctionLike,
  type NamespaceDeclaration,
  type Node,
  type Pattern,
  type PropertyName,
  propertyKeyOf,
  type TypeParameterDeclaration,
  type VariableDeclarationList,
} from "../ast.ts";
import { ancestorsOf, walk } from "../traversal.ts";
import { isErased, Meaning, meaningOf } from "./roles.ts";
import type { Name, ScopeKind, SymbolKind } from "./symbols.ts";
import { declare, type OpenScope, type OpenSymbol, openView, type Table, type View } from "./tables.ts";

/** A name that refers to something, which can be looked up only once every declaration is known. */
export interface Use {
  readonly name: Name;
  readonly view: View;
  readonly meaning: number;
  readonly inType: boolean;
}

const MEANINGS: Partial<Record<SymbolKind, number>> = {
  class: Meaning.Value | Meaning.Type,
  enum: Meaning.Any,
  "enum-member": Meaning.Value | Meaning.Type,
  import: Meaning.Any,
  type: Meaning.Type,
  "type-parameter": Meaning.Type,
};

/** One walk over a component, which builds its scopes and lists the uses of names. */
export class Binder {
  readonly root: View;
  readonly symbols = new Map<Node, OpenSymbol>();
  readonly uses: Use[] = [];
  /** For each node that changes the view, the one that its children have. */
  readonly innerViews = new Map<Node, View>();
  private view: View;
  private readonly entered: { node: Node; before: View }[] = [];
  /** The open nodes at which erasure starts and stops, in turn. */
  private readonly erasureSwitches: Node[] = [];

  constructor(component: Component) {
    this.root = this.view = openView("module", component, undefined);
    walk(
      component,
      (node) => this.enter(node),
      (node) => this.leave(node),
    );
  }

  private get inType(): boolean {
    return this.erasureSwitches.length % 2 === 1;
  }

  private enter(node: Node): void {
    const before = this.view;
    if (this.inType ? isDirectiveOperand(node) : isErased(node)) this.erasureSwitches.push(node);
    this.view = viewOfChild(node, before);
    this.bind(node);
    if (this.view === before) return;
    this.entered.push({ node, before });
    this.innerViews.set(node, this.view);
  }

  private leave(node: Node): void {
    if (this.erasureSwitches.at(-1) === node) this.erasureSwitches.pop();
    if (this.entered.at(-1)?.node === node) this.view = this.entered.pop()?.before ?? this.root;
  }

  private bind(node: Node): void {
    this.declare("private", privateNameOf(node), node);
    switch (node.kind) {
      case "Identifier":
      case "PrivateIdentifier":
        this.use(node);
        break;
      case "VariableDeclarationList":
        this.declareVariables(node);
        break;
      case "ParameterDeclaration":
        this.declarePattern("parameter", node.name, node);
        break;
      case "TypeParameterDeclaration":
        this.declare("type-parameter", node.name, node, this.scopeOfTypeParameter(node));
        break;
      case "FunctionDeclaration":
        this.declare("function", node.name, node);
        this.open("function", node);
        break;
      case "FunctionExpression":
        if (node.name) this.open("block", node);
        this.declare("function", node.name, node);
        this.open("function", node);
        break;
      case "ObjectTypeDeclaration":
        this.declare("class", node.name, node);
        this.open("class", node);
        break;
      case "ClassExpression":
        this.open("class", node);
        this.declare("class", node.name, node);
        break;
      case "InterfaceDeclaration":
      case "TypeAliasDeclaration":
        this.declare("type", node.name, node);
        this.open("type", node);
        break;
      case "EnumerationTypeDeclaration":
        this.open("enum", node, sharedTable(this.declare("enum", node.name, node), "enum"));
        break;
      case "EnumerationMemberDeclaration":
        this.declare("enum-member", node.name, node);
        break;
      case "NamespaceDeclaration":
        this.open("namespace", node, sharedTable(this.declareNamespace(node), "namespace"));
        break;
      case "ImportDeclaration":
        this.declare("import", node.defaultBinding, node);
        this.declare("import", node.namespaceBinding, node);
        break;
      case "ImportSpecifier":
        this.declare("import", node.local, node);
        break;
      case "ImportAliasDeclaration":
        this.declare("import", node.name, node);
        break;
      case "ErrorHandlerClause":
        this.open("block", node);
        if (node.binding) this.declarePattern("catch", node.binding, node);
        break;
      default: {
        const kind = anonymousScopeOf(node);
        if (kind) this.open(kind, node);
      }
    }
  }

  private open(kind: ScopeKind, node: Node, shared?: Table): void {
    this.view = openView(kind, node, this.view, shared);
  }

  private use(name: Name): void {
    const { inType } = this;
    const meaning = this.symbols.has(name) ? Meaning.None : meaningOf(name, inType);
    if (meaning !== Meaning.None) this.uses.push({ name, view: this.view, meaning, inType });
  }

  private declare(
    kind: SymbolKind,
    name: PropertyName | undefined,
    node: Node,
    scope: OpenScope = this.view.scope,
  ): OpenSymbol | undefined {
    const text = name && propertyKeyOf(name);
    if (!name || text === undefined) return undefined;
    const meanings = node.kind === "NamespaceDeclaration" ? meaningsOfNamespace(node) : MEANINGS[kind];
    const shared = scope.shared && isExported(node, scope) ? scope.shared : undefined;
    const symbol = declare(scope, text, { kind, name, node }, meanings ?? Meaning.Value, shared);
    this.symbols.set(name, symbol);
    return symbol;
  }

  private declarePattern(kind: SymbolKind, pattern: Pattern, node: Node, scope?: OpenScope): void {
    for (const name of boundIdentifiers(pattern)) if (name.name !== "this") this.declare(kind, name, node, scope);
  }

  private declareVariables({ keyword, declarations }: VariableDeclarationList): void {
    let { scope } = this.view;
    while (keyword === "var" && scope.kind === "block" && scope.parent) scope = scope.parent;
    const kind = keyword === "await using" ? "using" : keyword;
    for (const declaration of declarations) this.declarePattern(kind, declaration.name, declaration, scope);
  }

  private declareNamespace(node: NamespaceDeclaration): OpenSymbol | undefined {
    const isNamed = node.keyword !== "global" && node.name.kind === "Identifier";
    return isNamed ? this.declare("namespace", node.name, node) : undefined;
  }

  /** What `infer` declares belongs to the conditional type whose `extends` it follows. */
  private scopeOfTypeParameter(parameter: TypeParameterDeclaration): OpenScope {
    if (parameter.parent?.kind !== "InferredTypeReference") return this.view.scope;
    for (const ancestor of ancestorsOf(parameter)) {
      const { parent } = ancestor;
      if (parent?.kind !== "ConditionalTypeReference" || parent.bound !== ancestor) continue;
      return (this.innerViews.get(parent) ?? this.view).scope;
    }
    return this.view.scope;
  }
}

function sharedTable(symbol: OpenSymbol | undefined, sort: "enum" | "namespace"): Table | undefined {
  if (symbol) symbol.merged[sort] ??= new Map();
  return symbol?.merged[sort];
}

function privateNameOf(node: Node): PropertyName | undefined {
  switch (node.kind) {
    case "FieldDeclaration":
    case "MethodDeclaration":
    case "AccessorDeclaration":
    case "MutatorDeclaration":
      return node.name.kind === "PrivateIdentifier" ? node.name : undefined;
    default:
      return undefined;
  }
}

function isExported(declaration: Node, scope: OpenScope): boolean {
  const statement = (declaration.kind === "DataValueDeclaration" && declaration.parent) || declaration;
  if (scope.kind === "enum" || statement.parent === scope.node || hasModifier(statement, "export")) return true;
  return [...ancestorsOf(statement)].some((ancestor) => hasModifier(ancestor, "declare"));
}

/** A namespace that holds only types is no value, and so hides none. */
function meaningsOfNamespace({ body }: NamespaceDeclaration): number {
  const isValue = (statement: Node): boolean =>
    statement.kind === "NamespaceDeclaration"
      ? meaningsOfNamespace(statement) !== Meaning.Namespace
      : !isErased(statement);
  const holdsValue = body?.kind === "Block" ? body.statements.some(isValue) : body !== undefined && isValue(body);
  return holdsValue ? Meaning.Namespace | Meaning.Value : Meaning.Namespace;
}

function anonymousScopeOf(node: Node): ScopeKind | undefined {
  switch (node.kind) {
    case "Block":
      return node.parent && sharesScopeWithBody(node.parent) ? undefined : "block";
    case "ForPredicateLoop":
    case "ForKeysLoop":
    case "ForMembersLoop":
    case "MatchJunction":
      return "block";
    case "FieldDeclaration":
    case "StaticBlock":
      return "function";
    case "ConditionalTypeReference":
    case "MappedTypeReference":
      return "type";
    default:
      if (!("parameters" in node)) return undefined;
      return isFunctionLike(node) ? "function" : "type";
  }
}

function sharesScopeWithBody(owner: Node): boolean {
  return isFunctionLike(owner) || owner.kind === "StaticBlock" || owner.kind === "NamespaceDeclaration";
}

/** Some children stand outside the scope that their parent opens, and a body sees more of it than the head does. */
function viewOfChild(node: Node, view: View): View {
  const { parent } = node;
  const owner = view.scope.node;
  const outer = view.outer ?? view;
  const decorated = parent?.kind === "ParameterDeclaration" ? parent.parent : parent;
  if (node.kind === "Annotation") return decorated === owner ? outer : view;
  if (parent !== owner) return view;
  if (node.kind === "ComputedName") return outer;
  if (owner.kind === "MatchJunction" || owner.kind === "ConditionalTypeReference") {
    return node === owner.subject || ("whenFalse" in owner && node === owner.whenFalse) ? outer : view;
  }
  return isFunctionLike(owner) && owner.body === node ? { ...view, onlyParameters: false } : view;
}

/** A directive among the members of a type still runs code. */
function isDirectiveOperand(node: Node): boolean {
  const { parent } = node;
  return parent?.kind === "InsertDirective" || (parent?.kind === "IfDirective" && parent.condition === node);
}
