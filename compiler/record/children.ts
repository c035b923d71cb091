// Writes a list of JSX children. In JSX a line break between two words is a space, and anywhere
// else it swallows the spaces beside it.
import { jsxText, stringLiteral } from "../print/literals.ts";
import type { Style } from "../print/style.ts";

/** A word, spaces, an element or an expression. A number stands for that many line breaks. */
export type Token = string | number;

/** Stands beside what is new. A full line breaks there, and so does one between two elements. */
export const MAY_BREAK = 0;

export function textTokens(text: string, { quote }: Style): Token[] {
  const code = jsxText(text, quote);
  return code.startsWith("{") ? [code] : wordsOf(code).flatMap((word) => [MAY_BREAK, word]);
}

export function wordsOf(source: string): string[] {
  return source.split(/([ \t]+)/).filter(Boolean);
}

/** The children on the line of their tags, unless a line has to break among them. */
export function inline(tokens: readonly Token[], style: Style): string | undefined {
  const code = joined(tokens, style);
  return code.includes("\n") ? undefined : code;
}

/** The children on lines of their own, up to the closing tag. */
export function block(
  tokens: readonly Token[],
  style: Style,
  outer: string,
  inner = outer + style.indent,
): string {
  const code = joined(tokens, style, inner);
  return code && `\n${inner}${code}\n${outer}`;
}

/** @param indent That of each line. Without one, the list touches its tags and has no width. */
function joined(tokens: readonly Token[], style: Style, indent?: string): string {
  const [isBlock, margin] = [indent !== undefined, indent ?? ""];
  const width = isBlock ? style.prettier.printWidth - margin.length : Infinity;
  const quoted = (spaces: string): string => spaces && `{${stringLiteral(spaces, style.quote)}}`;
  let [code, last, spaces, breaks, column] = ["", "", "", -1, 0];

  /** What stands between the last token and the next, which is empty at the end of the list. */
  function gapTo(next: string): string {
    // A formatter would make one space of several.
    const onOneLine = spaces === " " ? spaces : quoted(spaces);
    if (!last || !next) {
      if (!isBlock) return onOneLine;
      return quoted(spaces) + (spaces && next ? `\n${margin}` : "");
    }
    const words = [/[^>}]/.test(last.at(-1)!), /^[^<{]/.test(next)].filter(Boolean).length;
    const isDue = spaces
      ? column + next.length >= width
      : words === 0 || (last + next).includes("\n");
    if (breaks < 0 || (breaks === MAY_BREAK && !isDue) || (words === 2 && !spaces))
      return onOneLine;
    return (
      (words === 2 && spaces === " " ? "" : quoted(spaces)) + "\n".repeat(breaks || 1) + margin
    );
  }

  for (const token of tokens) {
    if (typeof token === "number") breaks = Math.max(breaks, token);
    else if (/^[ \t]/.test(token)) spaces += token;
    else {
      const added = gapTo(token) + token;
      const lineStart = added.lastIndexOf("\n") + 1;
      column = (lineStart > 0 ? -lineStart - margin.length : column) + added.length;
      [code, last, spaces, breaks] = [code + added, token, "", -1];
    }
  }
  return code + gapTo("");
}
