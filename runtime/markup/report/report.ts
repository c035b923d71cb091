import type { Comparison } from "../compare/compare.ts";
import type { Change } from "../compare/difference.ts";
import { excerpt, neighbourhood } from "./context-lines.ts";
import { clip, spellOut } from "./print.ts";

const MAX_LISTED = 10;
const MAX_PATH = 160;
const MAX_VALUE = 100;

const COLORS = { "-": 32, "+": 31, " ": 2 } as const;

/** A failed comparison for a reader: each difference with its path, then the markup around them. */
export function formatReport(
  { differences, changes, pairings }: Comparison,
  { colors = false }: { colors?: boolean } = {},
): string {
  if (differences.length === 0) return "The markup matches.";
  // Green for expected and red for actual, as Vitest has it.
  const paint = (sign: keyof typeof COLORS, text: string): string =>
    colors ? `\u001B[${COLORS[sign]}m${text}\u001B[${sign === " " ? 22 : 39}m` : text;

  const count = differences.length;
  const listed = differences
    .slice(0, MAX_LISTED)
    .map(({ path }, index) => `  ${shorten(path)}: ${describe(changes[index]!)}`);
  if (count > MAX_LISTED) listed.push(`  … and ${count - MAX_LISTED} more`);
  return [
    `The markup differs in ${count === 1 ? "1 place" : `${count} places`}:`,
    "",
    ...listed,
    "",
    `${paint("-", "- expected")}  ${paint("+", "+ actual")}`,
    "",
    ...neighbourhood(pairings).map(({ sign, text }) => paint(sign, `${sign} ${text}`)),
  ].join("\n");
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
      const thing = { text: "text", attribute: "attribute", class: "class", style: "declaration" }[
        kind
      ];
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
