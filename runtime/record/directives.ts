// An update never weakens an expectation: each directive stays on the element that it was written
// for, or it goes. A matcher counts as a directive here.
import type { Pairing } from "../markup/compare/difference.ts";
import { childrenOf } from "../markup/compare/matches.ts";
import type { NormalElement } from "../markup/normalize/normal-tree.ts";
import { clip, describeMatcher, openTag, printAttribute } from "../markup/report/print.ts";
import { parseDirective } from "../shared/markup/directives.ts";
import type { AttributeValue, MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import type { Draft } from "./draft.ts";
import { flatten } from "./source.ts";

/** The directives of each written node, as they were before the update. */
export type Directives = ReadonlyMap<MarkupNode, Directive[]>;

interface Directive {
  /** The attribute's name. A matcher in a text has an empty one. */
  key: string;
  value: AttributeValue;
  shown: string;
  /** Why it was taken off, if it was. */
  reason?: string;
}

const IN_DOUBT = "it is not certain which element that has become";
export const GONE = "that element is gone";
const NO_MATCH = "it no longer matches";

/** Takes off the directives that would now leave more free than before. Says whether there were any. */
export function removeDoubtful(
  pairings: readonly Pairing[],
  directives: Directives,
  isHtml: boolean,
): boolean {
  let hasRemoved = false;
  function remove(element: MarkupElement, name: RegExp, reason: string): void {
    for (const directive of directives.get(element)!) {
      if (directive.reason || !name.test(directive.key)) continue;
      directive.reason = reason;
      delete element.attributes[directive.key];
      hasRemoved = true;
    }
  }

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
      for (const [name, reason] of conflictsOf(pairing, e, a, isHtml)) remove(e.raw, name, reason);
    }
  }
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
  const isLostWrapper = ({ changes: [change], actual }: Pairing): boolean =>
    change?.kind === "wrapper" && !actual;
  const conflicts: [RegExp, string][] = [];
  if (regex && children.some((child) => hasText(child) && child.changes.length > 0))
    conflicts.push([/^diff:regex$/i, NO_MATCH]);
  if (partial && !ignoreChildren && children[0] && !childrenOf(e, a, scope).actual[0])
    conflicts.push([/^diff:partial$/i, "without children it would leave them free"]);
  if (
    partial &&
    isHtml &&
    changes.some((each) => each.kind === "attribute" && each.actual === null)
  )
    conflicts.push([/^diff:partial$/i, "it would leave the attribute that went free"]);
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
  function whyLost(node: MarkupNode, { key, reason }: Directive): string | false {
    // A `:ref` is written by the recorder, and comes and goes with its id.
    if (key.endsWith(":ref")) return false;
    const draft = draftOf.get(node);
    if (!draft || (draft.type === "element" && draft.changed.includes(key)))
      return reason ?? (draft || !key ? NO_MATCH : GONE);
    return printed.has(node) && !parseDirective(key) && "its code had to be written out";
  }
  const sentences = [...directives].flatMap(([node, own]) =>
    own.flatMap((directive) => {
      const why = whyLost(node, directive);
      return why ? `Removed ${directive.shown}, because ${why}.` : [];
    }),
  );
  return [...new Set(sentences)];
}
