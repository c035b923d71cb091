import { parseFragment, type DefaultTreeAdapterTypes as Html } from "parse5";
import type { Piece } from "../../../runtime/record/recording.ts";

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
  return isSame(parseFragment(html).childNodes, pieces);
}

function isSame(nodes: readonly Html.ChildNode[], pieces: readonly Piece[]): boolean {
  return (
    nodes.length === pieces.length &&
    nodes.every((node, index) => {
      const piece = pieces[index]!;
      if (piece.type === "text") return "value" in node && node.value === piece.text;
      if (piece.type === "kept" || !("tagName" in node)) return false;
      const attributes = node.attrs.map(({ prefix, name, value }) => [
        prefix ? `${prefix}:${name}` : name,
        value,
      ]);
      const spell = (name: string, list: string[][]): string =>
        JSON.stringify([
          name.toLowerCase(),
          list.map(([key, value]) => [key!.toLowerCase(), value]),
        ]);
      return (
        spell(node.tagName, attributes) === spell(piece.name, piece.attributes) &&
        isSame(childrenOf(node), piece.children)
      );
    })
  );
}

function childrenOf(element: Html.Element | Html.Template): Html.ChildNode[] {
  return "content" in element ? element.content.childNodes : element.childNodes;
}
