// Weighs all the ways to line up two short lists. Each list is read in document order, so at an
// element there are three choices: pair it, leave it without a partner, or take it for a wrapper and
// go on with its children.
import { isPreformatted } from "../../shared/markup/elements.ts";
import type { NormalNode } from "../normalize/normal-tree.ts";
import { itemsOf, type Item } from "../normalize/whitespace.ts";
import { attributeChanges } from "./attribute-changes.ts";
import type { Doubt } from "./difference.ts";
import { isLoose, likeness, TAG_WORTH, TEXT_WORTH, worthOf } from "./likeness.ts";
import { childrenMatch, childrenOf, matches } from "./matches.ts";
import type { Scope } from "./scope.ts";

export interface BestPairs {
  pairs: [expected: Item, actual: Item][];
  doubts: Map<NormalNode, Doubt>;
  wrappers: NormalNode[];
}

/** A node in document order. The one at `end` is the first that is not inside it. */
interface Entry {
  item: Item;
  depth: number;
  end: number;
}

/** The costs are in the units of likeness. A wrapper and a node without a partner cost the least. */
const DIFFERENCE_COST = 0.1;
const CHANGED_ELEMENT_COST = 0.8;
/** Another pairing that comes this close to the best one leaves a doubt. */
const DOUBT_MARGIN = 0.35;
/** Only a node that has this share of its features there is a reason to see a wrapper around it. */
const MIN_SHARE_IN_WRAPPER = 0.4;

const EPSILON = 1e-9;

const MAX_CELLS = 3000;
const MAX_DEPTH = 4;
/** The children of a wider element are not read here. */
export const MAX_WIDTH = 30;

/** The children that a node would leave behind if it were a wrapper. */
export function unwrapped(node: NormalNode, scope: Scope): Item[] {
  if (node.type === "text" || scope.text !== "literal" || hasOwnRules(node)) return [];
  return node.directives.ignoreChildren ? [] : itemsOf(node.content, scope.whitespace);
}

/** The best pairs and the wrappers around them, unless the lists are too long to weigh. */
export function bestPairs(expected: Item[], actual: Item[], scope: Scope): BestPairs | undefined {
  if (expected.length * actual.length > MAX_CELLS) return undefined;
  for (let depth = MAX_DEPTH; depth > 0; depth--) {
    const [wanted, found] = [entriesOf(expected, depth, scope), entriesOf(actual, depth, scope)];
    if (wanted.length * found.length <= MAX_CELLS) return weigh(wanted, found, scope);
  }
  return undefined;
}

function entriesOf(items: Item[], maxDepth: number, scope: Scope): Entry[] {
  const entries: Entry[] = [];
  const visit = (item: Item, depth: number): void => {
    const entry = { item, depth, end: 0 };
    entries.push(entry);
    const children = depth < maxDepth ? unwrapped(item.node, scope) : [];
    if (children.length <= MAX_WIDTH) for (const child of children) visit(child, depth + 1);
    entry.end = entries.length;
  };
  for (const item of items) visit(item, 0);
  return entries;
}

function weigh(wanted: Entry[], found: Entry[], scope: Scope): BestPairs {
  const scores = wanted.map((e) => found.map((a) => scoreOf(e.item.node, a.item.node, scope)));

  /** Where one can go from a place in both lists, and what that gains. The first wins a tie. */
  function stepsFrom(i: number, j: number): [i: number, j: number, gain: number][] {
    const [e, a, score] = [wanted[i], found[j], scores[i]?.[j]];
    const steps: [number, number, number][] = [];
    if (e && a && score && (e.depth + a.depth === 0 || score.share >= MIN_SHARE_IN_WRAPPER)) {
      steps.push([e.end, a.end, score.value]);
    }
    if (e) steps.push([e.end, j, -DIFFERENCE_COST]);
    if (a) steps.push([i, a.end, -DIFFERENCE_COST]);
    if (e) steps.push([i + 1, j, -DIFFERENCE_COST]);
    if (a) steps.push([i, j + 1, -DIFFERENCE_COST]);
    return steps;
  }

  // The best total from each place to the end, and from the start to each place.
  const table = (): number[][] =>
    Array.from({ length: wanted.length + 1 }, () =>
      Array<number>(found.length + 1).fill(-Infinity),
    );
  const [after, before] = [table(), table()];
  after[wanted.length]![found.length] = before[0]![0] = 0;
  for (let i = 0; i <= wanted.length; i++) {
    for (let j = 0; j <= found.length; j++) {
      for (const [k, l, gain] of stepsFrom(i, j)) {
        before[k]![l] = Math.max(before[k]![l]!, before[i]![j]! + gain);
      }
      const [m, n] = [wanted.length - i, found.length - j];
      for (const [k, l, gain] of stepsFrom(m, n)) {
        after[m]![n] = Math.max(after[m]![n]!, after[k]![l]! + gain);
      }
    }
  }

  const best: BestPairs = { pairs: [], wrappers: [], doubts: new Map() };
  const isClose = (i: number, j: number): boolean => {
    const score = scores[i]![j];
    if (!score || score.share === 0) return false;
    const total = before[i]![j]! + score.value + after[wanted[i]!.end]![found[j]!.end]!;
    return total > after[0]![0]! - DOUBT_MARGIN;
  };

  /** Notes the doubts that other pairs, which are nearly as good, cast on one of the best. */
  function noteDoubts(i: number, j: number): void {
    const [e, a] = [wanted[i]!.item.node, found[j]!.item.node];
    if (!isLoose(e)) return;
    // Where a pair holds as it is, nothing suggests that a wrapper has come between the two.
    const holds = matches(e, a, scope);
    const note = (list: Entry[], own: number, rival: number): void => {
      const isNested = Math.max(own, rival) < list[Math.min(own, rival)]!.end;
      if (rival === own || (holds && isNested && rival > own)) return;
      best.doubts.set(e, isNested ? (best.doubts.get(e) ?? "element") : "subtree");
    };
    if (e.type === "element" && scores[i]![j]!.share === 0) best.doubts.set(e, "element");
    for (const k of wanted.keys()) if (isClose(k, j)) note(wanted, i, k);
    for (const l of found.keys()) if (isClose(i, l)) note(found, j, l);
  }

  for (let [i, j] = [0, 0]; i < wanted.length && j < found.length;) {
    const [e, a] = [wanted[i]!, found[j]!];
    const [k, l] = stepsFrom(i, j).find(
      ([m, n, gain]) => after[m]![n]! + gain > after[i]![j]! - EPSILON,
    )!;
    if (k > i && l > j) {
      best.pairs.push([e.item, a.item]);
      noteDoubts(i, j);
    } else if (k > i ? k < e.end : l < a.end) best.wrappers.push((k > i ? e : a).item.node);
    [i, j] = [k, l];
  }
  return best;
}

interface Score {
  value: number;
  /** How much of the expected node the actual one has, from 0 to 1. */
  share: number;
}

/** What pairing two nodes gains, unless the one cannot be read as a changed form of the other. */
function scoreOf(e: NormalNode, a: NormalNode, scope: Scope): Score | undefined {
  if (e.type === "text" || a.type === "text") {
    if (e.type !== a.type) return undefined;
    // A matcher is no feature of its element, so here it must not be worth more than a wrapper.
    const worth = isLoose(e) ? DIFFERENCE_COST : TEXT_WORTH;
    return matches(e, a, scope) ? { value: worth, share: 1 } : { value: 0, share: 0 };
  }
  const { own, content } = likeness(e, a);
  const [common, worth] = [own + content, worthOf(e).own + worthOf(e).content];
  const share = common / worth;
  if (e.name !== a.name) {
    const keepsContent = 2 * content >= Math.max(worthOf(e).content, worthOf(a).content);
    if (!keepsContent || isPreformatted(e) !== isPreformatted(a)) return undefined;
    return { value: common - DIFFERENCE_COST, share };
  }
  // A pattern has no features, but whether it holds says more than the attributes do.
  const { regex } = e.directives;
  const isSame = regex
    ? childrenMatch(childrenOf(e, a, scope))
    : attributeChanges(e, a).length === 0;
  const hasOnlyGained = !regex && own > TAG_WORTH && own > worthOf(e).own - EPSILON;
  return { value: common - (isSame ? 0 : CHANGED_ELEMENT_COST / (hasOnlyGained ? 2 : 1)), share };
}

/** Whether the element's children are compared by other rules than its siblings. */
function hasOwnRules(element: NormalNode & { type: "element" }): boolean {
  return isPreformatted(element) || element.name === "style" || Boolean(element.directives.regex);
}
