// A failure shows both outlines as HTML. HTML may spell an expectation and its match differently,
// when a directive leaves something free. So the expectation takes over whatever has matched.
import type { MarkupNode } from "../../shared/markup/tree.ts";
import type { Change, Pairing } from "../compare/difference.ts";
import type { OutlineElement, OutlineNode } from "./outline.ts";

/** The actual node that an expected one was compared with. */
interface Partner {
  actual: OutlineNode;
  pairing: Pairing;
  /** Counts up in the order of the actual outline. */
  place: number;
}

type Partners = Map<OutlineNode, Partner>;

/** The expected outline, changed to differ from the actual one only where it did not match. */
export function withMatchesTakenOver(
  expected: OutlineNode[],
  pairings: Pairing[],
  sourceOf: (node: MarkupNode) => OutlineNode | undefined,
): OutlineNode[] {
  const partners: Partners = new Map();
  function collect(pairing: Pairing): void {
    const [wanted, actual] = [pairing.expected, pairing.actual].map((item) =>
      item?.node.type === "element" ? sourceOf(item.node.raw) : undefined,
    );
    if (wanted && actual) partners.set(wanted, { actual, pairing, place: partners.size });
    pairing.children.forEach(collect);
  }
  pairings.forEach(collect);
  return takeOverAll(expected, partners);
}

function takeOverAll(expected: OutlineNode[], partners: Partners): OutlineNode[] {
  const nodes = inActualOrder(expected, partners);
  const differsIn = (at: number, side: string): boolean =>
    partners.get(nodes[at]!)?.pairing.changes.some(({ attribute }) => attribute === side) ?? false;
  return nodes.map((node, at) => {
    const partner = partners.get(node);
    const hasWrongGap = differsIn(at, "before") || differsIn(at - 1, "after");
    const gap = partner && !hasWrongGap ? partner.actual.gap : node.gap;
    return { ...takeOver(node, partners), gap };
  });
}

function takeOver(node: OutlineNode, partners: Partners): OutlineNode {
  const { actual, pairing } = partners.get(node) ?? {};
  if (actual && !pairing?.differs) return actual;
  if (node.type === "text") return node;
  if (!pairing || actual?.type !== "element" || actual.role !== node.role) {
    return { ...node, children: takeOverAll(node.children, partners) };
  }
  const differsInside = pairing.children.some(({ differs }) => differs);
  return {
    ...actual,
    properties: propertiesOf(node, actual, pairing.changes),
    children: differsInside ? takeOverAll(node.children, partners) : actual.children,
  };
}

/** Sorts each group of siblings that may come in any order, within the places that it takes. */
function inActualOrder(nodes: OutlineNode[], partners: Partners): OutlineNode[] {
  const placeOf = (node: OutlineNode): number => partners.get(node)?.place ?? partners.size;
  const groups = new Map<object | undefined, OutlineNode[]>();
  for (const node of nodes.toSorted((a, b) => placeOf(a) - placeOf(b)).reverse()) {
    if (!groups.has(node.group)) groups.set(node.group, []);
    groups.get(node.group)!.push(node);
  }
  return nodes.map((node) => (node.group ? groups.get(node.group)!.pop()! : node));
}

function propertiesOf(
  { name, choice, properties: wanted }: OutlineElement,
  actual: OutlineElement,
  changes: Change[],
): OutlineElement["properties"] {
  const properties = { ...actual.properties };
  for (const { attribute = "" } of changes) {
    if (attribute === "name") properties["aria-label"] = name ?? wanted["aria-label"]!;
    else if (attribute === "choice") properties.value = choice!;
    else if (attribute in wanted) properties[attribute] = wanted[attribute]!;
    else delete properties[attribute];
  }
  return properties;
}
