// Drafts the attributes of one element: those that hold stay, and the others say what is there now.
import type { Change } from "../markup/compare/difference.ts";
import { valueOf, type NormalElement } from "../markup/normalize/normal-tree.ts";
import { isPartial } from "../markup/read/jsx-props.ts";
import { parseDirective } from "../shared/markup/directives.ts";
import type { MarkupElement } from "../shared/markup/tree.ts";
import type { Value } from "../shared/recording.ts";
import { classesLike, keptStyles, stylesLike } from "./class-and-style.ts";
import type { Context, DraftElement } from "./draft.ts";
import { isRendered } from "./source.ts";

type Entry = [name: string, value: Value];
type Attributes = Pick<DraftElement, "attributes" | "changed" | "keptStyles">;

/** What React puts in an `action` or `formaction` that was given a function. */
const ACTION_PLACEHOLDER = /^javascript:throw new Error\(.*React form/;

/** The attributes of an actual element, as an expectation says them. */
export function newAttributes(actual: NormalElement, context: Context): Attributes {
  const names = new Set([...actual.attributes.keys(), "style"]);
  const entries = [...names].flatMap((name) => entryFor(actual, name, context));
  // Without this, a select with nothing chosen would read as showing its first option.
  if (actual.name === "select" && actual.raw.attributes.value === "" && actual.impliedValue === "")
    entries.push(["value", ""]);
  return { attributes: Object.fromEntries(entries), changed: [] };
}

/** @param changes How the two elements differ. */
export function reviseAttributes(
  expected: NormalElement,
  actual: NormalElement,
  changes: readonly Change[],
  context: Context,
): Attributes {
  const stale = new Set(changes.flatMap(({ attribute }) => attribute ?? []));
  // An option that was selected for being the first may have got another in front of it.
  if (valueOf(expected, "selected") === "" && !("selected" in expected.raw.attributes))
    stale.add("selected");
  // These hold, but have no spelling for the case that the element has to be printed afresh.
  const unprintable = [...expected.attributes]
    .filter(([, { value, ref }]) => typeof value === "object" || (ref && isRendered(expected)))
    .map(([name]) => name);

  const attributes = new Map(Object.entries(expected.raw.attributes));
  const removed = context.directives.get(expected.raw)?.filter(({ reason }) => reason) ?? [];
  const changed = new Set(removed.map(({ key }) => key));
  for (const name of new Set([...stale, ...unprintable])) {
    const [entry] = entryFor(actual, name, context, expected);
    const gone = [...attributes.keys()].filter(
      (key) => subjectOf(key) === name && key !== entry?.[0],
    );
    for (const key of gone) attributes.delete(key);
    if (entry) attributes.set(...entry);
    if (stale.has(name)) for (const key of entry ? [...gone, entry[0]] : gone) changed.add(key);
  }
  return {
    attributes: printable(Object.fromEntries(attributes)),
    changed: [...changed],
    keptStyles: changed.has("style")
      ? keptStyles(valueOf(expected, "style"), styleOf(actual, context))
      : undefined,
  };
}

/** Markup cannot hold a matcher, and needs to say that an attribute is absent only if it is partial. */
export function printable(attributes: MarkupElement["attributes"]): Record<string, Value> {
  const isSaid = (entry: [string, unknown]): entry is Entry =>
    typeof entry[1] === "string" || (entry[1] === false && isPartial(attributes));
  return Object.fromEntries(Object.entries(attributes).filter(isSaid));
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
