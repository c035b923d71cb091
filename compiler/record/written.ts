// Reads the JSX that is there: the children of an element, and the comments and line breaks around them.
import type { Comment, Node } from "@babel/types";
import { isComment, LINE_BREAK, soleFragment, textOf } from "../syntax/jsx.ts";
import type { Jsx, JsxChild } from "../syntax/jsx.ts";
import { contains, rangeOf, type Range } from "../syntax/walk.ts";
import { MAY_BREAK, wordsOf, type Token } from "./children.ts";
import { reindent } from "./layout.ts";
import { indentAt, sourceOf, startsLine, type SourceFile } from "./source-file.ts";
import { countLines, spliced, type Splice } from "./splice.ts";

/** A child with what goes wherever it goes. */
export interface WrittenChild {
  /** The comments in front of it. A number stands for that many line breaks. */
  lead: (JsxChild | number)[];
  /** The last entry of a list has none: it is what stands before the closing tag. */
  node?: JsxChild;
  /** The comments that end its line. */
  trail: JsxChild[];
}

/** The element, or the fragment that holds all of its children. */
export function holderOf(node: Jsx): Jsx {
  const fragment = soleFragment(node);
  return fragment ? holderOf(fragment) : node;
}

/** The range between an element's tags. */
export function contentOf(node: Jsx): Range {
  const isElement = node.type === "JSXElement";
  const start = (isElement ? node.openingElement : node.openingFragment).end!;
  return { start, end: (isElement ? node.closingElement : node.closingFragment)?.start ?? start };
}

/** The indentation of an element's children, if one of them starts a line. */
export function indentIn(source: string, { children }: Jsx): string | undefined {
  const first = children.find(
    ({ type, start }) => type !== "JSXText" && startsLine(source, start!),
  );
  return first && indentAt(source, first.start!);
}

export function childrenOf(file: SourceFile, element: Jsx): WrittenChild[] {
  const { children } = holderOf(element);
  const list: WrittenChild[] = [{ lead: [], trail: [] }];
  for (const [index, child] of children.entries()) {
    const [previous, entry] = [list.at(-2), list.at(-1)!];
    const raw = child.type === "JSXText" ? sourceOf(file, child) : "";
    // The break behind the opening tag says nothing about the first child.
    if (index > 0) entry.lead.push(...breaksIn(raw.slice(0, raw.search(/\S|$/))));
    if (isComment(child)) {
      const endsLine = /^[ \t]*[\r\n]/.test(String(children[index + 1]?.extra?.raw));
      (previous && endsLine && entry.lead.length === 0 ? previous.trail : entry.lead).push(child);
    } else if (child.type !== "JSXText" || textOf(child) !== "") {
      entry.node = child;
      list.push({ lead: breaksIn(raw.slice(raw.trimEnd().length)), trail: [] });
    }
  }
  return list;
}

function breaksIn(space: string): number[] {
  return space.includes("\n") ? [countLines(space) - 1] : [];
}

/** Written children and line breaks, for a list that has this indentation. */
export function tokensOf(
  { source }: SourceFile,
  children: WrittenChild["lead"],
  indent: string,
  splices: Splice[] = [],
): Token[] {
  return children.flatMap((child): Token[] => {
    if (typeof child === "number") return [child];
    const inside = splices.filter((each) => contains(child, each));
    const code = spliced(source, rangeOf(child), inside);
    if (/^\{(?:" "|' ')\}$/.test(code)) return [" "];
    if (child.type !== "JSXText") return [reindent(code, indentAt(source, child.start!), indent)];
    // The source's own spelling keeps its entities.
    const lines = code.split(LINE_BREAK).filter(Boolean);
    return lines.flatMap((line, index) => [...(index > 0 ? [" ", 1] : []), ...wordsOf(line)]);
  });
}

/** No run can tell whether a comment still holds, so those in and around a child that goes stay. */
export function remainsOf(
  file: SourceFile,
  child: WrittenChild,
  kept: ReadonlySet<WrittenChild>,
  indent: string,
): Token[] {
  if (kept.has(child)) return [];
  const comments = child.node ? commentsIn(file, child.node) : [];
  const moved = comments[0]
    ? [...kept].flatMap(({ lead, node, trail }) => [...lead, node!, ...trail])
    : [];
  const isMoved = (comment: Comment): boolean =>
    moved.some(
      (each) => typeof each === "object" && contains(child.node!, each) && contains(each, comment),
    );
  const inside = comments.flatMap((each) =>
    isMoved(each) ? [] : [MAY_BREAK, `{${asBlock(each)}}`, MAY_BREAK],
  );
  return [...tokensOf(file, child.lead, indent), ...inside, ...tokensOf(file, child.trail, indent)];
}

export function commentsIn({ comments }: SourceFile, node: Node): Comment[] {
  return comments.filter((comment) => contains(node, comment));
}

/** A comment in the form that can stand in the middle of a line. */
export function asBlock({ type, value }: Comment): string {
  // The end of a block comment in a line comment would make code of the rest.
  return type === "CommentBlock" ? `/*${value}*/` : `/* ${value.trim().replaceAll("*/", "* /")} */`;
}
