import type { Change, Pairing } from "./difference.ts";
import { valueOf } from "../normalize/normal-tree.ts";
import { readRefs, type RefUse } from "./ref-syntax.ts";

/** Pairs the expected node of one pairing with the actual node of another, if they match. */
type Rematch = (expected: Pairing, actual: Pairing) => Pairing | undefined;

interface Bindings {
  ids: Map<string, string>;
  names: Map<string, string>;
}

interface Link {
  attribute: string;
  ref: string;
  value: string;
  uses: RefUse[];
}

/** How many exchanges are tried among unordered children that only their ids tell apart. */
const MAX_EXCHANGES = 1_000_000;

/** Adds a change wherever one name stands for two ids, or two names for one. */
export function checkRefs(roots: Pairing[], rematch: Rematch): void {
  const bindings: Bindings = { ids: new Map(), names: new Map() };
  const unordered: Pairing[][] = [];
  let exchanges = 0;

  function visit(pairing: Pairing): void {
    for (const link of linksOf(pairing)) {
      const reason = link.uses.map((use) => bind(bindings, use)).find(Boolean);
      if (reason) pairing.changes.push(changeOf(link, reason));
    }
    // Unordered children wait, so that the ids named elsewhere can tell them apart.
    if (pairing.unordered) unordered.push(pairing.children);
    else pairing.children.forEach(visit);
  }

  function fits(pairing: Pairing): boolean {
    const own: Bindings = { ids: new Map(), names: new Map() };
    return usesBelow(pairing).every((use) => !clash(bindings, use) && !bind(own, use));
  }

  function exchange(siblings: Pairing[], index: number, open: Set<number>): void {
    for (const other of open) {
      if (++exchanges > MAX_EXCHANGES) return;
      const mine = rematch(siblings[index]!, siblings[other]!);
      const theirs = mine && fits(mine) && rematch(siblings[other]!, siblings[index]!);
      if (!theirs) continue;
      [siblings[index], siblings[other]] = [mine, theirs];
      return;
    }
  }

  roots.forEach(visit);
  for (const siblings of unordered) {
    const open = new Set(distinctFirst(siblings));
    for (const index of open) {
      open.delete(index);
      if (!fits(siblings[index]!)) exchange(siblings, index, open);
      visit(siblings[index]!);
    }
  }
}

/** The children's indexes, with those last that have a twin but for their ids. */
function distinctFirst(siblings: Pairing[]): number[] {
  const shapes = siblings.map(({ expected }) =>
    JSON.stringify(expected?.node.raw, (key, value: unknown) =>
      key === "source" || key.endsWith(":ref") ? 0 : value,
    ),
  );
  const twins = new Map<string, number>();
  for (const shape of shapes) twins.set(shape, (twins.get(shape) ?? 0) + 1);
  return [...shapes.keys()].sort((a, b) => twins.get(shapes[a]!)! - twins.get(shapes[b]!)!);
}

/** The `:ref`s of an expected element, each with the ids at its place in the actual one. */
export function linksOf({ expected, actual }: Pairing): Link[] {
  const [wanted, found] = [expected?.node, actual?.node];
  if (wanted?.type !== "element" || found?.type !== "element") return [];
  if (!wanted.hasRefs || wanted.directives.ignoreAttributes) return [];
  return [...wanted.attributes].flatMap(([attribute, { ref, ignore }]) => {
    const value = valueOf(found, attribute);
    if (ref === undefined || value === undefined || ignore) return [];
    return [{ attribute, ref, value, uses: readRefs(ref, value) ?? [] }];
  });
}

function usesBelow(pairing: Pairing): RefUse[] {
  const own = linksOf(pairing).flatMap(({ uses }) => uses);
  return pairing.unordered ? own : own.concat(pairing.children.flatMap(usesBelow));
}

function clash({ ids, names }: Bindings, [name, id]: RefUse): string | undefined {
  const [knownId = id, knownName = name] = [ids.get(name), names.get(id)];
  if (knownId !== id) return `"${name}" stands for "${knownId}" elsewhere, but for "${id}" here`;
  if (knownName !== name) return `"${name}" and "${knownName}" must differ, but both are "${id}"`;
  return undefined;
}

function bind(bindings: Bindings, use: RefUse): string | undefined {
  const reason = clash(bindings, use);
  if (!reason) {
    bindings.ids.set(use[0], use[1]);
    bindings.names.set(use[1], use[0]);
  }
  return reason;
}

function changeOf({ attribute, ref, value }: Link, reason: string): Change {
  return { kind: "ref", attribute, expected: ref, actual: value, reason };
}
