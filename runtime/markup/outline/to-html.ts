// Writes an outline as the shortest HTML that has this outline, for a recording or a failure.
import { withOrigin } from "../../dom/origins.ts";
import { words } from "../../shared/markup/elements.ts";
import type { MarkupElement, MarkupNode } from "../../shared/markup/tree.ts";
import { isInline, type OutlineElement, type OutlineNode } from "./outline.ts";
import { toNode } from "./patterns.ts";
import { isCell, isPlainRow, spell, type Place } from "./spell.ts";

/** The tags in which text beside other children gets a `<p>`. In a button or a cell it stays bare. */
const HOLDS_PARAGRAPHS = words(`article aside blockquote dialog div fieldset figure footer form
  header main nav section`);

/** @param forDiff Leaves all nested text bare, so that no `<p>` comes and goes with a sibling. */
export function toHtml(outline: OutlineNode[], { forDiff = false } = {}): MarkupNode[] {
  // The matches of a locator may be rows or cells, which HTML can hold only among their like.
  const tags = outline.every(isCell) ? ["tr"] : outline.every(isPlainRow) ? ["table"] : [];
  return writeAll(outline, { tags, isDisabled: false, forDiff });
}

function writeAll(nodes: OutlineNode[], place: Place): MarkupNode[] {
  const parent = place.tags.at(-1);
  const needsParagraphs =
    !parent || (!place.forDiff && HOLDS_PARAGRAPHS.has(parent) && !nodes.every(isInline));
  if (!needsParagraphs) return writeLine(nodes, place);
  return linesOf(nodes).flatMap((line) => {
    const written = writeLine(line, place);
    if (!line.some(({ type }) => type === "text")) return written;
    return [html(line.every(holdsOnlyText) ? "p" : "div", {}, written)];
  });
}

function linesOf(nodes: OutlineNode[]): OutlineNode[][] {
  const lines: OutlineNode[][] = [];
  for (const [at, node] of nodes.entries()) {
    if (node.gap !== "edge" && isInline(node) && isInline(nodes[at - 1])) lines.at(-1)!.push(node);
    else lines.push([node]);
  }
  return lines;
}

function writeLine(nodes: OutlineNode[], place: Place): MarkupNode[] {
  const isSpaced = (at: number): boolean =>
    isInline(nodes[at - 1]) && isInline(nodes[at]) && nodes[at]!.gap !== "none";
  return nodes.flatMap((node, at) => {
    if (node.type === "element") return [write(node, place)];
    const parts = [isSpaced(at) ? " " : "", ...node.parts, isSpaced(at + 1) ? " " : ""];
    const isPlain = parts.every((part) => typeof part === "string");
    return (isPlain ? [parts.join("")] : parts).map(toNode);
  });
}

function write(element: OutlineElement, place: Place): MarkupElement {
  const { name, attributes, children } = spell(element, place);
  const disabled = attributes["aria-disabled"];
  const inside: Place = {
    forDiff: place.forDiff,
    tags: [...place.tags, name],
    isBesideData: children.some((child) => child.type === "element" && child.role.endsWith("cell")),
    isDisabled: disabled === undefined ? place.isDisabled : disabled === "true",
    isGrid: name === "table" ? element.role !== "table" : place.isGrid,
  };
  const written = html(name, attributes, writeAll(children, inside));
  return element.view.element ? withOrigin(written, element.view.element) : written;
}

function holdsOnlyText(node: OutlineNode): boolean {
  return node.type === "text" || (isInline(node) && node.children.every(holdsOnlyText));
}

function html(
  name: string,
  attributes: MarkupElement["attributes"],
  children: MarkupNode[],
): MarkupElement {
  return { type: "element", name, namespace: "html", attributes, children };
}
