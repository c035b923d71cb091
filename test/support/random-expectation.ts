// Random expectations with code and directives in them, each with a page for which it holds.
import fc from "fast-check";
import type { MarkupNode } from "../../runtime/shared/markup/tree.ts";

/** A child in the JSX. */
export type Code =
  | { kind: "text" | "expression" | "matcher" | "component" | "nothing" | "space" }
  | { kind: "element" | "map" | "condition"; tag: string; directive: string; children: Code[] };

/** An element of a page. Its `key` stays the same through every edit, and no comparison sees it. */
export interface PageElement {
  key: number;
  tag: string;
  label?: string;
  /** Whether the expectation leaves its children free. */
  isFree?: boolean;
  children: Page;
}
export type PageNode = PageElement | { key: number; text: string };
export type Page = PageNode[];

export const scope = {
  row: "",
  digits: { asymmetricMatch: (text: string) => /^\d+$/.test(text), toString: () => "Digits" },
  Save: () => "<button>Save</button>",
};

const DIRECTIVES = [
  "diff:partial",
  "diff:partial",
  "diff:unordered",
  "diff:ignoreChildren",
  "diff:ignoreCase",
  "aria-label:ignore",
  "aria-label={digits}",
];

export const tag = fc.constantFrom("div", "p", "span", "b", "nav", "nav", "article", "blockquote");

export const { code } = fc.letrec<{ code: Code[]; element: Code }>((tie) => ({
  code: fc.array(
    fc.oneof(
      { maxDepth: 2, depthSize: "medium" },
      fc.record({
        kind: fc.constantFrom("text", "expression", "matcher", "component", "nothing", "space"),
      }),
      { arbitrary: tie("element"), weight: 2 },
    ),
    { minLength: 1, maxLength: 3 },
  ),
  element: fc.record({
    kind: fc.constantFrom("element", "element", "element", "map", "condition"),
    tag,
    directive: fc.constantFrom("", "", "", "", "", "", "", ...DIRECTIVES),
    children: tie("code"),
  }),
}));

/** The JSX of some code, and its page. Each text is another one, so that it tells where it went. */
export function render(list: Code[]): { jsx: string; page: Page } {
  let [words, keys] = [0, 0];
  const text = (value: string): Page => [{ key: keys++, text: value }];

  function renderAll(children: Code[]): [jsx: string, page: (row: string) => Page] {
    const all = children.map(renderOne);
    return [all.map(([jsx]) => jsx).join(""), (row) => all.flatMap(([, page]) => page(row))];
  }

  function renderOne(child: Code): [jsx: string, page: (row: string) => Page] {
    const word = `Word${words++};`;
    switch (child.kind) {
      case "text":
        return [word, () => text(word)];
      case "expression":
        return [`{row + "${word}"}`, (row) => text(row + word)];
      case "matcher":
        return [`${word}[{digits}]`, () => [...text(`${word}[`), ...text("7"), ...text("]")]];
      case "component":
        return ["<Save />", () => [{ key: keys++, tag: "button", children: text("Save") }]];
      case "nothing":
        return ["{false && <i />}", () => []];
      case "space":
        return ['{" "}', () => text(" ")];
    }
    const isFree = child.directive === "diff:ignoreChildren";
    const [inside, pageInside] = isFree ? ["", () => text(word)] : renderAll(child.children);
    const jsx = `<${child.tag} ${child.directive}>${inside}</${child.tag}>`;
    const label = child.directive.startsWith("aria-label") ? "7" : undefined;
    const page = (row: string): Page => [
      { key: keys++, tag: child.tag, label, isFree, children: pageInside(row) },
    ];
    if (child.kind === "element") return [jsx, page];
    if (child.kind === "condition") return [`{true && ${jsx}}`, page];
    return [`{["A", "B"].map((row) => ${jsx})}`, () => ["A", "B"].flatMap(page)];
  }

  const [jsx, page] = renderAll(list);
  return { jsx, page: page("") };
}

/** The nodes of a page that its expectation speaks of. */
export function nodesOf(page: Page): Page {
  return page.flatMap((node) =>
    "tag" in node && !node.isFree ? [node, ...nodesOf(node.children)] : [node],
  );
}

/** A page in which some nodes take the place of one. */
export function replacing(page: Page, key: number, by: (node: PageNode) => Page): Page {
  return page.flatMap((node) => {
    if (node.key === key) return by(node);
    return "tag" in node ? [{ ...node, children: replacing(node.children, key, by) }] : [node];
  });
}

export function markupOf(page: Page): MarkupNode[] {
  return page.map((node) =>
    "tag" in node
      ? {
          type: "element",
          name: node.tag,
          namespace: "html",
          attributes: node.label ? { "aria-label": node.label } : {},
          children: markupOf(node.children),
        }
      : { type: "text", text: node.text },
  );
}
