// Shows a failed comparison on pages. This is all that the gallery knows of how trees are paired.
import { originOf, withOrigin } from "../dom/origins.ts";
import type { Change, Pairing } from "../markup/compare/difference.ts";
import type { Compared } from "../observer.ts";
import type { MarkupElement, MarkupNode } from "../shared/markup/tree.ts";

/** The elements of the page that differ. Where a node is missing, its parent stands for it. */
export function differingElements(pairings: readonly Pairing[], parent?: Element): Element[] {
  return pairings.flatMap(({ actual, changes, children }) => {
    const [node] = [actual?.node.raw ?? []].flat();
    const differs = changes.length > 0;
    const element = (node && (elementOf(node) ?? (differs && holderOf(node, parent)))) || parent;
    return [...(element && differs ? [element] : []), ...differingElements(children, element)];
  });
}

function elementOf(node: MarkupNode): Element | undefined {
  const origin = originOf(node);
  if (node.type === "element") return origin as Element | undefined;
  return origin?.parentElement ?? undefined;
}

/** An outline's text comes from no one DOM node. This finds the innermost element that holds it. */
function holderOf(node: MarkupNode, scope: Element = document.body): Element | undefined {
  const letters = (text: string): string => text.replace(/\s/g, "");
  const textOf = (each: MarkupNode): string =>
    each.type === "element" ? each.children.map(textOf).join("") : "text" in each ? each.text : "";
  const wanted = letters(textOf(node));
  const holder = [...scope.children].find((child) => letters(child.textContent).includes(wanted));
  return wanted && holder ? (holderOf(node, holder) ?? holder) : undefined;
}

/**
 * The page with the expected markup in place of the actual, and the elements that differ in it.
 * What the comparison passed over is taken from the actual markup, so that ignored classes and
 * partial expectations still look right.
 */
export function expectedPage(
  page: MarkupElement,
  { expected, actual, comparison: { pairings } }: Compared,
): { tree: MarkupElement; differing: Set<MarkupNode> } {
  const differing = new Set<MarkupNode>();
  const paired = new Map(flatten(pairings).map((pairing) => [pairing.expected?.node.raw, pairing]));

  function complete(node: MarkupNode): MarkupNode {
    if (node.type !== "element") return node;
    const pairing = paired.get(node);
    const other = pairing?.actual?.node;
    if (!pairing || other?.type !== "element") {
      // A wrapper that the page has lost is paired with nothing, but its content is.
      const missing = pairing?.children.length ? copyOf(node, node.children.map(complete)) : node;
      differing.add(missing);
      return missing;
    }
    const { changes, children, differs } = pairing;
    if (!differs) return other.raw;
    const completed = {
      ...node,
      attributes: corrected(other.raw, node, changes),
      children: children.length > 0 ? node.children.map(complete) : other.raw.children,
    };
    if (changes.length > 0 || children.some(isWrongText)) differing.add(completed);
    return completed;
  }

  const roots = expected.map(complete);
  const places = actual.map(originOf);
  function replaced(node: MarkupNode): MarkupNode[] {
    const at = places.indexOf(originOf(node));
    if (at >= 0) return roots.length === places.length ? [roots[at]!] : at === 0 ? roots : [];
    if (node.type !== "element" || node.name === "head") return [node];
    const children = node.children.flatMap(replaced);
    // With nothing to take the place of, the expected markup goes at the end of the page.
    if (node.name === "body" && places.length === 0) children.push(...roots);
    return [copyOf(node, children)];
  }
  return { tree: copyOf(page, page.children.flatMap(replaced)), differing };
}

function copyOf(node: MarkupElement, children: MarkupNode[]): MarkupElement {
  const origin = originOf(node);
  return origin ? withOrigin({ ...node, children }, origin) : { ...node, children };
}

function flatten(pairings: readonly Pairing[]): Pairing[] {
  return pairings.flatMap((pairing) => [pairing, ...flatten(pairing.children)]);
}

function isWrongText({ expected, changes }: Pairing): boolean {
  return expected?.node.type === "text" && changes.length > 0;
}

/** The actual element's attributes, with each difference put right. */
function corrected(
  actual: MarkupElement,
  expected: MarkupElement,
  changes: readonly Change[],
): MarkupElement["attributes"] {
  const attributes = { ...actual.attributes };
  for (const change of changes) {
    if (change.kind === "class") {
      const others = String(attributes.class ?? "").split(/\s+/);
      const names = [...others.filter((name) => name !== change.actual), change.expected ?? ""];
      attributes.class = names.join(" ").trim();
    } else if (change.attribute) {
      attributes[change.attribute] = expected.attributes[change.attribute] ?? false;
    }
  }
  return attributes;
}
