// Generated ids become `:ref`s. Their names are chosen last, when it is known which ones the
// expectation has given already, so until then a `:ref` holds placeholders.
import { DISTINCT, withRefs } from "../markup/normalize/generated-ids.ts";
import { valueOf, type NormalElement, type NormalNode } from "../markup/normalize/normal-tree.ts";
import { readRefs, type RefUse } from "../markup/compare/ref-syntax.ts";
import type { MarkupElement } from "../shared/markup/tree.ts";
import { escapePattern } from "./text.ts";

export interface Ids {
  /** The `:ref` for an attribute of the actual output, if it holds a generated id. */
  refFor(element: NormalElement, attribute: string): string | undefined;
  /** Whether some CSS names a generated id. */
  occurIn(css: string): boolean;
  /** A pattern for a style sheet that names generated ids. A `:ref` cannot stand in text. */
  patternFor(css: string): string | undefined;
  /** Takes the names of a written `:ref`, unless they clash with those taken before. */
  keep(ref: string, value: string): boolean;
  /** Replaces the placeholders in a `:ref`. */
  name(ref: string): string;
}

const MARK = "\uFFFF";
const PLACEHOLDER = /\uFFFF\d+/g;
const CSS_NAME = /([^\s#.()"',;{}=[\]]+)/;

/** What an element is called after the attribute that points to it. */
const PURPOSES = new Map(
  Object.entries({
    "aria-controls": "content",
    "aria-describedby": "description",
    "aria-errormessage": "error",
    "aria-labelledby": "label",
    for: "field",
    name: "group",
  }),
);

/** @param written The names that the expectation uses, whether or not they still hold. */
export function findIds(
  roots: readonly NormalNode[],
  patterns: readonly RegExp[],
  written: Iterable<string> = [],
): Ids {
  const elements = elementsOf(roots);
  const marked = withRefs(elements.map(bare), patterns, MARK) as MarkupElement[];
  const refs = new Map(elements.map((element, index) => [element, marked[index]!.attributes]));
  const refFor: Ids["refFor"] = (element, attribute) =>
    refs.get(element)?.[`${attribute}:ref`] as string | undefined;

  const idOf = new Map<string, string>();
  const owners = new Map<string, NormalElement>();
  const purposes = new Map<string, string>();
  for (const element of elements) {
    for (const attribute of element.attributes.keys()) {
      const ref = refFor(element, attribute);
      for (const [placeholder, id] of (ref && readRefs(ref, valueOf(element, attribute)!)) || []) {
        idOf.set(placeholder, id);
        if (attribute === "id") owners.set(id, element);
        const purpose = PURPOSES.get(attribute);
        if (purpose && !purposes.has(id)) purposes.set(id, purpose);
      }
    }
  }

  const generated = new Set(idOf.values());
  const isGenerated = (name: string): boolean => generated.has(name) || DISTINCT.test(name);
  const names = new Map<string, string>();
  const ids = new Map<string, string>();
  const taken = new Set(written);
  const counts = new Map<string, number>();
  const fits = ([name, id]: RefUse): boolean =>
    (ids.get(name) ?? id) === id && (names.get(id) ?? name) === name;
  const nameFor = (id: string): string => {
    const stem = stemFor(owners.get(id), purposes.get(id));
    while (!names.has(id)) {
      const count = (counts.get(stem) ?? 0) + 1;
      const name = count === 1 ? stem : `${stem}-${count}`;
      counts.set(stem, count);
      if (!taken.has(name)) names.set(id, name);
      taken.add(name);
    }
    return names.get(id)!;
  };

  return {
    refFor,
    occurIn: (css) => css.split(CSS_NAME).some(isGenerated),
    patternFor(css) {
      const parts = css.split(CSS_NAME);
      if (!parts.some(isGenerated)) return undefined;
      return parts.map((part) => (isGenerated(part) ? "\\S+" : escapePattern(part))).join("");
    },
    keep: (ref, value) =>
      readRefs(ref, value)?.every(
        (use) => fits(use) && ids.set(...use) && names.set(use[1], use[0]),
      ) ?? false,
    name: (ref) =>
      ref.replace(PLACEHOLDER, (placeholder) => nameFor(idOf.get(placeholder) ?? placeholder)),
  };
}

/** The elements of a tree in document order. */
export function elementsOf(
  nodes: readonly NormalNode[],
  into: NormalElement[] = [],
): NormalElement[] {
  for (const node of nodes) {
    if (node.type !== "element") continue;
    into.push(node);
    elementsOf(node.content, into);
  }
  return into;
}

/** Without its children, and without what the `ignore` option lists. */
function bare(element: NormalElement): MarkupElement {
  const entries = [...element.attributes.keys()].map((name) => [
    name,
    valueOf(element, name) ?? "",
  ]);
  return { ...element.raw, attributes: Object.fromEntries(entries), children: [] };
}

function stemFor(owner: NormalElement | undefined, purpose: string | undefined): string {
  const role = owner && valueOf(owner, "role");
  if (role && /^[a-z]+$/.test(role) && !/^(?:none|presentation)$/.test(role)) return role;
  const isTelling = owner && /^[a-zA-Z]{4,}$/.test(owner.name) && owner.name !== "span";
  if (isTelling) return owner.name;
  return (purpose === "label" ? wordsOf(owner) : undefined) ?? purpose ?? "id";
}

/** A short, plain text as a name, so that the headers of a grid can be told apart. */
function wordsOf(element: NormalElement | undefined): string | undefined {
  const [only, ...others] = element?.content ?? [];
  if (only?.type !== "text" || others.length > 0) return undefined;
  const words = only.parts.join("").trim().toLowerCase();
  return /^[a-z][a-z ]{0,19}$/.test(words) ? words.replace(/ +/g, "-") : undefined;
}
