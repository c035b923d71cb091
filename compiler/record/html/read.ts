import {
  defaultTreeAdapter,
  html as spec,
  parse,
  parseFragment,
  type DefaultTreeAdapterTypes as Html,
} from "parse5";
import type { Piece } from "../../../runtime/shared/recording.ts";

const OPTIONS = { scriptingEnabled: false };

/** The element that an expectation's HTML is parsed in, by the namespace of its first tag. */
const CONTEXTS = {
  html: defaultTreeAdapter.createElement("template", spec.NS.HTML, []),
  svg: defaultTreeAdapter.createElement("svg", spec.NS.SVG, []),
  mathml: defaultTreeAdapter.createElement("math", spec.NS.MATHML, []),
};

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
  const first = pieces.find((piece) => piece.type === "element");
  const context = CONTEXTS[!first || /^(?:svg|math)$/.test(first.name) ? "html" : first.namespace];
  if (first?.name === "html") return isSame(parse(html, OPTIONS).childNodes, pieces);
  if (first?.name !== "head" && first?.name !== "body") {
    return isSame(parseFragment(context, html, OPTIONS).childNodes, pieces);
  }
  const parts = childrenOf(parse(html, OPTIONS).childNodes[0] as Html.Element);
  return isSame(
    parts.filter(({ nodeName }) => pieces.length > 1 || nodeName === first.name),
    pieces,
  );
}

function isSame(nodes: readonly Html.ChildNode[], pieces: readonly Piece[]): boolean {
  // The parser lowers the case of a directive.
  const spell = (name: string, value: unknown): string =>
    JSON.stringify([name.includes(":") ? name.toLowerCase() : name, value]);
  return (
    nodes.length === pieces.length &&
    nodes.every((node, index) => {
      const piece = pieces[index]!;
      if (piece.type === "text") return "value" in node && node.value === piece.text;
      if (piece.type !== "element" || !("tagName" in node)) return false;
      const read = node.attrs.map(({ prefix, name, value }) =>
        spell(prefix ? `${prefix}:${name}` : name, value),
      );
      return (
        node.tagName === piece.name &&
        read.join() === piece.attributes.map(([name, value]) => spell(name, value)).join() &&
        isSame(childrenOf(node), piece.children)
      );
    })
  );
}

function childrenOf(element: Html.Element | Html.Template): Html.ChildNode[] {
  return "content" in element ? element.content.childNodes : element.childNodes;
}
