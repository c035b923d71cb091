// Applies the edits to an `<ExpectedOutput>`. It copies what no edit names, and writes anew each tag
// and each list of children that changes.
import type { JSXElement, Node } from "@babel/types";
import { descendantsOf, isKept, ROOT } from "../../runtime/shared/recording.ts";
import type { Child, Edit, Kept, NewElement } from "../../runtime/shared/recording.ts";
import type { Step } from "../analyze/model.ts";
import { nameOf, type Jsx } from "../syntax/jsx.ts";
import { pathTo, rangeOf, walk } from "../syntax/walk.ts";
import { block, inline, MAY_BREAK, textTokens, type Token } from "./children.ts";
import { inLayoutOf, layOut, layOutTag } from "./layout.ts";
import { printNew, printOpeningTag } from "./new-markup.ts";
import { changesTag, editOpeningTag } from "./opening-tag.ts";
import { indentAt, type SourceFile } from "./source-file.ts";
import { Refusal, spliced, type Splice } from "./splice.ts";
import { childrenOf, contentOf, holderOf, indentIn, remainsOf, tokensOf } from "./written.ts";
import type { WrittenChild } from "./written.ts";

/** A file while one of its expectations is edited. */
interface Editing extends SourceFile {
  edits: ReadonlyMap<Node, Edit>;
  /** The children of each element, by its offset. */
  lists: ReadonlyMap<number, WrittenChild[]>;
  /** The children that are in the new source, in their place or in another. */
  kept: Set<WrittenChild>;
}

export function editExpectation(file: SourceFile, step: Step, edits: Edit[]): Promise<Splice[]> {
  const elements = new Map([[ROOT, step.node]]);
  for (const node of step.markup) if (node.type === "JSXElement") elements.set(node.start!, node);
  if (edits.some((edit) => edit.at === ROOT && changesTag(edit))) refuse();

  // The rest of the file may be indented in another way.
  const outer = indentAt(file.source, step.node.start!);
  const level = indentIn(file.source, step.node)?.slice(outer.length) ?? "";
  const editing: Editing = {
    ...file,
    style: /^(?:\t| +)$/.test(level) ? { ...file.style, indent: level } : file.style,
    edits: new Map(edits.map((edit) => [elements.get(edit.at) ?? refuse(), edit])),
    lists: new Map([...elements].map(([at, node]) => [at, childrenOf(file, node)])),
    kept: new Set(),
  };
  for (const child of descendantsOf(edits).filter(isKept)) editing.kept.add(find(editing, child));
  return splicesIn(editing, [step.node]);
}

/** What the edits to some nodes, and those inside them, make of the source. */
function splicesIn(file: Editing, roots: readonly Node[]): Promise<Splice[]> {
  const edited: JSXElement[] = [];
  for (const root of roots)
    walk(pathTo(root), ({ node }) => !(file.edits.has(node) && edited.push(node as JSXElement)));
  const edit = (node: JSXElement): Promise<string> => inLayoutOf(file, node, editElement);
  return Promise.all(edited.map(async (node) => ({ ...rangeOf(node), text: await edit(node) })));
}

async function editElement(file: Editing, node: JSXElement): Promise<string> {
  const [edit, holder] = [file.edits.get(node)!, holderOf(node)];
  const splices = edit.children
    ? [{ ...contentOf(holder), text: await editList(file, holder, edit) }]
    : await splicesIn(file, node.children);
  const content = spliced(file.source, contentOf(node), splices);
  const isEmpty = edit.children ? content === "" : !node.closingElement;
  const open = await editOpeningTag(file, node, edit, isEmpty);
  return isEmpty ? open : `${open}${content}</${edit.name ?? nameOf(node)}>`;
}

/** The new children of an element. They stay on the line of its tags, unless they outgrow it. */
async function editList(file: Editing, holder: Jsx, { at, children = [] }: Edit): Promise<string> {
  const { source, style } = file;
  const outer = indentAt(source, holder.start!);
  const inner = indentIn(source, holder) ?? outer + style.indent;
  const tokens = await listOf(file, children, inner, file.lists.get(at));
  const old = spliced(source, contentOf(holder));
  const line = /^.+$/.test(old) && inline(tokens, style);
  const room = style.prettier.printWidth - holder.loc!.end.column;
  const fits = line && (room < 0 || line.length - old.length <= room);
  return fits ? line : block(tokens, style, outer, inner);
}

/**
 * A list of children. Those that stay keep their line breaks.
 * @param written The list as it is written.
 */
async function listOf(
  file: Editing,
  children: Child[],
  indent: string,
  written: WrittenChild[] = [],
): Promise<Token[]> {
  const list: Token[][] = [];
  let next = 0;
  const passTo = (end: number): void => {
    for (; next < end; next++) list.push(remainsOf(file, written[next]!, file.kept, indent));
  };
  for (const child of children) {
    const stays = isKept(child) && file.lists.get(child.parent) === written;
    const replaced = !stays && written[next]?.node && written[next];
    if (stays) passTo(child.index + 1);
    // What stands in front of a child that goes stays in front of what takes its place.
    if (replaced && !file.kept.has(replaced))
      list.push(tokensOf(file, replaced.lead.splice(0), indent));
    const tokens = await childTokens(file, child, indent);
    list.push(stays ? tokens : [MAY_BREAK, ...tokens, MAY_BREAK]);
  }
  passTo(written.length);
  return list.flat();
}

async function childTokens(file: Editing, child: Child, indent: string): Promise<Token[]> {
  if (typeof child === "string") return textTokens(child, file.style);
  if (isKept(child)) {
    const { lead, node, trail } = find(file, child);
    return tokensOf(file, [...lead, node!, ...trail], indent, await splicesIn(file, [node!]));
  }
  if (descendantsOf([child]).some(isKept)) return wrapperTokens(file, child, indent);
  return [await layOut(file, printNew(file, child), indent)];
}

/** A new element around children that stay. Prettier must not touch those, so it gets only the tag. */
async function wrapperTokens(file: Editing, wrapper: NewElement, indent: string): Promise<Token[]> {
  const tokens = await listOf(file, wrapper.children, indent + file.style.indent);
  const open = await layOutTag(file, printOpeningTag(file, wrapper), indent);
  const close = `</${wrapper.name}>`;
  const line = inline(tokens, file.style);
  const fits = line && (indent + open + line + close).length <= file.style.prettier.printWidth;
  const code = open + (fits ? line : block(tokens, file.style, indent)) + close;
  // It takes over the blank line in front of its first child.
  return typeof tokens[1] === "number" ? [tokens[1], code] : [code];
}

function find(file: Editing, { parent, index }: Kept): WrittenChild {
  const child = file.lists.get(parent)?.[index];
  return child?.node ? child : refuse();
}

function refuse(): never {
  throw new Refusal("A part that differs is not written in this expectation.");
}
