// A slot is one child as it is written: a text, an element, or an expression with any number of
// nodes. The source can keep or lose a slot only as a whole.
import { JsxElement } from "../../markup/read/from-jsx.ts";
import { isMatcher, type MarkupElement, type MarkupNode } from "../../shared/markup/tree.ts";

export type Slots = readonly (readonly MarkupNode[])[];

/** Turns the children of an expectation into a tree. */
export type Read = (children: unknown[]) => Promise<MarkupNode[]>;

export interface Written {
  nodes: MarkupNode[];
  roots: Slots;
  /** What the components in it put into portals. These follow the roots, and no slot has them. */
  portals: MarkupNode[];
  /** Absent for an element whose children come from a component or a prop. */
  slotsOf(element: MarkupElement): Slots | undefined;
  /** Whether the element is a slot by itself, and not one of a list. */
  isLiteral(element: MarkupElement): boolean;
}

const END_OF_SLOT = new JsxElement("vitest-facts-slot", {}, []);

/** Reads the children of an expectation, noting which slot each node came from. */
export async function readWritten(children: readonly unknown[], read: Read): Promise<Written> {
  const slots = new Map<MarkupElement, Slots>();
  const literals = new Set<unknown>();
  const mark = (list: readonly unknown[]): unknown[] =>
    list.flatMap((child) => {
      if (child instanceof JsxElement) literals.add(child.props.__at);
      const marked = mapElements(
        child,
        (each) => new JsxElement(each.tag, each.props, mark(each.children)),
      );
      return [marked, END_OF_SLOT];
    });
  const unmark = (marked: readonly MarkupNode[]): MarkupNode[][] => {
    const lists: MarkupNode[][] = [[]];
    for (const node of marked) {
      if (node.type === "element" && node.name === END_OF_SLOT.tag) lists.push([]);
      else if (node.type !== "text" || node.text !== "") lists.at(-1)!.push(node);
      if (node.type !== "element") continue;
      const inner = unmark(node.children);
      node.children = inner.flat();
      if (inner.pop()!.length === 0 && node.source !== undefined) slots.set(node, inner);
    }
    return lists;
  };
  const lists = unmark(await read(mark(children)));
  return {
    nodes: lists.flat(),
    portals: lists.pop()!,
    roots: lists,
    slotsOf: (element) => slots.get(element),
    isLiteral: ({ source }) => source !== undefined && literals.has(source),
  };
}

/** A child with each of its outermost elements replaced. */
export function mapElements(child: unknown, replace: (element: JsxElement) => JsxElement): unknown {
  if (child instanceof JsxElement) return replace(child);
  const isList =
    typeof child === "object" && child !== null && Symbol.iterator in child && !isMatcher(child);
  return isList
    ? Array.from(child as Iterable<unknown>, (each) => mapElements(each, replace))
    : child;
}
