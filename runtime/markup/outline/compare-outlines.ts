import { lookAtPage, viewsOf } from "../../dom/view.ts";
import { hidesText, isPruned } from "../../dom/visibility.ts";
import type { MarkupNode } from "../../shared/markup/tree.ts";
import { compare, type CompareOptions, type Comparison } from "../compare/compare.ts";
import { normalize } from "../normalize/normalize.ts";
import { toComparable } from "./comparable.ts";
import { expectedOutline } from "./expectation.ts";
import { withMatchesTakenOver } from "./for-report.ts";
import { markupViews } from "./markup-view.ts";
import type { OutlineNode } from "./outline.ts";
import { Patterns } from "./patterns.ts";
import { reduce } from "./reduce.ts";
import { toHtml } from "./to-html.ts";

/** The outline behind each capture, which so needs no second reading. */
const captured = new WeakMap<readonly MarkupNode[], OutlineNode[]>();

/**
 * Captures the outline of DOM nodes, as the shortest HTML that has it. Names and hiddenness are
 * read in the whole page.
 * @param separateRoots Whether the nodes are the matches of a query, and so not neighbours.
 */
export function captureOutline(nodes: Iterable<Node>, separateRoots = false): MarkupNode[] {
  const viewOf = lookAtPage();
  const shown = [...nodes].filter((node) => {
    const holder = "data" in node && (node as Text).parentElement;
    return !holder || !(isPruned(viewOf(holder)) || hidesText(viewOf(holder)));
  });
  const outline = reduce(viewsOf(shown, viewOf), separateRoots);
  const html = toHtml(outline);
  captured.set(html, outline);
  return html;
}

/** Compares markup with markup, or with `outline` the outlines of both. */
export function compareOutput(
  expected: readonly MarkupNode[],
  actual: readonly MarkupNode[],
  options: CompareOptions & { outline?: boolean } = {},
): Comparison & { subject?: "outline" } {
  if (!options.outline) return compare(expected, actual, options);
  const wanted = expectedOutline(expected);
  const found =
    captured.get(actual) ?? reduce(markupViews(normalize(actual, "actual"), new Patterns()));
  const asked = toComparable(wanted);
  const offered = toComparable(found, asked.asked);
  const verdict = compare([asked.root], [offered.root]);
  if (verdict.differences.length === 0) return { ...verdict, subject: "outline" };

  const shown = withMatchesTakenOver(
    wanted,
    verdict.pairings,
    (node) => asked.sources.get(node) ?? offered.sources.get(node),
  );
  const report = compare(toHtml(shown, { forDiff: true }), toHtml(found, { forDiff: true }));
  return { ...(report.differences.length > 0 ? report : verdict), subject: "outline" };
}
