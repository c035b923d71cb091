// What loses its place may have gone elsewhere: into a new wrapper, out of an old one, or past a
// sibling. Taking it there keeps what was written by hand in it.
import { isPreformatted } from "../../shared/markup/elements.ts";
import { fingerprintOf } from "../../markup/compare/fingerprint.ts";
import { matches } from "../../markup/compare/matches.ts";
import type { NormalElement, NormalNode } from "../../markup/normalize/normal-tree.ts";
import type { Scope } from "../../markup/compare/scope.ts";
import type { MarkupNode } from "../../shared/markup/tree.ts";
import type { Item } from "../../markup/normalize/whitespace.ts";
import type { Kept } from "../../shared/recording.ts";
import type { Slots, Written } from "./slots.ts";

/** A slot that holds only elements. */
interface Spare {
  kept: Kept;
  elements: NormalElement[];
  parent: Spare | undefined;
  /** `whole` once it has been taken, and `part` once something in it has. */
  taken?: "whole" | "part";
}

/** Takes the spare that the items from an index on are the counterpart of. */
type TakeSpare = (
  items: readonly (Item | undefined)[],
  index: number,
  scope: Scope,
) => Spare | undefined;

const MAX_FEATURES = 100;
const MAX_CANDIDATES = 20;
const MIN_LIKENESS = 0.6;

/** Offers the slots among `lost`, and those inside them. */
export function sparesIn(
  written: Written,
  at: number,
  slots: Slots,
  lost: readonly NormalNode[],
): TakeSpare {
  const byKey = new Map<string, Spare[]>();
  const offer = (
    parentAt: number,
    list: Slots,
    content: readonly NormalNode[],
    parent?: Spare,
  ): void => {
    const normal = new Map<MarkupNode, NormalElement>(
      content.filter(isElement).map((node) => [node.raw, node]),
    );
    for (const [index, nodes] of list.entries()) {
      const elements = nodes.flatMap((node) => normal.get(node) ?? []);
      const [first] = elements;
      if (!first || elements.length < nodes.length) continue;
      const spare: Spare = {
        kept: { type: "kept", parent: parentAt, index, moves: true },
        elements,
        parent,
      };
      for (const key of [keyOf(first), first.name]) {
        if (!byKey.has(key)) byKey.set(key, []);
        byKey.get(key)!.push(spare);
      }
      const inner = written.isLiteral(first.raw) && written.slotsOf(first.raw);
      // Outside it, its children would be compared by other rules.
      const { whitespace, ignoreCase } = first.directives;
      if (inner && !whitespace && !ignoreCase && !isPreformatted(first))
        offer(first.raw.source!, inner, first.content, spare);
    }
  };
  offer(at, slots, lost);
  // The first ones are then the cheap ones to drop.
  for (const list of byKey.values()) list.reverse();

  const candidates = (key: string): Spare[] => {
    const list = byKey.get(key) ?? [];
    while (list.length > 0 && !isFree(list.at(-1)!)) list.pop();
    return list.slice(-MAX_CANDIDATES).reverse().filter(isFree);
  };
  return (items, index, scope) => {
    const node = items[index]?.node;
    if (byKey.size === 0 || node?.type !== "element") return undefined;
    const all = [...candidates(keyOf(node)), ...candidates(node.name)];
    const holds = ({ elements }: Spare): boolean =>
      elements.every((element, offset) => {
        const item = items[index + offset];
        return item && matches(element, item.node, scope);
      });
    const isAlike = ({ elements: [only, more] }: Spare): boolean =>
      !more &&
      written.isLiteral(only!.raw) &&
      likeness(only!, node) >= MIN_LIKENESS &&
      !hasMoved(only!, node);
    const spare = all.find(holds) ?? all.find(isAlike);
    if (spare) spare.taken = "whole";
    for (let above = spare?.parent; above && !above.taken; above = above.parent)
      above.taken = "part";
    return spare;
  };
}

/** Whether one of the two is more like something inside the other than like the other itself. */
export function hasMoved(expected: NormalElement, actual: NormalElement): boolean {
  const own = Math.max(likeness(expected, actual), MIN_LIKENESS);
  const isInside = (one: NormalElement, other: NormalElement): boolean => {
    const children = other.content.slice(0, MAX_CANDIDATES).filter(isElement);
    return [
      ...children,
      ...children.flatMap(({ content }) => content.slice(0, 2).filter(isElement)),
    ].some((inner) => inner.name === one.name && likeness(one, inner) > own);
  };
  return isInside(expected, actual) || isInside(actual, expected);
}

function isFree(spare: Spare): boolean {
  for (let above = spare.parent; above; above = above.parent)
    if (above.taken === "whole") return false;
  return !spare.taken;
}

function isElement(node: NormalNode): node is NormalElement {
  return node.type === "element";
}

function keyOf(element: NormalElement): string {
  return ` ${features(element).toSorted().join()}`;
}

const known = new WeakMap<NormalElement, string[]>();

function features(element: NormalElement): string[] {
  if (!known.has(element)) known.set(element, fingerprintOf(element, MAX_FEATURES));
  return known.get(element)!;
}

/** The share of their features that two elements have in common, from 0 to 1. */
function likeness(one: NormalElement, other: NormalElement): number {
  const left = new Map<string, number>();
  for (const feature of features(one)) left.set(feature, (left.get(feature) ?? 0) + 1);
  const shared = features(other).filter((feature) => {
    const count = left.get(feature) ?? 0;
    left.set(feature, count - 1);
    return count > 0;
  });
  return (2 * shared.length) / (features(one).length + features(other).length);
}
