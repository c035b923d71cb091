// A draft is the tree that an expectation should become. Each of its nodes names the written node
// that it continues, if there is one. The written tree itself never changes.
import type { Item } from "../markup/normalize/whitespace.ts";
import type { MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import type { Losses } from "./directives.ts";

export type Draft = DraftElement | (Exclude<MarkupNode, MarkupElement> & { was?: MarkupNode });

export interface DraftElement extends MarkupElement {
  children: Draft[];
  was?: MarkupElement;
  /** The children of the actual element, unless they are not compared. */
  actualItems?: Item[];
}

/** Written nodes as drafts, less the directives that are lost. A matcher stays to tell its element. */
export function copyOf(nodes: readonly MarkupNode[], losses?: Losses): Draft[] {
  return nodes.map((was) => {
    if (was.type !== "element") return { ...was, was };
    const attributes = Object.entries(was.attributes).filter(
      ([name, value]) => typeof value === "object" || !losses?.of(was).has(name),
    );
    const children = copyOf(was.children, losses);
    return { ...was, attributes: Object.fromEntries(attributes), children, was };
  });
}

/** Whether the drafts continue just these nodes, in their order. */
export function continues(drafts: readonly Draft[], nodes: readonly MarkupNode[]): boolean {
  return drafts.length === nodes.length && drafts.every(({ was }, at) => was === nodes[at]);
}

/** The nodes of a tree in document order. */
export function flatten<Node extends object>(
  nodes: readonly (Node & { children?: Node[] })[],
  into: Node[] = [],
): Node[] {
  for (const node of nodes) {
    into.push(node);
    flatten(node.children ?? [], into);
  }
  return into;
}
