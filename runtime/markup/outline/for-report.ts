// A failure shows both outlines as HTML. HTML may spell an expectation and its match differently,
// when a directive leaves something free. So the expectation takes over whatever has matched.
import type { MarkupNode } from "../../shared/markup/tree.ts";
import type { Pairing } from "../compare/difference.ts";
import type { OutlineElement, OutlineNode } from "./outline.ts";

type SourceOf = (node: MarkupNode) => OutlineNode | undefined;

/** The expected outline, changed to differ from the actual one only where it did not match. */
export function withMatchesTakenOver(
  expected: OutlineNode[],
  actual: OutlineNode[],
  pairings: Pairing[],
  sourceOf: SourceOf,
): OutlineNode[] {
  if (pairings.every(({ differs }) => !differs)) return actual;
  const outlineOf = (item: Pairing["expected"]): OutlineNode | undefined =>
    item?.node.type === "element" ? sourceOf(item.node.raw) : undefined;
  const places = new Map(pairings.map((pairing, at) => [outlineOf(pairing.expected), at]));
  const placeOf = (node: OutlineNode): number => places.get(node) ?? pairings.length;

  const nodes = inActualOrder(expected, placeOf);
  const taken = nodes.map((node): OutlineNode => {
    const pairing = pairings[placeOf(node)];
    const partner = outlineOf(pairing?.actual);
    if (!pairing || !partner) return node;
    if (!pairing.differs) return { ...partner };
    if (node.type === "text" || partner.type === "text" || node.role !== partner.role) {
      return { ...node, gap: partner.gap };
    }
    const children = withMatchesTakenOver(
      node.children,
      partner.children,
      pairing.children,
      sourceOf,
    );
    return { ...partner, properties: propertiesOf(node, partner, pairing), children };
  });
  for (const [at, node] of nodes.entries()) {
    for (const { attribute } of pairings[placeOf(node)]?.changes ?? []) {
      const after = attribute === "before" ? at : attribute === "after" ? at + 1 : undefined;
      if (after !== undefined) taken[after] = { ...taken[after]!, gap: nodes[after]!.gap };
    }
  }
  return taken;
}

/** Sorts each group of siblings that may come in any order, within the places that it takes. */
function inActualOrder(
  nodes: OutlineNode[],
  placeOf: (node: OutlineNode) => number,
): OutlineNode[] {
  const groups = new Map<object | undefined, OutlineNode[]>();
  for (const node of nodes.toSorted((a, b) => placeOf(b) - placeOf(a))) {
    if (!groups.has(node.group)) groups.set(node.group, []);
    groups.get(node.group)!.push(node);
  }
  return nodes.map((node) => (node.group ? groups.get(node.group)!.pop()! : node));
}

function propertiesOf(
  expected: OutlineElement,
  actual: OutlineElement,
  { changes }: Pairing,
): OutlineElement["properties"] {
  const properties = { ...actual.properties };
  for (const { attribute = "" } of changes) {
    if (attribute === "name")
      properties["aria-label"] = expected.name ?? expected.properties["aria-label"]!;
    else if (attribute === "choice") properties.value = expected.choice!;
    else if (attribute in expected.properties)
      properties[attribute] = expected.properties[attribute]!;
    else delete properties[attribute];
  }
  return properties;
}
