import { fingerprintOf } from "./fingerprint.ts";
import { isMatcher } from "../../shared/markup/tree.ts";
import type { Item } from "../normalize/whitespace.ts";

/** Up to this many children, trying every pair is quicker than an index. */
const FEW = 8;
const BASE_BUDGET = 1_000_000;
const BUDGET_PER_CHILD = 50;

/** Actual children that an expected one may match. Those before `next` are all taken. */
interface Candidates {
  indexes: number[];
  next: number;
}

/**
 * Matches as many children as can be, in any order. A loose expectation gives its partner up when
 * a stricter one needs it. Returns the index of each actual child's expected partner, or -1.
 */
export function matchUnordered(
  expected: Item[],
  actual: Item[],
  same: (expected: Item, actual: Item) => boolean,
): number[] {
  const owners = actual.map(() => -1);
  let budget = BASE_BUDGET + BUDGET_PER_CHILD * (expected.length + actual.length);
  const fits = (e: number, a: number): boolean => {
    if (budget-- === 0) {
      throw new RangeError(
        `diff:unordered cannot match ${expected.length} children that only patterns tell apart. Write some of each child's text or attributes out, or compare them in order.`,
      );
    }
    return same(expected[e]!, actual[a]!);
  };

  const waiting: number[] = [];
  for (const e of expected.keys()) {
    if (e < actual.length && fits(e, e)) owners[e] = e;
    else waiting.push(e);
  }
  if (waiting.length === 0 || !owners.includes(-1)) return owners;

  const candidatesOf = indexCandidates(expected, actual);
  const takeFree = (e: number): boolean => {
    for (const list of candidatesOf(e)) {
      while (list.next < list.indexes.length && owners[list.indexes[list.next]!] !== -1)
        list.next++;
      for (let at = list.next; at < list.indexes.length; at++) {
        const a = list.indexes[at]!;
        if (owners[a] !== -1 || !fits(e, a)) continue;
        owners[a] = e;
        return true;
      }
    }
    return false;
  };

  // What a failed search has seen leads nowhere, until a search succeeds and moves partners.
  const seen = new Set<number>();
  const takeByExchange = (start: number): boolean => {
    const path = [{ e: start, gives: -1, from: -1 }];
    const searched = new Set<string>();
    for (const [index, step] of path.entries()) {
      if (searched.has(shapeOf(step.e))) continue;
      searched.add(shapeOf(step.e));
      if (index > 0 && takeFree(step.e)) {
        for (let link = step; link.from >= 0; link = path[link.from]!) {
          owners[link.gives] = path[link.from]!.e;
        }
        seen.clear();
        return true;
      }
      for (const a of candidatesOf(step.e).at(-1)!.indexes) {
        if (seen.has(a) || owners[a] === -1 || !fits(step.e, a)) continue;
        seen.add(a);
        path.push({ e: owners[a]!, gives: a, from: index });
      }
    }
    return false;
  };

  const shapeOf = shapes(expected);
  const hopeless = new Set<string>();
  for (const e of waiting) {
    if (hopeless.size > 0 && hopeless.has(shapeOf(e))) continue;
    if (!takeFree(e) && !takeByExchange(e)) hopeless.add(shapeOf(e));
  }
  return owners;
}

/** For each expected child, the likeliest partners and then every possible one. */
function indexCandidates(expected: Item[], actual: Item[]): (e: number) => Candidates[] {
  const all: Candidates = { indexes: [...actual.keys()], next: 0 };
  if (actual.length <= FEW) return () => [all];
  const none: Candidates = { indexes: [], next: 0 };
  const index = new Map<string, Candidates>();
  const wholeKey = (tokens: string[]): string => ` ${tokens.toSorted().join()}`;
  for (const [a, { node }] of actual.entries()) {
    const tokens = fingerprintOf(node);
    for (const key of new Set(tokens).add(wholeKey(tokens))) {
      const list = index.get(key);
      if (list) list.indexes.push(a);
      else index.set(key, { indexes: [a], next: 0 });
    }
  }
  const known: Candidates[][] = [];
  const lookUp = ({ node }: Item): Candidates[] => {
    // A text here may be a pattern, which its parent decides.
    const tokens = fingerprintOf(node);
    const rarest = (node.type === "text" ? [] : tokens)
      .map((token) => index.get(token) ?? none)
      .reduce((best, list) => (list.indexes.length < best.indexes.length ? list : best), all);
    return [index.get(wholeKey(tokens)) ?? none, rarest];
  };
  return (e) => (known[e] ??= lookUp(expected[e]!));
}

/** Children of one shape are written alike, so they match the same actual ones. */
function shapes(expected: Item[]): (e: number) => string {
  const known: string[] = [];
  const matchers = new Map<unknown, number>();
  const replacer = (key: string, value: unknown): unknown => {
    if (!isMatcher(value)) return key === "source" && typeof value === "number" ? 0 : value;
    if (!matchers.has(value)) matchers.set(value, matchers.size);
    return matchers.get(value);
  };
  return (e) => (known[e] ??= JSON.stringify(expected[e]!.node.raw, replacer));
}
