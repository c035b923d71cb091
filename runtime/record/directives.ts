// An update never weakens an expectation: each directive stays on the element that it was written
// for, or it goes. A matcher counts as a directive here.
import type { Pairing } from "../markup/compare/difference.ts";
import { elementsOf } from "../markup/normalize/normal-tree.ts";
import { normalize } from "../markup/normalize/normalize.ts";
import { clip, describeMatcher, openTag, printAttribute } from "../markup/report/print.ts";
import { MADE_UP_REF } from "../output/expected.ts";
import { parseDirective } from "../shared/markup/directives.ts";
import type { AttributeValue, MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import { continues, flatten, type Draft } from "./tree.ts";

type Filter = (name: string, value: AttributeValue) => boolean;

function named(directive: string): Filter {
  return (name) => name.toLowerCase() === directive;
}

const IN_DOUBT = "it is not certain which element that has become";
export const GONE = "that element is gone";
export const NO_PARTNER = "it is not certain which part of the outline that has become";
export const NO_MATCH = "it no longer matches";
const EMPTIED = "without children it would leave them free";
const WRITTEN_OUT = "its code had to be written out";

const NONE: ReadonlyMap<string, string> = new Map();

/** The directives that have to go, and why. */
export class Losses {
  /** Grows with each loss, which tells an update that it has to start again. */
  count = 0;
  private readonly reasons = new Map<MarkupNode | undefined, Map<string, string>>();

  /** The reasons for a written node, by the name of the directive. */
  of(was: MarkupNode | undefined): ReadonlyMap<string, string> {
    return this.reasons.get(was) ?? NONE;
  }

  /** Gives up some directives of a node. The first reason stands, unless this one `isFinal`. */
  add(node: Draft, reason: string, which: Filter, isFinal = false): void {
    const was = node.was ?? node;
    for (const [key, value] of directivesOn(node)) {
      const known = this.of(was).get(key);
      if (!which(key, value) || known === reason || (known && !isFinal)) continue;
      this.reasons.set(was, new Map(this.of(was)).set(key, reason));
      this.count++;
    }
  }
}

/** A matcher in a text has an empty name. React's `autoFocus` is read as a directive, but is none. */
export function directivesOn(node: MarkupNode): [name: string, value: AttributeValue][] {
  if (node.type !== "element") return node.type === "matcher" ? [["", node.matcher]] : [];
  return Object.entries(node.attributes).filter(
    ([key, value]) =>
      key !== "autofocus:ignore" && (parseDirective(key) || typeof value === "object"),
  );
}

/** Gives up the directives that would now leave more free than before. */
export function loseDoubtful(pairings: readonly Pairing[], losses: Losses, isHtml: boolean): void {
  for (const { expected, actual, doubt, changes, children } of flatten(pairings)) {
    const element = expected?.node;
    if (element?.type !== "element") continue;
    const { raw, directives } = element;
    // The directives of an element that is gone must not get a new partner in the next alignment.
    const isGone = !actual && changes.length > 0;
    if (doubt || isGone) {
      const isWhole = doubt === "subtree" || changes[0]?.kind === "missing";
      for (const node of isWhole ? flatten<Draft>([raw]) : [raw])
        losses.add(node, isGone ? GONE : IN_DOUBT, () => node.type === "element");
    }
    if (directives.regex && children.some(isChangedText))
      losses.add(raw, NO_MATCH, named("diff:regex"));
    // HTML cannot say that an attribute must be absent.
    const lacksAttribute = changes.some(
      (each) => each.kind === "attribute" && each.actual === null,
    );
    if (directives.partial && isHtml && lacksAttribute)
      losses.add(raw, "it would leave the attribute that went free", named("diff:partial"));
    if (directives.unordered && children.some(isLostWrapper))
      losses.add(raw, "it would free the order of what a wrapper held", named("diff:unordered"));
  }
}

function isChangedText({ expected, actual, changes }: Pairing): boolean {
  return (expected ?? actual)!.node.type === "text" && changes.length > 0;
}

function isLostWrapper({ changes, actual }: Pairing): boolean {
  return changes[0]?.kind === "wrapper" && !actual;
}

/**
 * Gives up what would not survive the edits.
 * @param printed The drafts whose code they replace by markup.
 */
export function loseUnwritable(
  written: readonly MarkupNode[],
  drafts: readonly Draft[],
  printed: ReadonlySet<Draft>,
  losses: Losses,
): void {
  for (const draft of flatten(drafts).filter(({ was }) => was)) {
    if (printed.has(draft)) losses.add(draft, WRITTEN_OUT, isCode, true);
    if (draft.type !== "element") continue;
    // Children that are written anew count as written only if some are left.
    if (printed.has(draft) || !continues(draft.children, draft.was!.children))
      delete draft.hasWrittenChildren;
  }
  const wereFree = new Set<MarkupNode | undefined>(withFreeChildren(written));
  for (const draft of withFreeChildren(drafts)) {
    if (!wereFree.has(draft.was)) losses.add(draft, EMPTIED, named("diff:partial"), true);
  }
}

/** Markup cannot hold a matcher, nor the names that were made up for the ids of a component. */
function isCode(name: string, value: AttributeValue): boolean {
  return typeof value === "object" || (name.endsWith(":ref") && MADE_UP_REF.test(String(value)));
}

function withFreeChildren(tree: readonly MarkupNode[]): Draft[] {
  const elements = elementsOf(normalize(tree, "expected"));
  return elements.filter(({ directives }) => directives.ignoreChildren).map(({ raw }) => raw);
}

/** A sentence for each written directive that the drafts lack. */
export function lostDirectives(
  written: readonly MarkupNode[],
  drafts: readonly Draft[],
  losses: Losses,
): string[] {
  const draftOf = new Map(flatten(drafts).map((draft) => [draft.was, draft]));
  const sentences = flatten(written).flatMap((node) =>
    directivesOn(node).flatMap(([name, value]) => {
      const [draft, reason] = [draftOf.get(node), losses.of(node).get(name)];
      const stays = draft && (draft.type !== "element" || draft.attributes[name] === value);
      // A `:ref` is written by the recorder, and comes and goes with its id.
      if ((stays && reason !== WRITTEN_OUT) || name.endsWith(":ref")) return [];
      const why = reason ?? (draft || !name ? NO_MATCH : GONE);
      return `Removed ${describe(node, name)}, because ${why}.`;
    }),
  );
  return [...new Set(sentences)];
}

function describe(node: MarkupNode, name: string): string {
  if (node.type === "matcher") return `the matcher ${describeMatcher(node.matcher)}`;
  const { name: tag, attributes } = node as MarkupElement;
  const directives = new Map(directivesOn(node));
  const plain = Object.entries(attributes).filter(([key]) => !directives.has(key));
  return `${printAttribute(name, attributes[name]!)} on ${clip(openTag(tag, plain), 60)}`;
}
