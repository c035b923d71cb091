import type { JSXElement, Node } from "@babel/types";
import { ROOT, type Edit, type Piece } from "../../../runtime/shared/recording.ts";
import type { Step } from "../../analyze/model.ts";
import { nameOf } from "../../syntax/jsx.ts";
import { rangeOf, type Range } from "../../syntax/walk.ts";
import type { Dialect } from "../jsx/dialect.ts";
import { jsxTag } from "../jsx/element.ts";
import { Refusal } from "../refusal.ts";
import { spliced, type Splice } from "../splice.ts";
import type { Block } from "./block.ts";
import { editChildren } from "./children.ts";
import { commentsBetween, holderOf, insideOf, keptChild } from "./kept.ts";
import { editOpeningTag } from "./opening-tag.ts";

/** Applies edits to an `<ExpectedOutput>`. What they do not name stays byte for byte. */
export function editExpectation(
  { source, comments }: Pick<Block, "source" | "comments">,
  step: Step,
  list: Edit[],
  dialect: Dialect,
): Splice {
  const elements = new Map([[ROOT, step.node]]);
  for (const node of step.markup) if (node.type === "JSXElement") elements.set(node.start!, node);

  const edits = new Map<JSXElement, Edit>();
  const moved = new Set<Node>();
  const noteMoves = (piece: Piece): void => {
    if (piece.type === "element") piece.children.forEach(noteMoves);
    if (piece.type === "kept") moved.add(keptChild(elements, piece));
  };
  for (const edit of list) {
    const node = elements.get(edit.at);
    const touchesStep = edit.at === ROOT && (edit.rename ?? edit.attributes);
    if (!node || touchesStep)
      throw new Refusal("A part that differs is not written in this expectation.");
    edits.set(node, edit);
    edit.children?.forEach(noteMoves);
  }

  const edited = [...edits.keys()].toSorted((a, b) => a.start! - b.start!);
  const textOf = (range: Range): string => {
    const splices: Splice[] = [];
    let index = firstFrom(edited, range.start);
    for (let node = edited[index]; node && node.end! <= range.end; node = edited[index]) {
      splices.push({ ...rangeOf(node), text: editElement(block, node, edits.get(node)!) });
      index = firstFrom(edited, node.end!);
    }
    return spliced(source, range, splices);
  };
  const block: Block = {
    source,
    dialect,
    comments: commentsBetween({ comments }, rangeOf(step.node)),
    elements,
    edits,
    moved,
    textOf,
  };
  return { ...rangeOf(step.node), text: textOf(rangeOf(step.node)) };
}

function editElement(block: Block, node: JSXElement, edit: Edit): string {
  const { source } = block;
  const { closingElement } = node;
  const name = edit.rename === undefined ? nameOf(node) : jsxTag(edit.rename);
  const open = editOpeningTag(block, node, edit, name);
  const close =
    closingElement && edit.rename === undefined
      ? source.slice(closingElement.start!, closingElement.end!)
      : `</${name}>`;
  if (!edit.children) return closingElement ? open + block.textOf(insideOf(node)) + close : open;
  const holder = holderOf(node);
  if (holder !== node) {
    const [outer, inner] = [insideOf(node), insideOf(holder)];
    const tags = [
      source.slice(holder.start!, inner.start),
      source.slice(inner.end, holder.end!),
    ] as const;
    const text = editChildren(block, holder, edit.children, ...tags);
    return open + spliced(source, outer, [{ ...inner, text }]) + close;
  }
  const opened = closingElement
    ? open
    : open.replace(/ *\/\s*>$/, (end) =>
        /\n[ \t]*\/\s*>$/.test(open) ? end.replace(/\/\s*/, "") : ">",
      );
  const content = editChildren(block, node, edit.children, opened, close);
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
