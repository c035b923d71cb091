// Prettier lays out all that is new, and all that was in its layout before an edit.
import type { Node } from "@babel/types";
import { formatted } from "../print/format.ts";
import { indentAt, sourceOf, type SourceFile } from "./source-file.ts";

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
export async function inLayoutOf<File extends SourceFile, Written extends Node>(
  file: File,
  node: Written,
  print: (file: File, node: Written) => string | Promise<string>,
): Promise<string> {
  if (file.isLaidOutLater) return print(file, node);
  const [old, indent] = [sourceOf(file, node), indentAt(file.source, node.start!)];
  const lay = node.type === "JSXOpeningElement" ? layOutTag : layOut;
  if ((await lay(file, old, indent)) !== old) return print(file, node);
  return lay(file, await print({ ...file, isLaidOutLater: true }, node), indent);
}

/** Moves the lines of some code to another indentation, unless one may be inside a string. */
export function reindent(code: string, from: string, to: string): string {
  if (from === to || /`[^`]*\n[^]*`|\\\n|=\s*(?:"[^"\n]*|'[^'\n]*)\n/.test(code)) return code;
  return code.replaceAll(new RegExp(`\n${from}(?!\n)`, "g"), `\n${to}`);
}
