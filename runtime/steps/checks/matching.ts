// How the short checks compare a value with what a fact expects of it.
import { expect } from "vitest";
import { wrongValue } from "../../session/failure.ts";
import { isMatcher, type Matcher } from "../../shared/markup/tree.ts";

/** A text that must match whole, a RegExp that may match a part, or an asymmetric matcher. */
export type TextPattern = string | number | RegExp | Matcher;

export function checkPattern(prop: string, value: unknown): asserts value is TextPattern {
  const isText = typeof value === "string" || typeof value === "number";
  if (isText || value instanceof RegExp || isMatcher(value)) return;
  throw wrongValue(prop, "a string, a RegExp or a matcher", value);
}

export function matchesText(pattern: TextPattern, text: string): boolean {
  if (pattern instanceof RegExp) return text.search(pattern) >= 0;
  return isMatcher(pattern) ? pattern.asymmetricMatch(text) : String(pattern) === text;
}

/** Compares as `toEqual` does, with the project's own testers, but does not count as an assertion. */
export function isEqual(actual: unknown, expected: unknown): boolean {
  const { assertionCalls } = expect.getState();
  try {
    expect(actual).toEqual(expected);
    return true;
  } catch {
    return false;
  } finally {
    expect.setState({ assertionCalls });
  }
}

export function checkCount(prop: string, value: number | undefined): void {
  if (value === undefined || (Number.isInteger(value) && value >= 0)) return;
  throw wrongValue(prop, "a whole number from 0", value);
}

/** Gives the entries of a prop that lists what to check. An empty list would check nothing. */
export function entriesOf(prop: string, value: unknown, example: string): [string, unknown][] {
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  const entries = isRecord && !isMatcher(value) ? Object.entries(value) : [];
  if (entries.length > 0) return entries;
  throw wrongValue(prop, `an object with at least one entry, such as ${example}`, value);
}

/** Words such as "1 call" and "2 calls". */
export function countOf(count: number, noun: string): string {
  return `${count === 0 ? "no" : count} ${noun}${count === 1 ? "" : "s"}`;
}
