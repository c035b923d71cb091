// Tells which part of the source each node of an expectation came from. A part is one child in the
// JSX. One such as a `.map` or a component gives any number of nodes, and stays only as a whole.
import { withComments } from "../markup/read/from-html.ts";
import { isSpacing, JsxElement } from "../markup/read/from-jsx.ts";
import { isMatcher, type MarkupElement, type MarkupNode } from "../shared/markup/tree.ts";
import { ROOT, type Change, type Kept } from "../shared/recording.ts";

export interface Part extends Kept {
  kind: "element" | "component" | "expression";
  nodes: MarkupNode[];
}

export interface Source {
  target: Change["target"];
  /** Stands for the `<ExpectedOutput>`. Its last children are the portals. */
  root: MarkupElement;
  /** What the components put into portals. */
  portals: MarkupNode[];
  /** The parts between an element's tags. It has none if a component or a prop gives its children. */
  parts: Map<MarkupNode, Part[]>;
}

/** An element with this tag is put behind each part while the expectation is read. */
const MARKER = "vitest-facts-end";

/** An `html` string, or no expectation at all. Neither has a part that could stay. */
export function plainSource(html?: string): Source {
  const root = rootOf(withComments(html ?? ""));
  const target = html === undefined ? "new" : "html";
  return { target, root, portals: [], parts: new Map([[root, []]]) };
}

/** @param read Turns the children of an expectation into a tree. */
export async function readSource(
  children: readonly unknown[],
  read: (children: unknown[]) => Promise<MarkupNode[]>,
): Promise<Source> {
  const parts = new Map<MarkupNode, Part[]>();

  /** Takes the markers out of an element, and gives the nodes that follow the last one. */
  function unmark(element: MarkupElement): MarkupNode[] {
    const own: Part[] = [];
    let nodes: MarkupNode[] = [];
    for (const node of element.children) {
      if (node.type === "element" && node.name === MARKER) {
        const kind = node.attributes.kind as Part["kind"];
        own.push({ parent: element.source!, index: own.length, kind, nodes });
        nodes = [];
      } else if (node.type !== "text" || node.text !== "") nodes.push(node);
    }
    element.children = [...own.flatMap((part) => part.nodes), ...nodes];
    for (const child of element.children) if (child.type === "element") unmark(child);
    // The markers must not count as children that `diff:partial` has to check.
    const isBlank = ({ nodes: [first] }: Part): boolean =>
      first?.type === "text" && isSpacing(first.text);
    if (own.every(isBlank)) delete element.hasWrittenChildren;
    const isWritten = element.source !== undefined && nodes.length === 0;
    if (isWritten || element.source === ROOT) parts.set(element, own);
    return nodes;
  }

  const root = rootOf(await read(mark(children)));
  return { target: "children", root, portals: unmark(root), parts };
}

function rootOf(children: MarkupNode[]): MarkupElement {
  return { type: "element", name: "", namespace: "html", attributes: {}, children, source: ROOT };
}

function mark(children: readonly unknown[]): unknown[] {
  return children.flatMap((child) => {
    const values = valuesIn(child);
    const kind =
      child instanceof JsxElement
        ? "element"
        : values.some(isComponent)
          ? "component"
          : "expression";
    const marked = values.map((value) =>
      value instanceof JsxElement
        ? new JsxElement(value.tag, value.props, mark(value.children))
        : value,
    );
    return [marked, new JsxElement(MARKER, { kind }, [])];
  });
}

function valuesIn(child: unknown): unknown[] {
  const isList =
    typeof child === "object" && child && Symbol.iterator in child && !isMatcher(child);
  return isList ? [...(child as Iterable<unknown>)].flatMap(valuesIn) : [child];
}

function isComponent(value: unknown): boolean {
  return Object(value) === value && !(value instanceof JsxElement) && !isMatcher(value);
}
