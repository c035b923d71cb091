// Makes the draft: it follows the actual tree, and takes over what still holds of the written one.
import type { Pairing } from "../markup/compare/difference.ts";
import { childrenOf } from "../markup/compare/matches.ts";
import { pairChildren } from "../markup/compare/pair.ts";
import type { Scope } from "../markup/compare/scope.ts";
import { textOf, type NormalElement, type NormalNode } from "../markup/normalize/normal-tree.ts";
import { hasSpace, itemsOf, type Item } from "../markup/normalize/whitespace.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { draftAttributes } from "./attributes.ts";
import type { Losses } from "./directives.ts";
import type { Ids } from "./ids.ts";
import { trimEdge } from "./spaces.ts";
import { draftText } from "./text.ts";
import type { Draft, DraftElement } from "./tree.ts";

/** What a draft needs to know of the whole while it works on a part. */
export interface Context {
  losses: Losses;
  ids: Ids;
  /** The options that are selected only because they come first. */
  defaults: ReadonlySet<NormalElement | undefined>;
  ignoresStyle: boolean;
  /** Whether the expectation is an `html` string, which is laid out afresh. */
  isHtml: boolean;
  /** In an outline, a paragraph is no more than its text. */
  isOutline: boolean;
}

/** A pairing of the alignment, or a node of the output that is new with its parent. */
type Pair = Partial<Pairing>;

/**
 * Drafts a list of children. It keeps the written spaces between nodes that are still neighbours,
 * and adds none: `fixSpaces` does that for the whole tree.
 * @param written The list as it is written.
 */
export function draftAll(
  pairings: readonly Pair[],
  written: readonly NormalNode[],
  scope: Scope,
  context: Context,
): Draft[] {
  const places = new Map(written.map((node, index) => [firstRaw(node), index]));
  const placeOf = (pairing: Pair): number =>
    places.get(pairing.expected && firstRaw(pairing.expected.node)) ?? NaN;
  const present = pairings.filter(({ actual }) => actual);
  // Unordered children stay as they are written, unless two texts would then run into one.
  const isText = ({ node }: Item): boolean =>
    node.type === "text" ||
    (context.isOutline && /^(?:p|div)$/.test(node.name) && node.attributes.size === 0);
  if (scope.unordered && present.filter(({ actual }) => isText(actual!)).length < 2) {
    const rank = (pairing: Pair): number =>
      placeOf(pairing) >= 0 ? placeOf(pairing) : written.length;
    present.sort((a, b) => rank(a) - rank(b));
  }

  const isExact = scope.whitespace === "preserve";
  const order = [-1, ...present.map(placeOf), written.length];
  const areNeighbours = (index: number): boolean => order[index]! + 1 === order[index + 1];
  const blankAt = (index: number): Draft[] => {
    const node = written[order[index]! + 1];
    const isBetween = order[index]! + 2 === order[index + 1] && node?.type === "text";
    return isBetween && !isExact && !context.isHtml && itemsOf([node], "normalize").length === 0
      ? node.raw
      : [];
  };
  return present
    .flatMap((pairing, index) => {
      if (pairing.actual!.node.type === "element")
        return [...blankAt(index), draftElement(pairing, scope, context)];
      const drafts = draftText(pairing, scope, context);
      const next = present[index + 1]?.actual;
      if (isExact) return drafts;
      if (!areNeighbours(index) && !hasSpace(pairing.actual!)) trimEdge(drafts, "start");
      if (!areNeighbours(index + 1) && !(next && hasSpace(next))) trimEdge(drafts, "end");
      return drafts;
    })
    .concat(blankAt(present.length));
}

function draftElement(
  { expected, actual, changes = [], children = [] }: Pair,
  outer: Scope,
  context: Context,
): DraftElement {
  const [e, a] = [expected?.node as NormalElement | undefined, actual!.node as NormalElement];
  const { name, namespace } = a;
  const draft: DraftElement = {
    ...e?.raw,
    type: "element",
    name,
    namespace,
    attributes: draftAttributes(e, a, changes, context),
    children: e?.raw.children ?? [],
  };
  const inside = childrenOf(e ?? { ...a, content: [] }, a, outer);
  // What nothing is compared with stays as it is written, such as a pattern that matches no text.
  if (inside.expected.length + inside.actual.length === 0) return draft;

  // The alignment has not looked into an element that matches, or into a new one that wraps nothing.
  const pairs = (): Pair[] =>
    e ? pairChildren(inside) : inside.actual.map((item) => ({ actual: item }));
  draft.children = draftAll(
    children[0] ? children : pairs(),
    e?.content ?? [],
    inside.scope,
    context,
  );
  draft.actualItems = inside.actual;

  // A `:ref` cannot stand in text, so a style sheet that names a generated id becomes a pattern.
  const sheet = a.name === "style" && !e?.directives.regex && inside.actual[0]?.node;
  const pattern =
    sheet &&
    sheet.type === "text" &&
    draft.children.some(({ was }) => !was) &&
    context.ids.patternFor(textOf(sheet));
  if (pattern) {
    draft.attributes["diff:regex"] = "";
    draft.children = [{ type: "text", text: pattern }];
  }
  return draft;
}

function firstRaw(node: NormalNode): MarkupNode | undefined {
  return node.type === "text" ? node.raw[0] : node.raw;
}
