import type { Expression, Node as RemoteNode } from "typescript/ast";
import { isExpression } from "typescript/ast/is";
import { ScriptTarget, type Type } from "typescript/sync";
import type { LiteralContext, TypeFacts } from "../ir/build/facts.ts";
import { type FunctionLike, hasModifier, type Node } from "../syntax/ast.ts";
import { ExternalTypes } from "./external-types.ts";
import { askAboutPresent, type OpenProgram, type Query } from "./open-program.ts";
import { TypeKinds } from "./type-kinds.ts";

const NO_CONTEXT: LiteralContext = { declaration: undefined, isDictionary: false };

/** Aliases from TypeScript's library that stand for the same objects as their argument. */
const TRANSPARENT_ALIASES: ReadonlySet<string> = new Set(["Readonly", "Required", "Partial"]);

export function createFacts(program: OpenProgram): TypeFacts {
  const { checker } = program;
  const options = program.remote.getCompilerOptions();
  const hasStrictNulls = options.strictNullChecks ?? options.strict ?? true;
  const kinds = new TypeKinds(program, hasStrictNulls);
  const external = new ExternalTypes(program, kinds);
  const contexts = new Map<Type | undefined, LiteralContext>([[undefined, NO_CONTEXT]]);

  function* resultOf(node: FunctionLike): Query<Type | undefined> {
    const located = program.locate(node);
    if (!located) return undefined;
    const signature = yield* checker.getSignatureFromDeclaration.gen(located);
    const result = yield* checker.getReturnTypeOfSignature.gen(signature);
    return hasModifier(node, "async") ? yield* checker.getAwaitedType.gen(result) : result;
  }

  function* contextualTypeOf(literal: RemoteNode): Query<Type | undefined> {
    return isExpression(literal) ? yield* checker.getContextualType.gen(literal satisfies Expression) : undefined;
  }

  function* learnContext(contextual: Type): Query<void> {
    let type = contextual;
    if (type.isUnionType() && !(yield* type.getAliasSymbol.gen())) {
      type = yield* checker.getNonNullableType.gen((yield* checker.getAwaitedType.gen(type)) ?? type);
    }
    const isDictionary = (yield* checker.getIndexInfosOfType.gen(type)).length > 0;
    contexts.set(contextual, { declaration: yield* declarationOf(type), isDictionary });
  }

  function* declarationOf(type: Type): Query<Node | undefined> {
    const alias = yield* type.getAliasSymbol.gen();
    const declaration = program.declarationOf(alias ?? (yield* type.getSymbol.gen()));
    if (declaration || !alias || !TRANSPARENT_ALIASES.has(alias.name)) return declaration;
    const [argument] = yield* type.getAliasTypeArguments.gen();
    return argument && (yield* declarationOf(argument));
  }

  return {
    definesFields: options.useDefineForClassFields ?? (options.target ?? ScriptTarget.ESNext) >= ScriptTarget.ES2022,
    hasStrictNulls,
    keepsUnusedImports: options.verbatimModuleSyntax ?? false,
    kindsAt: (nodes) => kinds.of(program.typesAt(nodes)),
    propertyKindsAt: (names) => {
      const symbols = program.askAbout(names, (located) => checker.getSymbolAtLocation(located));
      return kinds.of(askAboutPresent(symbols, (present) => checker.getTypeOfSymbol(present)));
    },
    resultKindsOf: (functions) => kinds.of(program.runAll(functions.map(resultOf))),
    contextsOf: (literals) => {
      const types = program.askAbout(literals, (located) => program.runAll(located.map(contextualTypeOf)));
      program.runAll([...new Set(types)].flatMap((type) => (type && !contexts.has(type) ? [learnContext(type)] : [])));
      return types.map((type) => contexts.get(type) ?? NO_CONTEXT);
    },
    externalTypeAt: (node, declared) => external.of(program.typesAt([node])[0], declared),
  };
}
