import type MagicString from "magic-string";
import type { Range } from "../syntax/walk.ts";

/** Generated text, or a range of the user's code that stays. */
export type Part = string | Range;

interface Gap extends Range {
  text: string;
}

/**
 * Turns a range into `parts` by overwriting only the gaps between the ranges among them. So the
 * user's code keeps its mapping, and other rewrites may work inside it. The first text is mapped
 * to the start of the range. Line breaks in the gaps stay, so that lines keep their numbers.
 */
export function rewrite(code: MagicString, range: Range, parts: readonly Part[]): Range {
  const kept: Range[] = [];
  const texts = [""];
  for (const part of parts) {
    if (typeof part === "string") texts[kept.length] += part;
    else texts[kept.push(part)] = "";
  }
  const inOrder = kept.every((part, index) => index === 0 || kept[index - 1]!.end <= part.start);
  const inSource = inOrder ? kept : kept.toSorted((a, b) => a.start - b.start);
  const gaps = texts.map((text, index): Gap => {
    const start = index === 0 ? range.start : inSource[index - 1]!.end;
    const end = index === kept.length ? range.end : inSource[index]!.start;
    const isLast = index > 0 && index === kept.length;
    return { start, end, text: keepLines(text, code.original.slice(start, end), isLast) };
  });

  if (!inOrder) {
    reorder(code, kept, gaps);
    return range;
  }
  for (const { start, end, text } of gaps) {
    if (start < end) code.update(start, end, text);
    else if (text) code.appendLeft(start, text);
  }
  return range;
}

/** Lines the kept ranges up behind the first character, each with the text that follows it. */
function reorder(code: MagicString, kept: Range[], gaps: Gap[]): void {
  const first = gaps[0]!;
  const anchor = first.start + 1;
  code.update(first.start, anchor, first.text);
  for (const { start, end } of gaps) {
    if (start < end) code.update(Math.max(start, anchor), end, "");
  }
  for (const [index, part] of kept.entries()) {
    code.appendLeft(part.end, gaps[index + 1]!.text).move(part.start, part.end, anchor);
  }
}

/** Adds the line breaks and the indentation of the text it replaces: before closers, else after. */
function keepLines(text: string, replaced: string, isLast: boolean): string {
  const last = replaced.lastIndexOf("\n");
  if (last < 0) return text;
  const breaks = replaced.match(/\r?\n/g)!.join("") + /^[ \t]*/.exec(replaced.slice(last + 1))![0];
  return isLast && /^ ?[)\]}]/.test(text) ? breaks + text.trimStart() : text.trimEnd() + breaks;
}

/**
 * Text that stands for a range. Only at the start of a line does it need a place of its own.
 * Elsewhere it joins the text around it, which saves most of a file's edits.
 */
export function replace(code: MagicString, range: Range, text: string): Part {
  let before = range.start - 1;
  while (code.original[before] === " " || code.original[before] === "\t") before--;
  return code.original[before] === "\n" ? rewrite(code, range, [text]) : text;
}

/** The items, with commas between them. */
export function join(items: readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const item of items) {
    if (parts.length > 0) parts.push(", ");
    parts.push(item);
  }
  return parts;
}

/** A string literal. The two Unicode line ends are escaped, since they would shift line numbers. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (end) => `\\u${end.charCodeAt(0).toString(16)}`,
  );
}
