import { expect, test, vi } from "vitest";
import { compare } from "../../../runtime/markup/compare/compare.ts";
import { fromActualHtml } from "../../../runtime/markup/read/from-html.ts";
import { element as h, fromJsx, type Embed } from "../../../runtime/markup/read/from-jsx.ts";

const embed: Embed = async (value) => fromActualHtml((value as () => string)());

async function kinds(children: unknown, html: string): Promise<string[]> {
  const { differences } = compare(await fromJsx(children, embed), fromActualHtml(html));
  return differences.map(({ kind }) => kind);
}

test.each<[unknown, string]>([
  [h("label", { className: "a", htmlFor: "b", tabIndex: 0 }), "<label class=a for=b tabindex=0>"],
  [h("p", { class: ["a", { b: true, c: false }], classList: { d: 1 } }), '<p class="a b d">'],
  [h("p", { key: 1, ref: {}, onClick() {}, title: undefined, hidden: false }), "<p>"],
  [
    h("p", { "aria-busy": false, "data-a": true, draggable: true }),
    "<p aria-busy=false data-a=true draggable=true>",
  ],
  [h("input", { defaultValue: "a", value: "b", defaultChecked: true }), "<input value=b checked>"],
  [h("textarea", { defaultValue: "a" }), "<textarea>a</textarea>"],
  [
    h("select", { "diff:partial": true, value: ["b", "a"] }),
    "<select multiple><option selected>a<option selected>b",
  ],
  [
    h("p", { style: { top: 1, zIndex: 2, WebkitLineClamp: 3, "--a": 4, left: null } }),
    '<p style="top:1px;z-index:2;-webkit-line-clamp:3;--a:4">',
  ],
  [
    h("path", { strokeWidth: 2, pathLength: 1, xlinkHref: "#a" }),
    '<path stroke-width=2 pathLength=1 xlink:href="#a">',
  ],
  [h("p", { dangerouslySetInnerHTML: { __html: "<b>a</b>" } }), "<p><b>a</b>"],
  [h("p", { children: "a" }), "<p>a"],
  [h("p", null, 0, false, null, [["a"], new Set(["b"])]), "<p>0ab"],
  [
    h(
      "p",
      null,
      () => "<b>1</b><b>2</b>",
      "a",
      () => "b",
    ),
    "<p><b>1</b><b>2</b>ab",
  ],
  [h("p", { "className:regex": /a\d/i, "id:ignore": false }), "<p class=A1>"],
  [h("p", { title: expect.stringContaining("b") }, expect.any(String)), "<p title=abc> a "],
  [
    h("p", null, "From ", expect.stringMatching(/^\d$/), " to ", expect.any(String)),
    "<p>From 1 to 2 to 3",
  ],
])("JSX %# matches its HTML", async (jsx, html) => {
  expect(await kinds(jsx, html)).toEqual([]);
});

test.each<[unknown, string, string]>([
  [h("button", { "diff:partial": true, disabled: false }), "<button disabled>", "attribute"],
  [h("textarea", { "diff:partial": true, value: "" }), "<textarea>a</textarea>", "attribute"],
  [h("p", { title: expect.not.stringContaining("a") }), "<p>", "attribute"],
  [h("p", { "id:ignore": false }), "<p id=a>", "attribute"],
  [h("p", null, expect.any(String)), "<p>", "missing"],
  [h("p", null, "No. ", expect.stringMatching(/^\d$/)), "<p>No. 12", "text"],
  [h("p", null, "a\n", h("b", null)), "<p>a<b>", "whitespace"],
  [h("clippath", null), "<clipPath>", "tag"],
])("JSX %# differs from its HTML", async (jsx, html, kind) => {
  expect(await kinds(jsx, html)).toEqual([kind]);
});

test("the case of an SVG attribute matters", async () => {
  const jsx = h("svg", { viewbox: "0" });
  expect(await kinds(jsx, '<svg viewBox="0">')).toEqual(["attribute", "attribute"]);
});

test.each<[unknown, RegExp]>([
  [h("p", { "diff:partal": true }), /<p> .*Did you mean diff:partial\?/],
  [h("p", { "id:regex": "(" }), /invalid pattern/],
  [h("p", { "diff:regex": true }, "("), /invalid pattern/],
  [h("p", { id: /a/ }), /Write id:regex=/],
  [h("p", null, /a/), /expect.stringMatching/],
  [h("p", { style: { top: expect.any(String) } }), /cannot stand for one declaration/],
])("bad JSX %# is refused", async (jsx, message) => {
  await expect(kinds(jsx, "<p>")).rejects.toThrow(message);
});

test("an embedded value learns its parent, and an element keeps its source", async () => {
  const [foreign, spy] = [{}, vi.fn<Embed>(async () => [])];
  const [root] = await fromJsx(h("svg", { __at: 7 }, foreign), spy);
  expect(spy).toHaveBeenCalledWith(foreign, { name: "svg", namespace: "svg" });
  expect(root).toMatchObject({ source: 7, attributes: {}, children: [] });
});
