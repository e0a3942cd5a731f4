import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { FieldsOf, NodeKind, NodeOf } from "../ast.ts";
import { nestedTooDeeply, unexpectedToken } from "../diagnostics.ts";
import { createNode } from "../factory.ts";
import { MAX_NESTING } from "../limits.ts";
import type { Origin } from "../origin.ts";
import { Scanner } from "../scanner/scanner.ts";
import type { Token } from "../scanner/tokens.ts";

/** What the surroundings change about the grammar. */
export const Context = {
  None: 0,
  /** `await` is an operator. */
  Async: 1,
  /** `yield` is an operator. */
  Generator: 2,
  /** Outside every function, `await` is an operator wherever an operand follows. */
  TopLevel: 4,
  /** In the head of a `for`, `in` ends the expression. */
  NoIn: 8,
  /** In a decorator, `[` starts the member's name. */
  Decorator: 16,
  /** After a conditional type's `extends`, another needs brackets. */
  NoConditionalType: 32,
} as const;

/** The restrictions that any bracket lifts. */
export const UNBRACKETED = Context.NoIn | Context.Decorator | Context.NoConditionalType;

/** Thrown to unwind to the nearest point that can go on. Not an Error, whose stack would make guessing slow. */
export class Abandonment {
  constructor(readonly reach: "construct" | "file") {}
}

/** What one sort of guess has shown so far. Without it, nested guesses would take exponential time. */
interface GuessMemory {
  readonly outcomes: Map<number, boolean>;
  /** In `a < b < c < …` each `<` looks like the start of very deep type arguments. One try rules out many. */
  tooDeepBefore: number;
}

const LONGEST_QUOTED_TOKEN = 30;

/** The state of one parse. The grammar is in the functions that take it. */
export class Parser extends Scanner {
  context: number = Context.TopLevel;
  depth = 0;
  lastId = 0;
  /** The comments before this index belong to a node. */
  claimedComments = 0;
  /** True while a reading is only being tried: errors then rule it out, and are not reported. */
  guessing = false;
  /** The start of the item where parsing last went on after an error. */
  recoveredAt = -1;
  /** For each open `${`, the value of `braces` inside it. */
  readonly openSubstitutions: number[] = [];
  readonly allowsJsx = /\.(?:tsx|[cm]?jsx?)$/i.test(this.source.path);
  private readonly guesses = new Map<unknown, GuessMemory>();
  /** Where nesting last reached half of its limit. */
  private halfwayDown = 0;

  at(token: Token): boolean {
    return this.token === token;
  }

  eat(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  expect(token: Token, help?: string): void {
    if (!this.eat(token)) this.missing(`\`${token}\``, help);
  }

  in(context: number): boolean {
    return (this.context & context) !== 0;
  }

  /** Whether the token can refer to a variable here. */
  atIdentifier(): boolean {
    if (this.word !== "name") return false;
    return (
      !(this.token === "yield" && this.in(Context.Generator)) && !(this.token === "await" && this.in(Context.Async))
    );
  }

  atStatementEnd(): boolean {
    return this.token === ";" || this.token === "}" || this.token === "<end>" || this.newlineBefore;
  }

  endStatement(): void {
    if (!this.atStatementEnd()) this.missing("`;`", "put an operator, a comma or a new line before it");
    this.eat(";");
  }

  /** Makes a node that runs from `start` to the end of the previous token. */
  finish<Kind extends NodeKind>(kind: Kind, start: number, fields: FieldsOf<Kind>): NodeOf<Kind> {
    return this.create(kind, this.span(start, Math.max(start, this.previousEnd)), fields);
  }

  /** Makes a node of the current token, and moves past it. */
  take<Kind extends NodeKind>(kind: Kind, fields: FieldsOf<Kind>): NodeOf<Kind> {
    const node = this.create(kind, this.span(this.start, this.end), fields);
    this.next();
    return node;
  }

  create<Kind extends NodeKind>(kind: Kind, origin: Origin, fields: FieldsOf<Kind>): NodeOf<Kind> {
    const node = createNode(kind, origin, fields);
    node.id = ++this.lastId;
    return node;
  }

  within<Result>(context: number, parse: (parser: Parser) => Result): Result {
    const outer = this.context;
    this.context = context;
    const result = parse(this);
    this.context = outer;
    return result;
  }

  bracketed<Result>(parse: (parser: Parser) => Result): Result {
    return this.within(this.context & ~UNBRACKETED, parse);
  }

  /** Every cycle in the grammar passes through here, so the stack cannot overflow. Pair it with `ascend`. */
  descend(): void {
    if (++this.depth === MAX_NESTING / 2) this.halfwayDown = this.start;
    if (this.depth <= MAX_NESTING) return;
    if (!this.guessing) this.diagnostics.push(nestedTooDeeply(this.tokenOrigin()));
    throw new Abandonment("file");
  }

  ascend(): void {
    this.depth--;
  }

  tokenOrigin(): Origin {
    return this.span(this.start, this.end);
  }

  /** An error that touches the one before it is taken to be its consequence, unless a new item has begun. */
  report(diagnostic: Diagnostic): void {
    const reportedUpTo = this.diagnostics.at(-1)?.origin?.end ?? -1;
    const isIndependent = reportedUpTo < (this.start === this.recoveredAt ? this.start + 1 : this.previousEnd);
    if (this.guessing || isIndependent) this.diagnostics.push(diagnostic);
  }

  fail(diagnostic: Diagnostic): never {
    if (!this.guessing) this.report(diagnostic);
    throw new Abandonment("construct");
  }

  /** Fails at the current token. */
  unexpected(expected: string, help?: string): never {
    return this.fail(unexpectedToken(this.tokenOrigin(), expected, this.describeToken(), help));
  }

  missing(expected: string, help?: string): never {
    return this.fail(this.omission(expected, help));
  }

  /** Points to where something was left out, which may be the end of an earlier line. */
  omission(expected: string, help?: string): Diagnostic {
    const origin = this.newlineBefore ? this.span(this.previousEnd, this.previousEnd) : this.tokenOrigin();
    return unexpectedToken(origin, expected, this.describeToken(), help);
  }

  private describeToken(): string {
    if (this.token === "<end>") return "the end of the text";
    if (this.token === "<template>") return "a template";
    if (this.token === "<string>") return "a string";
    const text = this.text.slice(this.start, Math.min(this.end, this.start + LONGEST_QUOTED_TOKEN));
    return this.word === "reserved" ? `the keyword \`${text}\`` : `\`${text}\``;
  }

  /** Asks a question about the next token, and stays put. */
  peek(test: (parser: Parser) => boolean): boolean {
    const state = this.save();
    this.next();
    const answer = test(this);
    this.restore(state);
    return answer;
  }

  nextIs(token: Token): boolean {
    const state = this.save();
    this.next();
    const answer = this.token === token;
    this.restore(state);
    return answer;
  }

  /** Whether `parse` would succeed from here. Stays put. */
  wouldParse(parse: (parser: Parser) => true | undefined): boolean {
    const { outcomes } = this.memoryOf(parse);
    const state = this.save();
    const answer = outcomes.get(state.start) ?? this.attempt(parse) ?? false;
    this.restore(state);
    outcomes.set(state.start, answer);
    return answer;
  }

  /** Tries one reading. If it fails or gives undefined, nothing has moved. `parse` must not be a fresh closure. */
  attempt<Result>(parse: (parser: Parser) => Result | undefined): Result | undefined {
    const memory = this.memoryOf(parse);
    if (this.start < memory.tooDeepBefore || memory.outcomes.get(this.start) === false) return undefined;
    const state = this.save();
    const { guessing, context, depth } = this;
    this.guessing = true;
    let result: Result | undefined;
    try {
      result = parse(this);
    } catch (thrown) {
      // Depth says nothing about an inner guess, so it fails only the outermost.
      if (!(thrown instanceof Abandonment) || (guessing && thrown.reach === "file")) throw thrown;
      if (thrown.reach === "file") memory.tooDeepBefore = this.halfwayDown;
    }
    this.guessing = guessing;
    this.context = context;
    this.depth = depth;
    if (result === undefined) {
      this.restore(state);
      memory.outcomes.set(this.start, false);
    }
    return result;
  }

  private memoryOf(parse: unknown): GuessMemory {
    const memory = this.guesses.get(parse) ?? { outcomes: new Map(), tooDeepBefore: 0 };
    this.guesses.set(parse, memory);
    return memory;
  }

  save(): Checkpoint {
    const { token, word, value, start, end, previousEnd, newlineBefore, breaks, braces } = this;
    return {
      token,
      word,
      value,
      start,
      end,
      previousEnd,
      newlineBefore,
      breaks,
      braces,
      firstNearComment: this.firstNearComment,
      claimedComments: this.claimedComments,
      commentCount: this.comments.length,
      diagnosticCount: this.diagnostics.length,
      substitutionCount: this.openSubstitutions.length,
    };
  }

  restore(state: Checkpoint): void {
    this.token = state.token;
    this.word = state.word;
    this.value = state.value;
    this.start = state.start;
    this.end = state.end;
    this.previousEnd = state.previousEnd;
    this.newlineBefore = state.newlineBefore;
    this.breaks = state.breaks;
    this.braces = state.braces;
    this.firstNearComment = state.firstNearComment;
    this.claimedComments = state.claimedComments;
    truncate(this.comments, state.commentCount);
    truncate(this.diagnostics, state.diagnosticCount);
    truncate(this.openSubstitutions, state.substitutionCount);
  }
}

type TokenState = "token" | "word" | "value" | "start" | "end" | "previousEnd" | "newlineBefore" | "breaks" | "braces";

export interface Checkpoint extends Pick<Parser, TokenState | "firstNearComment" | "claimedComments"> {
  readonly commentCount: number;
  readonly diagnosticCount: number;
  readonly substitutionCount: number;
}

export function truncate(list: unknown[], length: number): void {
  while (list.length > length) list.pop();
}
