import type { Comment, JSXElement } from "@babel/types";
import type { Kept } from "../../../runtime/shared/recording.ts";
import {
  isComment,
  passedChildren,
  soleFragment,
  textOf,
  type Jsx,
  type JsxChild,
} from "../../syntax/jsx.ts";
import { pathTo, rangeOf, walk, type Range } from "../../syntax/walk.ts";
import { textItems, wordItems, type Item } from "../jsx/children.ts";
import { verbatim } from "../layout.ts";
import { Refusal } from "../refusal.ts";
import { indentAt, type Dialect } from "../style.ts";

/** One `<ExpectedOutput>` while it is being edited. */
export interface Expectation {
  source: string;
  dialect: Dialect;
  comments: readonly Comment[];
  /** Its elements by offset, itself under `ROOT`. */
  elements: ReadonlyMap<number, JSXElement>;
  /** The children that are in the new source, in their place or in another. */
  kept: ReadonlySet<object>;
  /** The comments in front of each child that gets another parent. They go along with it. */
  carried: ReadonlyMap<object, JsxChild[]>;
  /** A range of the source, with the edits inside it applied. */
  textOf(range: Range): string;
}

const childLists = new WeakMap<JSXElement, JsxChild[]>();

/** The element, or the fragment that holds all of its children. */
export function holderOf(node: Jsx): Jsx {
  const fragment = soleFragment(node);
  return fragment ? holderOf(fragment) : node;
}

/** What lies between the tags. For `<a />` that is an empty range at its end. */
export function insideOf(node: Jsx): Range {
  if (node.type === "JSXFragment")
    return { start: node.openingFragment.end!, end: node.closingFragment.start! };
  return { start: node.openingElement.end!, end: node.closingElement?.start ?? node.end! };
}

export function keptChild(elements: Expectation["elements"], { parent, index }: Kept): JsxChild {
  const node = elements.get(parent);
  if (node && !childLists.has(node)) childLists.set(node, passedChildren(holderOf(node)));
  const child = node && childLists.get(node)![index];
  if (!child) throw new Refusal("A part that stays is not written in this expectation.");
  return child;
}

/** The comments that stand right before a kept child. */
export function commentsBefore(elements: Expectation["elements"], piece: Kept): JsxChild[] {
  const { children } = holderOf(elements.get(piece.parent)!);
  const comments: JsxChild[] = [];
  for (let at = children.indexOf(keptChild(elements, piece)) - 1; at >= 0; at--) {
    const child = children[at]!;
    if (isComment(child)) comments.unshift(child);
    else if (child.type !== "JSXText" || textOf(child) !== "") break;
  }
  return comments;
}

/** Text, or a formatter's `{" "}`. Unlike other children, these are laid out anew around a change. */
export function isProse(child: JsxChild): boolean {
  if (child.type !== "JSXExpressionContainer") return child.type === "JSXText";
  const { expression } = child;
  return (
    expression.type === "StringLiteral" &&
    expression.value === " " &&
    child.end! - child.start! === 5
  );
}

/** A child as it is written, with the edits inside it. */
export function childItems(expectation: Expectation, child: JsxChild): Item[] {
  if (child.type === "JSXText") {
    // The source's own spelling keeps its entities.
    const spelled = textOf({
      ...child,
      extra: { raw: String(child.extra?.raw).replaceAll("&", "&amp;") },
    });
    return spelled.includes("  ")
      ? textItems(textOf(child), expectation.dialect.style)
      : wordItems(spelled);
  }
  if (isProse(child)) return [{ kind: "space" }];
  const text = expectation.textOf(rangeOf(child));
  const doc = verbatim(text, indentAt(expectation.source, child.start!));
  if (text.startsWith("{")) return [{ kind: "expression", doc }];
  return [{ kind: text.endsWith("/>") ? "empty element" : "element", doc }];
}

/**
 * The comments inside a child that goes, each as a child of its own. No run can tell whether one
 * still holds, so all stay.
 */
export function commentsIn(expectation: Expectation, gone: JsxChild): Item[] {
  const found: [start: number, items: Item[]][] = [];
  const staying: Range[] = [];
  walk(pathTo(gone), ({ node }) => {
    const isChild = node.type === "JSXExpressionContainer" && isComment(node);
    if (isChild && !expectation.kept.has(node))
      found.push([node.start!, childItems(expectation, node)]);
    if (isChild || expectation.kept.has(node)) staying.push(rangeOf(node));
    return !expectation.kept.has(node);
  });
  for (const comment of commentsBetween(expectation, rangeOf(gone))) {
    if (staying.some(({ start, end }) => start <= comment.start! && comment.end! <= end)) continue;
    const doc = verbatim(`{${asBlock(comment)}}`, indentAt(expectation.source, comment.start!));
    found.push([comment.start!, [{ kind: "expression", doc }]]);
  }
  return found.toSorted(([a], [b]) => a - b).flatMap(([, items]) => items);
}

export function commentsBetween(
  { comments }: Pick<Expectation, "comments">,
  range: Range,
): Comment[] {
  return comments.filter(({ start, end }) => range.start <= start! && end! <= range.end);
}

/** A comment in the form that can stand in the middle of a line. */
export function asBlock({ type, value }: Comment): string {
  // The end of a block comment in a line comment would make code of the rest.
  return type === "CommentBlock" ? `/*${value}*/` : `/* ${value.trim().replaceAll("*/", "* /")} */`;
}
