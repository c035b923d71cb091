// Reads the JSX that is there: the children of an element, and the comments and line breaks around them.
import type { Comment, Node } from "@babel/types";
import {
  isComment,
  LINE_BREAK,
  soleFragment,
  textOf,
  type Jsx,
  type JsxChild,
} from "../syntax/jsx.ts";
import { contains, type Range } from "../syntax/walk.ts";
import { wordsOf, type Token } from "./children.ts";
import { reindent } from "./layout.ts";
import { countLines } from "./splice.ts";
import { indentAt, sourceOf, startsLine, type SourceFile } from "./style.ts";

/** A child with the comments around it. Its range covers them too. */
export interface WrittenChild extends Range {
  /** The last entry of a list has none: it is what stands before the closing tag. */
  node?: JsxChild;
  /** Comments and line breaks. They go wherever the child goes. */
  lead: (JsxChild | number)[];
  /** The comments that end its line. They go with it too. */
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
  const holder = holderOf(element);
  const { children } = holder;
  const entryAt = (start: number, lead: WrittenChild["lead"]): WrittenChild => ({
    start,
    end: start,
    lead,
    trail: [],
  });
  const list = [entryAt(contentOf(holder).start, [])];
  for (const [index, child] of children.entries()) {
    const [previous, entry] = [list.at(-2), list.at(-1)!];
    const raw = child.type === "JSXText" ? sourceOf(file, child) : "";
    // The break behind the opening tag says nothing about the first child.
    if (index > 0) entry.lead.push(...breaksIn(raw.slice(0, raw.search(/\S|$/))));
    if (isComment(child)) {
      const endsLine = /^[ \t]*[\r\n]/.test(String(children[index + 1]?.extra?.raw));
      if (previous && endsLine && entry.lead.length === 0) {
        previous.trail.push(child);
        previous.end = entry.start = entry.end = child.end!;
      } else entry.lead.push(child);
    } else if (child.type !== "JSXText" || textOf(child) !== "") {
      Object.assign(entry, { node: child, end: child.end });
      list.push(entryAt(child.end!, breaksIn(raw.slice(raw.trimEnd().length))));
    }
  }
  return list;
}

function breaksIn(space: string): number[] {
  return space.includes("\n") ? [countLines(space) - 1] : [];
}

/**
 * A written child, comment or line break, for a list that has this indentation.
 * @param code Its source, with the edits inside it.
 */
export function tokensOf(
  file: SourceFile,
  child: JsxChild | number,
  indent: string,
  code?: string,
): Token[] {
  if (typeof child === "number") return [child];
  code ??= sourceOf(file, child);
  if (child.type === "JSXText") {
    // The source's own spelling keeps its entities.
    const lines = code.split(LINE_BREAK).filter(Boolean);
    return lines.flatMap((line, index) => [...(index > 0 ? [" ", 1] : []), ...wordsOf(line)]);
  }
  if (/^\{(?:" "|' ')\}$/.test(code)) return [" "];
  return [reindent(code, indentAt(file.source, child.start!), indent)];
}

/** @param except The parts of the node whose comments are left out. */
export function commentsIn(
  { comments }: SourceFile,
  node: Node,
  except: readonly (Node | Range)[] = [],
): Comment[] {
  return comments.filter(
    (comment) => contains(node, comment) && !except.some((part) => contains(part, comment)),
  );
}

/** A comment in the form that can stand in the middle of a line. */
export function asBlock({ type, value }: Comment): string {
  // The end of a block comment in a line comment would make code of the rest.
  return type === "CommentBlock" ? `/*${value}*/` : `/* ${value.trim().replaceAll("*/", "* /")} */`;
}
