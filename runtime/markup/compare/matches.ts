// The quick yes or no. It stops at the first difference and builds nothing.
import { attributeChanges } from "./attribute-changes.ts";
import { displayOf } from "../../shared/markup/elements.ts";
import { textOf, type NormalElement, type NormalNode } from "../normalize/normal-tree.ts";
import { sameText, scopeInside, type Scope } from "./scope.ts";
import { matchUnordered } from "./unordered.ts";
import { itemsOf, sameGap, type Item } from "../normalize/whitespace.ts";

export interface Children {
  expected: Item[];
  actual: Item[];
  scope: Scope;
}

/** Explaining a difference asks again at each level above it, which would cost depth times size. */
const lastVerdicts = new WeakMap<NormalElement, { actual: NormalElement; same: boolean }>();

/** Whether two nodes match, the ids that `:ref` names aside. */
export function matches(expected: NormalNode, actual: NormalNode, scope: Scope): boolean {
  if (expected.type === "text") {
    return actual.type === "text" && sameText(expected, textOf(actual), scope);
  }
  if (actual.type === "text" || expected.name !== actual.name) return false;
  const nested = expected.content.some(isElement);
  const last = nested ? lastVerdicts.get(expected) : undefined;
  if (last?.actual === actual) return last.same;
  if (attributeChanges(expected, actual).length > 0) return false;
  const same = childrenMatch(childrenOf(expected, actual, scope));
  if (nested) lastVerdicts.set(expected, { actual, same });
  return same;
}

export function childrenMatch({ expected, actual, scope }: Children): boolean {
  if (expected.length !== actual.length) return false;
  const same = (e: Item, a: Item): boolean => matches(e.node, a.node, scope);
  if (!scope.unordered) {
    return expected.every(
      (item, index) => sameGap(item, actual[index]!) && same(item, actual[index]!),
    );
  }
  return (
    gapsOutOfPlace(expected, actual).length === 0 &&
    !matchUnordered(expected, actual, same).includes(-1)
  );
}

/** The children of two elements that are compared, and how. */
export function childrenOf(expected: NormalElement, actual: NormalElement, outer: Scope): Children {
  const scope = scopeInside(expected, actual, outer);
  if (expected.directives.ignoreChildren) return { expected: [], actual: [], scope };
  const found = itemsOf(actual.content, scope.whitespace);
  let wanted = itemsOf(expected.content, scope.whitespace);
  if (scope.text !== "literal" && found.every(({ node }) => isElement(node))) {
    // There is no text to pair with, which suits a pattern such as \d*.
    wanted = wanted.filter(({ node }) => node.type === "element" || !sameText(node, "", scope));
  }
  return { expected: wanted, actual: found, scope };
}

/** Unordered children take no spaces along: in one line of content, spaces keep their positions. */
export function gapsOutOfPlace(expected: Item[], actual: Item[]): number[] {
  const inLine = ({ node }: Item): boolean => node.type === "text" || displayOf(node) !== "block";
  if (expected.length !== actual.length || !expected.every(inLine)) return [];
  return [...expected.keys()].filter((index) => !sameGap(expected[index]!, actual[index]!));
}

function isElement(node: NormalNode): boolean {
  return node.type === "element";
}
