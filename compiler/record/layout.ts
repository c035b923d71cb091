import { builders, printer } from "prettier/doc";
import type { Comment, Node } from "@babel/types";
import type { Splice } from "./splice.ts";
import { indentAt, lineBefore, lineEndAt, type SourceFile, type Style } from "./style.ts";

export type Doc = builders.Doc;

interface Place {
  /** The indentation of the lines that follow the first. */
  indent: string;
  /** What is already on the first line. */
  before: string;
  lineEnd: string;
}

/** Lays out a document in the place of a node. */
export function replace({ source, style }: SourceFile, node: Node, doc: Doc): Splice {
  const [start, end] = [node.start!, node.end!];
  const place = {
    indent: indentAt(source, start),
    before: lineBefore(source, start),
    lineEnd: lineEndAt(source, start),
  };
  return { start, end, text: layOut(doc, place, style) };
}

/** Whether a node is written in another layout than its document has, which is Prettier's. */
export function isByHand(file: SourceFile, node: Node, doc: Doc): boolean {
  return replace(file, node, doc).text !== file.source.slice(node.start!, node.end!);
}

/** Breaks a document into lines, with Prettier's own algorithm. */
export function layOut(doc: Doc, { indent, before, lineEnd }: Place, style: Style): string {
  const useTabs = style.indent === "\t";
  const widthOf = (text: string): number =>
    text.replaceAll("\t", " ".repeat(style.tabWidth)).length;
  // The printer takes a tab in a string for one column, and trims the spaces before a break.
  const lead = "x".repeat(Math.max(0, widthOf(before) - widthOf(indent)) + indent.length);
  const { formatted } = printer.printDocToString([lead, builders.align(indent, doc)], {
    printWidth: style.printWidth - widthOf(indent) + indent.length,
    tabWidth: useTabs ? style.tabWidth : style.indent.length,
    useTabs,
  });
  return formatted.slice(lead.length).replaceAll("\n", lineEnd);
}

/**
 * The text of a node, which may move. Its lines move with it, unless one may be inside a string.
 * @param text What stands for the node, if that is not its source.
 */
export function verbatim(
  { source }: SourceFile,
  node: Node | Comment,
  text = source.slice(node.start!, node.end!),
): Doc {
  const { group, hardline, literalline, join } = builders;
  const lines = text.split(/\r\n?|\n/);
  if (lines.length === 1) return text;
  if (/`|\\[\r\n]|=\s*(?:"[^"\r\n]*|'[^'\r\n]*)[\r\n]/.test(text))
    return group(join(literalline, lines));
  const indent = indentAt(source, node.start!);
  const moved = lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  return group(join(hardline, moved));
}
