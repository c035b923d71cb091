import { distance } from "fastest-levenshtein";
import { nameOf } from "../accessibility/name.ts";
import { searchDeep } from "../dom/tree.ts";
import { lookAtPage } from "../dom/view.ts";
import { showProp } from "../session/failure.ts";
import { LOCATOR_KINDS } from "../shared/tags/table.ts";
import { describeElement, list, listByIndex, shorten } from "./candidates.ts";
import { scopeOf, type Locator } from "./locator.ts";
import type { Search, SearchOptions } from "./search.ts";
import { describeOtherTestId } from "./test-id.ts";

/** Says why a locator cannot match, whatever is in the place that it is meant for. */
export function describeBlindness(
  search: Search,
  locator: Locator,
  options?: SearchOptions,
): string | undefined {
  const scope = scopeOf(locator);
  if (scope && search.all(scope, options).length === 0) {
    const why = describeBlindness(search, scope, options) ?? describeNearest(search, scope);
    return `No element matches, because none matches ${showProp("within", locator.within)}. ${why}`.trim();
  }
  const { testId } = locator;
  return testId === undefined ? undefined : describeOtherTestId(search.testIdAttribute(), testId);
}

/** Says that a locator has no match, and what comes closest to one. */
export function describeNone(search: Search, locator: Locator): string {
  const { nth, within } = locator;
  const all = nth === undefined ? [] : search.all({ ...locator, nth: undefined });
  if (all.length) {
    return `No element matches: \`nth\` counts from 0, and there are only these:${listByIndex(all)}`;
  }
  const outside = within ? search.all({ ...locator, nth: undefined, within: undefined }) : [];
  if (outside.length) {
    return `No element matches inside ${showProp("within", within)}. Outside it:${list(outside, describeElement)}`;
  }
  return `No element matches. ${describeNearest(search, locator)}`.trim();
}

function describeNearest(search: Search, locator: Locator): string {
  const hint = describeLooseLabel(locator.label ?? locator.name) ?? describeSplitText(locator.text);
  return `${hint ? `${hint}\n` : ""}${describeOthers(search, locator)}`;
}

/** Lists the elements that the same kind of locator can find, the most similar first. */
function describeOthers(search: Search, locator: Locator): string {
  const kind = LOCATOR_KINDS.find((prop) => locator[prop] !== undefined)!;
  if (kind === "selector") return "";
  if (kind === "role") return describeRole(search, locator);
  const others = search.all({ [kind]: /\S/, within: locator.within });
  if (others.length === 0) return `None has a \`${kind}\`.`;
  const wordsOf = (element: Element): string =>
    element.getAttribute(kind === "testId" ? search.testIdAttribute() : kind) ??
    (kind === "label" ? (labelOf(element) ?? element.getAttribute("aria-label")) : undefined) ??
    element.textContent;
  const lines = list(nearestFirst(others, locator[kind], wordsOf), (other) => {
    const label = labelOf(other);
    return describeElement(other) + (label ? ` labelled ${JSON.stringify(label)}` : "");
  });
  return `These have a \`${kind}\`:${lines}`;
}

function describeRole(search: Search, { role, name }: Locator): string {
  const shown = new Set(search.all({ role }));
  const all = search.all({ role }, { hidden: true });
  if (all.length === 0) return `Nothing has the role "${role}".`;
  const viewOf = lookAtPage();
  const named = (element: Element): string => nameOf(viewOf(element));
  const lines = list(nearestFirst(all, name, named), (element) => {
    const note = shown.has(element) ? showProp("name", named(element)) : "(hidden)";
    return `${note} ${describeElement(element)}`;
  });
  return `These have the role "${role}":${lines}`;
}

/** A label that belongs to no field is a fault of the component, which the page does not show. */
function describeLooseLabel(wanted: string | RegExp | undefined): string | undefined {
  const label = searchDeep((root) => root.querySelectorAll("label")).find(
    (each) => hasText(each, wanted) && !(each as HTMLLabelElement).control,
  );
  if (!label) return undefined;
  const id = label.getAttribute("for");
  const target = id ? (label.getRootNode() as Document).getElementById(id) : null;
  const why = !id
    ? "Give it a `for` with the id of the field, or put the field inside it."
    : target
      ? `Its \`for\` points to ${describeElement(target)}, which a <label> cannot name. Use \`aria-labelledby\` there.`
      : `No element has the id ${JSON.stringify(id)} that its \`for\` points to.`;
  return `The label ${describeElement(label)} is there, but it names no field. ${why}`;
}

function describeSplitText(wanted: string | RegExp | undefined): string | undefined {
  if (wanted === undefined) return undefined;
  const holder = searchDeep((root) => root.querySelectorAll(":not(script, style)")).findLast(
    (each) => hasText(each, wanted),
  );
  return (
    holder &&
    `That text is spread over several elements in ${describeElement(holder)}, and \`text\` reads each one's own. ` +
      "Find the element in another way, and give the text as the children of <ExpectedElement>."
  );
}

function hasText(element: Element, wanted: string | RegExp | undefined): boolean {
  const text = element.textContent.replace(/\s+/g, " ").trim();
  return wanted instanceof RegExp ? text.search(wanted) >= 0 : text === wanted;
}

function labelOf(element: Element): string | undefined {
  const label = (element as Partial<HTMLInputElement>).labels?.[0];
  return label && shorten(label.textContent);
}

function nearestFirst(
  elements: Element[],
  wanted: unknown,
  wordsOf: (element: Element) => string,
): Element[] {
  if (typeof wanted !== "string") return elements;
  const target = wanted.toLowerCase();
  const remoteness = (element: Element): number => {
    const words = shorten(wordsOf(element)).toLowerCase();
    return words.includes(target)
      ? 0
      : distance(words, target) / Math.max(words.length, target.length);
  };
  const scores = new Map(elements.map((element) => [element, remoteness(element)]));
  return elements.toSorted((a, b) => scores.get(a)! - scores.get(b)!);
}
