// An update never weakens an expectation: each directive stays on the element that it was written
// for, or it goes. A matcher counts as a directive here.
import type { Pairing } from "../markup/compare/difference.ts";
import { elementsOf, type NormalElement } from "../markup/normalize/normal-tree.ts";
import { normalize } from "../markup/normalize/normalize.ts";
import { clip, describeMatcher, openTag, printAttribute } from "../markup/report/print.ts";
import { parseDirective } from "../shared/markup/directives.ts";
import type { AttributeValue, MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import type { Draft, DraftElement } from "./draft.ts";
import { flatten } from "./source.ts";

/** The directives of each written node, as they were before the update. */
export type Directives = ReadonlyMap<MarkupNode, Directive[]>;

interface Directive {
  /** The attribute's name. A matcher in a text has an empty one. */
  key: string;
  value: AttributeValue;
  shown: string;
  /** Why it has to go, if it does. */
  reason?: string;
  /** Set on a matcher whose code is replaced by markup, which cannot hold it. */
  isWrittenOut?: boolean;
}

const PARTIAL = /^diff:partial$/i;

const IN_DOUBT = "it is not certain which element that has become";
const GONE = "that element is gone";
export const NO_PARTNER = "it is not certain which part of the outline that has become";
const NO_MATCH = "it no longer matches";
const EMPTIED = "without children it would leave them free";
const WRITTEN_OUT = "its code had to be written out";

/** Gives up the directives that would now leave more free than before. Says whether there were any. */
export function removeDoubtful(
  pairings: readonly Pairing[],
  directives: Directives,
  isHtml: boolean,
): boolean {
  let hasRemoved = false;
  const remove = (element: MarkupElement, name: RegExp, reason: string): void => {
    hasRemoved = giveUp(directives.get(element)!, name, reason) || hasRemoved;
  };

  for (const pairing of flatten(pairings)) {
    const { expected, actual, doubt, changes } = pairing;
    const [e, a] = [expected?.node, actual?.node];
    if (e?.type !== "element") continue;
    // The directives of an element that is gone must not get a new partner in the next alignment.
    const isGone = !actual && changes.length > 0;
    if (doubt || isGone) {
      const isWhole = doubt === "subtree" || changes[0]?.kind === "missing";
      for (const node of isWhole ? flatten<MarkupNode>([e.raw]) : [e.raw]) {
        if (node.type === "element") remove(node, /./, isGone ? GONE : IN_DOUBT);
      }
    }
    if (a?.type === "element") {
      for (const [name, reason] of conflictsOf(pairing, e, isHtml)) remove(e.raw, name, reason);
    }
  }
  return hasRemoved;
}

/**
 * Gives up what would not survive the edits. Says whether there was any.
 * @param edited The expectation as it reads after them.
 * @param printed The nodes whose code they replace by markup.
 */
export function removeUnwritable(
  written: readonly NormalElement[],
  edited: readonly MarkupNode[],
  printed: ReadonlySet<MarkupNode | undefined>,
  directives: Directives,
): boolean {
  const matchers = [...printed]
    .flatMap((node) => directives.get(node!) ?? [])
    .filter(({ value, isWrittenOut }) => typeof value === "object" && !isWrittenOut);
  for (const matcher of matchers) matcher.isWrittenOut = true;

  const isFree = (element: NormalElement): unknown => element.directives.ignoreChildren;
  const wereFree = new Set(written.filter(isFree).map(({ raw }) => raw));
  const freed = elementsOf(normalize(edited, "expected"))
    .filter(isFree)
    .map(({ raw }) => (raw as DraftElement).was!)
    .filter((was) => !wereFree.has(was))
    .flatMap((was) => directives.get(was)!)
    .filter(({ key, reason }) => PARTIAL.test(key) && reason !== EMPTIED);
  for (const partial of freed) partial.reason = EMPTIED;
  return matchers.length + freed.length > 0;
}

/** Gives some directives a reason to go. Says whether any had none yet. */
export function giveUp(directives: readonly Directive[], name: RegExp, reason: string): boolean {
  const going = directives.filter((each) => name.test(each.key) && !each.reason);
  for (const directive of going) directive.reason = reason;
  return going.length > 0;
}

/** An element that an outline leaves out only seems to be gone, and may come back with its directives. */
export function mayReturn({ reason }: Directive): boolean {
  return reason === GONE || reason === NO_PARTNER;
}

/** Makes the written tree lack just those directives that have a reason to go and are not spared. */
export function takeOff(directives: Directives, isSpared?: typeof mayReturn): void {
  for (const [node, own] of directives) {
    for (const directive of own) {
      if (!directive.reason || node.type !== "element") continue;
      if (isSpared?.(directive)) node.attributes[directive.key] = directive.value;
      else delete node.attributes[directive.key];
    }
  }
}

/** The directives of an element that cannot stay, although it is certain what the element has become. */
function conflictsOf(
  { changes, children }: Pairing,
  e: NormalElement,
  isHtml: boolean,
): [name: RegExp, reason: string][] {
  const { regex, partial, unordered } = e.directives;
  const hasText = ({ expected, actual }: Pairing): boolean =>
    (expected ?? actual)!.node.type === "text";
  const isLostWrapper = ({ changes: [change], actual }: Pairing): boolean =>
    change?.kind === "wrapper" && !actual;
  const conflicts: [RegExp, string][] = [];
  if (regex && children.some((child) => hasText(child) && child.changes.length > 0))
    conflicts.push([/^diff:regex$/i, NO_MATCH]);
  if (
    partial &&
    isHtml &&
    changes.some((each) => each.kind === "attribute" && each.actual === null)
  )
    conflicts.push([PARTIAL, "it would leave the attribute that went free"]);
  if (unordered && children.some(isLostWrapper))
    conflicts.push([/^diff:unordered$/i, "it would free the order of what a wrapper held"]);
  return conflicts;
}

export function directivesIn(written: readonly MarkupNode[]): Directives {
  return new Map(flatten(written).map((node) => [node, directivesOn(node)]));
}

function directivesOn(node: MarkupNode): Directive[] {
  if (node.type === "text") return [];
  if (node.type === "matcher")
    return [
      { key: "", value: node.matcher, shown: `the matcher ${describeMatcher(node.matcher)}` },
    ];
  // React's `autoFocus` is read as a directive, but none is written.
  const isDirective = ([key, value]: [string, AttributeValue]): unknown =>
    key !== "autofocus:ignore" && (parseDirective(key) || typeof value === "object");
  const entries = Object.entries(node.attributes);
  const plain = entries.filter((entry) => !isDirective(entry));
  return entries.filter(isDirective).map(([key, value]) => ({
    key,
    value,
    shown: `${printAttribute(key, value)} on ${clip(openTag(node.name, plain), 60)}`,
  }));
}

/**
 * A sentence for each directive that the draft lacks.
 * @param printed The nodes whose code is replaced by markup, which cannot hold a matcher.
 */
export function lostDirectives(
  directives: Directives,
  drafts: readonly Draft[],
  printed: ReadonlySet<MarkupNode | undefined>,
): string[] {
  const draftOf = new Map(flatten(drafts).map((draft) => [draft.was, draft]));
  function whyLost(node: MarkupNode, { key, reason, isWrittenOut }: Directive): string | false {
    // A `:ref` is written by the recorder, and comes and goes with its id.
    if (key.endsWith(":ref")) return false;
    const draft = draftOf.get(node);
    if (!draft || (draft.type === "element" && draft.changed.includes(key)))
      return isWrittenOut && !draft ? WRITTEN_OUT : (reason ?? (draft || !key ? NO_MATCH : GONE));
    return printed.has(node) && !!isWrittenOut && WRITTEN_OUT;
  }
  const sentences = [...directives].flatMap(([node, own]) =>
    own.flatMap((directive) => {
      const why = whyLost(node, directive);
      return why ? `Removed ${directive.shown}, because ${why}.` : [];
    }),
  );
  return [...new Set(sentences)];
}
