// Outlines are compared by the code that compares markup. For that, each is written as a tree in
// which a role is a tag, and every property has one spelling. No user sees this form.
import type { AttributeValue, MarkupElement, MarkupNode } from "../../shared/markup/tree.ts";
import { FIELDS, isInline, spoken, type OutlineElement, type OutlineNode } from "./outline.ts";
import { ANY_TEXT, matcher, toNode } from "./patterns.ts";

type Attributes = Record<string, AttributeValue>;

export interface Comparable {
  root: MarkupElement;
  /** The node of the outline that each node of the tree stands for. */
  sources: Map<MarkupNode, OutlineNode>;
  /** What the expectation asks about beyond the properties: names, choices, positions and gaps. */
  asked: Set<string>;
}

/** @param asked For the actual side, what the expectation asks for. */
export function toComparable(outline: OutlineNode[], asked?: ReadonlySet<string>): Comparable {
  const sources = new Map<MarkupNode, OutlineNode>();
  const asking = new Set<string>();
  const all: MarkupElement[] = [];

  function convertAll(name: string, nodes: OutlineNode[], attributes: Attributes): MarkupElement {
    const positions = asked ? undefined : positionsOf(nodes);
    if (nodes.some(({ group }) => group)) attributes["diff:unordered"] = "";
    const children = nodes.flatMap((node, at) => {
      // Beside other nodes a text has a position, and so it needs an element to carry that.
      if (node.type === "text" && nodes.length === 1) return node.parts.map(toNode);
      const converted =
        node.type === "text"
          ? tag("text", {}, node.parts.map(toNode))
          : convertAll(node.role, node.children, attributesOf(node, !asked));
      const optional = asked ? offeredBy(nodes, at, asked) : askedBy(nodes, at, positions);
      for (const key in optional) {
        if (optional[key] === undefined) continue;
        converted.attributes[key] = optional[key];
        asking.add(key);
      }
      sources.set(converted, node);
      all.push(converted);
      return converted;
    });
    return tag(name, attributes, children);
  }

  const root = convertAll("outline", outline, {});
  for (const { attributes } of asked ? [] : all) {
    for (const key of asking) if (!(key in attributes)) attributes[`${key}:ignore`] = "";
  }
  return { root, sources, asked: asking };
}

/** In SVG's namespace every tag is a block, and none is a form control with rules of its own. */
function tag(name: string, attributes: Attributes, children: MarkupNode[]): MarkupElement {
  return {
    type: "element",
    name,
    namespace: "svg",
    attributes,
    children,
    hasWrittenChildren: true,
  };
}

function attributesOf(element: OutlineElement, isExpected: boolean): Attributes {
  const { role, properties, isPartial, ignoresChildren } = element;
  const attributes: Attributes = { ...properties };
  // An empty field has the value "", so that a matcher has something to look at.
  if (FIELDS.has(role) && (!isPartial || "value" in properties)) attributes.value ||= "";
  if (!isExpected) return attributes;
  if (isPartial) attributes["diff:partial"] = "";
  if (ignoresChildren) attributes["diff:ignoreChildren"] = "";
  if (nameAskedBy(element) !== undefined) attributes["aria-label"] = ANY_TEXT;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== ANY_TEXT) continue;
    delete attributes[name];
    attributes[`${name}:ignore`] = "";
  }
  return attributes;
}

/** The whole name is checked where the actual element may have it as its content. */
function nameAskedBy({ name, properties }: OutlineElement): AttributeValue | undefined {
  const label = properties["aria-label"];
  const asked = typeof label === "object" ? label : name;
  return asked === ANY_TEXT ? undefined : asked;
}

function askedBy(
  nodes: OutlineNode[],
  at: number,
  positions?: AttributeValue[],
): Partial<Attributes> {
  const node = nodes[at]!;
  const position = positions?.[at];
  if (node.type === "text") return { position };
  // The edge of a block stands for a space or for none, since a wrapper does not count.
  const [before, after] = gapsAround(nodes, at).map((gap) =>
    gap === "edge" ? undefined : matcher(gap, (actual) => actual === gap || actual === "edge"),
  );
  return { name: nameAskedBy(node), choice: node.choice, position, before, after };
}

function offeredBy(
  nodes: OutlineNode[],
  at: number,
  asked: ReadonlySet<string>,
): Partial<Attributes> {
  if (asked.size === 0) return {};
  const node = nodes[at]!;
  const offered: Partial<Attributes> = { position: String(at) };
  if (node.type === "element") {
    [offered.before, offered.after] = gapsAround(nodes, at);
    offered.choice = node.choice;
    offered.name = node.name ?? (asked.has("name") ? spoken(node.children) : undefined);
  }
  return Object.fromEntries([...asked].map((key) => [key, offered[key]]));
}

/** A space counts between a link and the text beside it. Between two elements, styles make room. */
function gapsAround(nodes: OutlineNode[], at: number): OutlineNode["gap"][] {
  const [previous, node, next] = [nodes[at - 1], nodes[at]!, nodes[at + 1]];
  if (!isInline(node)) return ["edge", "edge"];
  return [previous?.type === "text" ? node.gap : "edge", next?.type === "text" ? next.gap : "edge"];
}

/** Where only some siblings may swap places, each is told the places that it may have. */
function positionsOf(nodes: OutlineNode[]): AttributeValue[] | undefined {
  if (nodes.every(({ group }) => group === nodes[0]!.group)) return undefined;
  return nodes.map(({ group }, at) =>
    group ? matcher("its group", (place) => nodes[Number(place)]?.group === group) : String(at),
  );
}
