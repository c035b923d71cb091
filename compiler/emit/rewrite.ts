import type MagicString from "magic-string";
import type { Range } from "../syntax/walk.ts";

/** Generated text, or a range of the user's code that stays. */
export type Part = string | Range;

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
  const inSource = kept.toSorted((a, b) => a.start - b.start);
  const gaps = texts.map((text, index) => {
    const start = inSource[index - 1]?.end ?? range.start;
    const end = inSource[index]?.start ?? range.end;
    const breaks = lineBreaks(code.original.slice(start, end));
    const closes = index > 0 && index === kept.length && /^ ?[)\]}]/.test(text);
    if (!breaks) return { start, end, text };
    return { start, end, text: closes ? breaks + text.trimStart() : text.trimEnd() + breaks };
  });

  if (kept.every((part, index) => part === inSource[index])) {
    for (const { start, end, text } of gaps) {
      if (start < end) code.update(start, end, text);
      else code.appendLeft(start, text);
    }
  } else {
    reorder(code, kept, gaps);
  }
  return range;
}

/** Lines the kept ranges up behind the first character, each with the text that follows it. */
function reorder(code: MagicString, kept: Range[], gaps: (Range & { text: string })[]): void {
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

/** The line breaks in a text, and the indentation of its last line. */
function lineBreaks(text: string): string {
  const last = text.lastIndexOf("\n");
  if (last < 0) return "";
  return text.match(/\r?\n/g)!.join("") + /^[ \t]*/.exec(text.slice(last + 1))![0];
}

/** The items, with `separator` between them. */
export function join(items: readonly (readonly Part[])[], separator = ", "): Part[] {
  return items.flatMap((item, index) => (index === 0 ? item : [separator, ...item]));
}

/** A string literal. The two Unicode line ends are escaped, since they would shift line numbers. */
export function quote(text: string): string {
  return JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}
