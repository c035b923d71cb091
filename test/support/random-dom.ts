import fc from "fast-check";
import { Window } from "happy-dom";
import { fromDom } from "../../runtime/markup/read/from-dom.ts";
import type { MarkupNode } from "../../runtime/shared/markup/tree.ts";

export type Shape = string | { tag: string; attributes: [string, string][]; children: Shape[] };

const FRAGMENTS = [
  "a",
  "word",
  "Two words",
  "a rather long run of words that fills a line",
  "1",
  ".",
  "é",
  "😀",
  " ",
  " ",
  "  ",
  "\n",
  "\t",
  "\r\n",
  "\u00a0",
  "\u200b",
  "\u2028",
  "\ufeff",
  "\ud800",
  "{",
  "}",
  "{x}",
  "<",
  ">",
  "</p>",
  "</ExpectedOutput>",
  "&",
  "&amp;",
  "&#32;",
  "&copy",
  '"',
  "'",
  "`",
  "${x}",
  "\\",
  "\\n",
  "*/",
  "/*",
  "//",
  "$&",
  "<!--",
];

export const text = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 4 })
  .map((parts) => parts.join(""));

const named = (names: string, values: fc.Arbitrary<string>) =>
  fc.tuple(fc.constantFrom(...names.split(" ")), values);

const attribute = fc.oneof(
  { weight: 4, arbitrary: named("title class data-x aria-label lang value href unknown", text) },
  {
    weight: 2,
    arbitrary: named(
      "tabindex colspan aria-level",
      fc.constantFrom("0", "-1", "01", "1.5", "x", ""),
    ),
  },
  {
    weight: 2,
    arbitrary: named(
      "disabled hidden selected draggable aria-hidden",
      fc.constantFrom("", "true", "false"),
    ),
  },
  {
    weight: 2,
    arbitrary: named(
      "id for aria-describedby name",
      fc.constantFrom("_r_1_", ":r2:", "x-«r3»-y", "_r_1_ :r2:", "a _r_1_", "a"),
    ),
  },
  { weight: 1, arbitrary: named("href fill", fc.constantFrom("#_r_1_", "url(#_r_1_)")) },
  {
    weight: 2,
    arbitrary: named(
      "style",
      fc.constantFrom(
        "color: red",
        "margin: 0; opacity: 0.5;",
        "--x: 1; top: 1px !important",
        "top: 0; top: 1px",
        "",

        'content: ";}"',
        "-webkit-line-clamp: 2",
        "-ms-flex: 1",
        "background: url(a;b)",
        "nonsense",
      ),
    ),
  },
);

const TAGS =
  "div div p span span b a button ul li pre br img input textarea select option svg path table tr td template";

/** Children as a script may build them, whether or not HTML allows it. */
export function shapes(extraTags: string[] = []): fc.Arbitrary<Shape[]> {
  return fc.letrec<{ list: Shape[]; shape: Shape }>((tie) => ({
    list: fc.array(tie("shape"), { maxLength: 4 }),
    shape: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      text,
      ...Array.from({ length: 2 }, () =>
        fc.record({
          tag: fc.constantFrom(...TAGS.split(" "), ...extraTags),
          attributes: fc.array(attribute, { maxLength: 3 }),
          children: tie("list"),
        }),
      ),
    ),
  })).list;
}

const { document } = new Window();

export function capture(list: readonly Shape[]): MarkupNode[] {
  const build = (shape: Shape) => {
    if (typeof shape === "string") return document.createTextNode(shape);
    const node = document.createElement(shape.tag);
    for (const [name, value] of shape.attributes) node.setAttribute(name, value);
    if (!/^(?:br|img|input)$/.test(shape.tag)) node.append(...shape.children.map(build));
    // Which options belong to a select inside a select is anyone's guess.
    if (shape.tag === "select") for (const inner of node.querySelectorAll("select")) inner.remove();
    return node;
  };
  return fromDom(list.map(build) as unknown as Node[]);
}
