/** Which arrays can have a class with a field for each element: those that are only ever read at fixed positions. */
import type { Module } from "../core/declarations.ts";
import type { ArrayLiteral, Element, Expression } from "../core/expressions.ts";
import { type Cell, isSite, sitesOf } from "../flow/cells.ts";
import type { Flow } from "../flow/flow.ts";
import { testOf } from "../flow/guards.ts";
import { isLibrary } from "../flow/library-values.ts";
import type { Site } from "../flow/sites.ts";
import { Kind } from "../kinds.ts";
import { Partition } from "./partition.ts";

export const TUPLE_FIELDS: readonly string[] = ["first", "second", "third", "fourth", "fifth", "sixth"];

/** Arrays of one length that meet where they are read. */
export interface TupleShape {
  readonly sites: readonly Site[];
  readonly module: Module;
  /** What the literals put at each position. */
  readonly positions: readonly Cell[][];
}

export function findTupleShapes(flow: Flow): TupleShape[] {
  const uses = new ArrayUses(flow);
  for (const [expression, cell] of flow.expressions) uses.note(expression, cell);
  if (uses.literals.size === 0) return [];
  for (const site of flow.examinedSites()) uses.unfit.add(site);
  const modules = new Map(flow.program.modules.map((module) => [module.body.origin.source, module]));
  return uses.partition.groupsOf(uses.lengthsRead.keys()).flatMap((sites) => {
    const literals = sites.flatMap((site) => uses.literals.get(site) ?? []);
    const length = literals[0]?.elements.length ?? 0;
    const module = literals[0] && modules.get(literals[0].origin.source);
    if (!module || !sites.every((site) => uses.fits(site, length))) return [];
    const positions = Array.from({ length }, (): Cell[] => []);
    for (const { elements } of literals)
      elements.forEach((element, position) => {
        if (element.kind !== "hole" && element.kind !== "spread") positions[position]?.push(flow.of(element));
      });
    return [{ sites, module, positions }];
  });
}

export function positionRead({ index }: Element): number | undefined {
  const value = index.kind === "constant" ? index.value : undefined;
  return typeof value === "number" && TUPLE_FIELDS[value] !== undefined ? value : undefined;
}

class ArrayUses {
  private readonly flow: Flow;
  readonly partition = new Partition<Site>();
  readonly literals = new Map<Site, ArrayLiteral[]>();
  /** The sites that are read at fixed positions, each with the length that those take for granted. */
  readonly lengthsRead = new Map<Site, number>();
  /** What an array pattern reads from, which is its iterable if that is a tuple. */
  private readonly taken = new Set<Site>();
  readonly unfit = new Set<Site>();

  constructor(flow: Flow) {
    this.flow = flow;
  }

  note(expression: Expression, cell: Cell): void {
    switch (expression.kind) {
      case "array":
        for (const site of sitesOf(cell))
          if (!this.literals.get(site)?.push(expression)) this.literals.set(site, [expression]);
        return;
      case "element": {
        const position = positionRead(expression);
        if (position === undefined) this.reject(expression.object);
        else this.read(expression.object, position + 1, []);
        return;
      }
      case "take":
        for (const site of sitesOf(cell)) this.taken.add(site);
        this.read(expression.iterable, expression.count ?? Infinity, sitesOf(cell));
        return;
      default:
        this.reject(askedAbout(this.flow, expression));
    }
  }

  fits(site: Site, length: number): boolean {
    const { isReflected, written, computed } = site.properties;
    if (this.unfit.has(site) || this.flow.byName.has(site) || isReflected || computed || written.size > 0) return false;
    const isPlain = ({ elements, origin }: ArrayLiteral): boolean =>
      elements.length === length &&
      elements.every(({ kind }) => kind !== "hole" && kind !== "spread") &&
      !this.flow.portableSources.has(origin.source);
    const isLongEnough = (this.lengthsRead.get(site) ?? 0) <= length && length >= 2 && length <= TUPLE_FIELDS.length;
    return isLongEnough && (this.literals.get(site)?.every(isPlain) ?? this.taken.has(site));
  }

  private read(object: Expression, length: number, results: readonly Site[]): void {
    const values = this.flow.of(object).values.filter((value) => isSite(value) || (value & Kind.nullish) === 0);
    const arrays = values.filter((value) => isLibrary(value, "Array"));
    const sites = [...arrays, ...results];
    // A pattern throws an error of its own for `undefined`.
    const isOnlyArrays = arrays.length === (results.length > 0 ? this.flow.of(object).values : values).length;
    for (const site of sites) {
      this.partition.join(sites[0] ?? site, site);
      this.lengthsRead.set(site, Math.max(length, this.lengthsRead.get(site) ?? 0));
      if (!isOnlyArrays) this.unfit.add(site);
    }
  }

  private reject(object: Expression | undefined): void {
    for (const site of object ? sitesOf(this.flow.of(object)) : []) this.unfit.add(site);
  }
}

/** The operand that an expression changes, or asks something that only a real array could answer. */
function askedAbout(flow: Flow, expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "member":
    case "has":
    case "keysIn":
      return expression.object;
    case "instanceOf":
      return expression.value;
    case "assign":
    case "update":
    case "delete":
      return expression.target.kind === "read" ? undefined : expression.target.object;
    case "call":
      return expression.callee.kind === "element" ? expression.callee.object : testOf(flow, expression)?.subject;
    default:
      return undefined;
  }
}
