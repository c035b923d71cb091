import type { Change } from "../compare/difference.ts";
import { expand } from "./shorthands.ts";
import { overlap } from "./overlap.ts";
import { parseComponents, splitAt, wordsOf } from "./values.ts";

/** What one longhand property is set to, in the end. */
interface Longhand {
  /** In one spelling, with its `!important`. */
  value: string;
  important: boolean;
  /** The declaration that set it, as written. */
  source: string;
}

/** The same few styles recur all over a page, and in each retry of a check. */
const parsed = new Map<string, Map<string, Longhand>>();
const MAX_PARSED = 2000;

/** The longhands that a `style` attribute sets, in the order in which they take effect. */
export function longhandsOf(style: string): ReadonlyMap<string, Longhand> {
  if (parsed.size >= MAX_PARSED) parsed.clear();
  if (!parsed.has(style)) parsed.set(style, parse(style));
  return parsed.get(style)!;
}

/** How two `style` attributes differ in effect. A change names declarations as they were written. */
export function styleChanges(expected: string, actual: string): Change[] {
  const [wanted, found] = [longhandsOf(expected), longhandsOf(actual)];
  const changes = new Map<string, Change>();
  const named = new Set<string | undefined>();
  for (const [property, { value, source }] of wanted) {
    const other = found.get(property);
    if (other?.value === value || changes.get(source)?.actual) continue;
    changes.set(source, { kind: "style", expected: source, actual: other?.source ?? null });
    named.add(other?.source);
  }
  const all = [...changes.values()];
  for (const [property, { source }] of found) {
    if (wanted.has(property) || named.has(source)) continue;
    named.add(source);
    all.push({ kind: "style", expected: null, actual: source });
  }
  return all.concat(orderChanges(wanted, found));
}

/** Declarations that may set the same thing, such as `margin-inline` and `margin-left`. */
function orderChanges(
  wanted: ReadonlyMap<string, Longhand>,
  found: ReadonlyMap<string, Longhand>,
): Change[] {
  const places = new Map([...found.keys()].map((property, index) => [property, index]));
  const shared = [...wanted.keys()].filter((name) => places.has(name) && !name.startsWith("--"));
  for (const [index, first] of shared.entries()) {
    for (const second of shared.slice(index + 1)) {
      if (places.get(first)! < places.get(second)! || !overlap(first, second)) continue;
      if (wanted.get(first)!.important !== wanted.get(second)!.important) continue;
      const expected = `${wanted.get(first)!.source}; ${wanted.get(second)!.source}`;
      const actual = `${found.get(second)!.source}; ${found.get(first)!.source}`;
      return [{ kind: "style", expected, actual, reason: "the later declaration wins" }];
    }
  }
  return [];
}

/** The one spelling of a property. React sets `cssFloat`, of which happy-dom makes `css-float`. */
export function propertyOf(name: string): string {
  return name.startsWith("--") ? name : name.toLowerCase().replace(/^css-float$/, "float");
}

function parse(style: string): Map<string, Longhand> {
  const longhands = new Map<string, Longhand>();
  for (const components of splitAt(parseComponents(style), ({ text }) => text === ";")) {
    const [name, colon, ...rest] = components;
    if (!name) continue;
    const source = style.slice(name.start, components.at(-1)!.end);
    if (colon?.text !== ":") {
      // A browser drops what is no declaration. Keeping it makes a typo fail instead of vanish.
      longhands.set(source, { value: "", important: false, source });
      continue;
    }
    const property = propertyOf(name.text);
    const important = rest.at(-2)?.text === "!" && /^important$/i.test(rest.at(-1)!.text);
    const words = wordsOf(important ? rest.slice(0, -2) : rest, property);
    for (const [longhand, value] of expand(property, words)) {
      if (longhands.get(longhand)?.important && !important) continue;
      longhands.delete(longhand);
      longhands.set(longhand, { value: important ? `${value} !` : value, important, source });
    }
  }
  return longhands;
}
