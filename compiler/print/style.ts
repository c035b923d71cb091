import type { File } from "@babel/types";
import type { Options } from "prettier";

export type Quote = '"' | "'";

/** How a file is written, so that what is added looks the same. */
export interface Style {
  /** The project's settings. They say what cannot be read off a file, such as the line width. */
  prettier: Options & { printWidth: number };
  /** One level of indentation. */
  indent: string;
  quote: Quote;
  jsxQuote: Quote;
  semicolon: string;
}

export function styleOf(source: string, ast: File, prettier: Options = {}): Style {
  const { body } = ast.program;
  const statement = body.find(({ type }) => type === "ImportDeclaration");
  const from = statement?.type === "ImportDeclaration" ? statement.source.start! : -1;
  const ended = statement ?? body.find(({ type }) => /^(?:Variable|Expression)/.test(type));
  const indent = /^(\t| {2,8})(?![ *])/m.exec(source)?.[1] ?? "  ";
  return {
    prettier: { ...prettier, printWidth: prettier.printWidth ?? 80 },
    indent,
    quote: source[from] === "'" ? "'" : '"',
    jsxQuote: /\w='[^'"]*'/.test(source) && !/\w="/.test(source) ? "'" : '"',
    semicolon: ended && source[ended.end! - 1] !== ";" ? "" : ";",
  };
}
