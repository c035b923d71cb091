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
import { textItems, wordItems, type Item } from "./children.ts";
import { verbatim } from "./layout.ts";
import { countLines } from "./splice.ts";
import { indentAt, startsLine, type SourceFile } from "./style.ts";

/** A child with the comments around it. Its range covers them too. */
export interface WrittenChild extends Range {
  /** The last entry of a list has none: it is what stands before the closing tag. */
  node?: JsxChild;
  /** Comments and line breaks. They go wherever the child goes. */
  lead: Item[];
  /** The comments that end its line. They go with it too. */
  trail: Item[];
}

/** The element, or the fragment that holds all of its children. */
export function holderOf(node: Jsx): Jsx {
  const fragment = soleFragment(node);
  return fragment ? holderOf(fragment) : node;
}

/** One level of indentation, as an element's children have it. The rest of the file may differ. */
export function indentIn({ source, style }: SourceFile, { start, children }: Jsx): string {
  const first = children.find(
    (child) => child.type !== "JSXText" && startsLine(source, child.start!),
  );
  const level = first ? indentAt(source, first.start!).slice(indentAt(source, start!).length) : "";
  return /^(?:\t| +)$/.test(level) ? level : style.indent;
}

export function childrenOf(file: SourceFile, element: Jsx): WrittenChild[] {
  const { children } = holderOf(element);
  const entryAt = (start: number, lead: Item[]): WrittenChild => ({
    start,
    end: start,
    lead,
    trail: [],
  });
  const list = [entryAt(children[0]?.start ?? 0, [])];
  for (const [index, child] of children.entries()) {
    const entry = list.at(-1)!;
    const raw = child.type === "JSXText" ? String(child.extra?.raw) : "";
    // The break behind the opening tag says nothing about the first child.
    if (child !== children[0]) entry.lead.push(...breakIn(raw.slice(0, raw.search(/\S|$/))));
    if (isComment(child)) {
      const previous = list.at(-2);
      const endsLine = /^[ \t]*[\r\n]/.test(String(children[index + 1]?.extra?.raw));
      const comment: Item = { kind: "expression", doc: verbatim(file, child) };
      if (previous && endsLine && entry.lead.length === 0) {
        previous.trail.push(comment);
        previous.end = entry.start = entry.end = child.end!;
      } else entry.lead.push(comment);
    } else if (child.type !== "JSXText" || textOf(child) !== "") {
      Object.assign(entry, { node: child, end: child.end });
      list.push(entryAt(child.end!, breakIn(raw.slice(raw.trimEnd().length))));
    }
  }
  return list;
}

function breakIn(space: string): Item[] {
  const count = countLines(space) - 1;
  return count === 0 ? [] : [{ kind: count === 1 ? "line break" : "blank line" }];
}

/**
 * A child as it is written.
 * @param text Its source, with the edits inside it.
 */
export function itemsOfChild(
  file: SourceFile,
  child: JsxChild,
  text = file.source.slice(child.start!, child.end!),
): Item[] {
  if (child.type === "JSXText") {
    // The source's own spelling keeps its entities.
    const lines = text.split(LINE_BREAK).filter(Boolean);
    if (lines.some((line) => line.includes("  "))) return textItems(textOf(child), file.style);
    return lines.flatMap((line, index): Item[] =>
      index === 0 ? wordItems(line) : [{ kind: "line break" }, ...wordItems(` ${line}`)],
    );
  }
  if (/^\{(?:" "|' ')\}$/.test(text)) return [{ kind: "space" }];
  const doc = verbatim(file, child, text);
  if (text.startsWith("{")) return [{ kind: "expression", doc }];
  return [{ kind: text.endsWith("/>") ? "empty element" : "element", doc }];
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
