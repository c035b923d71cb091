import type { JSXElement, Node } from "@babel/types";
import { ROOT, type Edit, type Piece } from "../../../runtime/shared/recording.ts";
import type { Step } from "../../analyze/model.ts";
import { nameOf, type JsxChild } from "../../syntax/jsx.ts";
import { rangeOf, type Range } from "../../syntax/walk.ts";
import { jsxTag } from "../jsx/element.ts";
import { Refusal } from "../refusal.ts";
import { spliced, type Splice } from "../splice.ts";
import { editChildren } from "./children.ts";
import {
  commentsBefore,
  commentsBetween,
  holderOf,
  insideOf,
  keptChild,
  type Expectation,
} from "./kept.ts";
import { editOpeningTag } from "./opening-tag.ts";
import type { Dialect } from "../style.ts";

/** Applies edits to an `<ExpectedOutput>`. What they do not name stays byte for byte. */
export function editExpectation(
  { source, comments }: Pick<Expectation, "source" | "comments">,
  step: Step,
  list: Edit[],
  dialect: Dialect,
): Splice {
  const elements = new Map([[ROOT, step.node]]);
  for (const node of step.markup) if (node.type === "JSXElement") elements.set(node.start!, node);

  const edits = new Map<JSXElement, Edit>();
  const [kept, carried] = [new Set<Node>(), new Map<Node, JsxChild[]>()];
  const noteKept = (piece: Piece, parent?: number): void => {
    if (piece.type === "element") for (const child of piece.children) noteKept(child);
    if (piece.type !== "kept") return;
    const child = keptChild(elements, piece);
    if (piece.parent !== parent) carried.set(child, commentsBefore(elements, piece));
    for (const node of [child, ...(carried.get(child) ?? [])]) kept.add(node);
  };
  for (const edit of list) {
    const node = elements.get(edit.at);
    const touchesStep = edit.at === ROOT && (edit.rename ?? edit.attributes);
    if (!node || touchesStep)
      throw new Refusal("A part that differs is not written in this expectation.");
    edits.set(node, edit);
    for (const piece of edit.children ?? []) noteKept(piece, edit.at);
  }

  const edited = [...edits.keys()].toSorted((a, b) => a.start! - b.start!);
  const textOf = (range: Range): string => {
    const splices: Splice[] = [];
    let index = firstFrom(edited, range.start);
    for (let node = edited[index]; node && node.end! <= range.end; node = edited[index]) {
      splices.push({ ...rangeOf(node), text: editElement(expectation, node, edits.get(node)!) });
      index = firstFrom(edited, node.end!);
    }
    return spliced(source, range, splices);
  };
  const expectation: Expectation = {
    source,
    dialect,
    comments: commentsBetween({ comments }, rangeOf(step.node)),
    elements,
    kept,
    carried,
    textOf,
  };
  return { ...rangeOf(step.node), text: textOf(rangeOf(step.node)) };
}

function editElement(expectation: Expectation, node: JSXElement, edit: Edit): string {
  const { source } = expectation;
  const { closingElement } = node;
  const name = edit.rename === undefined ? nameOf(node) : jsxTag(edit.rename);
  const open = editOpeningTag(expectation, node, edit, name);
  const close =
    closingElement && edit.rename === undefined
      ? source.slice(closingElement.start!, closingElement.end!)
      : `</${name}>`;
  if (!edit.children)
    return closingElement ? open + expectation.textOf(insideOf(node)) + close : open;
  const holder = holderOf(node);
  if (holder !== node) {
    const [outer, inner] = [insideOf(node), insideOf(holder)];
    const tags = [
      source.slice(holder.start!, inner.start),
      source.slice(inner.end, holder.end!),
    ] as const;
    const text = editChildren(expectation, holder, edit.children, ...tags);
    return open + spliced(source, outer, [{ ...inner, text }]) + close;
  }
  const opened = closingElement
    ? open
    : open.replace(/ *\/\s*>$/, (end) =>
        /\n[ \t]*\/\s*>$/.test(open) ? end.replace(/\/\s*/, "") : ">",
      );
  const content = editChildren(expectation, node, edit.children, opened, close);
  if (content !== "") return opened + content + close;
  return closingElement ? open.replace(/(\s?)>$/, (_, space: string) => `${space || " "}/>`) : open;
}

/** The index of the first node that starts at or after an offset. */
function firstFrom(nodes: readonly Node[], offset: number): number {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (nodes[middle]!.start! < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
