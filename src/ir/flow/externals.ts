/** What code outside the artifact can do with its exports. */
import type { Callable, ExternalType } from "../core/declarations.ts";
import { isPrivateKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { callableInfo, callCallable, constructValue } from "./calls.ts";
import { Cell, isSite } from "./cells.ts";
import type { Flow } from "./flow.ts";
import { Invocation, type Place } from "./invocations.ts";
import { libraryMemberValue, librarySite, plainObjectSite, typeArgument } from "./library-values.ts";
import { libraryClass, libraryGlobal } from "./members.ts";
import { allPropertiesCell, computedCell, writtenCell } from "./own-properties.ts";
import { type ClassInfo, Properties, type RecordSite, type Site } from "./sites.ts";
import { useVariable } from "./variables.ts";

export class Outside {
  private readonly flow: Flow;
  private readonly place: Place;
  /** The values that outside code can get hold of. */
  private readonly escaped = new Cell();
  private readonly given = new Map<ExternalType, Cell>();

  constructor(flow: Flow, place: Place) {
    this.flow = flow;
    this.place = place;
    flow.each(this.escaped, (value) => (isSite(value) ? this.use(value) : undefined));
    for (const { variable } of flow.program.exports) flow.each(useVariable(flow, place, variable), this.escaped);
  }

  private use(site: Site): void {
    const { flow, escaped } = this;
    flow.escaped.add(site);
    if (site.kind === "function") this.call(site.callable, site);
    else if (site.kind === "record") flow.each(allPropertiesCell(flow, this.place, site), escaped);
    else if (site.kind === "library") for (const cell of site.arguments.values()) flow.each(cell, escaped);
    else if (site.kind === "class" || site.kind === "instance") this.useMembers(site, site.class);
    if (site.kind !== "class" || site.class.declaration.isAbstract) return;
    const { constructorFunction } = site.class.declaration;
    callableInfo(flow, constructorFunction).isExported = true;
    constructValue(flow, this.invocationOf(constructorOf(site.class)), site);
  }

  private useMembers(site: Site, start: ClassInfo): void {
    const isStatic = site.kind === "class";
    const seen = new Set<string>();
    for (const info of start.lineage()) {
      if (info.declaration.module.isPortableLibrary) return;
      for (const method of info.declaration.methods) {
        const name = `${method.callable.role} ${method.key}`;
        if (method.isStatic !== isStatic || !method.isPublic || seen.has(name)) continue;
        seen.add(name);
        this.call(method.callable, site);
      }
      for (const { declaration, cell } of (isStatic ? info.staticFields : info.fields).values()) {
        if (declaration.isPublic && !isPrivateKey(declaration.key)) this.flow.each(cell, this.escaped);
      }
    }
  }

  private call(callable: Callable, self: Site): void {
    if (callable.module.isPortableLibrary) return;
    callableInfo(this.flow, callable).isExported = true;
    callCallable(this.flow, this.invocationOf(callable), callable, self.kind === "function" ? Kind.undefined : self);
  }

  private invocationOf(callable: Callable): Invocation {
    const cells = callable.externalParameters().map((type) => this.give(type));
    const rest = callable.rest && cells.pop();
    const spread = rest && new Cell();
    if (rest && spread)
      this.flow.each(rest, (value) =>
        isSite(value) && value.kind === "library" ? this.flow.each(typeArgument(value, "T"), spread) : undefined,
      );
    const invocation = new Invocation(this.place, cells, spread);
    this.flow.each(invocation.result, this.escaped);
    return invocation;
  }

  /** The values of a declared type. */
  private give(type: ExternalType): Cell {
    const known = this.given.get(type);
    if (known) return known;
    const cell = new Cell();
    this.given.set(type, cell);
    this.fill(type, cell);
    this.flow.each(cell, this.escaped);
    return cell;
  }

  private fill(type: ExternalType, cell: Cell): void {
    const { flow } = this;
    switch (type.kind) {
      case "primitive":
        flow.addKinds(cell, type.kinds);
        return;
      case "unknown":
        flow.addKinds(cell, Kind.nullish | Kind.boolean | Kind.number | Kind.string);
        this.fill({ kind: "library", name: "Array", arguments: [type] }, cell);
        this.fill({ kind: "dictionary", value: type }, cell);
        return;
      case "union":
        for (const member of type.members) flow.each(this.give(member), cell);
        return;
      case "instance":
        flow.each(this.escaped, (value) => {
          if (
            isSite(value) &&
            value.kind === "instance" &&
            value.class.lineage().some((info) => info.declaration === type.declaration)
          )
            flow.add(cell, value);
        });
        return;
      case "library":
        this.fillLibrary(type, cell);
        return;
      case "record": {
        const keys = [...type.fields.keys()];
        const site: RecordSite = {
          ...plainObjectSite(this.place, keys),
          type: type.type,
          nameHint: "Argument",
          isDictionary: false,
          isExternal: true,
        };
        flow.records.push(site);
        for (const [key, field] of type.fields) flow.each(this.give(field), writtenCell(flow, site, key));
        flow.add(cell, site);
        return;
      }
      case "dictionary": {
        const site = plainObjectSite(this.place, []);
        flow.each(this.give(type.value), computedCell(flow, site));
        flow.add(cell, site);
        return;
      }
      case "function": {
        const onCall = (call: Invocation): void => {
          for (const argument of call.from(0)) flow.each(argument, this.escaped);
          flow.each(this.give(type.result), call.result);
        };
        flow.add(cell, { kind: "nativeFunction", onCall, properties: new Properties() });
        return;
      }
    }
  }

  private fillLibrary({ name, arguments: typeArguments }: ExternalType & { kind: "library" }, cell: Cell): void {
    const { flow, place } = this;
    const global = libraryGlobal(name);
    if (global?.kind === "portable") {
      const classes = new Cell();
      libraryMemberValue(flow, place, { member: global, owner: undefined, name, takesReceiver: false }, classes);
      const made = new Invocation(place, [flow.cell(name === "Date" ? Kind.number : Kind.string)], undefined, cell);
      flow.each(classes, (value) => constructValue(flow, made, value));
    } else if (libraryClass(name)?.shim) {
      const site = librarySite(name);
      libraryClass(name)?.typeParameters?.forEach((parameter, position) => {
        const argument = typeArguments[position];
        if (argument) flow.each(this.give(argument), typeArgument(site, parameter));
      });
      flow.add(cell, site);
    }
  }
}

/** The constructor whose parameters a class has: its own, or the one that it forwards to. */
export function constructorOf(info: ClassInfo): Callable {
  return info.declaration.forwardsArguments && info.parent
    ? constructorOf(info.parent)
    : info.declaration.constructorFunction;
}
