import { AttributeAction, type AttributeSelector, parse, type Selector, SelectorType } from "css-what";
import { suggest } from "../../diagnostics/suggestion.ts";
import { CHILD_FIELDS } from "../../syntax/nodes/child-fields.ts";
import { Misuse } from "./misuse.ts";

/** What a selector needs to know about a tree. */
export interface Navigator<Element> {
  kindOf(element: Element): string;
  parentOf(element: Element): Element | undefined;
  childrenOf(element: Element): readonly Element[];
  attributeOf(element: Element, name: Attribute): string | undefined;
}

const attributes = ["name", "text", "kind", "value"] as const;
export type Attribute = (typeof attributes)[number];

type Test<Element> = (element: Element) => boolean;

/** The elements below `root` that match a CSS selector, in document order. */
export function* select<Element>(selector: string, root: Element, navigator: Navigator<Element>): Generator<Element> {
  const matches = compileList(parseSelector(selector), navigator, root);
  for (const element of descendantsOf(root, navigator)) if (matches(element)) yield element;
}

function parseSelector(selector: string): Selector[][] {
  try {
    return parse(selector);
  } catch (error) {
    throw new Misuse(`\`${selector}\` is not a valid selector: ${error instanceof Error ? error.message : error}`);
  }
}

function* descendantsOf<Element>(root: Element, navigator: Navigator<Element>): Generator<Element> {
  const pending = navigator.childrenOf(root).toReversed();
  for (let element = pending.pop(); element !== undefined; element = pending.pop()) {
    yield element;
    for (const child of navigator.childrenOf(element).toReversed()) pending.push(child);
  }
}

function compileList<Element>(list: Selector[][], navigator: Navigator<Element>, scope: Element): Test<Element> {
  const tests = list.map((tokens) => {
    // A selector that begins with a combinator is relative to the element that is asked.
    let test: Test<Element> = isCombinator(tokens[0]) ? (element) => element === scope : () => true;
    for (const token of tokens) test = extend(test, token, navigator);
    return test;
  });
  return (element) => tests.some((test) => test(element));
}

function isCombinator(token: Selector | undefined): boolean {
  return token?.type === SelectorType.Child || token?.type === SelectorType.Descendant;
}

/** The test for a selector that is one token longer. */
function extend<Element>(left: Test<Element>, token: Selector, navigator: Navigator<Element>): Test<Element> {
  const earlierSiblings = (element: Element): readonly Element[] => {
    const parent = navigator.parentOf(element);
    const siblings = parent === undefined ? [] : navigator.childrenOf(parent);
    return siblings.slice(0, siblings.indexOf(element));
  };
  switch (token.type) {
    case SelectorType.Universal:
      return left;
    case SelectorType.Tag: {
      const kinds = [...Object.keys(CHILD_FIELDS), "Domain"];
      if (!kinds.includes(token.name))
        throw new Misuse(`no node has the kind \`${token.name}\`: ${suggest(token.name, kinds)}`);
      return (element) => navigator.kindOf(element) === token.name && left(element);
    }
    case SelectorType.Attribute: {
      const name = attributes.find((each) => each === token.name);
      if (name === undefined) throw new Misuse(`a node has no \`${token.name}\`: ${suggest(token.name, attributes)}`);
      return (element) => left(element) && satisfies(navigator.attributeOf(element, name), token);
    }
    case SelectorType.Child:
      return (element) => [navigator.parentOf(element)].some((parent) => parent !== undefined && left(parent));
    case SelectorType.Descendant:
      return (element) => {
        let above = navigator.parentOf(element);
        while (above !== undefined && !left(above)) above = navigator.parentOf(above);
        return above !== undefined;
      };
    case SelectorType.Adjacent:
      return (element) => earlierSiblings(element).slice(-1).some(left);
    case SelectorType.Sibling:
      return (element) => earlierSiblings(element).some(left);
    case SelectorType.Pseudo: {
      const { name, data } = token;
      if (!Array.isArray(data) || !["has", "not", "is"].includes(name)) break;
      if (name === "has") {
        return (element) =>
          left(element) && [...descendantsOf(element, navigator)].some(compileList(data, navigator, element));
      }
      return (element) => left(element) && compileList(data, navigator, element)(element) === (name === "is");
    }
  }
  throw new Misuse("a selector may use kinds, attributes, combinators, `:has()`, `:not()` and `:is()`");
}

function satisfies(actual: string | undefined, { action, value }: AttributeSelector): boolean {
  if (actual === undefined) return action === AttributeAction.Not;
  switch (action) {
    case AttributeAction.Exists:
      return true;
    case AttributeAction.Equals:
      return actual === value;
    case AttributeAction.Not:
      return actual !== value;
    case AttributeAction.Start:
      return actual.startsWith(value);
    case AttributeAction.End:
      return actual.endsWith(value);
    case AttributeAction.Any:
      return actual.includes(value);
    case AttributeAction.Element:
      return actual.split(/\s+/).includes(value);
    case AttributeAction.Hyphen:
      return actual === value || actual.startsWith(`${value}-`);
  }
}
