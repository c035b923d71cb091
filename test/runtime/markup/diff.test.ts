import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { diffMarkup } from "vitest-facts/diff";
import "vitest-facts/matchers";

const rows = (count: number, word = "Row"): string[] =>
  Array.from({ length: count }, (_, index) => `<li>${word} ${index}</li>`);

describe("differences", () => {
  test("are plain data with a kind and a path", () => {
    const expected = '<div><p class="a" id="x">One</p><p style="top:0">Two</p><h1>T</h1><hr></div>';
    const actual = '<div><p class="b">Uno</p><p style="top:1px">Two</p><h2>T</h2></div>';
    expect(diffMarkup(expected, actual)).toStrictEqual([
      { kind: "class", path: "div > p:nth-of-type(1)[class]", expected: "a", actual: null },
      { kind: "class", path: "div > p:nth-of-type(1)[class]", expected: null, actual: "b" },
      { kind: "attribute", path: "div > p:nth-of-type(1)[id]", expected: "x", actual: null },
      { kind: "text", path: "div > p:nth-of-type(1) > #text", expected: "One", actual: "Uno" },
      {
        kind: "style",
        path: "div > p:nth-of-type(2)[style]",
        expected: "top:0",
        actual: "top:1px",
      },
      { kind: "tag", path: "div > h2", expected: "h1", actual: "h2" },
      { kind: "missing", path: "div > hr", expected: "<hr>", actual: null },
    ]);
  });

  test("do not cascade from an inserted row when every row changed too", () => {
    const changed = rows(500).map((row) => row.replace("<li>", '<li class="on">'));
    const actual = changed.toSpliced(100, 0, "<li>New</li>").join("");
    const kinds = diffMarkup(rows(500).join(""), actual).map(({ kind }) => kind);
    expect(kinds.filter((kind) => kind !== "class")).toEqual(["unexpected"]);
  });

  test("do not cascade among rows that repeat", () => {
    const expected = Array.from({ length: 600 }, (_, index) => `<li>${index % 3}</li>`);
    const actual = expected.toSpliced(500, 0, "<li>x</li>").toSpliced(50, 1);
    const kinds = diffMarkup(expected.join(""), actual.join("")).map(({ kind }) => kind);
    expect(kinds).toEqual(["missing", "unexpected"]);
  });

  const wrap = (html: string): string => `<div class="grid">${html}</div>`;
  const cards = (count: number): string[] =>
    rows(count).map((row) => `<div><h3>Card</h3><ul>${row}</ul></div>`);

  test.each([1, 12, 50, 3000])(
    "count a wrapper around %i cards as one, when it comes or goes",
    (count) => {
      const [bare, wrapped] = [
        `<h1>Shop</h1>${cards(count).join("")}`,
        `<h1>Shop</h1>${wrap(cards(count).join(""))}`,
      ];
      const shown = '<div class="grid">';
      expect(diffMarkup(bare, wrapped)).toEqual([
        { kind: "wrapper", path: "div", expected: null, actual: shown },
      ]);
      expect(diffMarkup(wrapped, bare)).toEqual([
        { kind: "wrapper", path: "div", expected: shown, actual: null },
      ]);
    },
  );

  test.each([3, 40, 500])("count a wrapper around each of %i cards as one each", (count) => {
    const kinds = diffMarkup(cards(count).join(""), cards(count).map(wrap).join("")).map(
      ({ kind }) => kind,
    );
    expect(kinds).toEqual(Array(count).fill("wrapper"));
  });

  test("tell a new row from the wrappers that many rows got", () => {
    const actual = `<div>New</div>${cards(60).map(wrap).join("")}`;
    const kinds = diffMarkup(cards(60).join(""), actual).map(({ kind }) => kind);
    expect(kinds).toEqual(["unexpected", ...Array(60).fill("wrapper")]);
  });

  test("tell nested wrappers around some siblings from a change inside them", () => {
    const [a, b, c, d] = cards(4);
    const actual = a + wrap(wrap(b + c!.replace("Row 2", "Odd"))) + d;
    expect(diffMarkup(a + b + c + d, actual).map(({ kind }) => kind)).toEqual([
      "wrapper",
      "wrapper",
      "text",
    ]);
  });

  test("name the one unordered child that changed", () => {
    const actual = rows(50).reverse().with(3, "<li>Odd</li>").join("");
    expect(diffMarkup(`<ul diff:unordered>${rows(50).join("")}`, `<ul>${actual}`)).toEqual([
      { kind: "text", path: "ul > li:nth-of-type(4) > #text", expected: "Row 46", actual: "Odd" },
    ]);
  });
});

test("the ignore option applies to both sides", () => {
  const ignore = { attributes: [/^data-v-/g, "id"], classes: [/^css-/g] };
  const actual = '<p data-v-1 data-v-2 class="css-1 css-2 a"></p>';
  expect(diffMarkup('<p id="x" class="a css-9">', actual, { ignore })).toEqual([]);
  expect(diffMarkup('<p class="b">', actual, { ignore })).toHaveLength(2);
});

test("DOM nodes are taken without a global DOM", () => {
  const { body } = new JSDOM("<form><b>1</b> <b>2</b></form>").window.document;
  expect(diffMarkup("<form><b>1</b> <b>2</b></form>", body.firstChild!)).toEqual([]);
  expect(diffMarkup("<b>1</b><b>2</b>", body.querySelectorAll("b"))).toEqual([]);
  expect(diffMarkup("<b>1</b><b>2</b>", body.firstChild!.childNodes)).toHaveLength(1);
});

describe("bad input", () => {
  test.each([
    ["<p>\n <b diff:ignor>", /<b> at line 2, column 5 .*Did you mean diff:ignore\?/],
    ["<p dif:partial>", /Did you mean diff:partial\?/],
    ['<p id:regx="a">', /Did you mean id:regex\?/],
    ['<p id:regx:ignoreCase="a">', /Did you mean id:regex\?/],
    ['<p id:contains="a">', /Use one of id:ignore, /],
    ['<p id:regex="a)|(b">', /line 1, column 4 .*invalid pattern/],
    ["<p diff:regex>(</p>", /line 1, column 4 .*invalid pattern/],
    ['<p diff:ignore="yes">', /takes nothing, true or false/],
    ['<p diff:whitespace="preserv">', /Did you mean "preserve"\?/],
    ["<p id:ref>", /needs a name/],
    ["<p diff:ignore><b diff:nope>", /Unknown directive diff:nope/],
  ])("%j is refused", (expected, message) => {
    expect(() => diffMarkup(expected, "")).toThrow(message);
  });

  test("a value that is no markup is refused", () => {
    expect(() => diffMarkup("", null as never)).toThrow(/actual markup must be .* it is null/);
  });

  test("an unknown option is refused", () => {
    expect(() => diffMarkup("", "", { ignore: { clases: [] } as never })).toThrow(/"classes"\?/);
    expect(() => diffMarkup("", "", { ignore: { classes: "a" as never } })).toThrow(/an array/);
  });
});

describe("size", () => {
  test("512 levels compare, and more are refused", () => {
    expect(diffMarkup(`${"<b>".repeat(512)}a`, `${"<b>".repeat(512)}c`)).toHaveLength(1);
    expect(() => diffMarkup("", "<b>".repeat(513))).toThrow(/more than 512 levels/);
    expect(() => diffMarkup("<div>".repeat(100_000), "")).toThrow(/more than 512 levels/);
  });

  // Comparing every pair would outlast the test's timeout many times over.
  const count = 20_000;
  test("long lists compare when everything differs", () => {
    expect(diffMarkup(rows(count).join(""), rows(count, "Other").join(""))).toHaveLength(count);
  });

  test("a long shuffled list that only patterns tell apart is refused", () => {
    const patterns = rows(2000).join("").replaceAll("<li>", "<li diff:regex>");
    const actual = `<ul>${rows(2000).reverse().join("")}`;
    expect(() => diffMarkup(`<ul diff:unordered>${patterns}`, actual)).toThrow(/only patterns/);
  });

  test("long lists compare in any order", () => {
    const expected = `<ul diff:unordered>${rows(count).join("")}`;
    expect(diffMarkup(expected, `<ul>${rows(count).reverse().join("")}`)).toEqual([]);
  });
});

describe("toMatchMarkup", () => {
  test("passes by meaning and fails with the report", () => {
    expect('<p class="b a"> x </p>').toMatchMarkup('<p class="a b">x</p>');
    expect(() => expect("<p>y</p>").toMatchMarkup("<p>x</p>")).toThrow('expected "x", found "y"');
  });

  test("can be negated, but not to pass on bad input", () => {
    expect("<p>y</p>").not.toMatchMarkup("<p>x</p>");
    expect(() => expect("<p>x</p>").not.toMatchMarkup("<p>x</p>")).toThrow(/not to match/);
    expect(() => expect(null).not.toMatchMarkup("<p>x</p>")).toThrow(/it is null/);
  });
});
