// A draft is the tree that an expectation should become. It follows the actual tree, and each of its
// nodes names the written node that it continues, if there is one.
import type { Pairing } from "../markup/compare/difference.ts";
import { childrenOf } from "../markup/compare/matches.ts";
import { pairChildren } from "../markup/compare/pair.ts";
import { scopeInside, type Scope } from "../markup/compare/scope.ts";
import { textOf, type NormalElement, type NormalNode } from "../markup/normalize/normal-tree.ts";
import { hasSpace, itemsOf, type Item } from "../markup/normalize/whitespace.ts";
import type { MarkupElement, MarkupNode, MarkupText } from "../shared/markup/tree.ts";
import type { Value } from "../shared/recording.ts";
import { attributesOf, keptStyles, reviseAttributes, type Context } from "./attributes.ts";
import type { Removed } from "./directives.ts";
import { trimEdge } from "./spaces.ts";
import { draftText, keepText } from "./text.ts";

export type Draft = DraftElement | DraftText;

export interface DraftText extends MarkupText {
  was?: MarkupNode | undefined;
}

export interface DraftElement extends MarkupElement {
  attributes: Record<string, Value>;
  children: Draft[];
  was?: MarkupElement;
  /** How its attributes differ from those of `was`. `null` removes one. */
  changed: [name: string, value: Value | null][];
  /** The properties of the written `style` that still hold. */
  keptStyles?: string[];
  /** The children of the actual element, unless they are not compared. */
  actualItems?: Item[];
}

type Drafting = Context & { removed: Removed };

/**
 * Drafts a list of children. It keeps the written spaces between nodes that are still neighbours,
 * and adds none: `fixSpaces` does that for the whole tree.
 * @param written The list as it is written.
 */
export function draftAll(
  pairings: readonly Pairing[],
  written: readonly NormalNode[],
  context: Drafting,
): Draft[] {
  const places = new Map(written.map((node, index) => [firstRaw(node), index]));
  const placeOf = (pairing: Pairing): number =>
    places.get(pairing.expected && firstRaw(pairing.expected.node)) ?? NaN;
  const present = pairings.filter(({ actual }) => actual);
  // Unordered children stay as they are written, unless two texts would then run into one.
  if (
    present[0]?.scope.unordered &&
    present.filter(({ actual }) => actual!.node.type === "text").length < 2
  ) {
    const rank = (pairing: Pairing): number =>
      placeOf(pairing) >= 0 ? placeOf(pairing) : written.length;
    present.sort((a, b) => rank(a) - rank(b));
  }

  const order = [-1, ...present.map(placeOf), written.length];
  const areNeighbours = (index: number): boolean => order[index]! + 1 === order[index + 1];
  const blankAt = (index: number): Draft[] => {
    const node = written[order[index]! + 1];
    const isBetween = order[index]! + 2 === order[index + 1] && node?.type === "text";
    const isExact = pairings[0]?.scope.whitespace === "preserve";
    return isBetween && !isExact && !context.isHtml && itemsOf([node], "normalize").length === 0
      ? keepText(node, "")
      : [];
  };
  return present
    .flatMap((pairing, index) => {
      if (pairing.actual!.node.type === "element")
        return [...blankAt(index), draftElement(pairing, context)];
      const drafts = draftText(pairing, context.isHtml);
      const next = present[index + 1]?.actual;
      if (pairing.scope.whitespace === "preserve") return drafts;
      if (!areNeighbours(index) && !hasSpace(pairing.actual!)) trimEdge(drafts, "start");
      if (!areNeighbours(index + 1) && !(next && hasSpace(next))) trimEdge(drafts, "end");
      return drafts;
    })
    .concat(blankAt(present.length));
}

function draftElement(
  { expected, actual, scope, children }: Pairing,
  context: Drafting,
): DraftElement {
  const [e, a] = [expected?.node as NormalElement | undefined, actual!.node as NormalElement];
  const draft = e
    ? continued(e, a, children, scope, context)
    : created(a, children, scope, context);

  // A `:ref` cannot stand in text, so a style sheet that names a generated id becomes a pattern.
  const sheet = a.name === "style" && !e?.directives.regex && draft.actualItems?.[0]?.node;
  const pattern =
    sheet &&
    sheet.type === "text" &&
    draft.children.some(({ was }) => !was) &&
    context.ids.patternFor(textOf(sheet));
  if (pattern) {
    draft.attributes["diff:regex"] = "";
    draft.changed.push(["diff:regex", ""]);
    draft.children = [{ type: "text", text: pattern }];
  }
  return draft;
}

/** @param content The pairings of its children, which only a new wrapper has. */
function created(
  a: NormalElement,
  content: Pairing[],
  outer: Scope,
  context: Drafting,
): DraftElement {
  const scope = scopeInside(a, a, outer);
  const actualItems = itemsOf(a.content, scope.whitespace);
  const unpaired = (actual: Item): Pairing => ({
    actual,
    scope,
    changes: [],
    children: [],
    differs: true,
  });
  const pairings =
    content.length > 0 ? content.map((each) => ({ ...each, scope })) : actualItems.map(unpaired);
  const attributes = Object.fromEntries(attributesOf(a, context));
  const children = draftAll(pairings, [], context);
  return {
    type: "element",
    name: a.name,
    namespace: a.namespace,
    attributes,
    changed: [],
    children,
    actualItems,
  };
}

function continued(
  e: NormalElement,
  a: NormalElement,
  known: Pairing[],
  outer: Scope,
  context: Drafting,
): DraftElement {
  const { changed, all } = reviseAttributes(e, a, context);
  const removed = [...(context.removed.get(e.raw)?.keys() ?? [])].map((key): [string, null] => [
    key,
    null,
  ]);
  const draft: DraftElement = {
    ...e.raw,
    name: a.name,
    namespace: a.namespace,
    attributes: Object.fromEntries(all),
    children: [],
    was: e.raw,
    changed: [...new Map([...removed, ...changed])],
  };
  if (changed.some(([name]) => name === "style")) draft.keptStyles = keptStyles(e, a, context);

  const inside = childrenOf(e, a, outer);
  // What nothing is compared with stays as it is written, such as a pattern that matches no text.
  if (inside.expected.length + inside.actual.length === 0) {
    return { ...draft, children: e.raw.children.flatMap((child) => copyOf(child, context.isHtml)) };
  }
  const pairings = known.length > 0 ? known : pairChildren(inside);
  return { ...draft, children: draftAll(pairings, e.content, context), actualItems: inside.actual };
}

/** A written node as a draft that changes nothing. */
export function copyOf(was: MarkupNode, isHtml: boolean): Draft[] {
  if (was.type === "element") {
    const plain = Object.entries(was.attributes).filter(
      (entry): entry is [string, string] => typeof entry[1] === "string",
    );
    const children = was.children.flatMap((child) => copyOf(child, isHtml));
    return [{ ...was, attributes: Object.fromEntries(plain), children, was, changed: [] }];
  }
  const text = was.type === "text" ? was.text : "";
  if (!isHtml) return [{ type: "text", text, was }];
  // The line breaks of an `html` string are its old layout.
  const lines = text.split(/[ \t]*[\r\n]\s*/).filter(Boolean);
  return lines.length > 0 ? [{ type: "text", text: lines.join(" ") }] : [];
}

/** The nodes of a tree in document order. */
export function flatten<Node extends { type: string; children?: Node[] }>(
  nodes: readonly Node[],
  into: Node[] = [],
): Node[] {
  for (const node of nodes) {
    into.push(node);
    flatten(node.children ?? [], into);
  }
  return into;
}

function firstRaw(node: NormalNode): MarkupNode | undefined {
  return node.type === "text" ? node.raw[0] : node.raw;
}
