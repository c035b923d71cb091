// The walk that prints JSX. It copies what no edit names, and lays out anew each tag and each list of
// children that changes. New elements and edited ones get the same layout.
import type { JSXElement, Node } from "@babel/types";
import { descendantsOf, isKept, isNewElement, ROOT } from "../../runtime/shared/recording.ts";
import type { Child, Edit, Kept } from "../../runtime/shared/recording.ts";
import type { Step } from "../analyze/model.ts";
import { nameOf, type Jsx } from "../syntax/jsx.ts";
import { contains, pathTo, rangeOf, walk } from "../syntax/walk.ts";
import type { Attribute } from "./attribute.ts";
import { enclose, textItems, type Item, type Wrap } from "./children.ts";
import { isByHand, replace, verbatim, type Doc } from "./layout.ts";
import { changesTag, editOpeningTag, jsxTag, openingTag, printAttributes } from "./opening-tag.ts";
import { Refusal, spliced, type Splice } from "./splice.ts";
import type { SourceFile } from "./style.ts";
import { asBlock, childrenOf, commentsIn, holderOf, indentIn, itemsOfChild } from "./written.ts";
import type { WrittenChild } from "./written.ts";

/** A file while one of its expectations is printed. */
interface Printing extends SourceFile {
  edits: ReadonlyMap<Node, Edit>;
  /** The children of the element at an offset. */
  written(at: number): WrittenChild[];
  /** The children that are in the new source, in their place or in another. */
  kept: Set<WrittenChild>;
}

interface List {
  items: Item[];
  wrap: Wrap;
}

/** Applies edits to an `<ExpectedOutput>`. */
export function editExpectation(file: SourceFile, step: Step, edits: readonly Edit[]): Splice[] {
  const elements = new Map([[ROOT, step.node]]);
  for (const node of step.markup) if (node.type === "JSXElement") elements.set(node.start!, node);
  if (edits.some((edit) => edit.at === ROOT && changesTag(edit))) refuse();

  const lists = new Map<number, WrittenChild[]>();
  const printing: Printing = {
    ...file,
    comments: commentsIn(file, step.node),
    style: { ...file.style, indent: indentIn(file, step.node) },
    edits: new Map(edits.map((edit) => [elements.get(edit.at) ?? refuse(), edit])),
    written(at) {
      if (!lists.has(at)) lists.set(at, childrenOf(file, elements.get(at) ?? refuse()));
      return lists.get(at)!;
    },
    kept: new Set(),
  };
  for (const child of descendantsOf(edits).filter(isKept)) printing.kept.add(find(printing, child));
  return splicesIn(printing, step.node);
}

/** An `<ExpectedOutput>` of which nothing is written yet. */
export function printExpectation(
  file: SourceFile,
  name: string,
  props: Attribute[],
  children: Child[],
): Doc {
  const items = itemsOf({ ...file, edits: new Map(), written: refuse, kept: new Set() }, children);
  return printElement(file, name, props, items);
}

/** What the edits to a node, and those inside it, make of the source. */
function splicesIn(file: Printing, root: Node): Splice[] {
  const splices: Splice[] = [];
  const put = (node: Node, doc: Doc): unknown => splices.push(replace(file, node, doc));
  walk(pathTo(root), ({ node }) => {
    const edit = file.edits.get(node);
    if (!edit || node.type !== "JSXElement") return true;
    const holder = holderOf(node);
    const list = edit.children && editList(file, holder, edit.children, file.written(edit.at));
    if (list && holder === node) put(node, editElement(file, node, edit, list));
    else {
      const { openingElement, closingElement } = node;
      if (changesTag(edit)) put(openingElement, editOpeningTag(file, node, edit, !closingElement));
      if (edit.name && closingElement) put(closingElement, `</${edit.name}>`);
      if (list) put(holder, enclose(tagsOf(file, holder), list.items, file.style, list.wrap));
    }
    return !list;
  });
  return splices;
}

function printElement(file: SourceFile, name: string, attributes: Attribute[], items: Item[]): Doc {
  const open = openingTag(name, attributes, isEmpty(items));
  if (isEmpty(items)) return open;
  return enclose(
    [open, `</${name}>`],
    items,
    file.style,
    attributes.length > 1 ? "always" : undefined,
  );
}

function editElement(file: SourceFile, node: JSXElement, edit: Edit, { items, wrap }: List): Doc {
  const open = editOpeningTag(file, node, edit, isEmpty(items));
  if (isEmpty(items)) return open;
  const close = edit.name ? `</${edit.name}>` : tagsOf(file, node)[1];
  return enclose([open, close], items, file.style, wrap);
}

/** The new children of an element. They get Prettier's layout only if the old ones have it. */
function editList(file: Printing, holder: Jsx, children: Child[], written: WrittenChild[]): List {
  const old = written.flatMap(({ node, lead, trail }) => [
    ...lead,
    ...(node ? itemsOfChild(file, node) : []),
    ...trail,
  ]);
  // As Prettier has it, several attributes put the children on their own line.
  const hasSeveral = holder.type === "JSXElement" && holder.openingElement.attributes.length > 1;
  const usual = hasSeveral ? "always" : "as Prettier does";
  if (
    isEmpty(old) ||
    !isByHand(file, holder, enclose(tagsOf(file, holder), old, file.style, usual))
  )
    return { items: itemsOf(file, children, written), wrap: usual };

  const items = itemsOf(file, children, written, true);
  const [first, last] = [holder.children[0]!, holder.children.at(-1)!];
  if (first.loc!.start.line !== last.loc!.end.line) return { items, wrap: "always" };
  const wasTooLong = holder.loc!.end.column > file.style.printWidth;
  const staysLong =
    (wasTooLong || holder.loc!.start.line !== first.loc!.start.line) &&
    !children.some(isNewElement);
  return { items, wrap: staysLong ? "never" : "if too long" };
}

/**
 * A list of children. No run can tell whether a comment still holds, so those of a child that goes
 * stay behind, around what takes its place.
 * @param written The list as it is written.
 * @param isPinned Whether what stays of it keeps its line breaks.
 */
function itemsOf(
  file: Printing,
  children: Child[],
  written: WrittenChild[] = [],
  isPinned = false,
): Item[] {
  const pin = (items: Item[]): Item[] => items.map((item) => ({ ...item, isPinned }));
  const own = new Set(written);
  // What remains of each child that goes, by the offset from which it is due.
  const remains = written
    .filter((child) => !file.kept.has(child))
    .flatMap(({ node, start, lead, trail }) => [
      { at: node ? start : Infinity, items: pin(lead) },
      {
        at: node ? node.end! - 1 : Infinity,
        items: node ? [...commentsLeftBy(file, node), ...pin(trail)] : [],
      },
    ]);
  // A new child stands at the end of the last one that has stayed.
  let [place, next] = [written[0]?.start ?? 0, 0];
  const remainsUpTo = (offset: number): Item[] => {
    const first = next;
    while (next < remains.length && remains[next]!.at <= offset) next++;
    return remains.slice(first, next).flatMap(({ items }) => items);
  };
  const items = children.flatMap((child) => {
    const kept = isKept(child) && find(file, child);
    const stays = kept && own.has(kept);
    const before = remainsUpTo(stays ? kept.start : place);
    if (stays) place = kept.end;
    return [...before, ...(stays ? pin(itemsOfOne(file, child)) : itemsOfOne(file, child))];
  });
  return [...items, ...remainsUpTo(Infinity)];
}

function itemsOfOne(file: Printing, child: Child): Item[] {
  if (typeof child === "string") return textItems(child, file.style);
  if (isKept(child)) {
    const { node, lead, trail } = find(file, child);
    const text = spliced(file.source, rangeOf(node!), splicesIn(file, node!));
    return [...lead, ...itemsOfChild(file, node!, text), ...trail];
  }
  const items = itemsOf(file, child.children);
  const doc = printElement(file, jsxTag(child.name), printAttributes(file, child), items);
  // A new wrapper takes over the blank line in front of its first child.
  const lead = items[0]?.kind === "blank line" ? [items[0]] : [];
  return [...lead, { kind: isEmpty(items) ? "empty element" : "element", doc }];
}

/** The comments inside a child that goes, each as a child of its own. */
function commentsLeftBy(file: Printing, gone: Node): Item[] {
  if (commentsIn(file, gone).length === 0) return [];
  const moved = [...file.kept].filter(({ node }) => contains(gone, node!));
  return commentsIn(file, gone, moved).map((comment) => ({
    kind: "expression",
    doc: verbatim(file, comment, `{${asBlock(comment)}}`),
  }));
}

function tagsOf(file: SourceFile, node: Jsx): [Doc, Doc] {
  if (node.type === "JSXFragment")
    return [verbatim(file, node.openingFragment), verbatim(file, node.closingFragment)];
  const { openingElement, closingElement } = node;
  const close = closingElement ? verbatim(file, closingElement) : `</${nameOf(node)}>`;
  return [verbatim(file, openingElement), close];
}

function isEmpty(items: readonly Item[]): boolean {
  return items.every(({ kind }) => kind === "line break" || kind === "blank line");
}

function find(file: Printing, { parent, index }: Kept): WrittenChild {
  const child = file.written(parent)[index];
  return child?.node ? child : refuse();
}

function refuse(): never {
  throw new Refusal("A part that differs is not written in this expectation.");
}
