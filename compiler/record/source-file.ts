import type { Comment, Node } from "@babel/types";
import type { Framework } from "../framework.ts";
import type { Style } from "../print/style.ts";
import { spliced } from "./splice.ts";

/** A file that is written to: whose JSX it has, whether it has types, and how it is laid out. */
export interface SourceFile {
  source: string;
  comments: readonly Comment[];
  framework: Framework;
  typescript: boolean;
  style: Style;
  /** Set inside code that Prettier will lay out as a whole. */
  isLaidOutLater?: boolean;
}

/** New code has line feeds until it is put into the file, and so has the code that is copied. */
export function sourceOf({ source }: SourceFile, { start, end }: Node | Comment): string {
  return spliced(source, { start: start!, end: end! });
}

/** The white space in front of an offset. */
export function gapBefore({ source }: SourceFile, offset: number): string {
  return spliced(source, { start: source.slice(0, offset).trimEnd().length, end: offset });
}

/** What stands on an offset's line before it. */
function lineBefore(source: string, offset: number): string {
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
