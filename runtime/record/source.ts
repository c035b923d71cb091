// Tells which child in the JSX each node of an expectation came from. One child, such as a `.map`
// or a component, can give any number of nodes, and the source can keep it only as a whole.
import { JsxElement } from "../markup/read/from-jsx.ts";
import { isMatcher, type MarkupElement, type MarkupNode } from "../shared/markup/tree.ts";
import { ROOT } from "../shared/recording.ts";

/** Turns the children of an expectation into a tree. */
export type Read = (children: unknown[]) => Promise<MarkupNode[]>;

/** The children between the tags of one JSX element. */
export interface SourceList {
  /** The offset of that element. */
  at: number;
  /** The expression that it is written in, such as one row of a `.map`. No child can leave it. */
  scope: object;
  children: SourceChild[];
}

export interface SourceChild {
  list: SourceList;
  index: number;
  kind: "element" | "component" | "expression";
  nodes: MarkupNode[];
}

export interface Source {
  nodes: MarkupNode[];
  root: SourceList;
  /** What the components put into portals. It follows the roots. */
  portals: MarkupNode[];
  /** An element has no list if its children come from a component or a prop. */
  lists: Map<MarkupNode, SourceList>;
  childOf: Map<MarkupNode | undefined, SourceChild>;
}

/** An element with this tag is put behind each child while the expectation is read. */
const MARKER = "vitest-facts-end";

export async function readSource(children: readonly unknown[], read: Read): Promise<Source> {
  const [lists, childOf]: [Source["lists"], Source["childOf"]] = [new Map(), new Map()];

  /** Fills a list from marked nodes, and gives those that follow the last marker. */
  function unmark(marked: readonly MarkupNode[], list: SourceList): MarkupNode[] {
    let nodes: MarkupNode[] = [];
    for (const node of marked) {
      if (node.type === "element" && node.name === MARKER) {
        const kind = node.attributes.kind as SourceChild["kind"];
        list.children.push({ list, index: list.children.length, kind, nodes });
        nodes = [];
      } else if (node.type !== "text" || node.text !== "") nodes.push(node);
    }
    for (const child of list.children) {
      for (const node of child.nodes) {
        childOf.set(node, child);
        if (node.type === "element")
          unmarkElement(node, child.kind === "element" ? list.scope : node);
      }
    }
    for (const node of nodes) if (node.type === "element") unmarkElement(node, node);
    return nodes;
  }

  function unmarkElement(element: MarkupElement, scope: object): void {
    const list: SourceList = { at: element.source ?? ROOT, scope, children: [] };
    const unmarked = unmark(element.children, list);
    element.children = [...list.children.flatMap(({ nodes }) => nodes), ...unmarked];
    if (unmarked.length === 0 && element.source !== undefined) lists.set(element, list);
  }

  const root: SourceList = { at: ROOT, scope: children, children: [] };
  const portals = unmark(await read(mark(children)), root);
  return {
    nodes: [...root.children.flatMap(({ nodes }) => nodes), ...portals],
    root,
    portals,
    lists,
    childOf,
  };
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
