// An outline joins the texts of neighbours into one. So a matcher, or a wrapper whose text is left
// free, would take in a text beside it that is no longer written. It may stay only between the same words.
import { tokensOf } from "../markup/normalize/normal-tree.ts";
import { expectedOutline } from "../markup/outline/expectation.ts";
import { plainText } from "../markup/outline/outline.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { flatten, type Draft } from "./tree.ts";

const FREES_TEXT = /^diff:(?!unordered$)/i;

/** A noncharacter, which no text holds. With a node's number behind it, it marks an edge of that node. */
const MARK = "\uFDD2";

/** Returns a function that lists the matchers and wrappers that an edited tree has between other words. */
export function displacedFrom(
  written: readonly MarkupNode[],
  isWrapper: (node: MarkupNode) => boolean,
): (edited: readonly MarkupNode[]) => MarkupNode[] {
  const nodes = flatten(written);
  const numbers = new Map(nodes.map((node, index) => [node, index]));

  /** A node as plain markup, with marks for what leaves text free. */
  function marked(node: Draft): MarkupNode[] {
    const was = node.was ?? node;
    const mark: MarkupNode = { type: "text", text: ` ${MARK}${numbers.get(was)} ` };
    if (node.type !== "element") return [node.type === "text" ? node : mark];
    const all = Object.entries(node.attributes);
    const plain = all.filter(([key]) => !FREES_TEXT.test(key));
    const element = {
      ...node,
      attributes: Object.fromEntries(plain),
      children: node.children.flatMap(marked),
    };
    const isMarked = plain.length < all.length && numbers.has(was) && isWrapper(was);
    return isMarked ? [mark, element, mark] : [element];
  }

  /** Each mark, followed by the words on both sides of it. */
  function placesIn(tree: readonly MarkupNode[]): string[] {
    return flatten(expectedOutline(tree.flatMap(marked)))
      .map((node) => (node.type === "text" ? tokensOf(plainText(node)) : []))
      .flatMap((words) =>
        words.flatMap((word, at) =>
          word.startsWith(MARK)
            ? `${word.slice(1)} ${words[at - 1] ?? ""} ${words[at + 1] ?? ""}`
            : [],
        ),
      );
  }

  const places = new Set(placesIn(written));
  return (edited) =>
    (places.size > 0 ? placesIn(edited) : [])
      .filter((place) => !places.has(place))
      .map((place) => nodes[Number.parseInt(place)]!);
}
