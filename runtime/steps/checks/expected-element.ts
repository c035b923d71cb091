import { lookAtPage, type View } from "../../dom/view.ts";
import { isImperceptible } from "../../dom/visibility.ts";
import { describeElement, list } from "../../locate/candidates.ts";
import { findNow } from "../../locate/locate.ts";
import { describeNone } from "../../locate/no-match.ts";
import { openSearch } from "../../locate/search.ts";
import { observerOf } from "../../observer.ts";
import { FactError, misuse, wrongValue } from "../../session/failure.ts";
import { showValue } from "../../shared/show-value.ts";
import { NotYet, notYet, waitUntil } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";
import { holdsAtRest } from "./at-rest.ts";
import type { Condition } from "./element/condition.ts";
import { conditionsOf } from "./element/conditions.ts";
import type { ExpectedElementProps } from "./element/props.ts";
import { hasText, textOf } from "./element/text.ts";
import { checkCount, checkPattern, countOf, type TextPattern } from "./matching.ts";

/** What the props say of the elements that the locator finds. */
interface Expectation {
  count: number | undefined;
  texts: readonly TextPattern[] | undefined;
  hidden: boolean;
  conditions: Condition[];
}

/**
 * Waits until exactly one element matches, is not hidden, and has all that is written.
 *
 * @example
 * <ExpectedElement role="alert">Name is required</ExpectedElement>
 * <ExpectedElement role="button" name="Save" disabled />
 * <ExpectedElement role="dialog" absent />
 */
export const ExpectedElement: Tag<ExpectedElementProps> = defineStep("ExpectedElement", {
  async run(session, props) {
    const { hidden = false, texts } = props;
    const count = readCount(props);
    const conditions = [...(hidden ? [staysHidden] : []), ...conditionsOf(props)];
    if (count === 0 && conditions.length > 0) {
      throw misuse("It expects no element, so its other props would check nothing. Remove them.");
    }
    const search = await openSearch(session, props);

    const attempt = (): NotYet | undefined => {
      const found = findNow(search, props, { hidden });
      observerOf(session)?.onFound(props, found);
      if (found.length > 0) return mismatchOf(found, { count, texts, hidden, conditions });
      return count === 0 ? undefined : notYet(() => describeNone(search, props));
    };
    await (count === undefined ? waitUntil : holdsAtRest)(session, attempt);
  },
});

/** The exact number of matches that the props ask for, if they do. */
function readCount(props: ExpectedElementProps): number | undefined {
  const { absent, count, texts } = props;
  for (const flag of ["absent", "hidden"] as const) {
    const value = props[flag];
    if (value !== undefined && typeof value !== "boolean")
      throw wrongValue(flag, "true or false", value);
  }
  checkCount("count", count);
  if (texts === undefined) return absent ? 0 : count;
  if (!Array.isArray(texts)) throw wrongValue("texts", "a list of texts", texts);
  for (const text of texts) checkPattern("texts", text);
  return texts.length;
}

/** The title and the other metadata are never drawn, and nobody means that by "hidden". */
function isHidden(element: Element, view: View): boolean {
  return !element.matches("head, title, meta, link") && isImperceptible(view);
}

const staysHidden: Condition = (element, view) =>
  isHidden(element, view) ? undefined : "should be hidden, but is shown";

function mismatchOf(found: Element[], expectation: Expectation): NotYet | undefined {
  const { count, texts, hidden, conditions } = expectation;
  const viewOf = lookAtPage();
  const matches = hidden ? found : found.filter((element) => !isHidden(element, viewOf(element)));
  const describe = (element: Element): string =>
    `${found.length > 1 ? `nth={${found.indexOf(element)}} ` : ""}${describeElement(element)}`;

  // A hidden match is not absent: an open dialog hides the page behind it, but nothing has gone.
  if (count === 0 || matches.length === 0) {
    const fault =
      count === 0 ? `Expected no element, but found ${found.length}` : "Only hidden elements match";
    const hint = matches.length
      ? ""
      : "\nTo say that it is in the page but hidden, write `hidden`.";
    return notYet(() => `${fault}:${list(found, describe)}${hint}`);
  }
  const wrongMatches = texts ? wrongTexts(matches, texts) : wrongCount(matches, count, describe);
  if (wrongMatches) return wrongMatches;

  const faults = matches.flatMap((element) =>
    conditions
      .flatMap((condition) => condition(element, viewOf(element)) ?? [])
      .map((fault) => `${describe(element)} ${fault}.`),
  );
  const all = (): string => `${faults.length} things differ:${list(faults, String)}`;
  return faults.length === 0 ? undefined : notYet(() => (faults.length > 1 ? all() : faults[0]!));
}

function wrongCount(
  matches: Element[],
  count: number | undefined,
  describe: (element: Element) => string,
): NotYet | undefined {
  if (matches.length === (count ?? 1)) return undefined;
  return notYet(() =>
    count === undefined
      ? `${matches.length} elements match. Narrow the locator, or say how many there are with \`count\`:${list(matches, describe)}`
      : `Expected ${countOf(count, "element")}, but found ${matches.length}:${list(matches, describe)}`,
  );
}

function wrongTexts(matches: Element[], texts: readonly TextPattern[]): NotYet | undefined {
  const actual = matches.map(textOf);
  const holds = texts.map((text, index) => index < actual.length && hasText(text, actual[index]!));
  if (actual.length === texts.length && holds.every(Boolean)) return undefined;
  return new NotYet(() => {
    // A pattern that matches must not show as a difference.
    const expected = texts.map((text, index) => (holds[index] ? actual[index] : text));
    const values = `Expected: ${showValue(texts)}\n  Found:    ${showValue(actual)}`;
    return new FactError(`The texts differ.\n  ${values}`, { diff: { expected, actual } });
  });
}
