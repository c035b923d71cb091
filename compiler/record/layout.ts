import { builders, printer } from "prettier/doc";
import { indentAt, lineBefore, lineEndAt, type Style } from "./style.ts";

export type Doc = builders.Doc;

interface Place {
  /** The indentation of the lines that follow the first. */
  indent: string;
  /** What is already on the first line. */
  before: string;
  lineEnd: string;
}

export function placeAt(source: string, offset: number): Place {
  return {
    indent: indentAt(source, offset),
    before: lineBefore(source, offset),
    lineEnd: lineEndAt(source, offset),
  };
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

/** Source text that moves. Its lines move with it, unless one of them may be inside a string. */
export function verbatim(text: string, indent: string): Doc {
  const { hardline, literalline, join } = builders;
  const lines = text.split(/\r\n?|\n/);
  if (lines.length === 1) return text;
  if (/`|\\[\r\n]|=\s*(?:"[^"\r\n]*|'[^'\r\n]*)[\r\n]/.test(text)) return join(literalline, lines);
  const moved = lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  return join(hardline, moved);
}
