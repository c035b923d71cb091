import { misuse, wrongValue } from "../session/failure.ts";
import { checkLocatorProps } from "../shared/tags/check-props.ts";
import { CSS_SELECTOR, KINDS, TEXT, type Values } from "../shared/tags/locator-kinds.ts";
import { LOCATOR_KINDS } from "../shared/tags/table.ts";
import type { Locator } from "./locator.ts";

/** Refuses values that could match nothing, since "nothing" is something a fact may expect. */
export function checkLocator(locator: Locator): void {
  const check = (prop: keyof Locator, { what, accepts }: Values<unknown>): void => {
    const value = locator[prop];
    if (value !== undefined && !accepts(value)) throw wrongValue(prop, what, value);
  };
  for (const kind of LOCATOR_KINDS) check(kind, KINDS[kind].takes);
  check("name", TEXT);
  check("level", wholeNumberFrom(1));
  check("nth", wholeNumberFrom(0));
  if (typeof locator.within === "string") check("within", CSS_SELECTOR);
  else if (locator.within !== undefined) checkInnerLocator("within", locator.within);
}

/** Checks a locator that is the value of a prop. The compiler does not see into those. */
export function checkInnerLocator(prop: string, value: unknown): void {
  if (typeof value !== "object" || value === null || "nodeType" in value) {
    throw wrongValue(prop, 'a locator, such as { role: "dialog" }', value);
  }
  const [problem] = checkLocatorProps(prop, Object.keys(value));
  if (problem) throw misuse(problem.message);
  const [lost] = Object.entries(value).find(([, each]) => each === undefined) ?? [];
  if (lost)
    throw misuse(`\`${lost}\` is undefined in \`${prop}\`. Give it a value, or leave it out.`);
  checkLocator(value);
}

function wholeNumberFrom(least: number): Values<number> {
  return {
    what: `a whole number from ${least}`,
    accepts: (value): value is number => Number.isInteger(value) && Number(value) >= least,
  };
}
