import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { diffMarkup } from "vitest-facts/diff";
import { fromDom } from "../../../runtime/markup/read/from-dom.ts";

describe.each([
  ["happy-dom", new Window().document as unknown as Document],
  ["jsdom", new JSDOM().window.document],
])("in %s", (_, document) => {
  function build<Root extends Element = HTMLElement>(html: string): Root {
    document.body.innerHTML = html;
    return document.body.firstElementChild as Root;
  }
  const paths = (html: string, node: Node): string[] =>
    diffMarkup(html, node).map(({ path }) => path);

  test.each([
    '<svg viewBox="0 0 1 1"><clipPath></clipPath><use xlink:href="#a"></use></svg>',
    "<svg><foreignObject><p>a <b>c</b></p></foreignObject></svg>",
    '<math><mi mathvariant="bold">x</mi> <mo>+</mo></math>',
    "<template><b>a</b></template>",
    '<p><input type="range"><input type="color"><input type="checkbox"><input type="submit"></p>',
    "<select><option disabled>a</option><optgroup><option>b</option></optgroup></select>",
    "<select><option>a</option><option>b</option><option selected>c</option></select>",
    "<select multiple><option>a</option><option selected>b</option></select>",
    "<datalist><option>a</option></datalist>",
    "<textarea> a\n</textarea>",
  ])("%s matches itself", (html) => {
    expect(diffMarkup(html, build(html))).toEqual([]);
  });

  test("the live value and checked state count, not the attributes", () => {
    const html = '<p><input value="a"><input type="checkbox" checked><textarea>a</textarea></p>';
    const root = build(html);
    const [field, box, area] = root.querySelectorAll<HTMLInputElement>("input, textarea");
    [field!.value, box!.checked, area!.value] = ["", false, "b"];
    expect(paths(html, root)).toHaveLength(3);
    expect(paths('<p><input><input type="checkbox"><textarea>b</textarea>', root)).toEqual([]);
  });

  test("the live choice counts, also when there is none", () => {
    const html = "<select><option>a</option><option>b</option></select>";
    const select = build<HTMLSelectElement>(html);
    select.value = "b";
    expect(paths(html, select)).toHaveLength(2);
    expect(paths("<select><option>a<option selected>b", select)).toEqual([]);
    select.selectedIndex = -1;
    expect(paths(html, select)).toEqual(["select > option:nth-of-type(1)[selected]"]);
  });

  test("a choice overrides the option marked as selected", () => {
    const html = "<select><option>a</option><option>b</option><option selected>c</option></select>";
    for (const choose of [{ value: "b" }, { selectedIndex: 1 }]) {
      const select = Object.assign(build(html), choose);
      expect(paths('<select value="b" diff:ignoreChildren>', select)).toEqual([]);
    }
  });

  test("an open shadow root counts, wherever its template is written", () => {
    const host = build("<div>light</div>");
    host.attachShadow({ mode: "open" }).innerHTML = "<b>a</b>";
    expect(paths('<div>light<template shadowrootmode="open"><b>a</b>', host)).toEqual([]);
    expect(paths("<div>light</div>", host)).toEqual(["div > template"]);
  });

  test("a root inside a pre keeps its whitespace", () => {
    const code = build("<pre><code>a  b</code></pre>").firstChild!;
    expect(paths("<code>a b</code>", code)).toEqual(["code > #text"]);
  });

  test("a capture is JSON data that later changes do not reach", () => {
    const root = build('<p id="a">b</p>');
    const capture = fromDom([root]);
    const copy: unknown = JSON.parse(JSON.stringify(capture));
    root.id = root.firstChild!.nodeValue = "c";
    expect(capture).toStrictEqual(copy);
  });

  test("too many nodes are refused", () => {
    const nodes = Array.from({ length: 1_000_001 }).fill({ nodeType: 3, data: "a" }) as Node[];
    expect(() => fromDom(nodes)).toThrow(/more than 1,000,000 nodes/);
  });

  test.each([
    "border: none",
    "border: 1px solid red; border-top: none",
    "outline: none",
    "flex: 1",
    "flex: none",
    "background: none",
    "background: #fff url(a.png) no-repeat center / cover",
    "font: italic bold 12px/30px Georgia, serif",
    "margin: 0; margin-top: 4px",
    "inset: 0",
    "width: calc(10px + 50%)",
    "color: hsl(210 40% 96.1%)",
  ])("%s survives the DOM's rewriting", (style) => {
    const root = build("<p></p>");
    for (const declaration of style.split("; ")) {
      const [property, value] = declaration.split(": ");
      root.style.setProperty(property!, value!);
    }
    expect(diffMarkup(`<p style="${style}">`, root)).toEqual([]);
  });
});
