// An outline joins the texts of neighbours into one. So a matcher, or a wrapper whose text is left
// free, would take in a text beside it that is no longer written. It may stay only between the same words.
import { tokensOf } from "../markup/normalize/normal-tree.ts";
import { expectedOutline } from "../markup/outline/expectation.ts";
import type { MarkupView } from "../markup/outline/markup-view.ts";
import { plainText, type OutlineNode } from "../markup/outline/outline.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { flatten, type Draft } from "./tree.ts";

const FREES_TEXT = /^diff:(?!unordered$)/i;

/** A noncharacter, which no text holds. With a node's number behind it, it marks an edge of that node. */
const MARK = "\uFDD2";

/** A word, a mark, or the written element whose start or end stands between two texts. */
type Token = string | MarkupNode;

/** Returns a function that lists the matchers and wrappers that an edited tree has between other words. */
export function displacedFrom(
  written: readonly MarkupNode[],
  isWrapper: (node: MarkupNode) => boolean,
): (edited: readonly MarkupNode[]) => MarkupNode[] {
  const nodes = flatten(written);
  const numbers = new Map(nodes.map((node, index) => [node, index]));

  /** A node as plain markup, with marks for what leaves text free. */
  function marked(node: Draft): Draft[] {
    const was = node.was ?? node;
    const mark = (edge = ""): Draft => ({
      type: "text",
      text: ` ${MARK}${numbers.get(was)}${edge} `,
    });
    if (node.type !== "element") return [node.type === "text" ? node : mark()];
    const all = Object.entries(node.attributes);
    const plain = all.filter(([key]) => !FREES_TEXT.test(key));
    const children = node.children.flatMap(marked);
    const element = { ...node, attributes: Object.fromEntries(plain), children, was } as Draft;
    const isMarked = plain.length < all.length && numbers.has(was) && isWrapper(was);
    return isMarked ? [mark("<"), element, mark(">")] : [element];
  }

  const read = (tree: readonly MarkupNode[]): Token[] =>
    expectedOutline(tree.flatMap(marked)).flatMap(tokensIn);
  const old = read(written);
  return (edited) => {
    const now = old.some(isMark) ? read(edited) : [];
    const isSameSide = (from: number, at: number, step: number): boolean => {
      const [before, after] = [old[from + step], now[at + step]];
      if (typeof before === "string" || typeof after === "string") return before === after;
      // Once the element beside it has gone, the words in that element and beyond it can run in.
      const isOutside = !String(now[at]).endsWith(step > 0 ? "<" : ">");
      const hasGone = isOutside && before !== undefined && !now.includes(before);
      return !hasGone || wordFrom(old, from, step) === wordFrom(now, at, step);
    };
    const isDisplaced = (mark: Token, at: number): mark is string =>
      isMark(mark) && ![-1, 1].every((step) => isSameSide(old.indexOf(mark), at, step));
    return now.filter(isDisplaced).map((mark) => nodes[Number.parseInt(mark.slice(1))]!);
  };
}

function tokensIn(node: OutlineNode): Token[] {
  if (node.type === "text") return tokensOf(plainText(node));
  const { was } = (node.view as MarkupView).node.raw as Draft;
  return [was!, ...node.children.flatMap(tokensIn), was!];
}

function isMark(token: Token): boolean {
  return typeof token === "string" && token.startsWith(MARK);
}

function wordFrom(tokens: readonly Token[], at: number, step: number): Token | undefined {
  const side = step > 0 ? tokens.slice(at + 1) : tokens.slice(0, at).reverse();
  return side.find((token) => typeof token === "string");
}
