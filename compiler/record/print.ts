// The walk that prints JSX. It copies what no edit names, and writes anew each tag and each list of
// children that changes.
import type { JSXElement, Node } from "@babel/types";
import { descendantsOf, isKept, isNewElement, ROOT } from "../../runtime/shared/recording.ts";
import type { Child, Edit, Kept } from "../../runtime/shared/recording.ts";
import type { Step } from "../analyze/model.ts";
import { nameOf, type Jsx } from "../syntax/jsx.ts";
import { contains, pathTo, rangeOf, walk } from "../syntax/walk.ts";
import { block, inline, MAY_BREAK, textTokens, type Token } from "./children.ts";
import { inLayoutOf, layOut, layOutTag } from "./layout.ts";
import { changesTag, editOpeningTag, jsxTag, printOpeningTag } from "./opening-tag.ts";
import { Refusal, spliced, type Splice } from "./splice.ts";
import { indentAt, type SourceFile } from "./style.ts";
import {
  asBlock,
  childrenOf,
  commentsIn,
  contentOf,
  holderOf,
  indentIn,
  tokensOf,
} from "./written.ts";
import type { WrittenChild } from "./written.ts";

/** A file while one of its expectations is printed. */
interface Printing extends SourceFile {
  edits: ReadonlyMap<Node, Edit>;
  /** The children of the element at an offset. */
  written(at: number): WrittenChild[];
  /** The children that are in the new source, in their place or in another. */
  kept: Set<WrittenChild>;
}

/** Applies edits to an `<ExpectedOutput>`. */
export function editExpectation(
  file: SourceFile,
  step: Step,
  edits: readonly Edit[],
): Promise<Splice[]> {
  const elements = new Map([[ROOT, step.node]]);
  for (const node of step.markup) if (node.type === "JSXElement") elements.set(node.start!, node);
  if (edits.some((edit) => edit.at === ROOT && changesTag(edit))) refuse();

  // The rest of the file may be indented in another way.
  const level = indentIn(file.source, step.node)?.slice(
    indentAt(file.source, step.node.start!).length,
  );
  const lists = new Map<number, WrittenChild[]>();
  const printing: Printing = {
    ...file,
    comments: commentsIn(file, step.node),
    style: { ...file.style, indent: level?.match(/^(?:\t| +)$/)?.[0] ?? file.style.indent },
    edits: new Map(edits.map((edit) => [elements.get(edit.at) ?? refuse(), edit])),
    written(at) {
      if (!lists.has(at)) lists.set(at, childrenOf(file, elements.get(at) ?? refuse()));
      return lists.get(at)!;
    },
    kept: new Set(),
  };
  for (const child of descendantsOf(edits).filter(isKept)) printing.kept.add(find(printing, child));
  return splicesIn(printing, [step.node]);
}

/** An element of which nothing is written yet. */
export async function printElement(
  file: SourceFile,
  [open, close]: [string, string],
  children: Child[],
  indent: string,
): Promise<string> {
  // Prettier must not touch a child that stays, so around one it lays out only the tag.
  const isLaidOutLater = file.isLaidOutLater || !descendantsOf([{ children }]).some(isKept);
  const printing = {
    edits: new Map(),
    written: refuse,
    kept: new Set<never>(),
    ...file,
    isLaidOutLater,
  };
  const tokens = await listOf(printing, children, indent + file.style.indent);
  const list =
    hugged(file, tokens, indent.length + open.length + close.length) ??
    block(tokens, file.style, indent);
  if (!isLaidOutLater) return (await layOutTag(file, open, indent)) + list + close;
  return layOut(file, list ? open + list + close : `${open.slice(0, -1)} />`, indent);
}

/** What the edits to some nodes, and those inside them, make of the source. */
function splicesIn(file: Printing, roots: readonly Node[]): Promise<Splice[]> {
  const edited: JSXElement[] = [];
  for (const root of roots)
    walk(pathTo(root), ({ node }) => !(file.edits.has(node) && edited.push(node as JSXElement)));
  return Promise.all(
    edited.map(async (node) => ({
      ...rangeOf(node),
      text: await inLayoutOf(file, node, (inner) => editElement(inner, node)),
    })),
  );
}

async function editElement(file: Printing, node: JSXElement): Promise<string> {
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
async function editList(file: Printing, holder: Jsx, { at, children = [] }: Edit): Promise<string> {
  const { source, style } = file;
  const outer = indentAt(source, holder.start!);
  const inner = indentIn(source, holder) ?? outer + style.indent;
  const tokens = await listOf(file, children, inner, file.written(at));
  const { start, end } = contentOf(holder);
  const lineLength = holder.loc!.end.column;
  const staysLong = lineLength > style.prettier.printWidth && !children.some(isNewElement);
  const isInline = !/[\r\n]/.test(source.slice(start, end));
  const line =
    isInline &&
    hugged(file, tokens, staysLong ? -Infinity : lineLength - (end - start), start < end);
  return line || block(tokens, style, outer, inner);
}

/**
 * A list on the line of its tags, if it fits there.
 * @param taken How many columns the rest of that line takes.
 */
function hugged(
  { style }: SourceFile,
  tokens: Token[],
  taken: number,
  mayHoldElements = false,
): string | undefined {
  if (!mayHoldElements && tokens.some((token) => String(token).startsWith("<"))) return undefined;
  const line = inline(tokens, style);
  return line && taken + line.length <= style.prettier.printWidth ? line : undefined;
}

/**
 * A list of children. Those that stay keep their line breaks. No run can tell whether a comment
 * still holds, so those of a child that goes stay behind, around what takes its place.
 * @param written The list as it is written.
 */
async function listOf(
  file: Printing,
  children: Child[],
  indent: string,
  written: WrittenChild[] = [],
): Promise<Token[]> {
  const copied = (list: WrittenChild["lead"]): Token[] =>
    list.flatMap((each) => tokensOf(file, each, indent));
  // What remains of each child that goes, by the offset from which it is due.
  const remains = written
    .filter((child) => !file.kept.has(child))
    .flatMap(({ node, start, lead, trail }) => [
      { at: node ? start : Infinity, tokens: copied(lead) },
      {
        at: node ? node.end! - 1 : Infinity,
        tokens: node ? [...commentsLeftBy(file, node), ...copied(trail)] : [],
      },
    ]);
  // A new child stands at the end of the last one that has stayed.
  let [place, next] = [written[0]?.start ?? 0, 0];
  const list: Token[][] = [];
  const addRemainsUpTo = (offset: number): void => {
    while (next < remains.length && remains[next]!.at <= offset) list.push(remains[next++]!.tokens);
  };
  for (const child of children) {
    const kept = isKept(child) && find(file, child);
    const stays = kept && file.written(child.parent) === written;
    addRemainsUpTo(stays ? kept.start : place);
    if (stays) place = kept.end;
    const edge = stays ? [] : [MAY_BREAK];
    if (kept) {
      const node = kept.node!;
      const code = spliced(file.source, rangeOf(node), await splicesIn(file, [node]));
      list.push(
        edge,
        copied(kept.lead),
        tokensOf(file, node, indent, code),
        copied(kept.trail),
        edge,
      );
    } else if (isNewElement(child)) {
      const tags: [string, string] = [printOpeningTag(file, child), `</${jsxTag(child.name)}>`];
      // A new wrapper takes over the blank line in front of its first child.
      const [first] = child.children;
      const [lead] = first && isKept(first) ? find(file, first).lead : [];
      list.push(
        edge,
        typeof lead === "number" ? [lead] : [],
        [await printElement(file, tags, child.children, indent)],
        edge,
      );
    } else list.push(edge, textTokens(child as string, file.style), edge);
  }
  addRemainsUpTo(Infinity);
  return list.flat();
}

/** The comments inside a child that goes, each as a child of its own. */
function commentsLeftBy(file: Printing, gone: Node): Token[] {
  if (commentsIn(file, gone).length === 0) return [];
  const moved = [...file.kept].filter(({ node }) => contains(gone, node!));
  return commentsIn(file, gone, moved).flatMap((comment) => [
    MAY_BREAK,
    `{${asBlock(comment)}}`,
    MAY_BREAK,
  ]);
}

function find(file: Printing, { parent, index }: Kept): WrittenChild {
  const child = file.written(parent)[index];
  return child?.node ? child : refuse();
}

function refuse(): never {
  throw new Refusal("A part that differs is not written in this expectation.");
}
