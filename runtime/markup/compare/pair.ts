// Turns the alignment of each list of children into pairings, with what differs in each.
import { textOf } from "../normalize/normal-tree.ts";
import { hasSpace, sameGap, type Item } from "../normalize/whitespace.ts";
import { describeText, startTag, summarize } from "../report/print.ts";
import { align } from "./align.ts";
import { attributeChanges } from "./attribute-changes.ts";
import type { Change, Pairing } from "./difference.ts";
import { shapeOf } from "./likeness.ts";
import { childrenOf, gapsOutOfPlace, matches, type Children } from "./matches.ts";
import type { Scope } from "./scope.ts";
import { longestRising, type IndexPair } from "./sequences.ts";

/** Gives each child its partner and finds what differs between them, all the way down. */
export function pairChildren(children: Children): Pairing[] {
  const { scope } = children;
  const { partners, wrappers, doubts } = align(children);
  const flatten = (item: Item): Item[] => [item, ...(wrappers.get(item)?.flatMap(flatten) ?? [])];
  const [wanted, found] = [children.expected.flatMap(flatten), children.actual.flatMap(flatten)];
  const places = new Map([...wanted.entries(), ...found.entries()].map(([at, item]) => [item, at]));
  const pairs = [...partners].map(([a, e]): IndexPair => [places.get(e)!, places.get(a)!]);
  pairs.sort(([i], [k]) => i - k);
  const paired = new Set(partners.values());
  const inOrder = new Set((scope.unordered ? pairs : longestRising(pairs)).map(([i]) => wanted[i]));

  let next = 0;
  /** The expected nodes up to the next one that is in its place. */
  function takeAbsent(): Pairing[] {
    const absent: Pairing[] = [];
    for (; next < wanted.length && (scope.unordered || !inOrder.has(wanted[next])); next++) {
      const expected = wanted[next]!;
      if (inOrder.has(expected)) continue;
      // A node that has moved is one difference, which is told at its new place.
      const changes = paired.has(expected)
        ? []
        : [loneChange(expected, "expected", wrappers.has(expected))];
      absent.push({ expected, scope, changes, children: [], differs: true });
    }
    return absent;
  }

  function pairingOf(actual: Item, previous: Pairing | undefined): Pairing {
    const [expected, inside] = [partners.get(actual), wrappers.get(actual)];
    if (!expected) {
      const changes = [loneChange(actual, "actual", inside !== undefined)];
      return { actual, scope, changes, children: pairAll(inside ?? []), differs: true };
    }
    const pairing = { ...pair(expected, actual, scope), doubt: doubts.get(expected.node) };
    if (scope.unordered) return pairing;
    if (inOrder.has(expected)) {
      // Next to a node that came or went, a space comes and goes with that node.
      const isSettled = !previous || inOrder.has(previous.actual && previous.expected);
      if (isSettled && !sameGap(expected, actual)) pairing.changes.unshift(gapChange(actual));
      next++;
    } else {
      const [from, to] = [places.get(expected)! + 1, places.get(actual)! + 1];
      const isAlike =
        shapeOf(expected.node) === shapeOf(actual.node) ||
        matches(expected.node, actual.node, scope);
      if (!isAlike) pairing.doubt = "subtree";
      pairing.changes.unshift({ kind: "order", expected: `child ${from}`, actual: `child ${to}` });
    }
    return pairing;
  }

  function pairAll(items: Item[]): Pairing[] {
    const pairings: Pairing[] = [];
    for (const actual of items) {
      if (!scope.unordered) for (const absent of takeAbsent()) pairings.push(absent);
      pairings.push(pairingOf(actual, pairings.at(-1)));
    }
    return pairings;
  }

  const pairings = pairAll(children.actual).concat(takeAbsent());
  if (scope.unordered && pairs.length === pairings.length && wrappers.size === 0) {
    for (const at of gapsOutOfPlace(children.expected, children.actual)) {
      pairings[at]!.changes.push(gapChange(children.actual[at]!));
    }
  }
  return pairings;
}

/** Pairs two unordered siblings crosswise, if that loses no difference. */
export function rematch(first: Pairing, { actual, changes }: Pairing): Pairing | undefined {
  const { expected, scope } = first;
  if (!expected || !actual || first.changes.length > 0 || changes[0]?.kind === "wrapper")
    return undefined;
  return matches(expected.node, actual.node, scope) ? pair(expected, actual, scope) : undefined;
}

function pair(expected: Item, actual: Item, scope: Scope): Pairing {
  const pairing: Pairing = { expected, actual, scope, changes: [], children: [], differs: false };
  const [e, a] = [expected.node, actual.node];
  if (!(e.type === "element" && e.hasRefs) && matches(e, a, scope)) return pairing;

  if (e.type === "element" && a.type === "element") {
    pairing.changes = attributeChanges(e, a);
    if (e.name !== a.name)
      pairing.changes.unshift({ kind: "tag", expected: e.name, actual: a.name });
    const children = childrenOf(e, a, scope);
    pairing.children = pairChildren(children);
    pairing.unordered = children.scope.unordered;
  } else if (e.type === "text" && a.type === "text") {
    const wanted = scope.text === "pattern" ? `/${textOf(e)}/` : describeText(e.parts);
    pairing.changes.push({ kind: "text", expected: wanted, actual: textOf(a) });
  }
  return pairing;
}

/** The difference that a node makes which only one side has. */
function loneChange({ node }: Item, side: "expected" | "actual", isWrapper: boolean): Change {
  const shown =
    node.type === "text" ? describeText(node.parts) : (isWrapper ? startTag : summarize)(node.raw);
  const kind = isWrapper ? "wrapper" : side === "expected" ? "missing" : "unexpected";
  return { kind, expected: null, actual: null, [side]: shown };
}

function gapChange(actual: Item): Change {
  const found = hasSpace(actual);
  return { kind: "whitespace", expected: found ? null : " ", actual: found ? " " : null };
}
