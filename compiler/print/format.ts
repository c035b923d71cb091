// The copy of Prettier that comes with this package.
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import type { Style } from "./style.ts";

/** Whole statements in Prettier's layout. Code that it cannot read stays as it is. */
export function formatted(code: string, style: Style, typescript: boolean): Promise<string> {
  const useTabs = style.indent === "\t";
  return format(code, {
    ...style.prettier,
    useTabs,
    tabWidth: useTabs ? style.prettier.tabWidth : style.indent.length,
    singleQuote: style.quote === "'",
    jsxSingleQuote: style.jsxQuote === "'",
    semi: style.semicolon !== "",
    endOfLine: "lf",
    insertPragma: false,
    requirePragma: false,
    parser: typescript ? "babel-ts" : "babel",
    plugins: [babel, estree],
  }).catch(() => code);
}
