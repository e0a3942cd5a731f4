import * as z from "zod/mini";
import type { Component, Node } from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import { printWithSpans } from "../../syntax/print.ts";
import { cloneNode, findAll, removeNode } from "../../syntax/traversal.ts";
import { isBuildStatement, isEvaluated } from "../build-logic.ts";
import type { Workbench } from "../workbench.ts";
import { edit } from "./edits.ts";
import { type Handlers, handler, text } from "./handlers.ts";
import { Misuse } from "./misuse.ts";
import { type Navigator, select } from "./selector.ts";

/** The root, whose children are the files. */
const domain = { kind: "Domain" } as const;
type Element = Node | typeof domain;

/** `Sempiler.ast`, from the compiler's side. Build logic is left out, and a directive that has yet to run is a leaf. */
export class TreeService {
  /** By the ids that the build-time process knows them by. */
  private readonly elements: Element[] = [domain];
  private readonly ids = new Map<Element, number>([[domain, 0]]);

  private readonly navigator: Navigator<Element> = {
    kindOf: ({ kind }) => kind,
    parentOf: (element) =>
      element.kind === "Domain" ? undefined : element.kind === "Component" ? domain : element.parent,
    childrenOf: (element) => {
      if (element.kind === "Domain") return this.components();
      return isEvaluated(element) ? [] : element.children.filter((child) => !isBuildStatement(child));
    },
    attributeOf: (element, name) => {
      if (name === "value")
        return "value" in element && typeof element.value !== "object" ? String(element.value) : undefined;
      return name === "kind" ? element.kind : name === "name" ? this.nameOf(element) : this.textOf(element);
    },
  };

  constructor(
    private readonly workbench: Workbench,
    private readonly components: () => readonly Component[],
  ) {}

  get handlers(): Handlers {
    const { navigator } = this;
    const id = z.int();
    const about = (answer: (element: Element) => unknown): Handlers[string] =>
      handler(z.tuple([id]), ([node]) => answer(this.elementAt(node)));
    const query = z.tuple([id, text]);
    const content = z.array(z.union([text, z.object({ node: id })]));
    return {
      ast: () => this.handles([domain])[0],
      "node.name": about((element) => this.nameOf(element)),
      "node.text": about((element) => this.textOf(element)),
      "node.origin": about((element) =>
        element.kind === "Domain" ? { file: "", line: 1, column: 1 } : this.workbench.locate(element.origin),
      ),
      "node.parent": about((element) => this.handles([navigator.parentOf(element) ?? []].flat())),
      "node.children": about((element) => this.handles(navigator.childrenOf(element))),
      "node.querySelector": handler(query, ([node, selector]) => {
        const [first] = select(selector, this.elementAt(node), navigator);
        return this.handles(first ? [first] : []);
      }),
      "node.querySelectorAll": handler(query, ([node, selector]) =>
        this.handles([...select(selector, this.elementAt(node), navigator)]),
      ),
      "node.edit": handler(
        z.tuple([id, z.enum(["replaceWith", "before", "after", "append"]), content]),
        ([node, how, pieces]) => {
          const target = this.nodeAt(node);
          const given = pieces.map((piece) => (typeof piece === "string" ? piece : this.nodeAt(piece.node)));
          const { graph } = this.workbench;
          // As in the DOM, editing what has been removed already is harmless.
          graph.moduleOf(target)?.edit(() => edit(target, how, given));
          for (const piece of given) if (typeof piece !== "string") graph.moduleOf(piece)?.edit(() => {});
        },
      ),
    };
  }

  originOf(id: number): Origin | undefined {
    const element = this.elementAt(id);
    return element.kind === "Domain" ? undefined : element.origin;
  }

  private handles(elements: readonly Element[]): [id: number, kind: string][] {
    return elements.map((element) => {
      const id = this.ids.get(element) ?? this.elements.push(element) - 1;
      this.ids.set(element, id);
      return [id, element.kind];
    });
  }

  private elementAt(id: number): Element {
    const element = this.elements[id];
    if (element === undefined) throw new Misuse("this is not a node of `Sempiler.ast`");
    return element;
  }

  private nodeAt(id: number): Node {
    const element = this.elementAt(id);
    if (element.kind === "Domain")
      throw new Misuse("`Sempiler.ast` itself cannot be edited: its children are the files");
    return element;
  }

  private nameOf(element: Element): string | undefined {
    if (element.kind === "Component") return this.workbench.nameOf(element.origin.source.path);
    if (element.kind === "QualifiedAccess") return element.member.name;
    if ("callee" in element) return this.textOf(element.callee);
    const name = "name" in element ? element.name : undefined;
    if (typeof name !== "object") return name;
    return name.kind === "StringConstant" ? name.value : this.textOf(name);
  }

  private textOf(element: Element): string {
    if (element.kind === "Domain")
      return this.components()
        .map((component) => this.textOf(component))
        .join("\n");
    const shown = findAll(element, isBuildStatement).length > 0 ? cloneNode(element) : element;
    for (const statement of findAll(shown, isBuildStatement)) if (statement.parent) removeNode(statement);
    const { text: printed, spans } = printWithSpans(shown);
    const span = shown.kind === "Component" ? undefined : spans.get(shown);
    return printed.slice(span?.start, span?.end);
  }
}
