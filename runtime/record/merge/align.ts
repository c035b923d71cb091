/** Pairs of indexes, rising on both sides. */
export type Pairs = [expected: number, actual: number][];

export interface Judge<Item> {
  holds(expected: Item, actual: Item): boolean;
  /** How well the one would be edited into the other. Zero keeps them apart. */
  likeness(expected: Item, actual: Item): number;
  /** The same for items that are probably each other's counterpart. */
  keyOf(item: Item): string;
}

/** Up to this many possible pairs, each is looked at. */
const MAX_TABLE = 900;

/** Finds each item's counterpart, in time about linear in the number of items. */
export function align<Item>(expected: Item[], actual: Item[], judge: Judge<Item>): Pairs {
  const pairs: Pairs = [];
  const range = (e: number, eEnd: number, a: number, aEnd: number, useKeys: boolean): void => {
    const tail: Pairs = [];
    while (e < eEnd && a < aEnd && judge.holds(expected[e]!, actual[a]!)) pairs.push([e++, a++]);
    while (e < eEnd && a < aEnd && judge.holds(expected[eEnd - 1]!, actual[aEnd - 1]!)) {
      tail.push([--eEnd, --aEnd]);
    }
    const [left, right] = [expected.slice(e, eEnd), actual.slice(a, aEnd)];
    if (left.length * right.length <= MAX_TABLE) {
      for (const [i, j] of bestPairs(left, right, judge)) pairs.push([e + i, a + j]);
    } else if (useKeys) {
      let [from, to] = [e, a];
      for (const [i, j] of anchors(left.map(judge.keyOf), right.map(judge.keyOf))) {
        range(from, e + i, to, a + j, false);
        pairs.push([e + i, a + j]);
        [from, to] = [e + i + 1, a + j + 1];
      }
      range(from, eEnd, to, aEnd, false);
    } else {
      for (; e < eEnd && a < aEnd; e++, a++) {
        if (judge.likeness(expected[e]!, actual[a]!) > 0) pairs.push([e, a]);
      }
    }
    for (const pair of tail.toReversed()) pairs.push(pair);
  };
  range(0, expected.length, 0, actual.length, true);
  return pairs;
}

/** The pairs with the greatest likeness in all. */
function bestPairs<Item>(expected: Item[], actual: Item[], judge: Judge<Item>): Pairs {
  if (expected.length === 0 || actual.length === 0) return [];
  const best = [...expected, undefined].map(() => new Float64Array(actual.length + 1));
  for (let i = expected.length - 1; i >= 0; i--) {
    for (let j = actual.length - 1; j >= 0; j--) {
      const likeness = judge.likeness(expected[i]!, actual[j]!);
      const paired = likeness > 0 ? likeness + best[i + 1]![j + 1]! : 0;
      best[i]![j] = Math.max(paired, best[i + 1]![j]!, best[i]![j + 1]!);
    }
  }
  const pairs: Pairs = [];
  for (let [i, j] = [0, 0]; i < expected.length && j < actual.length;) {
    if (best[i]![j] === best[i + 1]![j]) i++;
    else if (best[i]![j] === best[i]![j + 1]) j++;
    else pairs.push([i++, j++]);
  }
  return pairs;
}

/** The longest rising run among the keys that each side has once, as in a patience diff. */
function anchors(expected: string[], actual: string[]): Pairs {
  const [left, right] = [uniqueIndexes(expected), uniqueIndexes(actual)];
  interface Link {
    pair: [number, number];
    previous: Link | undefined;
  }
  const ends: Link[] = [];
  for (const [key, i] of left) {
    const j = right.get(key) ?? -1;
    if (i < 0 || j < 0) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.pair[1] < j) low = middle + 1;
      else high = middle;
    }
    ends[low] = { pair: [i, j], previous: ends[low - 1] };
  }
  const pairs: Pairs = [];
  for (let link = ends.at(-1); link; link = link.previous) pairs.push(link.pair);
  return pairs.reverse();
}

/** Each key's index, or -1 for one that is repeated. */
function uniqueIndexes(keys: string[]): Map<string, number> {
  const indexes = new Map<string, number>();
  for (const [index, key] of keys.entries()) indexes.set(key, indexes.has(key) ? -1 : index);
  return indexes;
}
