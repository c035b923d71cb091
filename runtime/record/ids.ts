// Generated ids become `:ref`s. An id keeps the name that the expectation has for it, or gets one.
import type { Pairing } from "../markup/compare/difference.ts";
import { linksOf } from "../markup/compare/refs.ts";
import { generatedIn, toRef } from "../markup/normalize/generated-ids.ts";
import { tokensOf, valueOf, type NormalElement } from "../markup/normalize/normal-tree.ts";
import { MADE_UP_REF } from "../output/expected.ts";
import { escapePattern } from "./text.ts";
import { flatten } from "./tree.ts";

export interface Ids {
  /** The `:ref` for an attribute of the actual output, if it holds a generated id. */
  refFor(element: NormalElement, attribute: string): string | undefined;
  /** A pattern for some CSS, if it names a generated id. A `:ref` cannot stand in text. */
  patternFor(css: string): string | undefined;
}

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

/** The elements are those of the output and of the expectation, each in document order. */
export function findIds(
  actual: readonly NormalElement[],
  written: readonly NormalElement[],
  pairings: readonly Pairing[],
  patterns: readonly RegExp[],
): Ids {
  const isGenerated = generatedIn(
    actual.map(({ raw }) => ({ ...raw, children: [] })),
    patterns,
  );
  const [owners, purposes] = [new Map<string, NormalElement>(), new Map<string, string>()];
  for (const element of actual) {
    for (const attribute of element.attributes.keys()) {
      const purpose = PURPOSES.get(attribute);
      for (const id of tokensOf(valueOf(element, attribute) ?? "")) {
        if (attribute === "id") owners.set(id, element);
        if (purpose && !purposes.has(id)) purposes.set(id, purpose);
      }
    }
  }

  const names = new Map(flatten(pairings).flatMap(namesThatHold));
  const refs = written.flatMap(({ attributes }) => [...attributes.values()]);
  const taken = new Set(refs.flatMap(({ ref }) => ref?.match(/[^\s{}#()]+/g) ?? []));
  const counts = new Map<string, number>();
  const nameOf = (id: string): string => {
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
    refFor: (element, name) => toRef(name, valueOf(element, name), isGenerated, nameOf),
    patternFor(css) {
      const parts = css.split(CSS_NAME);
      if (!parts.some(isGenerated)) return undefined;
      return parts.map((part) => (isGenerated(part) ? "\\S+" : escapePattern(part))).join("");
    },
  };
}

function namesThatHold(pairing: Pairing): [id: string, name: string][] {
  return linksOf(pairing)
    .filter(({ attribute }) => !pairing.changes.some((change) => change.attribute === attribute))
    .filter(({ ref }) => !MADE_UP_REF.test(ref))
    .flatMap(({ uses }) => uses.map(([name, id]): [string, string] => [id, name]));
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
