import { descriptionOf } from "../../../accessibility/name.ts";
import { statesOf } from "../../../accessibility/states.ts";
import { valueOf } from "../../../accessibility/value.ts";
import { misuse } from "../../../session/failure.ts";
import { showValue } from "../../../shared/show-value.ts";
import { checkPattern, matchesText, type TextPattern } from "../matching.ts";
import type { Condition } from "./condition.ts";

export function textOf(element: Element): string {
  return collapse(element.textContent);
}

export function hasText(pattern: TextPattern, text: string): boolean {
  return matchesText(typeof pattern === "string" ? collapse(pattern) : pattern, text);
}

export function textCondition(children: unknown): Condition {
  const pattern = readChildren(children);
  return (element) =>
    hasText(pattern, textOf(element)) ? undefined : should("text", pattern, textOf(element));
}

export function descriptionCondition(pattern: unknown): Condition {
  checkPattern("description", pattern);
  return (_, view) => {
    const description = collapse(descriptionOf(view));
    return hasText(pattern, description) ? undefined : should("description", pattern, description);
  };
}

export function valueCondition(expected: unknown): Condition {
  const patterns = [expected].flat().map((pattern) => (checkPattern("value", pattern), pattern));
  return (element, view) => {
    const value = valueOf(view);
    if (value === undefined) {
      const isToggle = statesOf(view).checked !== undefined;
      return `has no \`value\`. Check ${isToggle ? "`checked`" : "its text or `attributes`"} instead`;
    }
    const isList = element.matches("select[multiple]");
    const values = isList ? chosenValues(element) : [value];
    const holds =
      values.length === patterns.length &&
      patterns.every((pattern, index) => matchesText(pattern, values[index]!));
    return holds ? undefined : should("value", expected, isList ? values : value);
  };
}

/** Joins the children as JSX would render them. A RegExp or a matcher stands alone. */
function readChildren(children: unknown): TextPattern {
  const parts = [children]
    .flat(Infinity)
    .filter((part) => part !== null && typeof part !== "boolean");
  if (parts.length === 0 || parts.includes(undefined)) {
    throw misuse('A child is undefined or renders nothing. To expect no text, write {""}.');
  }
  if (parts.every((part) => typeof part === "string" || typeof part === "number"))
    return parts.join("");
  const [pattern, ...others] = parts.filter((part) => typeof part !== "string" || part.trim());
  if (others.length > 0) throw misuse("A RegExp or a matcher must be the only child.");
  checkPattern("children", pattern);
  return pattern;
}

function chosenValues(select: Element): string[] {
  const options = [...select.querySelectorAll("option")];
  return options.filter(({ selected }) => selected).map(({ value }) => value);
}

function collapse(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function should(what: string, expected: unknown, actual: unknown): string {
  return `should have the ${what} ${showValue(expected)}, but has ${showValue(actual)}`;
}
