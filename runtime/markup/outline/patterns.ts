// Names are made by joining strings, and an expectation may have a matcher in any of them. So each
// matcher travels through that as a marker in the string, and is put back afterwards.
import { wholePattern } from "../../shared/markup/directives.ts";
import type { AttributeValue, MarkupNode, Matcher } from "../../shared/markup/tree.ts";
import { compare } from "../compare/compare.ts";
import { describeText } from "../report/print.ts";

/** These two are noncharacters, which Unicode keeps for a program's internal use. */
const MARKER = /\uFDD0(\d+)\uFDD1/;

export const ANY_TEXT = matcher("any text", () => true);

export class Patterns {
  readonly #matchers: Matcher[] = [];

  mark(part: string | Matcher): string {
    return typeof part === "string" ? part : `\uFDD0${this.#matchers.push(part) - 1}\uFDD1`;
  }

  toParts(text: string): (string | Matcher)[] {
    if (this.#matchers.length === 0) return [text];
    return text
      .split(MARKER)
      .map((piece, index) => (index % 2 ? this.#matchers[Number(piece)]! : piece))
      .filter((part) => part !== "");
  }

  toValue(text: string): AttributeValue {
    const parts = this.toParts(text);
    if (parts.length <= 1) return parts[0] ?? "";
    const expected = parts.map(toNode);
    const accepts = (actual: string): boolean =>
      compare(expected, [toNode(actual)]).differences.length === 0;
    return matcher(describeText(parts), accepts);
  }
}

export function toNode(part: string | Matcher): MarkupNode {
  return typeof part === "string"
    ? { type: "text", text: part }
    : { type: "matcher", matcher: part };
}

export function matchingWhole(pattern: string, ignoreCase = false): Matcher {
  const compiled = wholePattern(pattern, ignoreCase);
  return matcher(`/${pattern}/${ignoreCase ? "i" : ""}`, (text) => compiled.test(text));
}

export function inAnyCase(expected: string): Matcher {
  const lower = expected.toLowerCase();
  return matcher(`"${expected}" in any case`, (text) => text.toLowerCase() === lower);
}

export function matcher(description: string, accepts: (text: string) => boolean): Matcher {
  return Object.assign({ asymmetricMatch: accepts }, { toAsymmetricMatcher: () => description });
}
