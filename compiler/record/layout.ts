// Prettier lays out all that is new, and all that was in its layout before an edit.
import type { Node } from "@babel/types";
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { indentAt, sourceOf, type SourceFile, type Style } from "./style.ts";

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

/** Lays out an element, for a line that has this indentation. */
export async function layOut(file: SourceFile, element: string, indent: string): Promise<string> {
  if (file.isLaidOutLater) return element;
  // Inside these fragments, Prettier itself indents it, and leaves the lines of a string alone.
  const depth = Math.max(1, Math.floor(indent.length / file.style.indent.length));
  const nested = `${"<>\n".repeat(depth)}${element}${"\n</>".repeat(depth)}\n`;
  const lines = (await formatted(nested, file.style, file.typescript)).split("\n");
  const code = lines.slice(depth, -depth - 1).join("\n");
  return reindent(code.trimStart(), file.style.indent.repeat(depth), indent);
}

/** Lays out an opening tag, which Prettier can read only if it closes itself. */
export async function layOutTag(file: SourceFile, tag: string, indent: string): Promise<string> {
  if (file.isLaidOutLater || tag.endsWith("/>")) return layOut(file, tag, indent);
  const closed = await layOut(file, `${tag.slice(0, -1)}/>`, indent);
  return closed.replace(/(?<=\S) \/>$|\/>$/, ">");
}

/** The new code of an element or a tag. It gets Prettier's layout only if the node has that now. */
export async function inLayoutOf<File extends SourceFile>(
  file: File,
  node: Node,
  print: (file: File) => string | Promise<string>,
): Promise<string> {
  const [old, indent] = [sourceOf(file, node), indentAt(file.source, node.start!)];
  const lay = node.type === "JSXOpeningElement" ? layOutTag : layOut;
  if (file.isLaidOutLater || (await lay(file, old, indent)) !== old) return print(file);
  return lay(file, await print({ ...file, isLaidOutLater: true }), indent);
}

/** Moves the lines of some code to another indentation, unless one may be inside a string. */
export function reindent(code: string, from: string, to: string): string {
  if (from === to || /`[^`]*\n[^]*`|\\\n|=\s*(?:"[^"\n]*|'[^'\n]*)\n/.test(code)) return code;
  return code.replaceAll(new RegExp(`\n${from}(?!\n)`, "g"), `\n${to}`);
}
