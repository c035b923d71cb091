import { sameStyleSheet } from "../css/style-sheet.ts";
import { wholePattern, type WhitespaceMode } from "../../shared/markup/directives.ts";
import { isPreformatted } from "../../shared/markup/elements.ts";
import { textOf, type NormalElement, type NormalText } from "../normalize/normal-tree.ts";

/** How the children of one pair of elements are compared. */
export interface Scope {
  whitespace: WhitespaceMode;
  ignoreCase: boolean;
  unordered: boolean;
  /** What the text directly in it is. */
  text: "literal" | "pattern" | "css";
}

export const ROOT_SCOPE: Scope = {
  whitespace: "normalize",
  ignoreCase: false,
  unordered: false,
  text: "literal",
};

export function scopeInside(expected: NormalElement, actual: NormalElement, outer: Scope): Scope {
  const {
    whitespace,
    ignoreCase = outer.ignoreCase,
    unordered = false,
    regex,
  } = expected.directives;
  const exact = isPreformatted(expected) || actual.raw.preformatted;
  const css = expected.name === "style" && !whitespace && !regex;
  // A style sheet is only trimmed, since the spaces in its strings count.
  const implied = css ? "RemoveWhitespaceNodes" : exact ? "preserve" : outer.whitespace;
  return {
    whitespace: whitespace ?? implied,
    ignoreCase,
    unordered,
    text: regex ? "pattern" : css ? "css" : "literal",
  };
}

export function sameText(expected: NormalText, actual: string, scope: Scope): boolean {
  const { parts } = expected;
  if (scope.text === "pattern")
    return wholePattern(textOf(expected), scope.ignoreCase).test(actual);
  const [only] = parts;
  if (parts.length > 1 || typeof only !== "string") return fits(parts, actual, scope.ignoreCase);
  if (only === actual) return true;
  if (scope.ignoreCase && only.toLowerCase() === actual.toLowerCase()) return true;
  return scope.text === "css" && sameStyleSheet(only, actual);
}

/** Whether the text can be cut so that each part, literal or matcher, gets a piece it accepts. */
function fits(parts: NormalText["parts"], text: string, ignoreCase: boolean): boolean {
  const fold = (piece: string): string => (ignoreCase ? piece.toLowerCase() : piece);
  const standsAt = (literal: string, start: number): boolean =>
    fold(text.slice(start, start + literal.length)) === fold(literal);

  let starts = [0];
  for (const [index, part] of parts.entries()) {
    if (typeof part === "string") {
      starts = starts.filter((start) => standsAt(part, start)).map((start) => start + part.length);
      continue;
    }
    const next = parts[index + 1];
    const ends: number[] = [];
    for (let end = next === undefined ? text.length : 1; end <= text.length; end++) {
      if (typeof next === "string" && !standsAt(next, end)) continue;
      const accepts = (start: number): boolean =>
        start < end && part.asymmetricMatch(text.slice(start, end));
      if (starts.some(accepts)) ends.push(end);
    }
    starts = ends;
  }
  return starts.includes(text.length);
}
