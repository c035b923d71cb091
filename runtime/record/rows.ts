import type { Pairing } from "../markup/compare/difference.ts";
import { isPreformatted } from "../shared/markup/elements.ts";
import { childrenOf } from "../markup/compare/matches.ts";
import { textOf, type NormalElement, type NormalNode } from "../markup/normalize/normal-tree.ts";
import { pairChildren } from "../markup/compare/pair.ts";
import { sameText, type Scope } from "../markup/compare/scope.ts";
import { itemsOf, type Item } from "../markup/normalize/whitespace.ts";

/** An actual child, and the expected one that it is the counterpart of. */
export interface Row {
  actual: Item;
  expected?: Item | undefined;
  /** How their children were lined up, where the comparison got that far. */
  children?: Pairing[];
}

/** The children of a pair of elements, or the roots. */
interface Rows {
  rows: Row[];
  scope: Scope;
  /** Set where a `diff:regex` no longer describes the text. The scope is then one without it. */
  dropsPattern: boolean;
}

export function rowsOf(pairings: readonly Pairing[]): Row[] {
  return pairings.flatMap(({ expected, actual, children }): Row[] => {
    if (!actual) return [];
    // Under its new name, an element's children would be compared by other rules.
    const isOther = expected && isExact(expected.node) !== isExact(actual.node);
    return [isOther ? { actual } : { actual, expected, children }];
  });
}

function isExact(node: NormalNode): boolean {
  return node.type === "element" && isPreformatted(node);
}

export function rowsInside(
  expected: NormalElement,
  actual: NormalElement,
  known: Pairing[] | undefined,
  outer: Scope,
): Rows {
  const children = childrenOf(expected, actual, outer);
  const { scope } = children;
  const pairings = known?.length ? known : pairChildren(children);
  let rows = rowsOf(pairings);
  if (scope.unordered) rows = inWrittenOrder(rows, expected, scope);

  const isLost = ({ expected: e, actual: a }: Pairing): boolean =>
    e?.node.type === "text"
      ? a?.node.type !== "text" || !sameText(e.node, textOf(a.node), scope)
      : a?.node.type === "text";
  if (scope.text !== "pattern" || !pairings.some(isLost))
    return { rows, scope, dropsPattern: false };
  rows = rows.map((row) => (row.actual.node.type === "text" ? { actual: row.actual } : row));
  return { rows, scope: { ...scope, text: "literal" }, dropsPattern: true };
}

/** Unordered children stay as they are written, with new ones last. Spaces keep their places. */
function inWrittenOrder(rows: Row[], parent: NormalElement, scope: Scope): Row[] {
  const items = itemsOf(parent.content, scope.whitespace);
  const places = new Map(
    items.map(({ node }, index) => [node.type === "text" ? node.raw[0] : node.raw, index]),
  );
  const placeOf = ({ expected }: Row): number => {
    const node = expected?.node;
    return places.get(node?.type === "text" ? node.raw[0] : node?.raw) ?? items.length;
  };
  // Texts that came to stand side by side would run into one.
  if (rows.filter(({ actual }) => actual.node.type === "text").length > 1) return rows;
  return rows
    .toSorted((a, b) => placeOf(a) - placeOf(b))
    .map((row, index) => ({ ...row, actual: { ...row.actual, gap: rows[index]!.actual.gap } }));
}

export function patternKey({ raw }: NormalElement): string {
  return Object.keys(raw.attributes).find((key) => /^diff:regex$/i.test(key))!;
}
