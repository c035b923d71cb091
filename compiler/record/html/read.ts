import { parseFragment, type DefaultTreeAdapterTypes as Html } from "parse5";
import { fromActualHtml } from "../../../runtime/markup/read/from-html.ts";
import type { MarkupNode } from "../../../runtime/shared/markup/tree.ts";
import type { Piece } from "../../../runtime/shared/recording.ts";

/** The comments of an `html` expectation, by the index of the element that follows them. */
export interface Comments {
  before: ReadonlyMap<number, string>;
  /** Those whose element is gone, or that had none. */
  rest: string;
}

export function commentsOf(html: string, output: readonly Piece[]): Comments {
  const staying = new Set<number | undefined>();
  const note = (piece: Piece): void => {
    if (piece.type !== "element") return;
    staying.add(piece.was);
    piece.children.forEach(note);
  };
  output.forEach(note);

  const before = new Map<number, string>();
  let [rest, index] = ["", 0];
  const visit = (node: Html.ChildNode): void => {
    if ("data" in node) rest += `<!--${node.data}-->`;
    if (!("tagName" in node)) return;
    if (rest && staying.has(index)) {
      before.set(index, rest);
      rest = "";
    }
    index++;
    childrenOf(node).forEach(visit);
  };
  parseFragment(html).childNodes.forEach(visit);
  return { before, rest };
}

/** Whether a parser makes these pieces of the HTML. It repairs what a script may build freely. */
export function readsBackAs(html: string, pieces: readonly Piece[]): boolean {
  try {
    return isSame(fromActualHtml(html), pieces);
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

function isSame(nodes: readonly MarkupNode[], pieces: readonly Piece[]): boolean {
  // The parser lowers the case of a directive.
  const spell = (attributes: [string, unknown][]): string =>
    JSON.stringify(
      attributes.map(([name, value]) => [name.includes(":") ? name.toLowerCase() : name, value]),
    );
  return (
    nodes.length === pieces.length &&
    nodes.every((node, index) => {
      const piece = pieces[index]!;
      if (piece.type === "text") return node.type === "text" && node.text === piece.text;
      return (
        piece.type === "element" &&
        node.type === "element" &&
        node.name === piece.name &&
        spell(Object.entries(node.attributes)) === spell(piece.attributes) &&
        isSame(node.children, piece.children)
      );
    })
  );
}

function childrenOf(element: Html.Element | Html.Template): Html.ChildNode[] {
  return "content" in element ? element.content.childNodes : element.childNodes;
}
