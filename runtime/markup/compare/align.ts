import diffModule from "diff-sequences";
import { fingerprintOf, isTextToken } from "./fingerprint.ts";
import type { Item } from "../normalize/whitespace.ts";

// A CommonJS module with a `default` export, which loaders unwrap differently.
const diffSequences = ("default" in diffModule ? diffModule.default : diffModule) as (
  ...args: Parameters<typeof diffModule.default>
) => void;

/** An expected child and its actual partner. One without a partner is missing or unexpected. */
export type Row = [expected: Item | undefined, actual: Item | undefined];

export interface Judge {
  /** Whether the two match entirely. */
  same(expected: Item, actual: Item): boolean;
  /** Whether the actual one may be read as a changed form of the expected one. */
  akin(expected: Item, actual: Item): boolean;
}

/** Up to this many pairs are all weighed. Longer lists are first cut into runs. */
const MAX_TABLE = 400;
const HINT_TOKENS = 48;
/** Comparisons for each child that the search for common runs may spend. */
const SEARCH_BUDGET = 4;

type Cut = [expected: number, actual: number];
type Cutter = (expected: Item[], actual: Item[], judge: Judge) => Cut[];

/** Lines two lists of children up in order, with few differences and in about linear time. */
export function align(expected: Item[], actual: Item[], judge: Judge): Row[] {
  const rows: Row[] = [];

  function alignRun(wanted: Item[], found: Item[], cutters: Cutter[]): void {
    const [cutter, ...later] = cutters;
    let [e, a] = [0, 0];
    if (wanted.length === 0 || found.length === 0) {
      for (const item of wanted) rows.push([item, undefined]);
      for (const item of found) rows.push([undefined, item]);
    } else if (cutter) {
      for (const [i, j] of cutter(wanted, found, judge)) {
        if (i > e || j > a) alignRun(wanted.slice(e, i), found.slice(a, j), later);
        rows.push([wanted[i], found[j]]);
        [e, a] = [i + 1, j + 1];
      }
      alignRun(wanted.slice(e), found.slice(a), later);
    } else {
      alignRun(wanted, [], []);
      alignRun([], found, []);
    }
  }

  alignRun(expected, actual, [commonEnds, uniqueTexts, commonRuns, likeliest]);
  return rows;
}

function commonEnds(expected: Item[], actual: Item[], { same }: Judge): Cut[] {
  const shorter = Math.min(expected.length, actual.length);
  let [head, tail] = [0, 0];
  while (head < shorter && same(expected[head]!, actual[head]!)) head++;
  while (head + tail < shorter && same(expected.at(-1 - tail)!, actual.at(-1 - tail)!)) tail++;
  return Array.from({ length: head + tail }, (_, index) => {
    const fromEnd = head + tail - index;
    return index < head ? [index, index] : [expected.length - fromEnd, actual.length - fromEnd];
  });
}

/** Patience diff: children whose tag and text occur once on each side belong together. */
function uniqueTexts(expected: Item[], actual: Item[]): Cut[] {
  if (isShort(expected, actual)) return [];
  const places = (items: Item[]): Map<string, number> => {
    const seen = new Map<string, number>();
    for (const [index, { node }] of items.entries()) {
      const tokens = fingerprintOf(node, HINT_TOKENS);
      const key = tokens.filter((each, at) => at === 0 || isTextToken(each)).join();
      seen.set(key, seen.has(key) ? -1 : index);
    }
    return seen;
  };
  const found = places(actual);
  const cuts = [...places(expected)].map(([key, index]): Cut => [index, found.get(key) ?? -1]);
  return longestRising(cuts.filter(([i, j]) => i >= 0 && j >= 0));
}

function longestRising(cuts: Cut[]): Cut[] {
  interface Chain {
    cut: Cut;
    before: Chain | undefined;
  }
  const ends: Chain[] = [];
  for (const cut of cuts) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.cut[1] < cut[1]) low = middle + 1;
      else high = middle;
    }
    ends[low] = { cut, before: ends[low - 1] };
  }
  const rising: Cut[] = [];
  for (let link = ends.at(-1); link; link = link.before) rising.push(link.cut);
  return rising.reverse();
}

/** Myers' diff, given up where the lists have so little in common that it turns quadratic. */
function commonRuns(expected: Item[], actual: Item[], { same }: Judge): Cut[] {
  if (isShort(expected, actual)) return [];
  const cuts: Cut[] = [];
  const spent = new Error("The search is over its budget.");
  let budget = SEARCH_BUDGET * (expected.length + actual.length) + MAX_TABLE;
  const isCommon = (i: number, j: number): boolean => {
    if (budget-- === 0) throw spent;
    return same(expected[i]!, actual[j]!);
  };
  try {
    diffSequences(expected.length, actual.length, isCommon, (length, i, j) => {
      for (let step = 0; step < length; step++) cuts.push([i + step, j + step]);
    });
  } catch (error) {
    if (error !== spent) throw error;
  }
  return cuts;
}

/** The pairs that have most in common, or in a long run those at the same position. */
function likeliest(expected: Item[], actual: Item[], judge: Judge): Cut[] {
  if (!isShort(expected, actual) || expected.length * actual.length === 1) {
    return expected.flatMap((item, index): Cut[] =>
      actual[index] && judge.akin(item, actual[index]) ? [[index, index]] : [],
    );
  }
  const [wanted, found] = [expected, actual].map((items) =>
    items.map(({ node }) => fingerprintOf(node, HINT_TOKENS)),
  ) as [string[][], string[][]];
  const sets = found.map((tokens) => new Set(tokens));
  const weigh = (i: number, j: number): number => {
    // Worth more than two changed pairs, so that a swap reads as a move.
    if (judge.same(expected[i]!, actual[j]!)) return 4;
    if (!judge.akin(expected[i]!, actual[j]!)) return -1;
    const shared = wanted[i]!.filter((token) => sets[j]!.has(token)).length;
    return 0.5 + shared / Math.max(wanted[i]!.length, found[j]!.length, 1);
  };

  const width = actual.length + 1;
  const best = new Float64Array((expected.length + 1) * width);
  const at = (i: number, j: number): number => best[i * width + j]!;
  for (let i = expected.length - 1; i >= 0; i--) {
    for (let j = actual.length - 1; j >= 0; j--) {
      best[i * width + j] = Math.max(at(i + 1, j + 1) + weigh(i, j), at(i + 1, j), at(i, j + 1));
    }
  }
  const cuts: Cut[] = [];
  for (let i = 0, j = 0; i < expected.length && j < actual.length;) {
    if (at(i, j) === at(i + 1, j + 1) + weigh(i, j)) cuts.push([i++, j++]);
    else if (at(i, j) === at(i + 1, j)) i++;
    else j++;
  }
  return cuts;
}

function isShort(expected: Item[], actual: Item[]): boolean {
  return expected.length * actual.length <= MAX_TABLE;
}
