// Finds out which actual child each expected child has become, and which elements are wrappers that
// came or went. The failure report and the update both rest on this.
import type { NormalNode } from "../normalize/normal-tree.ts";
import type { Item } from "../normalize/whitespace.ts";
import { attributeChanges } from "./attribute-changes.ts";
import { bestPairs, MAX_WIDTH, unwrapped } from "./best-pairs.ts";
import type { Doubt } from "./difference.ts";
import { hasDirectives, isLoose, shapeOf, TAG_WORTH, worthOf } from "./likeness.ts";
import { matches, type Children } from "./matches.ts";
import type { Scope } from "./scope.ts";
import { commonRuns, runsBetween, uncrossed, uniquePairs } from "./sequences.ts";
import { matchUnordered } from "./unordered.ts";

export interface Alignment {
  /** The expected partner of each actual node that has one. */
  partners: Map<Item, Item>;
  /** The children of each wrapper, on either side. */
  wrappers: Map<Item, Item[]>;
  /** The expected nodes whose partner may be another. */
  doubts: Map<NormalNode, Doubt>;
}

/** One search through two lists. It ends the alignment if it finds no more wrappers. */
interface Search extends Pick<Alignment, "partners" | "doubts"> {
  scope: Scope;
  wrappers: Set<NormalNode>;
}

const MAX_TRIED_MOVES = 400;

/** Lines up two lists of children, with few differences and in about linear time. */
export function align({ expected, actual, scope }: Children): Alignment {
  const [wrappers, doubts] = [new Map<Item, Item[]>(), new Map<NormalNode, Doubt>()];
  for (;;) {
    const search: Search = { scope, partners: new Map(), wrappers: new Set(), doubts };
    if (scope.unordered) pairInAnyOrder(search, expected, actual);
    pairInOrder(search, ...unpaired(search, expected, actual));
    if (search.wrappers.size === 0) {
      pairMoved(search, ...unpaired(search, expected, actual));
      return { partners: search.partners, wrappers, doubts };
    }
    // The next search meets the same siblings, but no longer the wrappers.
    for (const [node, doubt] of doubts) if (doubt === "subtree") doubts.delete(node);
    const unwrap = (item: Item): Item[] => {
      if (!search.wrappers.has(item.node)) return [item];
      wrappers.set(item, unwrapped(item.node, scope));
      return wrappers.get(item)!.flatMap(unwrap);
    };
    [expected, actual] = [expected.flatMap(unwrap), actual.flatMap(unwrap)];
  }
}

function unpaired({ partners }: Search, expected: Item[], actual: Item[]): [Item[], Item[]] {
  const taken = new Set(actual.map((a) => partners.get(a)));
  return [expected.filter((e) => !taken.has(e)), actual.filter((a) => !partners.has(a))];
}

function pairInAnyOrder({ partners, scope }: Search, expected: Item[], actual: Item[]): void {
  const owners = matchUnordered(expected, actual, (e, a) => matches(e.node, a.node, scope));
  const isComplete = expected.length === actual.length && !owners.includes(-1);
  for (const [index, owner] of owners.entries()) {
    const e = expected[owner];
    if (e && (isComplete || !fitsAny(e.node))) partners.set(actual[index]!, e);
  }
}

/** Whether an expected node would match any element with its tag, as `<div diff:ignore />` does. */
function fitsAny(node: NormalNode): boolean {
  return (
    node.type === "element" && !!node.directives.ignoreChildren && worthOf(node).own <= TAG_WORTH
  );
}

function pairInOrder(search: Search, expected: Item[], actual: Item[]): void {
  const { partners, scope } = search;
  const holds = (e: Item, a: Item): boolean => matches(e.node, a.node, scope);
  // A loose node matches its neighbours too, so a match alone does not tell its partner.
  const isSure = (e: Item | undefined, a: Item | undefined): boolean =>
    !!e && !!a && !isLoose(e.node) && holds(e, a);
  const isRestyled = (e: Item, a: Item): boolean =>
    !isLoose(e.node) && textualShape(e) === shapeOf(a.node);
  const fitsInPlace = (fits: typeof holds): boolean =>
    expected.length === actual.length && expected.every((e, index) => fits(e, actual[index]!));
  if (fitsInPlace(holds) || fitsInPlace((e, a) => isSure(e, a) || isRestyled(e, a))) {
    for (const [index, e] of expected.entries()) partners.set(actual[index]!, e);
    return;
  }

  const shorter = Math.min(expected.length, actual.length);
  let [head, tail] = [0, 1];
  for (; isSure(expected[head], actual[head]); head++) partners.set(actual[head]!, expected[head]!);
  for (; head + tail <= shorter && isSure(expected.at(-tail), actual.at(-tail)); tail++) {
    partners.set(actual.at(-tail)!, expected.at(-tail)!);
  }
  const [wanted, found] = unpaired(search, expected, actual);

  // As in a patience diff, a node whose text occurs once on each side has found its partner.
  const isLong = Math.min(wanted.length, found.length) > MAX_WIDTH;
  const unique = uniquePairs(wanted, found, textsOf).filter(
    ([i, j]) => isLong || holds(wanted[i]!, found[j]!),
  );
  for (const [i, j] of unique) pairRun(search, [wanted[i]!], [found[j]!]);
  for (const run of runsBetween(uncrossed(unique), wanted, found)) {
    pairRun(search, ...unpaired(search, ...run), true);
  }
}

/** Pairs the nodes between two that are paired already. */
function pairRun(search: Search, expected: Item[], actual: Item[], mayCut = false): void {
  const { partners, wrappers, doubts, scope } = search;
  if (expected.length === 0 || actual.length === 0) return;
  if (
    expected.length + actual.length === 2 &&
    differOnlyInside(expected[0]!.node, actual[0]!.node)
  ) {
    partners.set(actual[0]!, expected[0]!);
    return;
  }
  const lists = [
    ...listWrappers(expected, actual, scope),
    ...listWrappers(actual, expected, scope),
  ];
  for (const list of lists) wrappers.add(list);
  if (lists.length > 0) return;
  const best = bestPairs(expected, actual, scope);
  if (best) {
    for (const [e, a] of best.pairs) partners.set(a, e);
    for (const wrapper of best.wrappers) wrappers.add(wrapper);
    for (const [node, doubt] of best.doubts) doubts.set(node, doubt);
  } else if (mayCut) {
    const common = commonRuns(
      expected,
      actual,
      (e, a) => !fitsAny(e.node) && matches(e.node, a.node, scope),
    );
    for (const [i, j] of common) partners.set(actual[j]!, expected[i]!);
    for (const run of runsBetween(common, expected, actual)) pairRun(search, ...run);
  } else {
    for (const [index, e] of expected.entries()) {
      pairRun(search, [e], actual.slice(index, index + 1));
      if (expected.length !== actual.length) doubts.set(e.node, "subtree");
    }
  }
}

/** Most levels of a tree only lead to a change further down, and need no weighing. */
function differOnlyInside(e: NormalNode, a: NormalNode): boolean {
  if (e.type === "text" || a.type === "text") return e.type === a.type;
  return e.name === a.name && !hasDirectives(e) && attributeChanges(e, a).length === 0;
}

/** The elements of a short list that hold about as many rows as the long one has. */
function listWrappers(short: Item[], long: Item[], scope: Scope): NormalNode[] {
  if (long.length <= MAX_WIDTH || 2 * short.length >= long.length) return [];
  const nameOf = ({ node }: Item): string => (node.type === "element" ? node.name : "");
  const row = nameOf(long[long.length >> 1]!);
  const rowsIn = ({ node }: Item): number => {
    const children = unwrapped(node, scope);
    return children.length === 1
      ? rowsIn(children[0]!)
      : children.filter((each) => nameOf(each) === row).length;
  };
  const lists = short.filter((item) => rowsIn(item) > 1);
  const rows = lists.reduce((sum, item) => sum + rowsIn(item), 0);
  return 2 * rows > long.length ? lists.map(({ node }) => node) : [];
}

/** Pairs what is missing in one place with what is unexpected in another. */
function pairMoved({ partners, scope }: Search, missing: Item[], unexpected: Item[]): void {
  for (const [i, j] of uniquePairs(missing, unexpected, textualShape))
    partners.set(unexpected[j]!, missing[i]!);
  if (missing.length * unexpected.length > MAX_TRIED_MOVES) return;
  const taken = new Set(unexpected.map((a) => partners.get(a)));
  for (const e of missing.filter((each) => !taken.has(each) && !fitsAny(each.node))) {
    const [a, other] = unexpected.filter(
      (each) => !partners.has(each) && matches(e.node, each.node, scope),
    );
    if (a && !(other && isLoose(e.node))) partners.set(a, e);
  }
}

/** Nodes without text look too much alike for their shape to tell them apart. */
function textualShape({ node }: Item): string | undefined {
  return shapeOf(node).includes('"') ? shapeOf(node) : undefined;
}

function textsOf({ node }: Item): string | undefined {
  return shapeOf(node)
    .match(/"[^"]*"/g)
    ?.join("");
}
