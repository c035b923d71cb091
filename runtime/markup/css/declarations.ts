import {
  readDeclaration,
  splitDeclarations,
  splitStatements,
} from "../../shared/markup/declarations.ts";
import type { Change } from "../compare/difference.ts";
import { isValid } from "./grammar.ts";
import { overlap } from "./overlap.ts";
import { expand } from "./shorthands.ts";
import { wordsOf } from "./values.ts";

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
  // Most styles are equal as text, which is known without loading the grammar of CSS.
  if (JSON.stringify(splitDeclarations(expected)) === JSON.stringify(splitDeclarations(actual)))
    return [];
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

function parse(style: string): Map<string, Longhand> {
  const longhands = new Map<string, Longhand>();
  for (const source of splitStatements(style)) {
    const { property, value: written } = readDeclaration(source);
    const text = written.replace(/\s*!\s*important$/i, "");
    const important = text !== written;
    const declared = read(property, repair(property, text), longhands.has(property));
    for (const [longhand, value] of declared) {
      if (longhands.get(longhand)?.important && !important) continue;
      longhands.delete(longhand);
      longhands.set(longhand, { value: important ? `${value} !` : value, important, source });
    }
  }
  return longhands;
}

/** happy-dom writes some defaults in ways that are not valid. */
function repair(property: string, text: string): string {
  if (/^(?:border|outline)\b.*-color$/.test(property))
    return text.replace(/\bnone\b/g, "currentcolor");
  const isNone = text === "none none" || text === "none 100% / 1 / 0 stretch";
  return isNone && /^(?:background|border|outline)\b/.test(property) ? "none" : text;
}

/** A browser drops what is not valid. Here it equals only its own text, so that a typo fails. */
function read(property: string, text: string, overrides: boolean): [string, string][] {
  const longhands = expand(property, wordsOf(text, property));
  const isAsWritten = longhands[0]![0] === property && longhands[0]![1] === text && !overrides;
  if (isAsWritten || property.startsWith("--") || isValid(property, text) !== false)
    return longhands;
  return [[overrides ? `${property}: ${text}` : property, `invalid(${text.replace(/\s+/g, " ")})`]];
}
