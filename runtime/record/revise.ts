// From an output, and an expectation that no longer describes it, to the change that says it:
// align the two, give up the directives that are in doubt, draft the new tree, list the edits, and
// check that the draft holds.
import { pairRoots, rootsOf, type CompareOptions } from "../markup/compare/compare.ts";
import { defaultOption } from "../markup/normalize/form-state.ts";
import { elementsOf } from "../markup/normalize/normal-tree.ts";
import { isListed, normalize } from "../markup/normalize/normalize.ts";
import { compareOutput } from "../markup/outline/compare-outlines.ts";
import { fromExpectedHtml } from "../markup/read/from-html.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import type { Change } from "../shared/recording.ts";
import type { Settings } from "../shared/settings.ts";
import { loseDoubtful, Losses, lostDirectives, loseUnwritable } from "./directives.ts";
import { draftAll } from "./draft.ts";
import { editsOf } from "./edits.ts";
import { htmlLines } from "./html.ts";
import { findIds } from "./ids.ts";
import { spellingKeeper } from "./outline.ts";
import type { Source } from "./source.ts";
import { fixSpaces } from "./spaces.ts";
import { copyOf, type Draft } from "./tree.ts";

export type Options = CompareOptions & Pick<Settings, "generatedIds"> & { outline?: boolean };

/**
 * The change after which an expectation holds, unless none can say the output. It comes with a
 * sentence for each directive that went.
 */
export function revise(
  source: Source,
  actual: MarkupNode[],
  options: Options,
): { change: Change; warnings: string[] } | undefined {
  const [{ target }, written] = [source, source.root.children];
  const { outline, generatedIds = [] } = options;
  const ignore = outline ? undefined : options.ignore;
  const found = normalize(actual, "actual", ignore);
  const elements = elementsOf(found);
  const losses = new Losses();
  const isHtml = target === "html";

  const holds = (tree: MarkupNode[]): boolean => compareOutput(tree, actual, options).isMatch;
  /** The drafts as HTML, if that holds. A parser repairs some trees, and refuses a bad directive. */
  function asHtml(drafts: Draft[]): Change["html"] {
    const lines = htmlLines(drafts, written);
    try {
      return holds(fromExpectedHtml(lines.map(({ html }) => html).join("\n"))) ? lines : undefined;
    } catch {
      return undefined;
    }
  }
  const holdsAsWritten = isHtml ? (drafts: Draft[]) => asHtml(drafts) !== undefined : holds;
  const keepSpelling = outline ? spellingKeeper(written, losses, holdsAsWritten) : undefined;

  // Without a directive the expectation is stricter and may line up differently, so it starts again.
  for (;;) {
    const { count } = losses;
    const expected = normalize(copyOf(written, losses), "expected", ignore);
    const roots = rootsOf(expected, found, options);
    const pairings = pairRoots(roots);
    loseDoubtful(pairings, losses, isHtml);
    if (losses.count > count) continue;

    const drafts = draftAll(pairings, expected, roots.scope, {
      losses,
      isHtml,
      isOutline: !!outline,
      ids: findIds(elements, elementsOf(expected), pairings, generatedIds),
      defaults: new Set(elements.filter(({ name }) => name === "select").map(defaultOption)),
      ignoresStyle: isListed("style", ignore?.attributes),
    });
    fixSpaces(drafts, roots.actual);
    keepSpelling?.(drafts);
    if (losses.count > count) continue;

    const { edits, printed } = editsOf(drafts, source);
    loseUnwritable(written, drafts, printed, losses);
    if (losses.count > count) continue;
    if (!holds(drafts)) return undefined;
    const html = target === "children" ? undefined : asHtml(drafts);
    const warnings = lostDirectives(written, drafts, losses);
    return { change: { target, outline, edits, html }, warnings };
  }
}
