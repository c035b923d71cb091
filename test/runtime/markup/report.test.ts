import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { fromActualHtml } from "../../../runtime/markup/read/from-html.ts";
import { compareInputs } from "../../../runtime/markup/inputs.ts";
import { printMarkup } from "../../../runtime/markup/report/print.ts";
import { formatReport } from "../../../runtime/markup/report/report.ts";

const report = (expected: string, actual: string, colors = false): string =>
  formatReport(compareInputs(expected, actual), { colors });
const rows = Array.from({ length: 1000 }, (_, index) => `<li>Row ${index}</li>`);

test("changed text", () => {
  expect(report("<h1>Cart</h1><p>1 item</p>", "<h1>Cart</h1><p>2 items</p>"))
    .toMatchInlineSnapshot(`
    "The markup differs in 1 place:

      p > #text: expected "1 item", found "2 items"

    - expected  + actual

      <h1>Cart</h1>
      <p>
    -   1 item
    +   2 items
      </p>"
  `);
});

test("a missing class, beside an attribute that a directive accepted", () => {
  expect(report('<a id:regex="a.*" class="tab on">Go</a>', '<a id="a1" class="tab">Go</a>'))
    .toMatchInlineSnapshot(`
    "The markup differs in 1 place:

      a[class]: missing class "on"

    - expected  + actual

    - <a id="a1" class="tab on">Go</a>
    + <a id="a1" class="tab">Go</a>"
  `);
});

test("one row inserted into 1,000", () => {
  const actual = rows.toSpliced(500, 0, "<li>New</li>");
  expect(report(`<ul>${rows.join("")}`, `<ul>${actual.join("")}`)).toMatchInlineSnapshot(`
    "The markup differs in 1 place:

      ul > li:nth-of-type(501): unexpected <li>New</li>

    - expected  + actual

      <ul>
        … 498 unchanged
        <li>Row 498</li>
        <li>Row 499</li>
    +   <li>New</li>
        <li>Row 500</li>
        <li>Row 501</li>
        … 498 unchanged
      </ul>"
  `);
});

test("swapped children", () => {
  expect(report("<ul><li>a<li>b", "<ul><li>b<li>a")).toMatchInlineSnapshot(`
    "The markup differs in 1 place:

      ul > li:nth-of-type(2): out of order: expected as child 1, found as child 2

    - expected  + actual

      <ul>
    -   <li>a</li>
        <li>b</li>
    +   <li>a</li>
      </ul>"
  `);
});

test("a non-breaking space", () => {
  expect(report("<p>10 kg", "<p>10&nbsp;kg")).toMatchInlineSnapshot(`
    "The markup differs in 1 place:

      p > #text: expected "10 kg", found "10&nbsp;kg"

    - expected  + actual

      <p>
    -   10 kg
    +   10&nbsp;kg
      </p>"
  `);
});

test("a lost space", () => {
  expect(report("<p>Hello <b>you</b>", "<p>Hello<b>you</b>")).toMatchInlineSnapshot(`
    "The markup differs in 1 place:

      p > b: missing space before it. The component may be missing a {" "}

    - expected  + actual

      <p>
        Hello
    -   {" "}
        <b>you</b>
      </p>"
  `);
  expect(report("<p>Hello<b>you</b>", "<p>Hello <b>you</b>")).toContain('is missing a {" "}');
  expect(report("<p>Hello you", "<p>Helloyou")).toContain('is a {" "} missing?');
});

test("colour changes nothing but the colour", () => {
  const colored = report("<p>a", "<p>b", true);
  expect(colored).toContain("\u001B[32m-   a\u001B[39m\n\u001B[31m+   b\u001B[39m");
  expect(stripVTControlCharacters(colored)).toBe(report("<p>a", "<p>b"));
});

test("invisible characters and escape codes are spelt out", () => {
  expect(report("<p>a", "<p>a\u200B\u001B[2J")).toContain('found "a&#x200B;&#x001B;[2J"');
});

test("a difference at the end of a long text is in view", () => {
  const long = "word ".repeat(2000);
  expect(report(`<p>${long}yes`, `<p>${long}no`)).toMatch(/- +….*word yes\n\+ +….*word no\n/);
});

test("a deep difference is in view", () => {
  const text = report(`${"<div>".repeat(300)}yes`, `${"<div>".repeat(300)}no`);
  expect(text).toMatch(/… 294 levels[^]*- +yes/);
});

test("the output is capped", () => {
  const text = report(rows.join(""), rows.join("").replaceAll("Row", "Line"));
  expect(text).toContain("… and 990 more");
  expect(text.split("\n").length).toBeLessThan(80);
});

test("a page is printed up to a number of lines", () => {
  const page = fromActualHtml(`<ul class="a">${rows.join("")}</ul>`);
  expect(printMarkup(page, 3)).toBe('<ul class="a">\n  <li>Row 0</li>\n  <li>Row 1</li>\n…');
});

const UTILITIES =
  "inline-flex items-center justify-center gap-2 whitespace-nowrap text-sm font-medium";

test("a class that is renamed on many elements is told and shown once", () => {
  const bar = (radius: string): string => {
    const buttons = [..."abcdefg"].map(
      (name) => `<button class="${UTILITIES} ${radius}">${name}</button>`,
    );
    return `<div class="${UTILITIES}">${buttons.join("")}<hr></div>`;
  };
  expect(report(bar("rounded-md"), bar("rounded-xl"))).toMatchInlineSnapshot(`
    "The markup differs in 7 places:

      div > button:nth-of-type(1)[class]: expected class "rounded-md", found "rounded-xl" (in 7 places)

    - expected  + actual

      <div class="inline-flex items-center …">
    -   <button class="rounded-md …">a</button>
    +   <button class="rounded-xl …">a</button>
        … 6 more that differ alike, 1 unchanged
      </div>"
  `);
});

test("of a long style, only the declarations that changed are shown", () => {
  const box = (left: string): string =>
    `<p style="position: absolute; overflow: hidden; white-space: nowrap; left: ${left}; opacity: 0.5">a</p>`;
  expect(report(box("1px"), box("2px"))).toContain(
    '- <p style="left: 1px; …">a</p>\n+ <p style="left: 2px; …">a</p>',
  );
});

test("another difference among repeated ones is still shown", () => {
  const list = rows.slice(0, 9).join("");
  const text = report(list, list.replaceAll("<li>", "<li hidden>").replace("Row 6", "Odd"));
  expect(text).toMatch(/\[hidden\]: unexpected attribute \(in 9 places\)\n.*found "Odd"\n\n/);
  expect(text).toMatch(/… 5 more that differ alike\n[^]*\+ +Odd\n/);
});

test("a wrapper that comes, and one that goes", () => {
  const list = rows.slice(0, 5).join("");
  expect(report(`<ul>${list}</ul><b><i>a</i></b>`, `<ul><div id="grid">${list}</div></ul><i>a</i>`))
    .toMatchInlineSnapshot(`
    "The markup differs in 2 places:

      ul > div: unexpected wrapper <div id="grid">
      b: missing wrapper <b>, whose content is there

    - expected  + actual

      <ul>
    +   <div id="grid">
          … 5 unchanged
    +   </div>
      </ul>
    - <b>
      <i>a</i>"
  `);
});
