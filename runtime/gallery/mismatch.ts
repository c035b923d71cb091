// Shows a failed comparison on pages. This is all that the gallery knows of how trees are paired.
import { originOf, withOrigin } from "../dom/origins.ts";
import type { Change, Pairing } from "../markup/compare/difference.ts";
import type { Compared } from "../observer.ts";
import type { MarkupElement, MarkupNode } from "../shared/markup/tree.ts";

/** The elements of the page that differ. Where a node is missing, its parent stands for it. */
export function differingElements(pairings: readonly Pairing[], parent?: Node): Node[] {
  return pairings.flatMap(({ actual, changes, children }) => {
    const raw = actual?.node.raw;
    const origin = raw && originOf(Array.isArray(raw) ? raw[0]! : raw);
    const element = (Array.isArray(raw) ? origin?.parentElement : origin) ?? parent;
    const own = element && changes.length > 0 ? [element] : [];
    return [...own, ...differingElements(children, element)];
  });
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
      differing.add(node);
      return node;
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
