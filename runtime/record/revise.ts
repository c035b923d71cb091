// From an output, and an expectation that no longer describes it, to the change that says it:
// align the two, take off the directives that are in doubt, draft the new tree, and check that it holds.
import { pairRoots, rootsOf, type CompareOptions } from "../markup/compare/compare.ts";
import { defaultOption } from "../markup/normalize/form-state.ts";
import type { NormalElement, NormalNode } from "../markup/normalize/normal-tree.ts";
import { isListed, normalize } from "../markup/normalize/normalize.ts";
import { compareOutput } from "../markup/outline/compare-outlines.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import type { Change } from "../shared/recording.ts";
import type { Settings } from "../shared/settings.ts";
import { directivesIn, lostDirectives, removeDoubtful } from "./directives.ts";
import { draftAll, type Context } from "./draft.ts";
import { editsOf } from "./edits.ts";
import { findIds } from "./ids.ts";
import { keepSpelling } from "./outline.ts";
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
  for (;;) {
    const written = normalize(root.children, "expected", ignore);
    const roots = rootsOf(written, found, options);
    const pairings = pairRoots(roots);
    // Without a directive the expectation is stricter, and may line up differently.
    if (removeDoubtful(pairings, directives, isHtml)) continue;

    const elements = elementsOf(found);
    const context: Context = {
      directives,
      isHtml,
      ids: findIds(elements, elementsOf(written), pairings, generatedIds),
      defaults: new Set(elements.filter(({ name }) => name === "select").map(defaultOption)),
      ignoresStyle: isListed("style", ignore?.attributes),
    };
    const drafts = draftAll(pairings, written, roots.scope, context);
    fixSpaces(drafts, roots.actual);
    const holds = (tree: MarkupNode[]): boolean => compareOutput(tree, actual, options).isMatch;
    if (!(outline ? keepSpelling(root.children, drafts, context, holds) : holds(drafts)))
      return undefined;
    const { edits, printed } = editsOf(drafts, source);
    const warnings = lostDirectives(directives, drafts, printed);
    return { change: { target, outline, edits }, warnings };
  }
}

/** The elements of a tree in document order. */
function elementsOf(nodes: readonly NormalNode[]): NormalElement[] {
  return nodes.flatMap((node) => (node.type === "text" ? [] : [node, ...elementsOf(node.content)]));
}
