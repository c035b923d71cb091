// Updates random expectations that have code and directives in them, as markup and as outlines. Then
// it probes them with small changes to the page: what the old one refused, the new one must refuse.
import fc from "fast-check";
import { expect, test } from "vitest";
import { normalize } from "../../../runtime/markup/normalize/normalize.ts";
import { compareOutput } from "../../../runtime/markup/outline/compare-outlines.ts";
import { markupViews } from "../../../runtime/markup/outline/markup-view.ts";
import { Patterns } from "../../../runtime/markup/outline/patterns.ts";
import { reduce } from "../../../runtime/markup/outline/reduce.ts";
import { toHtml } from "../../../runtime/markup/outline/to-html.ts";
import type { MarkupNode } from "../../../runtime/shared/markup/tree.ts";
import {
  code,
  markupOf,
  nodesOf,
  render,
  replacing,
  scope,
  tag,
} from "../../support/random-expectation.ts";
import type { Page, PageElement, PageNode } from "../../support/random-expectation.ts";
import { expectationIn, expectedIn, factWith, update } from "../../support/recording.ts";

// For a longer search: SEED=7 RUNS=1000 npx vitest run still-checks
const RUNS = { seed: Number(process.env.SEED ?? 14), numRuns: Number(process.env.RUNS ?? 100) };

/** The probes take time in the square of a page's size, so a large page gets only this many. */
const MAX_PROBED = 10;

const newText = (text: string): PageNode => ({ key: -1, text });
const newElement = (name: string, children = [newText("New")]): PageNode => ({
  key: -1,
  tag: name,
  children,
});

const EDITS: Record<string, (node: PageNode, name: string) => Page> = {
  wrap: (node, name) => [newElement(name, [node])],
  unwrap: (node) => ("tag" in node ? node.children : []),
  prepend: (node, name) => [newElement(name), node],
  append: (node, name) => [node, newElement(name)],
  remove: () => [],
  empty: (node) => ("tag" in node ? [{ ...node, children: [] }] : []),
  change: (node, name) => ["tag" in node ? { ...node, tag: name } : { ...node, text: "Changed" }],
  label: (node) => ["tag" in node ? { ...node, label: node.label ? undefined : "Named" } : node],
};

/** In an outline, the texts in a wrapper count as those of its parent. */
function countTexts(page: Page, outline: boolean): number {
  const countIn = (node: PageElement): number =>
    outline && /^(?:div|p|span|b)$/.test(node.tag) ? countTexts(node.children, outline) : 0;
  return page.reduce((sum, node) => sum + ("text" in node ? 1 : countIn(node)), 0);
}

function probesOf(node: PageNode, outline: boolean): ((same: PageNode) => Page)[] {
  const ofText = (change: (text: string) => string) => (same: PageNode) => [
    "text" in same ? { ...same, text: change(same.text) } : same,
  ];
  const ofElement = (change: (element: PageElement) => object) => (same: PageNode) => [
    "tag" in same ? { ...same, ...change(same) } : same,
  ];
  if ("text" in node) return [ofText((text) => `${text}x`), ofText((text) => text.toUpperCase())];
  // An edit may split or join two texts, and so changes what `diff:unordered` can move.
  const hasOneText = countTexts(node.children, outline) <= 1;
  return [
    ofElement(() => ({ label: "Probe" })),
    ofElement(({ children }) => ({ children: [...children, newText("Probe")] })),
    ofElement(({ children }) => ({ children: hasOneText ? children.toReversed() : children })),
  ];
}

function outlineOf(markup: MarkupNode[]): MarkupNode[] {
  return toHtml(reduce(markupViews(normalize(markup, "actual"), new Patterns())));
}

test.each([
  ["markup", false],
  ["an outline", true],
])(
  "%s holds after an update, and checks what it checked",
  { timeout: 600_000 },
  async (_kind, outline) => {
    const capture = (page: Page): MarkupNode[] =>
      outline ? outlineOf(markupOf(page)) : markupOf(page);
    const holds = (expected: MarkupNode[], page: Page): boolean =>
      compareOutput(expected, markupOf(page), { outline }).isMatch;
    const inputs = [code, fc.constantFrom(...Object.keys(EDITS)), fc.nat(1000), tag] as const;

    const property = fc.asyncProperty(...inputs, async (list, edit, place, name) => {
      const { jsx, page } = render(list);
      const nodes = nodesOf(page);
      fc.pre(nodes.length > 0);
      const next = replacing(page, nodes[place % nodes.length]!.key, (node) =>
        EDITS[edit]!(node, name),
      );
      const source = factWith(`<ExpectedOutput>${jsx}</ExpectedOutput>`);
      const before = await expectedIn(source, { scope });
      fc.pre(!holds(before, next));

      const warnings: string[] = [];
      const updated = await update(source, capture(next), { scope, outline, warnings });
      const after = await expectedIn(updated, { scope });
      const story = [jsx, JSON.stringify(next), expectationIn(updated), ...warnings].join("\n");
      expect(holds(after, next), story).toBe(true);
      if (!holds(before, page)) return;

      const [oldOutput, newOutput] = [capture(page), capture(next)];
      for (const node of nodes.slice(0, MAX_PROBED)) {
        for (const probe of probesOf(node, outline)) {
          const [old, now] = [page, next].map((each) => replacing(each, node.key, probe));
          if (holds(oldOutput, old!) || holds(newOutput, now!)) continue;
          const [wasFree, isFree] = [holds(before, old!), holds(after, now!)];
          // What was free may be checked now, but only if the update names what went.
          // In an outline, a new element at the end of an unordered wrapper stands behind it.
          const mayTighten = warnings.length > 0 || (outline && jsx.includes("diff:unordered"));
          if (isFree || !mayTighten)
            expect(isFree, `${story}\n${JSON.stringify(now)}`).toBe(wasFree);
        }
      }
    });
    await fc.assert(property, RUNS);
  },
);
