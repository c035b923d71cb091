import { groupBy } from "../../shared/group-by.ts";
import { causeOf, writeReport } from "../../shared/markup/report-format.ts";
import type { Comparison } from "../compare/compare.ts";
import type { Change } from "../compare/difference.ts";
import { excerpt, neighbourhood } from "./context-lines.ts";
import { clip, spellOut } from "./print.ts";

const MAX_PATH = 160;
const MAX_VALUE = 100;

const COLORS = { "-": 32, "+": 31, " ": 2 } as const;

/**
 * A failed comparison for a reader: each difference with its path, then the markup around them. A
 * difference that occurs in many places is told and shown once.
 */
export function formatReport(
  comparison: Comparison & { subject?: string },
  { colors = false }: { colors?: boolean } = {},
): string {
  const { differences, changes, pairings, subject = "markup" } = comparison;
  if (differences.length === 0) return `The ${subject} matches.`;
  // Green for expected and red for actual, as Vitest has it.
  const paint = (sign: keyof typeof COLORS, text: string): string =>
    colors ? `\u001B[${COLORS[sign]}m${text}\u001B[${sign === " " ? 22 : 39}m` : text;

  // The classes of one element are one place, so that a renamed class is one difference.
  const places = groupBy(changes.keys(), (at) =>
    changes[at]!.kind === "class" ? differences[at]!.path : at,
  ).map((indexes) => {
    const own = indexes.map((at) => changes[at]!);
    const description = own[0]!.kind === "class" ? describeClasses(own) : describe(own[0]!);
    return { path: differences[indexes[0]!]!.path, description, own };
  });
  const groups = groupBy(places, ({ path, description }) => causeOf(path, description));
  const repeats = new Set(groups.flatMap((group) => group.slice(1).flatMap(({ own }) => own)));

  const list = groups.map(([first, ...rest]) => ({
    path: shorten(first!.path),
    description: first!.description,
    count: rest.length + 1,
  }));
  const diff = [
    `${paint("-", "- expected")}  ${paint("+", "+ actual")}`,
    "",
    ...neighbourhood(pairings, repeats).map(({ sign, text }) => paint(sign, `${sign} ${text}`)),
  ];
  return writeReport(subject, list, diff.join("\n"));
}

function describeClasses(changes: readonly Change[]): string {
  const [lost, gained] = (["expected", "actual"] as const).map((side) =>
    changes.flatMap((change) => change[side] ?? []),
  ) as [string[], string[]];
  const names = (list: string[]): string => quote(clip(list.join(" "), MAX_VALUE));
  const classes = (list: string[]): string =>
    `${list.length > 1 ? "classes" : "class"} ${names(list)}`;
  if (gained.length === 0) return `missing ${classes(lost)}`;
  if (lost.length === 0) return `unexpected ${classes(gained)}`;
  return `expected ${classes(lost)}, found ${names(gained)}`;
}

function describe({ kind, expected, actual, reason }: Change): string {
  const [wanted, found] = excerpt(expected ?? "", actual ?? "", MAX_VALUE).map(quote);
  const isMarkup = /^<[^]*[>…]$/.test(expected ?? actual ?? "");
  switch (kind) {
    case "missing":
    case "unexpected": {
      const node = expected ?? actual ?? "";
      return `${kind} ${isMarkup ? clip(node) : `text ${quote(clip(node, MAX_VALUE))}`}`;
    }
    case "wrapper":
      return actual
        ? `unexpected wrapper ${clip(actual)}`
        : `missing wrapper ${clip(expected!)}, whose content is there`;
    case "order":
      return `out of order: expected as ${expected}, found as ${actual}`;
    case "tag":
      return `expected <${expected}>, found <${actual}>`;
    case "whitespace":
      return actual
        ? 'unexpected space before it. If it belongs there, the expectation is missing a {" "}'
        : 'missing space before it. The component may be missing a {" "}';
    case "ref":
      if (reason) return spellOut(reason);
      return `expected the ids ${wanted}, found ${actual === null ? "no such attribute" : found}`;
    default: {
      const thing = kind === "style" ? "declaration" : kind;
      if (reason) return `${reason}: expected ${wanted}, found ${found}`;
      if (actual === null) return `missing ${thing}${expected ? ` ${wanted}` : ""}`;
      if (expected === null) return `unexpected ${thing}${actual ? ` ${found}` : ""}`;
      return `expected ${wanted}, found ${found}${kind === "text" ? textHint(expected, actual) : ""}`;
    }
  }
}

function textHint(expected: string, actual: string): string {
  if (expected.normalize() === actual.normalize()) {
    return ". They differ in how accents are encoded (Unicode normalization)";
  }
  const onlySpaces = expected.replaceAll(" ", "") === actual.replaceAll(" ", "");
  const wordsOf = (text: string): number => text.split(/ +/).filter(Boolean).length;
  return onlySpaces && wordsOf(expected) !== wordsOf(actual)
    ? '. Only spaces differ: is a {" "} missing?'
    : "";
}

function quote(text: string): string {
  return `"${spellOut(text)}"`;
}

function shorten(path: string): string {
  const start = path.indexOf(" > ", path.length - MAX_PATH);
  return path.length > MAX_PATH && start >= 0 ? `…${path.slice(start)}` : path;
}
