// The classic ways to diff two lists, which know nothing of markup.
import diffModule from "diff-sequences";

// A CommonJS module with a `default` export, which loaders unwrap differently.
const diffSequences = ("default" in diffModule ? diffModule.default : diffModule) as (
  ...args: Parameters<typeof diffModule.default>
) => void;

export type IndexPair = [expected: number, actual: number];

/** Comparisons for each item that the search for common runs may spend. */
const SEARCH_BUDGET = 4;

/** The items whose key occurs once on each side, in the expected order. */
export function uniquePairs<Item>(
  expected: Item[],
  actual: Item[],
  keyOf: (item: Item) => string | undefined,
): IndexPair[] {
  if (expected.length === 0 || actual.length === 0) return [];
  const placesIn = (items: Item[]): Map<string, number> => {
    const places = new Map<string, number>();
    for (const [index, key] of items.map(keyOf).entries()) {
      if (key !== undefined) places.set(key, places.has(key) ? -1 : index);
    }
    return places;
  };
  const found = placesIn(actual);
  return [...placesIn(expected)]
    .map(([key, index]): IndexPair => [index, found.get(key) ?? -1])
    .filter(([i, j]) => i >= 0 && j >= 0);
}

/** The pairs that keep their order with all of the others. */
export function uncrossed(pairs: IndexPair[]): IndexPair[] {
  const sorted = pairs.map(([, j]) => j).sort((a, b) => a - b);
  let highest = -1;
  return pairs.filter(
    ([, j], index) => (highest = Math.max(highest, j)) === j && j === sorted[index],
  );
}

/** The most pairs that keep their order among themselves. */
export function longestRising(pairs: IndexPair[]): IndexPair[] {
  interface Chain {
    pair: IndexPair;
    before: Chain | undefined;
  }
  const ends: Chain[] = [];
  for (const pair of pairs) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.pair[1] < pair[1]) low = middle + 1;
      else high = middle;
    }
    ends[low] = { pair, before: ends[low - 1] };
  }
  const rising: IndexPair[] = [];
  for (let link = ends.at(-1); link; link = link.before) rising.push(link.pair);
  return rising.reverse();
}

/** The parts of the two lists before, between and after some pairs that are in order. */
export function runsBetween<Item>(
  pairs: IndexPair[],
  expected: Item[],
  actual: Item[],
): [Item[], Item[]][] {
  return [...pairs, [expected.length, actual.length]].map(([i, j], index) => {
    const [e, a] = pairs[index - 1] ?? [-1, -1];
    return [expected.slice(e + 1, i), actual.slice(a + 1, j)];
  });
}

/** Myers' diff, given up where the lists have so little in common that it turns quadratic. */
export function commonRuns<Item>(
  expected: Item[],
  actual: Item[],
  same: (expected: Item, actual: Item) => boolean,
): IndexPair[] {
  const pairs: IndexPair[] = [];
  const spent = new Error("The search is over its budget.");
  let budget = SEARCH_BUDGET * (expected.length + actual.length + 100);
  const isCommon = (i: number, j: number): boolean => {
    if (budget-- === 0) throw spent;
    return same(expected[i]!, actual[j]!);
  };
  try {
    diffSequences(expected.length, actual.length, isCommon, (length, i, j) => {
      for (let step = 0; step < length; step++) pairs.push([i + step, j + step]);
    });
  } catch (error) {
    if (error !== spent) throw error;
  }
  return pairs;
}
