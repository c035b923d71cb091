import { align, type Judge, type Row } from "./align.ts";
import { attributeChanges } from "./attribute-changes.ts";
import type { Change, Pairing } from "./difference.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { childrenMatch, childrenOf, gapsOutOfPlace, matches, type Children } from "./matches.ts";
import { textOf } from "../normalize/normal-tree.ts";
import { describeText, summarize } from "../report/print.ts";
import type { Scope } from "./scope.ts";
import { matchUnordered } from "./unordered.ts";
import { hasSpace, sameGap, type Item } from "../normalize/whitespace.ts";

/** Remembered for `rematch`, which pairs again after the scope is gone. */
const scopes = new WeakMap<Pairing, Scope>();

/** Gives each child its partner and finds what differs between them, all the way down. */
export function pairChildren({ expected, actual, scope }: Children): Pairing[] {
  const judge: Judge = {
    same: (e, a) => matches(e.node, a.node, scope),
    akin: ({ node: e }, { node: a }) =>
      e.type === "text" || a.type === "text"
        ? e.type === a.type
        : e.name === a.name || childrenMatch(childrenOf(e, a, scope)),
  };
  const rows = (scope.unordered ? alignUnordered : align)(expected, actual, judge);
  const pairings = rows.map(([e, a]) => (e && a ? pair(e, a, scope) : lone(e, a)));

  if (scope.unordered) {
    for (const pairing of pairings) scopes.set(pairing, scope);
    if (rows.length === actual.length) {
      for (const at of gapsOutOfPlace(expected, actual)) {
        pairings[at]!.changes.push(gapChange(actual[at]!));
      }
    }
    return pairings;
  }
  for (const [index, [e, a]] of rows.entries()) {
    // Next to a missing or unexpected node, a space comes and goes with that node.
    const settled = rows[index - 1]?.every(Boolean) ?? true;
    if (e && a && settled && !sameGap(e, a)) pairings[index]!.changes.unshift(gapChange(a));
  }
  markMoves(pairings, actual, expected, judge);
  return pairings;
}

/** Pairs two unordered siblings crosswise, if that loses no difference. */
export function rematch(first: Pairing, second: Pairing): Pairing | undefined {
  const [{ expected }, { actual }, scope] = [first, second, scopes.get(first)];
  if (!expected || !actual || !scope || first.changes.length > 0) return undefined;
  if (!matches(expected.node, actual.node, scope)) return undefined;
  const pairing = pair(expected, actual, scope);
  scopes.set(pairing, scope);
  return pairing;
}

function pair(expected: Item, actual: Item, scope: Scope): Pairing {
  const pairing: Pairing = { expected, actual, changes: [], children: [], differs: false };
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

function lone(expected: Item | undefined, actual: Item | undefined): Pairing {
  const describe = (item: Item | undefined): string | null => {
    if (!item) return null;
    return item.node.type === "text" ? describeText(item.node.parts) : summarize(item.node.raw);
  };
  const kind = expected ? "missing" : "unexpected";
  const changes: Change[] = [{ kind, expected: describe(expected), actual: describe(actual) }];
  return { expected, actual, changes, children: [], differs: true };
}

function gapChange(actual: Item): Change {
  const found = hasSpace(actual);
  return { kind: "whitespace", expected: found ? null : " ", actual: found ? " " : null };
}

/** Rows in the actual order, followed by the expected children that have no partner. */
function alignUnordered(expected: Item[], actual: Item[], judge: Judge): Row[] {
  const owners = matchUnordered(expected, actual, judge.same);
  const taken = new Set(owners);
  const rest = align(
    expected.filter((_, index) => !taken.has(index)),
    actual.filter((_, index) => owners[index] === -1),
    judge,
  );
  const partners = new Map(rest.map(([e, a]) => [a, e]));
  return actual
    .map((item, index): Row => [expected[owners[index]!] ?? partners.get(item), item])
    .concat(rest.filter(([, a]) => !a));
}

/** A node that is missing in one place and unexpected in another is one difference of order. */
function markMoves(pairings: Pairing[], actual: Item[], expected: Item[], { same }: Judge): void {
  const missing = pairings.filter((pairing) => !pairing.actual);
  const unexpected = pairings.filter((pairing) => !pairing.expected);
  if (missing.length === 0 || unexpected.length === 0) return;

  const keyOf = ({ node }: Item): string => fingerprintOf(node, 48).sort().join();
  const byKey = new Map(missing.map((pairing) => [keyOf(pairing.expected!), pairing]));
  const positions = new Map(
    [...expected.entries(), ...actual.entries()].map(([at, item]) => [item, at + 1]),
  );
  for (const arrival of unexpected) {
    const key = keyOf(arrival.actual!);
    const departure = byKey.get(key);
    if (!departure || !same(departure.expected!, arrival.actual!)) continue;
    byKey.delete(key);
    const [from, to] = [positions.get(departure.expected!), positions.get(arrival.actual!)];
    if (from === to) continue;
    departure.changes = [];
    arrival.changes = [{ kind: "order", expected: `child ${from}`, actual: `child ${to}` }];
  }
}
