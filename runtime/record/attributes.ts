// Drafts the attributes of one element: those that hold stay, and the others say what is there now.
import type { Change } from "../markup/compare/difference.ts";
import { valueOf, type NormalElement } from "../markup/normalize/normal-tree.ts";
import { parseDirective } from "../shared/markup/directives.ts";
import type { MarkupElement } from "../shared/markup/tree.ts";
import type { Value } from "../shared/recording.ts";
import { classesLike, stylesLike } from "./class-and-style.ts";
import type { Context } from "./draft.ts";
import type { Draft } from "./tree.ts";

/** What React puts in an `action` or `formaction` that was given a function. */
const ACTION_PLACEHOLDER = /^javascript:throw new Error\(.*React form/;

/** @param changes How the two elements differ, if one is written. */
export function draftAttributes(
  expected: NormalElement | undefined,
  actual: NormalElement,
  changes: readonly Change[],
  context: Context,
): MarkupElement["attributes"] {
  const attributes = new Map(Object.entries(expected?.raw.attributes ?? {}));
  const lost = context.losses.of((expected?.raw as Draft | undefined)?.was);
  const stale = new Set([
    ...(expected ? [] : [...actual.attributes.keys(), "style"]),
    ...changes.flatMap(({ attribute }) => attribute ?? []),
    ...[...lost.keys()].filter((key) => attributes.has(key)),
  ]);
  // An option that was selected for being the first may have got another in front of it.
  if (expected && valueOf(expected, "selected") === "" && !attributes.has("selected"))
    stale.add("selected");

  for (const name of stale) {
    const [entry] = entryFor(actual, name, context, expected);
    for (const key of attributes.keys())
      if (subjectOf(key) === name && key !== entry?.[0]) attributes.delete(key);
    if (entry) attributes.set(...entry);
  }
  // Without this, a select with nothing chosen would read as showing its first option.
  const isUnchosen = actual.raw.attributes.value === "" && actual.impliedValue === "";
  if (!expected && actual.name === "select" && isUnchosen) attributes.set("value", "");
  return Object.fromEntries(attributes);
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
): [name: string, value: Value][] {
  const ref = context.ids.refFor(actual, name);
  if (ref !== undefined) return [[`${name}:ref`, ref]];
  const implied =
    name === "value" && expected?.attributes.has(name) ? actual.impliedValue : undefined;
  const value = (name === "style" ? styleOf(actual, context) : valueOf(actual, name)) ?? implied;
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

/** The style as the component wrote it. A `:ref` is compared with the attribute alone, though. */
function styleOf(actual: NormalElement, { ids, ignoresStyle }: Context): string | undefined {
  const { writtenStyle } = actual;
  const isUsable = writtenStyle && !ignoresStyle && !ids.patternFor(writtenStyle);
  return isUsable ? writtenStyle : valueOf(actual, "style");
}
