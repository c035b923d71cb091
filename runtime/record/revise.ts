// From an output, and an expectation that no longer describes it, to the change that says it:
// align the two, take off the directives that are in doubt, draft the new tree, list the edits, and
// check that the edited expectation holds.
import { pairRoots, rootsOf, type CompareOptions } from "../markup/compare/compare.ts";
import { defaultOption } from "../markup/normalize/form-state.ts";
import { elementsOf } from "../markup/normalize/normal-tree.ts";
import { isListed, normalize } from "../markup/normalize/normalize.ts";
import { compareOutput } from "../markup/outline/compare-outlines.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import type { Change } from "../shared/recording.ts";
import type { Settings } from "../shared/settings.ts";
import {
  directivesIn,
  lostDirectives,
  removeDoubtful,
  removeUnwritable,
  takeOff,
} from "./directives.ts";
import { draftAll, type Context } from "./draft.ts";
import { asEdited, editsOf } from "./edits.ts";
import { findIds } from "./ids.ts";
import { spellingKeeper } from "./outline.ts";
import type { Source } from "./source.ts";
import { fixSpaces } from "./spaces.ts";

export type Options = CompareOptions & Pick<Settings, "generatedIds"> & { outline?: boolean };

/**
 * The change after which an expectation holds, unless none can say the output. It comes with a
 * sentence for each directive that went. Those directives are taken off the source's tree.
 */
export function revise(
  source: Source,
  actual: MarkupNode[],
  options: Options,
): { change: Change; warnings: string[] } | undefined {
  const { target, root } = source;
  const { outline, generatedIds = [] } = options;
  const ignore = outline ? undefined : options.ignore;
  const found = normalize(actual, "actual", ignore);
  const directives = directivesIn(root.children);
  const isHtml = target === "html";
  const holds = (tree: MarkupNode[]): boolean => compareOutput(tree, actual, options).isMatch;
  const keepSpelling = outline ? spellingKeeper(root.children, directives, holds) : undefined;
  for (;;) {
    takeOff(directives);
    const written = normalize(root.children, "expected", ignore);
    const roots = rootsOf(written, found, options);
    const pairings = pairRoots(roots);
    // Without a directive the expectation is stricter, and may line up differently.
    if (removeDoubtful(pairings, directives, isHtml)) continue;

    const elements = elementsOf(found);
    const context: Context = {
      directives,
      isHtml,
      isOutline: !!outline,
      ids: findIds(elements, elementsOf(written), pairings, generatedIds),
      defaults: new Set(elements.filter(({ name }) => name === "select").map(defaultOption)),
      ignoresStyle: isListed("style", ignore?.attributes),
    };
    const drafts = draftAll(pairings, written, roots.scope, context);
    fixSpaces(drafts, roots.actual);
    keepSpelling?.(drafts);
    const { edits, printed } = editsOf(drafts, source);
    const edited = asEdited(drafts, printed);
    if (removeUnwritable(elementsOf(written), edited, printed, directives)) continue;
    if (!holds(edited)) return undefined;
    const warnings = lostDirectives(directives, drafts, printed);
    return { change: { target, outline, edits }, warnings };
  }
}
