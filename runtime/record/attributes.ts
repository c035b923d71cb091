import { attributeChanges } from "../markup/compare/attribute-changes.ts";
import { styleChanges } from "../markup/css/declarations.ts";
import { parseDirective } from "../shared/markup/directives.ts";
import { tokensOf, valueOf, type NormalElement } from "../markup/normalize/normal-tree.ts";
import { splitDeclarations } from "../shared/markup/declarations.ts";
import type { Value } from "../shared/recording.ts";
import { cssOf, joinLonghands } from "./declarations.ts";
import type { Ids } from "./ids.ts";

/** What a recording needs to know of the whole output while it works on a part. */
export interface Context {
  ids: Ids;
  /** The options that are selected only because they come first. */
  defaults: ReadonlySet<NormalElement>;
  /** The styles to record in place of what the DOM made of them. */
  styles: ReadonlyMap<NormalElement, string>;
  /** Whether the expectation is an `html` string, which is printed afresh. */
  isHtml: boolean;
}

type Entry = [name: string, value: Value];

/** What React puts in an `action` or `formaction` that was given a function. */
const ACTION_PLACEHOLDER = /^javascript:throw new Error\(.*React form/;

/** The attributes of an actual element, as an expectation says them. */
export function attributesOf(actual: NormalElement, context: Context): Entry[] {
  const names = new Set(actual.attributes.keys());
  if (context.styles.has(actual)) names.add("style");
  const entries = [...names].flatMap((name) => entryFor(actual, name, context));
  // Without this, a select with nothing chosen would read as showing its first option.
  const isBlank =
    actual.name === "select" && actual.raw.attributes.value === "" && actual.impliedValue === "";
  return isBlank ? [...entries, ["value", ""]] : entries;
}

/**
 * What to set, and with `null` what to remove, for an element's attributes to hold again. They
 * also come as a whole list without matchers, for an element that has to be printed afresh.
 */
export function reviseAttributes(
  expected: NormalElement,
  actual: NormalElement,
  context: Context,
): { changed: [name: string, value: Value | null][]; all: Entry[] } {
  const written = Object.entries(expected.raw.attributes);
  const editsOf = (names: Iterable<string>): [string, Value | null][] =>
    [...names].flatMap((name) => {
      const entries = entryFor(actual, name, context, expected);
      const removed = written.filter(([key]) => subjectOf(key) === name && key !== entries[0]?.[0]);
      return [...removed.map(([key]): [string, null] => [key, null]), ...entries];
    });

  // The names of the ids in what a component rendered are made up, and mean nothing in the source.
  const isRendered = expected.raw.source === undefined && !context.isHtml;
  const changed = editsOf(staleAttributes(expected, actual, context, isRendered));
  const unprintable = [...expected.attributes]
    .filter(([, { value, ref }]) => typeof value === "object" || (isRendered && ref !== undefined))
    .map(([name]) => name);
  const all = [...new Map([...written, ...editsOf(unprintable), ...changed])].filter(
    (entry): entry is Entry =>
      typeof entry[1] === "string" || (entry[1] === false && !!expected.directives.partial),
  );
  return { changed, all };
}

/** The properties in an expected `style` whose values still hold. */
export function keptStyles(
  expected: NormalElement,
  actual: NormalElement,
  context: Context,
): string[] {
  const css = recordedValue(actual, "style", context) ?? "";
  return splitDeclarations(valueOf(expected, "style") ?? "")
    .filter(({ property, value }) =>
      styleChanges(`${property}: ${value}`, css).every((change) => change.expected === null),
    )
    .map(({ property }) => property);
}

/** Finds the options that a browser selects by itself. */
export function defaultOptions(elements: readonly NormalElement[]): Set<NormalElement> {
  const isOff = (element: NormalElement): boolean => element.attributes.has("disabled");
  const firstOption = (parent: NormalElement): NormalElement | undefined => {
    for (const child of parent.content) {
      if (child.type !== "element" || isOff(child)) continue;
      const option = child.name === "option" ? child : firstOption(child);
      if (option) return option;
    }
    return undefined;
  };
  return new Set(
    elements
      .filter(({ name, namespace }) => name === "select" && namespace === "html")
      .filter(
        (select) => !select.attributes.has("multiple") && !(Number(valueOf(select, "size")) > 1),
      )
      .flatMap((select) => firstOption(select) ?? []),
  );
}

function staleAttributes(
  expected: NormalElement,
  actual: NormalElement,
  context: Context,
  isRendered: boolean,
): Set<string> {
  const stale = new Set(attributeChanges(expected, actual).map(({ attribute }) => attribute!));
  for (const [name, { ref, ignore }] of isRendered ? [] : expected.attributes) {
    if (ref === undefined || ignore || expected.directives.ignoreAttributes || stale.has(name))
      continue;
    if (!context.ids.keep(ref, valueOf(actual, name)!)) stale.add(name);
  }
  // An option that was selected for being the first may have got another in front of it.
  const wasDefault =
    expected.attributes.get("selected")?.value === "" && !("selected" in expected.raw.attributes);
  if (wasDefault) stale.add("selected");
  return stale;
}

function subjectOf(key: string): string {
  const directive = parseDirective(key);
  return directive?.on === "attribute" ? directive.attribute : key;
}

function entryFor(
  actual: NormalElement,
  name: string,
  context: Context,
  expected?: NormalElement,
): Entry[] {
  const ref = context.ids.refFor(actual, name);
  if (ref !== undefined) return [[`${name}:ref`, ref]];
  const implied =
    name === "value" && expected?.attributes.has(name) ? actual.impliedValue : undefined;
  const value = recordedValue(actual, name, context) ?? implied;
  const isList = name === "class" || name === "style";
  // Under `diff:partial`, an attribute that is simply left out would no longer be checked.
  if (value === undefined) return expected?.directives.partial && !isList ? [[name, false]] : [];
  if (name === "selected" && context.defaults.has(actual) && !expected?.directives.partial)
    return [];
  if (ACTION_PLACEHOLDER.test(value)) return [[`${name}:regex`, ".*React form.*"]];
  if (!isList) return [[name, value]];

  const wanted = expected?.directives.partial ? valueOf(expected, name) : undefined;
  const list = name === "class" ? classesLike(wanted, value) : stylesLike(wanted, value);
  return list ? [[name, list]] : [];
}

function recordedValue(actual: NormalElement, name: string, context: Context): string | undefined {
  return (name === "style" ? context.styles.get(actual) : undefined) ?? valueOf(actual, name);
}

/** Under `diff:partial`, the classes that were written and those that took another's place. */
function classesLike(wanted: string | undefined, value: string): string {
  const found = [...new Set(tokensOf(value))];
  if (wanted === undefined) return found.join(" ");
  const written = tokensOf(wanted);
  const familyOf = (name: string): string => name.replace(/(?<=[-_])[^-_]*$/, "");
  const lost = new Set(written.filter((name) => !found.includes(name)).map(familyOf));
  const renamed = found.filter((name) => !written.includes(name) && lost.has(familyOf(name)));
  const isListed = (name: string): boolean => written.includes(name) || renamed.includes(name);
  return (renamed.length > 0 ? found.filter(isListed) : found).join(" ");
}

/** Under `diff:partial`, the properties that were written. */
function stylesLike(wanted: string | undefined, value: string): string {
  const found = splitDeclarations(value);
  // Splitting trims what is no valid declaration, which the comparison takes letter by letter.
  if (styleChanges(cssOf(found), value).length > 0) return value;
  const written = new Set(splitDeclarations(wanted ?? "").map(({ property }) => property));
  const listed = [...new Set([...found, ...joinLonghands(found)])].filter(({ property }) =>
    written.has(property),
  );
  return cssOf(listed.length > 0 ? listed : joinLonghands(found));
}
