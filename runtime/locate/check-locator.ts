import { misuse, showProp } from "../session/failure.ts";
import type { Locator } from "./locator.ts";

const TEXT_PROPS = ["name", "label", "text", "placeholder", "testId"] as const;
const CSS_PROPS = ["selector", "within"] as const;

/** Refuses values that could match nothing, since "nothing" is something a fact may expect. */
export function checkLocator(locator: Locator): void {
  const check = (prop: keyof Locator, isValid: (value: unknown) => boolean, what: string): void => {
    const value = locator[prop];
    if (value === undefined || isValid(value)) return;
    throw misuse(`\`${prop}\` must be ${what}, but this is ${showProp(prop, value)}.`);
  };
  for (const prop of TEXT_PROPS) check(prop, isMatcher, "a string or a RegExp");
  for (const prop of CSS_PROPS) check(prop, matching(/\S/), "a CSS selector");
  check("role", matching(/^[\w-]+$/), 'one ARIA role, such as "button"');
  check("nth", (nth) => Number.isInteger(nth) && Number(nth) >= 0, "a whole number from 0");
}

/** Testing Library also takes a number, and a function that judges the text. */
function isMatcher(value: unknown): boolean {
  return value instanceof RegExp || ["string", "number", "function"].includes(typeof value);
}

function matching(pattern: RegExp): (value: unknown) => boolean {
  return (value) => typeof value === "string" && pattern.test(value);
}
