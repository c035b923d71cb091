import type { Comment, File } from "@babel/types";
import type { Framework } from "../framework.ts";

/** A formatter's settings, where the project has them. They cannot be read off a file. */
export interface Widths {
  printWidth?: number;
  tabWidth?: number;
}

export type Quote = '"' | "'";

/** How a file is written, so that what is added looks the same. */
export interface Style extends Required<Widths> {
  /** One level of indentation. */
  indent: string;
  quote: Quote;
  jsxQuote: Quote;
  semicolon: string;
}

/** A file that is written to: whose JSX it has, whether it has types, and how it is laid out. */
export interface SourceFile {
  source: string;
  comments: readonly Comment[];
  framework: Framework;
  typescript: boolean;
  style: Style;
}

export function styleOf(source: string, ast: File, widths: Widths): Style {
  const { body } = ast.program;
  const statement = body.find(({ type }) => type === "ImportDeclaration");
  const from = statement?.type === "ImportDeclaration" ? statement.source.start! : -1;
  const ended = statement ?? body.find(({ type }) => /^(?:Variable|Expression)/.test(type));
  const indent = /^(\t| {2,8})(?![ *])/m.exec(source)?.[1] ?? "  ";
  return {
    printWidth: widths.printWidth ?? 80,
    tabWidth: widths.tabWidth ?? 2,
    indent,
    quote: source[from] === "'" ? "'" : '"',
    jsxQuote: /\w='/.test(source) && !/\w="/.test(source) ? "'" : '"',
    semicolon: ended && source[ended.end! - 1] !== ";" ? "" : ";",
  };
}

/** What stands on an offset's line before it. */
export function lineBefore(source: string, offset: number): string {
  let start = offset;
  // The cap keeps a file of one endless line from being read once for each edit.
  const limit = Math.max(0, offset - 2000);
  while (start > limit && source[start - 1] !== "\n" && source[start - 1] !== "\r") start--;
  return source.slice(start, offset);
}

export function indentAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(lineBefore(source, offset))![0];
}

export function startsLine(source: string, offset: number): boolean {
  return /^[ \t]*$/.test(lineBefore(source, offset));
}

/** The line end in use around an offset. A file may mix them. */
export function lineEndAt(source: string, offset: number): string {
  const ends = /\r\n?|\n/;
  const near = ends.exec(source.slice(offset, offset + 2000));
  return (near ?? ends.exec(source.slice(0, 2000)))?.[0] ?? "\n";
}
