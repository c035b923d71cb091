import { nearest } from "../nearest.ts";
import { ARIA_ATTRIBUTES } from "./aria-attributes.ts";
import { LOCATOR_FILTERS, LOCATOR_KINDS, LOCATOR_PROPS, TAGS } from "./table.ts";
import type { TagName, TagRule } from "./table.ts";

interface PropProblem {
  kind: "unknown-prop" | "missing-prop" | "conflicting-props";
  /** The prop at fault, where there is one to point at. */
  prop?: string;
  message: string;
}

/** The names that people bring along from other tools, and what each is called here. */
const HABITS = new Map([
  ["displayname", "name"],
  ["description", "name"],
  ["title", "name"],
  ["id", "testId"],
  ["data-testid", "testId"],
  ["labeltext", "label"],
  ["placeholdertext", "placeholder"],
  ["css", "selector"],
  ["index", "nth"],
  ["class", "className"],
  ["length", "count"],
  ["missing", "absent"],
  ["count", "times"],
  ["times", "count"],
  ["with", "args"],
  ["body", "json"],
]);

/** These are attributes of HTML that a spell check would take for one of our props. */
const HTML_ATTRIBUTES = /^(?:id|title|type|for|rel|alt|src|href|max|min|open|target)$/;

/** Holds the names of a tag's props to its rule. With `complete` off, more may come from a spread. */
export function checkProps(tag: TagName, given: readonly string[], complete = true): PropProblem[] {
  return check(`<${tag}>`, TAGS[tag], given, complete);
}

/** Does the same for a locator that is the value of a prop, such as `within`. */
export function checkLocatorProps(prop: string, given: readonly string[]): PropProblem[] {
  return check(`The locator in \`${prop}\``, { kind: "check", locator: "required" }, given, true);
}

/** Whether a step would accept more than it says if this prop were undefined. */
export function isNarrowing(tag: TagName, prop: string): boolean {
  const { narrows, locator } = TAGS[tag];
  return narrows ? prop !== "timeout" : locator !== undefined && isLocatorProp(prop);
}

export function isAttributeProp(prop: string): boolean {
  return prop.startsWith("data-") || ARIA_ATTRIBUTES.includes(prop);
}

function isLocatorProp(prop: string): boolean {
  return LOCATOR_PROPS.some((name) => name === prop);
}

function check(
  subject: string,
  rule: TagRule,
  given: readonly string[],
  complete: boolean,
): PropProblem[] {
  const known = [...(rule.props ?? []), ...(rule.locator ? LOCATOR_PROPS : [])];
  const isKnown = (prop: string): boolean =>
    prop === "children" || known.includes(prop) || (!!rule.attributes && isAttributeProp(prop));
  const unknown = given.filter((prop) => !isKnown(prop));
  const problems = unknown.map((prop): PropProblem => {
    const message = `${subject} has no prop \`${prop}\`. ${fixFor(rule, prop, known)}`;
    return { kind: "unknown-prop", prop, message };
  });
  problems.push(...conflicts(subject, rule, given.filter(isKnown)));
  // An unknown prop is most likely the missing one, misspelt, so one error is enough.
  if (complete && unknown.length === 0) {
    for (const lack of missingProps(subject, rule, given)) {
      problems.push({ kind: "missing-prop", message: `${subject} ${lack}` });
    }
  }
  return problems;
}

function fixFor({ attributes }: TagRule, prop: string, known: readonly string[]): string {
  const asAttribute = `To check an attribute, write attributes={{ ${prop}: … }}.`;
  if (attributes && HTML_ATTRIBUTES.test(prop)) return asAttribute;
  const habit = HABITS.get(prop.toLowerCase());
  const offered = attributes ? [...known, ...ARIA_ATTRIBUTES] : known;
  const meant = habit && known.includes(habit) ? habit : nearest(prop, offered);
  if (meant) return `Did you mean \`${meant}\`?`;
  return known.length ? `It takes ${known.join(", ")}.` : "It takes no props.";
}

function conflicts(subject: string, rule: TagRule, given: readonly string[]): PropProblem[] {
  const conflict = (first: string, prop: string, fix: string): PropProblem[] => {
    const message = `${subject} has both \`${first}\` and \`${prop}\`. ${fix}`;
    return [{ kind: "conflicting-props", prop, message }];
  };
  const { alone, exclusive = [], locator } = rule;
  if (alone && given.includes(alone)) {
    const other = given.find((prop) => ![alone, "timeout"].includes(prop) && !isLocatorProp(prop));
    const fix = `Keep one of them: \`${alone}\` says that the locator finds nothing.`;
    if (other) return conflict(alone, other, fix);
  }
  return [...exclusive, ...(locator ? [LOCATOR_KINDS] : [])].flatMap((set) => {
    const [first, second] = given.filter((prop) => set.some((name) => name === prop));
    return first && second ? conflict(first, second, "Keep one of them.") : [];
  });
}

function missingProps(subject: string, rule: TagRule, given: readonly string[]): string[] {
  const { needs = [], locator } = rule;
  const has = (set: readonly string[]): boolean => set.some((prop) => given.includes(prop));
  const lacks = needs
    .filter((set) => !has(set))
    .map((set) =>
      set[0] === "children"
        ? `needs a function as its child: ${subject}{() => …}${subject.replace("<", "</")}.`
        : `needs ${set.map((prop) => `\`${prop}\``).join(" or ")}.`,
    );
  if (!locator) return lacks;
  if (has(["name"]) && !has(["role"])) {
    lacks.push("has `name` without `role`. Add the role, or use `text`.");
  } else if (has(["level"]) && !has(["role"])) {
    lacks.push('has `level` without `role`. Add the role, such as role="heading".');
  } else if ((locator === "required" || has(LOCATOR_FILTERS)) && !has(LOCATOR_KINDS)) {
    lacks.push(`needs a locator: one of ${LOCATOR_KINDS.join(", ")}.`);
  }
  return lacks;
}
