import type { Settings } from "../../shared/settings.ts";
import type { Change, Difference, Pairing } from "./difference.ts";
import { childrenMatch, type Children } from "./matches.ts";
import type { NormalNode } from "../normalize/normal-tree.ts";
import { normalize } from "../normalize/normalize.ts";
import { pairChildren, rematch } from "./pair.ts";
import { checkRefs } from "./refs.ts";
import { ROOT_SCOPE } from "./scope.ts";
import type { MarkupNode } from "../../shared/markup/tree.ts";
import { EDGE, itemsOf, type Item } from "../normalize/whitespace.ts";

export interface CompareOptions {
  ignore?: Settings["ignore"];
  /** The actual roots are not neighbours on the page, so whitespace between them means nothing. */
  separateRoots?: boolean;
}

export interface Comparison extends Explanation {
  isMatch: boolean;
}

interface Explanation {
  /** In document order. Empty when the trees match. */
  differences: Difference[];
  /** The change behind each difference, at the same index. */
  changes: Change[];
  /** How the roots were lined up. May be empty when the trees match. */
  pairings: Pairing[];
}

/**
 * Compares two trees by meaning. Neither is changed. A check that waits asks only for `isMatch`, so
 * the differences are not worked out until they are read.
 */
export function compare(
  expected: readonly MarkupNode[],
  actual: readonly MarkupNode[],
  options: CompareOptions = {},
): Comparison {
  const roots = rootsOf(
    normalize(expected, "expected", options.ignore),
    normalize(actual, "actual", options.ignore),
    options,
  );
  const fits = childrenMatch(roots);
  let known: Explanation | undefined;
  const explain = (): Explanation => {
    if (known) return known;
    known = {
      differences: [],
      changes: [],
      pairings: fits && !hasRefs(roots) ? [] : pairRoots(roots),
    };
    collect(known.pairings, "", known);
    return known;
  };
  return {
    isMatch: fits && explain().changes.length === 0,
    get differences() {
      return explain().differences;
    },
    get changes() {
      return explain().changes;
    },
    get pairings() {
      return explain().pairings;
    },
  };
}

/** The roots of two normalized trees, as they are compared. */
export function rootsOf(
  expected: NormalNode[],
  actual: NormalNode[],
  { separateRoots }: CompareOptions,
): Children {
  const itemsIn = (content: NormalNode[]): Item[] => {
    const items = itemsOf(content, "normalize");
    return separateRoots ? items.map(({ node }) => ({ node, gap: EDGE })) : items;
  };
  return { expected: itemsIn(expected), actual: itemsIn(actual), scope: ROOT_SCOPE };
}

/** Lines up two whole trees. */
export function pairRoots(roots: Children): Pairing[] {
  const pairings = pairChildren(roots);
  if (hasRefs(roots)) checkRefs(pairings, rematch);
  return pairings;
}

function hasRefs({ expected }: Children): boolean {
  return expected.some(({ node }) => node.type === "element" && node.hasRefs);
}

/** Lists the changes with their paths, and marks the pairings that lead to one. */
function collect(siblings: Pairing[], parentPath: string, into: Explanation): void {
  const steps = stepsOf(siblings);
  for (const [index, pairing] of siblings.entries()) {
    const path = parentPath + steps[index]!;
    const before = into.changes.length;
    for (const change of pairing.changes) {
      const { kind, attribute, expected, actual } = change;
      into.changes.push(change);
      into.differences.push({
        kind,
        path: attribute ? `${path}[${attribute}]` : path,
        expected,
        actual,
      });
    }
    if (pairing.children.length > 0) collect(pairing.children, `${path} > `, into);
    pairing.differs ||= into.changes.length > before;
  }
}

/** Each node's step in a path: its place in the actual tree, or if missing in the expected one. */
function stepsOf(siblings: Pairing[]): string[] {
  const stepsOn = (side: "expected" | "actual"): (string | undefined)[] => {
    const totals = new Map<string, number>();
    const places = siblings.map((pairing) => {
      const node = pairing[side]?.node;
      if (!node) return undefined;
      const name = node.type === "text" ? "#text" : node.name;
      // The content of a lost wrapper is listed beside it, so its place cannot be counted.
      if (!pairing.actual && pairing.changes[0]?.kind === "wrapper") return { name, nth: 0 };
      const nth = (totals.get(name) ?? 0) + 1;
      totals.set(name, nth);
      return { name, nth };
    });
    return places.map(
      (place) =>
        place &&
        (place.nth && totals.get(place.name)! > 1
          ? `${place.name}:nth-of-type(${place.nth})`
          : place.name),
    );
  };
  const missing = siblings.some(({ actual }) => !actual) ? stepsOn("expected") : [];
  return stepsOn("actual").map((step, index) => step ?? missing[index]!);
}
