// An update never weakens an expectation: each directive stays on the element that it was written
// for, or it goes. A matcher counts as a directive here.
import type { Pairing } from "../markup/compare/difference.ts";
import { childrenOf } from "../markup/compare/matches.ts";
import type { NormalElement } from "../markup/normalize/normal-tree.ts";
import { clip, describeMatcher, openTag, printAttribute } from "../markup/report/print.ts";
import { parseDirective } from "../shared/markup/directives.ts";
import type { AttributeValue, MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import { flatten, type Draft } from "./draft.ts";

/** The attributes that were taken off each written element, each with the reason. */
export type Removed = Map<MarkupElement, Map<string, { value: AttributeValue; reason: string }>>;

/** A directive as it was written: an attribute of an element, or a matcher in a text. */
interface Directive {
  node: MarkupNode;
  key?: string;
  shown: string;
}

const IN_DOUBT = "it is not certain which element that has become";
export const GONE = "that element is gone";
const NO_MATCH = "it no longer matches";

/** Takes off the directives that would now leave more free than before. Says whether there were any. */
export function removeDoubtful(
  pairings: readonly Pairing[],
  removed: Removed,
  isHtml: boolean,
): boolean {
  let hasRemoved = false;
  function remove(element: MarkupElement, name: RegExp, reason: string): void {
    for (const key of directiveKeys(element).filter((each) => name.test(each))) {
      if (!removed.has(element)) removed.set(element, new Map());
      removed.get(element)!.set(key, { value: element.attributes[key]!, reason });
      delete element.attributes[key];
      hasRemoved = true;
    }
  }

  function visit(pairing: Pairing): void {
    const {
      expected,
      actual,
      doubt,
      changes: [change],
      children,
    } = pairing;
    const [e, a] = [expected?.node, actual?.node];
    // The directives of an element that is gone must not get a new partner in the next alignment.
    const isGone = !actual && change !== undefined;
    if (e?.type === "element" && (doubt || isGone)) {
      const isWhole = doubt === "subtree" || change?.kind === "missing";
      for (const node of isWhole ? flatten<MarkupNode>([e.raw]) : [e.raw]) {
        if (node.type === "element") remove(node, /./, isGone ? GONE : IN_DOUBT);
      }
    }
    if (e?.type === "element" && a?.type === "element") {
      for (const [name, reason] of conflictsOf(pairing, e, a, isHtml)) remove(e.raw, name, reason);
    }
    children.forEach(visit);
  }
  pairings.forEach(visit);
  return hasRemoved;
}

/** The directives of an element that cannot stay, although it is certain what the element has become. */
function conflictsOf(
  { changes, children, scope }: Pairing,
  e: NormalElement,
  a: NormalElement,
  isHtml: boolean,
): [name: RegExp, reason: string][] {
  const { regex, partial, unordered, ignoreChildren } = e.directives;
  const hasText = ({ expected, actual }: Pairing): boolean =>
    (expected ?? actual)!.node.type === "text";
  const conflicts: [RegExp, string][] = [];
  if (regex && children.some((child) => hasText(child) && child.changes.length > 0)) {
    conflicts.push([/^diff:regex$/i, NO_MATCH]);
  }
  if (
    partial &&
    !ignoreChildren &&
    children.length > 0 &&
    childrenOf(e, a, scope).actual.length === 0
  ) {
    conflicts.push([/^diff:partial$/i, "without children it would leave them free"]);
  }
  if (
    partial &&
    isHtml &&
    changes.some(({ kind, actual }) => kind === "attribute" && actual === null)
  ) {
    conflicts.push([/^diff:partial$/i, "it would leave the attribute that went free"]);
  }
  if (
    unordered &&
    children.some(({ changes: [change], actual }) => change?.kind === "wrapper" && !actual)
  ) {
    conflicts.push([/^diff:unordered$/i, "it would free the order of what a wrapper held"]);
  }
  return conflicts;
}

export function directivesIn(written: readonly MarkupNode[]): Directive[] {
  return flatten(written).flatMap((node): Directive[] => {
    if (node.type === "text") return [];
    if (node.type === "matcher")
      return [{ node, shown: `the matcher ${describeMatcher(node.matcher)}` }];
    const keys = directiveKeys(node);
    const plain = Object.entries(node.attributes).filter(([key]) => !keys.includes(key));
    const place = clip(openTag(node.name, plain), 60);
    // A `:ref` is written by the recorder, and comes and goes with its id.
    return keys
      .filter((key) => !key.endsWith(":ref"))
      .map((key) => ({
        node,
        key,
        shown: `${printAttribute(key, node.attributes[key]!)} on ${place}`,
      }));
  });
}

/**
 * A sentence for each directive that the draft lacks.
 * @param writtenOut The nodes whose code is replaced by markup, which cannot hold a matcher.
 */
export function lostDirectives(
  directives: readonly Directive[],
  drafts: readonly Draft[],
  removed: Removed,
  writtenOut: readonly MarkupNode[],
): string[] {
  const printed = new Set(flatten(writtenOut));
  const draftOf = new Map(flatten(drafts).map((draft) => [draft.was, draft]));
  const sentences = directives.flatMap(({ node, key = "", shown }) => {
    const draft = draftOf.get(node);
    const isReplaced = draft?.type === "element" && draft.changed.some(([name]) => name === key);
    if (draft && !isReplaced) {
      return printed.has(node) && !parseDirective(key)
        ? `Removed ${shown}, because its code had to be written out.`
        : [];
    }
    const reason = removed.get(node as MarkupElement)?.get(key)?.reason;
    return `Removed ${shown}, because ${reason ?? (draft || !key ? NO_MATCH : GONE)}.`;
  });
  return [...new Set(sentences)];
}

function directiveKeys({ attributes }: MarkupElement): string[] {
  // React's `autoFocus` is read as a directive, but none is written.
  return Object.keys(attributes).filter(
    (key) =>
      key !== "autofocus:ignore" && (parseDirective(key) || typeof attributes[key] === "object"),
  );
}
