// From an output, and an expectation that no longer describes it, to the change that says it:
// align the two, take off the directives that are in doubt, draft the new tree, and check that it holds.
import { pairRoots, rootsOf, type CompareOptions } from "../markup/compare/compare.ts";
import type { NormalElement } from "../markup/normalize/normal-tree.ts";
import { isListed, normalize } from "../markup/normalize/normalize.ts";
import { compareOutput } from "../markup/outline/compare-outlines.ts";
import type { MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import type { Change, Piece } from "../shared/recording.ts";
import type { Settings } from "../shared/settings.ts";
import { defaultOptions, type Context } from "./attributes.ts";
import { directivesIn, lostDirectives, removeDoubtful, type Removed } from "./directives.ts";
import { draftAll, flatten, type Draft } from "./draft.ts";
import { editsOf, toPieces } from "./edits.ts";
import { elementsOf, findIds, type Ids } from "./ids.ts";
import { keepSpelling } from "./outline.ts";
import { readSource, type Read, type SourceChild } from "./source.ts";
import { fixSpaces } from "./spaces.ts";

export type Options = CompareOptions & Pick<Settings, "generatedIds"> & { outline?: boolean };

export interface Update {
  change: Change;
  /** A sentence for each directive that went. */
  warnings: string[];
}

/** The output as a whole new expectation, unless none can say it. */
export function describeOutput(actual: MarkupNode[], options: Options): Piece[] | undefined {
  const revised = revise([], actual, options, false);
  return revised && toPieces(revised.drafts);
}

/** The new content of an `html` expectation. */
export function updateHtml(
  written: MarkupNode[],
  actual: MarkupNode[],
  options: Options,
): Update | undefined {
  const elements = elementsOf(normalize(written, "expected"));
  const indexes = new Map<MarkupElement, number>(elements.map(({ raw }, index) => [raw, index]));
  const revised = revise(written, actual, options, true);
  return (
    revised && {
      change: { kind: "html", output: toPieces(revised.drafts, indexes) },
      warnings: revised.warnings(),
    }
  );
}

/** The edits after which the children of an expectation hold. */
export async function updateJsx(
  children: readonly unknown[],
  actual: MarkupNode[],
  options: Options,
  read: Read,
): Promise<Update | undefined> {
  const source = await readSource(children, read);
  const revised = revise(source.nodes, actual, options, false);
  if (!revised) return undefined;
  const kept = new Set<SourceChild>();
  const edits = editsOf(revised.drafts, source, kept);
  const writtenOut = [...source.childOf]
    .filter(([, child]) => child.kind !== "element" && !kept.has(child))
    .map(([node]) => node!);
  return { change: { kind: "edit", edits }, warnings: revised.warnings(writtenOut) };
}

/** The tree that a written one must become. The directives that go are taken off the written one. */
function revise(
  written: MarkupNode[],
  actual: MarkupNode[],
  options: Options,
  isHtml: boolean,
): { drafts: Draft[]; warnings(writtenOut?: MarkupNode[]): string[] } | undefined {
  const ignore = options.outline ? undefined : options.ignore;
  const found = normalize(actual, "actual", ignore);
  const directives = directivesIn(written);
  const removed: Removed = new Map();
  for (;;) {
    const content = normalize(written, "expected", ignore);
    const roots = rootsOf(content, found, options);
    const pairings = pairRoots(roots);
    // Without a directive the expectation is stricter, and may line up differently.
    if (removeDoubtful(pairings, removed, isHtml)) continue;

    const elements = elementsOf(found);
    const ids = findIds(found, options.generatedIds ?? [], elementsOf(content).flatMap(refNames));
    const styles = writtenStyles(isListed("style", ignore?.attributes) ? [] : elements, ids);
    const context = { ids, styles, defaults: defaultOptions(elements), isHtml };
    const drafts = draftAll(pairings, content, { ...context, removed });
    nameIds(drafts, ids);
    fixSpaces(drafts, roots.actual);
    const holds = (tree: MarkupNode[]): boolean => compareOutput(tree, actual, options).isMatch;
    const isSound = options.outline
      ? keepSpelling(written, drafts, { removed, isHtml, holds })
      : holds(drafts);
    if (!isSound) return undefined;
    return {
      drafts,
      warnings: (writtenOut = []) => lostDirectives(directives, drafts, removed, writtenOut),
    };
  }
}

/** Gives the new `:ref`s their names, now that it is known which names the expectation keeps. */
function nameIds(drafts: readonly Draft[], ids: Ids): void {
  for (const draft of flatten(drafts)) {
    if (draft.type === "text") continue;
    for (const [key, value] of Object.entries(draft.attributes)) {
      if (value && key.endsWith(":ref")) draft.attributes[key] = ids.name(value);
    }
    draft.changed = draft.changed.map(([key, value]) => [key, value && draft.attributes[key]!]);
  }
}

/** A `:ref` is compared with the attribute alone, so a style with a generated id is left to that. */
function writtenStyles(elements: readonly NormalElement[], ids: Ids): Context["styles"] {
  const styles = new Map<NormalElement, string>();
  for (const element of elements) {
    const { writtenStyle } = element;
    if (writtenStyle && !ids.occurIn(writtenStyle)) styles.set(element, writtenStyle);
  }
  return styles;
}

function refNames({ attributes }: NormalElement): string[] {
  return [...attributes.values()].flatMap(({ ref }) => ref?.match(/[^\s{}#()]+/g) ?? []);
}
